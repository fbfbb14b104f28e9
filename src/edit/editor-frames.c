/* The frames of the current layer. */

#include "edit/editor-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "layers/animation.h"

/* The current layer, safe to change; NULL if it can have no frames, or is locked. */
static VfdLayer *begin_frames(VfdEditor *self)
{
    vfd_editor_release(self);
    const VfdLayer *layer = vfd_editor_get_layer(self);
    if (layer == NULL || !vfd_layer_can_animate(layer) || layer->locked ||
        self->history.now.glyph.is_set)
        return NULL;
    vfd_editor_anchor_marquee(self);
    return vfd_editor_edit_layer(self, vfd_editor_get_layer_index(self));
}

void vfd_editor_explain_picture_frames(VfdEditor *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    if (layer != NULL && layer->kind == VFD_LAYER_PICTURE && layer->frames != NULL)
        vfd_editor_refuse(self, _("To change one frame of a picture, turn it into pixels first."));
}

void vfd_editor_select_frame(VfdEditor *self, int index)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    if (layer == NULL || index < 0 || index >= vfd_layer_count_frames(layer))
        return;
    vfd_layer_select_frame(
        vfd_screen_edit_layer(vfd_editor_begin_edit(self), vfd_editor_get_layer_index(self)),
        index);
    vfd_editor_stop_merging(self);
    vfd_editor_commit(self, NULL);
}

static void add_frame(VfdEditor *self, gboolean is_blank)
{
    VfdLayer *layer = begin_frames(self);
    if (layer == NULL)
        return;
    const int index = layer->current_frame + 1;
    g_autoptr(VfdBitmap) nothing = vfd_bitmap_new(layer->dots->width, layer->dots->height);
    VfdLayerFrame frame = vfd_layer_get_frame(layer, layer->current_frame);
    if (is_blank)
        frame = (VfdLayerFrame){{layer->at, nothing}, .duration = frame.duration};
    if (vfd_layer_count_frames(layer) < VFD_MAX_FRAMES) {
        vfd_layer_insert_frame(layer, index, frame);
        vfd_layer_select_frame(layer, index);
    } else {
        vfd_editor_refuse(self, _("A layer holds at most %d frames."), VFD_MAX_FRAMES);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_add_frame(VfdEditor *self)
{
    add_frame(self, TRUE);
}

void vfd_editor_duplicate_frame(VfdEditor *self)
{
    add_frame(self, FALSE);
}

void vfd_editor_delete_frame(VfdEditor *self)
{
    VfdLayer *layer = begin_frames(self);
    if (layer != NULL && layer->frames != NULL)
        vfd_layer_remove_current_frame(layer);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_move_frame(VfdEditor *self, int by)
{
    VfdLayer *layer = begin_frames(self);
    const int to = layer != NULL ? layer->current_frame + by : -1;
    if (to >= 0 && to < vfd_layer_count_frames(layer)) {
        vfd_layer_insert_frame(layer, to + (by > 0),
                               vfd_layer_get_frame(layer, layer->current_frame));
        vfd_layer_remove_current_frame(layer);
        vfd_layer_select_frame(layer, to);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_frame_rate(VfdEditor *self, double frames_per_second)
{
    VfdLayer *layer = begin_frames(self);
    const double factor = layer != NULL && layer->frames != NULL
                              ? vfd_layer_get_frame_rate(layer) / frames_per_second
                              : 0;
    for (int i = 0; factor > 0 && i < vfd_layer_count_frames(layer); i++) {
        const double duration = round(vfd_layer_get_frame(layer, i).duration * factor);
        vfd_layer_set_frame_duration(layer, i,
                                     (int)CLAMP(duration, VFD_MIN_DURATION, VFD_MAX_DURATION));
    }
    vfd_editor_commit(self, "frame rate");
}
