#include "edit/commands/animation.h"

#include <glib/gi18n.h>
#include <math.h>

#include "layers/animation.h"
#include "layers/picture.h"

/* The current layer, safe to change; NULL if it can have no frames, or is locked. */
static VfdLayer *begin_frames(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    if (layer == NULL || !vfd_layer_can_animate(layer) || layer->locked ||
        !vfd_editor_shows_screen(editor))
        return NULL;
    vfd_selection_anchor_marquee(vfd_editor_get_selection(editor));
    return vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor));
}

void vfd_notice_picture_frames(VfdEditor *editor)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    if (vfd_layer_get_picture_style(layer) != NULL && layer->animation != NULL)
        vfd_editor_notice(editor,
                          _("To change one frame of a picture, turn it into pixels first."));
}

void vfd_command_select_frame(VfdEditor *editor, int index)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    if (layer == NULL || index < 0 || index >= vfd_animation_length(layer))
        return;
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_animation_select(vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor)), index);
    vfd_editor_stop_merging(editor);
    vfd_editor_commit(editor, NULL);
}

static void add_frame(VfdEditor *editor, gboolean is_blank)
{
    VfdLayer *layer = begin_frames(editor);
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
        vfd_editor_notice(editor, _("A layer holds at most %d frames."), VFD_MAX_ANIMATION_LENGTH);
    }
    vfd_editor_commit(editor, NULL);
}

void vfd_command_add_frame(VfdEditor *editor)
{
    add_frame(editor, TRUE);
}

void vfd_command_duplicate_frame(VfdEditor *editor)
{
    add_frame(editor, FALSE);
}

void vfd_command_delete_frame(VfdEditor *editor)
{
    VfdLayer *layer = begin_frames(editor);
    if (layer != NULL && layer->animation != NULL)
        vfd_animation_remove_current(layer);
    vfd_editor_commit(editor, NULL);
}

void vfd_command_move_frame(VfdEditor *editor, int by)
{
    VfdLayer *layer = begin_frames(editor);
    const int to = layer != NULL ? layer->animation_index + by : -1;
    if (to >= 0 && to < vfd_animation_length(layer)) {
        vfd_animation_insert(layer, to + (by > 0),
                             vfd_animation_get(layer, layer->animation_index));
        vfd_animation_remove_current(layer);
        vfd_animation_select(layer, to);
    }
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_frame_rate(VfdEditor *editor, double frames_per_second)
{
    VfdLayer *layer = begin_frames(editor);
    const double factor = layer != NULL && layer->animation != NULL
                              ? vfd_animation_get_rate(layer) / frames_per_second
                              : 0;
    for (int i = 0; factor > 0 && i < vfd_animation_length(layer); i++) {
        const double duration = round(vfd_animation_get(layer, i).duration * factor);
        vfd_animation_set_duration(layer, i,
                                   (int)CLAMP(duration, VFD_MIN_DURATION, VFD_MAX_DURATION));
    }
    vfd_editor_commit(editor, "frame rate");
}
