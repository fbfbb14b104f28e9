/* What can be done to the selected layer. Without one, nothing happens. */

#include "edit/editor-private.h"

#include "compose/cells.h"
#include "compose/compose.h"

static VfdLayer *begin_layer(VfdEditor *self)
{
    if (vfd_editor_get_layer(self) == NULL)
        return NULL;
    VfdScreen *screen = vfd_editor_begin_edit(self);
    return vfd_screen_edit_layer(screen, self->history.now.layer);
}

void vfd_editor_move_layer(VfdEditor *self, VfdPoint by)
{
    if (vfd_editor_get_layer(self) == NULL || vfd_editor_get_layer(self)->locked)
        return;
    VfdLayer *layer = vfd_screen_edit_layer(vfd_editor_edit_screen(self), self->history.now.layer);
    layer->at.x = CLAMP(layer->at.x + by.x, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
    layer->at.y = CLAMP(layer->at.y + by.y, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
}

void vfd_editor_align_layer(VfdEditor *self, VfdAlign align, gboolean vertically)
{
    const VfdLayer *layer = begin_layer(self);
    if (layer == NULL)
        return;
    g_auto(VfdPatch) patch = vfd_layer_render(layer, &self->context);
    const VfdRect ink = vfd_layer_is_gauge(layer) || layer->box.width > 0 ||
                                vfd_layer_uses_cells(layer, self->model)
                            ? vfd_patch_area(&patch)
                            : vfd_patch_ink(&patch);
    const int x = vfd_align_offset(align, self->model->width - ink.width) - ink.x;
    const int y = vfd_align_offset(align, self->model->height - ink.height) - ink.y;
    if (!vfd_rect_is_empty(ink))
        vfd_editor_move_layer(self, vertically ? (VfdPoint){0, y} : (VfdPoint){x, 0});
    vfd_editor_commit(self, NULL);
}

void vfd_editor_add_drawing(VfdEditor *self)
{
    const int index = vfd_screen_layer_count(vfd_editor_begin_edit(self));
    if (vfd_editor_insert_pixels(self, index, VFD_BLEND_LIGHT) != NULL)
        self->history.now.layer = index;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_duplicate_layer(VfdEditor *self)
{
    const VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        vfd_editor_insert_layer(self, self->history.now.layer, vfd_layer_copy(layer));
    vfd_editor_commit(self, NULL);
}

static void restack(VfdEditor *self, int by)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    const int from = self->history.now.layer;
    if (from >= 0 && from + by >= 0 && from + by < vfd_screen_layer_count(screen)) {
        g_ptr_array_insert(screen->layers, from + by,
                           g_ptr_array_steal_index(screen->layers, from));
        self->history.now.layer += by;
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_raise_layer(VfdEditor *self)
{
    restack(self, 1);
}

void vfd_editor_lower_layer(VfdEditor *self)
{
    restack(self, -1);
}

void vfd_editor_toggle_hidden(VfdEditor *self)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        layer->hidden = !layer->hidden;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_toggle_locked(VfdEditor *self)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        layer->locked = !layer->locked;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_turn_into_pixels(VfdEditor *self)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL && !layer->locked) {
        g_auto(VfdPatch) patch = vfd_layer_render(layer, &self->context);
        /* A long text may be wider than a drawing can be, so the part around the display stays. */
        const int width = MIN(patch.dots->width, VFD_BITMAP_MAX_WIDTH);
        const int skipped = CLAMP(-patch.at.x - width / 2, 0, patch.dots->width - width);
        g_autoptr(VfdBitmap) whole = patch.dots;
        patch.dots = vfd_bitmap_crop(whole, (VfdRect){skipped, 0, width, whole->height});
        patch.at.x = MAX(patch.at.x + skipped, -VFD_MAX_OFFSET);
        vfd_layer_set_pixels(layer, &patch);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_rename_layer(VfdEditor *self, const char *name)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        vfd_layer_set_name(layer, name);
    vfd_editor_commit(self, "naming");
}

void vfd_editor_set_blend(VfdEditor *self, VfdBlend blend)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        layer->blend = blend;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_blink(VfdEditor *self, int milliseconds)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL)
        layer->blink = milliseconds;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_box(VfdEditor *self, VfdTextBox box)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL && layer->kind == VFD_LAYER_TEXT && !layer->locked) {
        if (box.scroll != VFD_SCROLL_OFF && box.width == 0)
            box.width = vfd_layer_max_box_width(layer, self->model->width);
        layer->box = box;
    }
    vfd_editor_commit(self, "box");
}

void vfd_editor_set_gauge(VfdEditor *self, const VfdGauge *gauge)
{
    const VfdGauge copy = *gauge; /* first: it may be the layer's own */
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL && vfd_layer_is_gauge(layer) && !layer->locked)
        layer->gauge = copy;
    vfd_editor_commit(self, "gauge");
}
