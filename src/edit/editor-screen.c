/* The edits that are commands rather than gestures. */

#include "edit/editor-private.h"

#include "compose/text-layer.h"

VfdLayer *vfd_editor_insert_layer(VfdEditor *self, int index, VfdLayer *layer)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    if (vfd_screen_layer_count(screen) >= VFD_MAX_LAYERS) {
        vfd_layer_unref(layer);
        return NULL;
    }
    g_ptr_array_insert(screen->layers, index, layer);
    if (self->history.now.layer < 0 || self->history.now.layer >= index)
        self->history.now.layer++;
    return layer;
}

VfdLayer *vfd_editor_insert_pixels(VfdEditor *self, int index, VfdBlend blend)
{
    VfdLayer *layer = vfd_layer_new_dots(VFD_LAYER_PIXELS,
                                         vfd_bitmap_new(self->model->width, self->model->height));
    layer->blend = blend;
    return vfd_editor_insert_layer(self, index, layer);
}

static void remove_layer(VfdEditor *self, VfdScreen *screen, int index)
{
    int *selected = &self->history.now.layer;
    g_ptr_array_remove_index(screen->layers, index);
    if (*selected > index || *selected == vfd_screen_layer_count(screen))
        (*selected)--;
}

void vfd_editor_clear_screen(VfdEditor *self)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        if (!vfd_screen_layer(screen, i)->locked && !vfd_screen_layer(screen, i)->hidden)
            remove_layer(self, screen, i);
    }
    if (self->model->kind != VFD_DISPLAY_SEGMENTS)
        vfd_editor_insert_pixels(self, 0, VFD_BLEND_LIGHT);
    vfd_editor_commit(self, NULL);
}

/* As a layer on top, so that the text under it stays editable. Inverting again removes it. */
void vfd_editor_invert_screen(VfdEditor *self)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    const int count = vfd_screen_layer_count(screen);
    VfdLayer *inversion = vfd_editor_insert_pixels(self, count, VFD_BLEND_INVERT);
    if (inversion != NULL) {
        vfd_bitmap_blend_rect(inversion->dots, vfd_model_area(self->model), VFD_BLEND_LIGHT);
        if (count > 0 && vfd_layer_equal(inversion, vfd_screen_layer(screen, count - 1))) {
            remove_layer(self, screen, count);
            remove_layer(self, screen, count - 1);
        }
    }
    vfd_editor_commit(self, NULL);
}

static int count_lit(const VfdFrame *frame, int top, int rows)
{
    int count = 0;
    for (int y = top; y < top + rows; y++) {
        for (int x = 0; x < frame->model->width; x++)
            count += vfd_frame_get_dot(frame, x, y);
    }
    return count;
}

