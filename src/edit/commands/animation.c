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
    if (vfd_layer_get_picture_style(layer) != NULL && layer->animation != NULL)
        vfd_editor_refuse(self, _("To change one frame of a picture, turn it into pixels first."));
}

void vfd_editor_select_frame(VfdEditor *self, int index)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    if (layer == NULL || index < 0 || index >= vfd_animation_length(layer))
        return;
    vfd_animation_select(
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
    const int index = layer->animation_index + 1;
    g_autoptr(VfdBitmap) nothing = vfd_bitmap_new(layer->dots->width, layer->dots->height);
    VfdAnimationFrame frame = vfd_animation_get(layer, layer->animation_index);
    if (is_blank)
        frame = (VfdAnimationFrame){{layer->at, nothing}, .duration = frame.duration};
    if (vfd_animation_length(layer) < VFD_MAX_ANIMATION_LENGTH) {
        vfd_animation_insert(layer, index, frame);
        vfd_animation_select(layer, index);
    } else {
        vfd_editor_refuse(self, _("A layer holds at most %d frames."), VFD_MAX_ANIMATION_LENGTH);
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
    if (layer != NULL && layer->animation != NULL)
        vfd_animation_remove_current(layer);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_move_frame(VfdEditor *self, int by)
{
    VfdLayer *layer = begin_frames(self);
    const int to = layer != NULL ? layer->animation_index + by : -1;
    if (to >= 0 && to < vfd_animation_length(layer)) {
        vfd_animation_insert(layer, to + (by > 0),
                             vfd_animation_get(layer, layer->animation_index));
        vfd_animation_remove_current(layer);
        vfd_animation_select(layer, to);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_frame_rate(VfdEditor *self, double frames_per_second)
{
    VfdLayer *layer = begin_frames(self);
    const double factor = layer != NULL && layer->animation != NULL
                              ? vfd_animation_get_rate(layer) / frames_per_second
                              : 0;
    for (int i = 0; factor > 0 && i < vfd_animation_length(layer); i++) {
        const double duration = round(vfd_animation_get(layer, i).duration * factor);
        vfd_animation_set_duration(layer, i,
                                   (int)CLAMP(duration, VFD_MIN_DURATION, VFD_MAX_DURATION));
    }
    vfd_editor_commit(self, "frame rate");
}
