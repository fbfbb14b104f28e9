/* The edits that are commands rather than gestures. */

#include "edit/editor-private.h"

#include "render/compose.h"
#include "render/typeset.h"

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
    VfdScreen *screen = vfd_editor_begin(self);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        if (!vfd_screen_layer(screen, i)->locked && !vfd_screen_layer(screen, i)->hidden)
            remove_layer(self, screen, i);
    }
    vfd_editor_insert_pixels(self, 0, VFD_BLEND_LIGHT);
    vfd_editor_commit(self, NULL);
}

/* As a layer on top, so that the text under it stays editable. Inverting again removes it. */
void vfd_editor_invert_screen(VfdEditor *self)
{
    VfdScreen *screen = vfd_editor_begin(self);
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

void vfd_editor_add_text(VfdEditor *self, const char *content)
{
    const VfdScreen *screen = vfd_editor_begin(self);
    const int half = self->model->height / 2;
    const int index = vfd_screen_layer_count(screen);
    VfdLayer *layer = vfd_editor_insert_layer(
        self, index, vfd_layer_new_text(&(VfdText){content, VFD_DEFAULT_FONT}));
    if (layer != NULL) {
        /* Into the emptier row, and dark if that is mostly lit. */
        const int upper = count_lit(&self->frame, 0, half);
        const int lower = count_lit(&self->frame, half, half);
        layer->at.y = lower < upper ? half : 0;
        layer->blend =
            MIN(upper, lower) > self->model->width * half / 2 ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT;
        self->history.now.layer = index;
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_delete_layer(VfdEditor *self)
{
    if (vfd_editor_get_layer(self) == NULL || vfd_editor_get_layer(self)->locked)
        return;
    VfdScreen *screen = vfd_editor_begin(self);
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
    VfdScreen *screen = vfd_editor_begin(self);
    VfdLayer *layer = vfd_screen_edit_layer(screen, self->history.now.layer);
    if (layer->text.align != text->align)
        layer->at.x = vfd_align_offset(text->align, self->model->width);
    vfd_layer_typeset(layer, text);
    vfd_editor_commit(self, typed ? "typing" : NULL);
}

void vfd_editor_cycle_symbol(VfdEditor *self, int address)
{
    VfdFrame frame = self->frame;
    vfd_frame_set_symbol(&frame, address, (frame.symbols[address] + 1) % (VFD_LEVEL_FULL + 1));
    vfd_screen_set_symbol(vfd_editor_begin(self), self->model->symbols[address].name,
                          frame.symbols[address]);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_meter(VfdEditor *self, VfdSymbolRole meter, int steps)
{
    VfdScreen *screen = vfd_editor_begin(self);
    VfdFrame frame = self->frame;
    vfd_frame_set_meter(&frame, meter, steps);
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (self->model->symbols[i].role == meter)
            vfd_screen_set_symbol(screen, self->model->symbols[i].name, frame.symbols[i]);
    }
    vfd_editor_commit(self, meter == VFD_SYMBOL_VOLUME ? "volume" : "signal");
}

void vfd_editor_set_brightness(VfdEditor *self, int level)
{
    vfd_editor_begin(self)->brightness = vfd_model_brightness_percent(self->model, level);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_clock(VfdEditor *self, VfdClock clock)
{
    vfd_editor_begin(self)->clock = clock;
    vfd_editor_commit(self, NULL);
}