/* Takes the layer. It goes into the emptier row, and is dark if that is mostly lit. */
static void add_in_row(VfdEditor *self, VfdLayer *new_layer)
{
    const VfdScreen *screen = vfd_editor_begin_edit(self);
    const int half = self->model->height / 2;
    const int index = vfd_screen_layer_count(screen);
    VfdLayer *layer = vfd_editor_insert_layer(self, index, new_layer);
    if (layer != NULL) {
        const int upper = count_lit(&self->frame, 0, half);
        const int lower = count_lit(&self->frame, half, half);
        layer->at.y = lower < upper && vfd_model_rows(self->model) != 1 ? half : 0;
        layer->blend =
            MIN(upper, lower) > self->model->width * half / 2 ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT;
        self->history.now.layer = index;
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_add_text(VfdEditor *self, const char *content)
{
    add_in_row(self, vfd_layer_new_text(&(VfdText){content, VFD_DEFAULT_FONT}));
}

static void add_gauge(VfdEditor *self, VfdLayerKind kind)
{
    const VfdGauge gauge = {"cpu",
                            self->model->width / 2 - (self->model->kind == VFD_DISPLAY_CHARACTERS),
                            VFD_GLYPH_HEIGHT, .outline = kind == VFD_LAYER_BAR, .interval = 1};
    add_in_row(self, vfd_layer_new_gauge(kind, &gauge));
}

void vfd_editor_add_bar(VfdEditor *self)
{
    add_gauge(self, VFD_LAYER_BAR);
}

void vfd_editor_add_graph(VfdEditor *self)
{
    add_gauge(self, VFD_LAYER_GRAPH);
}

void vfd_editor_delete_layer(VfdEditor *self)
{
    if (vfd_editor_get_layer(self) == NULL || vfd_editor_get_layer(self)->locked)
        return;
    VfdScreen *screen = vfd_editor_begin_edit(self);
    remove_layer(self, screen, self->history.now.layer);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_text(VfdEditor *self, const VfdText *text)
{
    const VfdLayer *old = vfd_editor_get_layer(self);
    if (old == NULL || old->kind != VFD_LAYER_TEXT || old->locked ||
        vfd_text_equal(&old->text, text))
        return;
    const gboolean typed = !g_str_equal(old->text.content, text->content);
    const gboolean keeps_whole = self->model->kind == VFD_DISPLAY_DOTS &&
                                 !g_str_equal(old->text.font, text->font) &&
                                 vfd_layer_fits_rows(old, self->model->height);
    VfdScreen *screen = vfd_editor_begin_edit(self);
    VfdLayer *layer = vfd_screen_edit_layer(screen, self->history.now.layer);
    if (layer->text.align != text->align)
        layer->at.x = vfd_align_offset(text->align, self->model->width);
    vfd_layer_typeset(layer, text);
    if (keeps_whole)
        vfd_layer_fit_rows(layer, self->model->height, FALSE);
    vfd_editor_commit(self, typed ? "typing" : NULL);
}

void vfd_editor_bind_symbol(VfdEditor *self, const char *name, const char *field)
{
    vfd_screen_set_binding(vfd_editor_begin_edit(self), name, field);
    vfd_editor_commit(self, NULL);
}

/* The symbols that share this one's binding keep the look that they have in `frame`. */
static void fix_symbols(VfdScreen *screen, const VfdFrame *frame, const VfdSymbol *symbol)
{
    const char *name = vfd_symbol_binding_name(symbol);
    vfd_screen_set_binding(screen, name, NULL);
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (g_str_equal(vfd_symbol_binding_name(&frame->model->symbols[i]), name))
            vfd_screen_set_symbol(screen, frame->model->symbols[i].name, frame->symbols[i]);
    }
}

void vfd_editor_cycle_symbol(VfdEditor *self, int address)
{
    VfdFrame frame = self->frame;
    vfd_frame_set_symbol(&frame, address, (frame.symbols[address] + 1) % (VFD_LEVEL_FULL + 1));
    fix_symbols(vfd_editor_begin_edit(self), &frame, &self->model->symbols[address]);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_meter(VfdEditor *self, VfdSymbolRole meter, int steps)
{
    const VfdSymbol part = {.role = meter};
    VfdFrame frame = self->frame;
    vfd_frame_set_meter(&frame, meter, steps);
    fix_symbols(vfd_editor_begin_edit(self), &frame, &part);
    vfd_editor_commit(self, vfd_symbol_binding_name(&part));
}

void vfd_editor_set_brightness(VfdEditor *self, int level)
{
    vfd_editor_begin_edit(self)->brightness = vfd_model_brightness_percent(self->model, level);
    vfd_editor_commit(self, self->model->brightness_levels > 3 ? "brightness" : NULL);
}

void vfd_editor_set_clock(VfdEditor *self, VfdClock clock)
{
    vfd_editor_begin_edit(self)->clock = clock;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_cursor(VfdEditor *self, VfdCursor cursor)
{
    vfd_editor_begin_edit(self)->cursor = cursor;
    vfd_editor_commit(self, "cursor");
}

void vfd_editor_set_digits(VfdEditor *self, int digits)
{
    vfd_editor_begin_edit(self)->digits = digits < vfd_model_cells(self->model) ? digits : 0;
    vfd_editor_commit(self, "digits");
}
