/* Shows one glyph to the editor as a screen, and takes the drawing back. */

#include "edit/editor-private.h"

#include "compose/compose.h"
#include "edit/commands/fonts.h"
#include "edit/font-binding.h"

enum {
    BLOCK = 8,  /* the canvas grows by this many dots */
    MARGIN = 2, /* dots at least, on either side of a glyph */
};

static const VfdEditedGlyph *get_place(const VfdEditor *self)
{
    return &self->history.now.glyph;
}

gboolean vfd_editor_is_editing_glyph(const VfdEditor *self)
{
    return get_place(self)->is_set;
}

const VfdLayoutFont *vfd_editor_get_edited_font(const VfdEditor *self)
{
    return get_place(self)->is_set && get_place(self)->font >= 0
               ? vfd_editor_get_layout(self)->fonts->pdata[get_place(self)->font]
               : NULL;
}

gunichar vfd_editor_get_edited_character(const VfdEditor *self)
{
    return get_place(self)->character;
}

/* Returns the dots, counted from the pen. */
static VfdPatch get_dots(const VfdEditor *self)
{
    const VfdLayoutFont *font = vfd_editor_get_edited_font(self);
    const gunichar character = get_place(self)->character;
    if (font == NULL)
        return (VfdPatch){{0, -VFD_GLYPH_HEIGHT},
                          vfd_glyph_to_bitmap(vfd_editor_get_layout(self)->glyphs.dots[character])};
    const VfdPatch *patch = &vfd_layout_font_get_glyph(font, character)->patch;
    return (VfdPatch){patch->at, vfd_bitmap_ref(patch->dots)};
}

VfdGlyphMetrics vfd_editor_get_glyph_metrics(const VfdEditor *self)
{
    const VfdLayoutFont *font = vfd_editor_get_edited_font(self);
    const VfdPoint pen = {-get_place(self)->area.x, -get_place(self)->area.y};
    if (font == NULL)
        return (VfdGlyphMetrics){pen, VFD_GLYPH_WIDTH, VFD_GLYPH_HEIGHT, 0};
    return (VfdGlyphMetrics){pen,
                             vfd_layout_font_get_glyph(font, get_place(self)->character)->advance,
                             font->ascent, font->descent};
}

/* The glyph's cell and its dots, in whole blocks, as far as a canvas can show them. */
static VfdRect find_area(const VfdEditor *self)
{
    const VfdGlyphMetrics metrics = vfd_editor_get_glyph_metrics(self);
    if (vfd_editor_get_edited_font(self) == NULL)
        return (VfdRect){-1, -VFD_GLYPH_HEIGHT, BLOCK, BLOCK};
    g_auto(VfdPatch) dots = get_dots(self);
    const VfdRect cell = {0, -metrics.ascent, MAX(metrics.advance, 1),
                          MAX(metrics.ascent + metrics.descent, 1)};
    const VfdRect ink = vfd_patch_ink(&dots);
    VfdRect all = vfd_rect_union(cell, ink);
    if (all.height > VFD_MAX_HEIGHT && !vfd_rect_is_empty(ink))
        all = (VfdRect){all.x, ink.y, all.width, MIN(ink.height, VFD_MAX_HEIGHT)};
    const int width =
        CLAMP((all.width + 2 * MARGIN + BLOCK - 1) / BLOCK, 2, VFD_MAX_WIDTH / BLOCK) * BLOCK;
    const int height = cell.height <= BLOCK && all.height <= BLOCK ? BLOCK : VFD_MAX_HEIGHT;
    return (VfdRect){all.x - MARGIN, all.y - (height - all.height + 1) / 2, width, height};
}

/* Each size has a model of its own that lasts, since those who draw it remember the pointer. */
static const VfdModel *get_model_of_size(VfdRect area)
{
    static VfdModel models[VFD_MAX_HEIGHT / BLOCK][VFD_MAX_WIDTH / BLOCK];
    VfdModel *model = &models[area.height / BLOCK - 1][area.width / BLOCK - 1];
    *model = *vfd_model_default();
    model->width = area.width;
    model->height = area.height;
    return model;
}

VfdScreen *vfd_editor_load_glyph(VfdEditor *self)
{
    VfdHistoryEntry *now = &self->history.now;
    const VfdRect area = now->glyph.area;
    g_auto(VfdPatch) dots = get_dots(self);
    VfdLayer *drawing = vfd_layer_new_drawing(vfd_bitmap_new(area.width, area.height));
    vfd_layer_stamp(drawing, &(VfdPatch){{dots.at.x - area.x, dots.at.y - area.y}, dots.dots},
                    VFD_BLEND_LIGHT);
    VfdScreen *screen = vfd_screen_new();
    g_ptr_array_add(screen->layers, drawing);
    now->layer = 0;
    now->selected_layers =
        vfd_index_set_of(vfd_index_set_count(&now->selected_layers) > 0 ? 0 : -1);
    self->model = get_model_of_size(area);
    return screen;
}

void vfd_editor_replace_font(VfdEditor *self, int index, VfdLayoutFont *font)
{
    VfdLayout *layout = vfd_layout_edit(&self->history.now.layout);
    g_autoptr(VfdLayoutFont) old = layout->fonts->pdata[index];
    layout->fonts->pdata[index] = font;
    vfd_layout_give_font(layout, old->name, font);
}

/* Whatever has been pasted or drawn is merged. The result counts from the pen. */
static VfdPatch flatten(VfdEditor *self, VfdRect kept)
{
    const VfdRect area = get_place(self)->area;
    VfdComposeContext real = vfd_compose_context_without_samples(self->context);
    return (VfdPatch){
        {kept.x, kept.y},
        vfd_compose_area(self->screen,
                         (VfdRect){kept.x - area.x, kept.y - area.y, kept.width, kept.height},
                         &real)};
}

void vfd_editor_store_glyph(VfdEditor *self)
{
    const VfdLayoutFont *font = vfd_editor_get_edited_font(self);
    const gunichar character = get_place(self)->character;
    if (font == NULL) {
        g_auto(VfdPatch) dots =
            flatten(self, (VfdRect){0, -VFD_GLYPH_HEIGHT, VFD_GLYPH_WIDTH, VFD_GLYPH_HEIGHT});
        vfd_layout_edit(&self->history.now.layout)->glyphs.dots[character] =
            vfd_bitmap_to_glyph(dots.dots);
        return;
    }
    /* Dots that are moved off the canvas stay, as far as a glyph can reach. */
    const VfdRect area = get_place(self)->area;
    const int side = VFD_MAX_GLYPH_SIZE;
    g_auto(VfdPatch) dots =
        flatten(self, (VfdRect){CLAMP(area.x - side / 4, -2 * side, side),
                                CLAMP(area.y - side / 4, -2 * side, side), side, side});
    VfdLayoutFont *changed = vfd_layout_font_copy(font, font->name);
    vfd_layout_font_set_glyph(changed, character,
                              &(VfdGlyph){dots, vfd_editor_get_glyph_metrics(self).advance});
    vfd_editor_replace_font(self, get_place(self)->font, changed);
}

void vfd_editor_open_glyph(VfdEditor *self, int font, gunichar character)
{
    VfdHistoryEntry *now = &self->history.now;
    now->glyph =
        (VfdEditedGlyph){TRUE, font, character,
                         .layer_before = now->glyph.is_set ? now->glyph.layer_before : now->layer};
    now->glyph.area = find_area(self);
    now->selected_layers = (VfdIndexSet){0};
    vfd_editor_load_screen(self);
}

void vfd_editor_select_glyph(VfdEditor *self, gunichar character)
{
    vfd_editor_begin_layout(self);
    vfd_editor_open_glyph(self, get_place(self)->font, character);
    vfd_editor_stop_merging(self);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_step_glyph(VfdEditor *self, int by)
{
    const VfdLayoutFont *font = vfd_editor_get_edited_font(self);
    const gunichar character = get_place(self)->character;
    if (font == NULL) {
        vfd_editor_select_glyph(self, (character + VFD_MAX_GLYPHS + by) % VFD_MAX_GLYPHS);
        return;
    }
    const VfdFontEntry *entries = (const VfdFontEntry *)(gconstpointer)font->entries->data;
    const int count = (int)font->entries->len;
    int index = 0;
    while (entries[index].character != character)
        index++;
    vfd_editor_select_glyph(self, entries[(index + count + by) % count].character);
}

void vfd_editor_edit_user_glyph(VfdEditor *self, int index)
{
    vfd_editor_begin_layout(self);
    vfd_editor_open_glyph(self, -1, (gunichar)index);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_leave_glyph(VfdEditor *self)
{
    VfdHistoryEntry *now = &self->history.now;
    if (!now->glyph.is_set)
        return;
    now->layer = now->glyph.layer_before;
    now->selected_layers = (VfdIndexSet){0};
    now->glyph = (VfdEditedGlyph){0};
    vfd_editor_load_screen(self);
}

void vfd_editor_close_glyph(VfdEditor *self)
{
    if (!vfd_editor_is_editing_glyph(self))
        return;
    vfd_editor_begin_layout(self);
    vfd_editor_leave_glyph(self);
    vfd_editor_commit(self, NULL);
}
