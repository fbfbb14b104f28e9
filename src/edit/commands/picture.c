/* The picture commands: flipping, turning, shifting, inverting and clearing. */

#include "edit/editor-private.h"

#include <glib/gi18n.h>

#include "layers/render.h"

static gboolean has_marquee(const VfdEditor *self)
{
    return !vfd_rect_is_empty(self->marquee);
}

static gboolean has_selected_layers(const VfdEditor *self)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(self)) > 0;
}

/* Returns a new array that borrows the layers to act on, which are safe to change. */
static GPtrArray *begin_command(VfdEditor *self)
{
    vfd_editor_release(self);
    GPtrArray *layers = g_ptr_array_new();
    if (has_marquee(self)) {
        vfd_editor_lift_marquee(self);
        for (guint i = 0; i < self->floating->len; i++) {
            if (self->floating->pdata[i] != NULL)
                g_ptr_array_add(layers, self->floating->pdata[i]);
        }
        return layers;
    }
    const VfdIndexSet targets = vfd_editor_take_picture_targets(self);
    for (int i = -1; vfd_index_set_next(&targets, &i);)
        g_ptr_array_add(layers, vfd_editor_edit_layer(self, i));
    return layers;
}

static void end_command(VfdEditor *self)
{
    if (has_marquee(self))
        vfd_editor_drop_marquee(self);
    vfd_editor_commit(self, NULL);
}

static VfdRect get_area(VfdEditor *self)
{
    if (has_marquee(self))
        return self->marquee;
    const VfdIndexSet layers = vfd_editor_get_unlocked_targets(self);
    return has_selected_layers(self) ? vfd_editor_get_bounds(self, &layers)
                                     : vfd_model_area(self->model);
}

/* An animation is made by changing one frame after another, so one that is selected by itself has
 * only its current frame changed. */
static VfdAnimationScope get_scope(const VfdEditor *self)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(self)) == 1 &&
                   !self->changes_all_frames
               ? VFD_ANIMATION_CURRENT
               : VFD_ANIMATION_WHOLE;
}

void vfd_editor_set_changes_all_frames(VfdEditor *self, gboolean changes_all)
{
    self->changes_all_frames = changes_all;
}

void vfd_editor_transform(VfdEditor *self, VfdTransform transform)
{
    if (get_scope(self) == VFD_ANIMATION_CURRENT)
        vfd_editor_explain_picture_frames(self);
    g_autoptr(GPtrArray) layers = begin_command(self);
    const VfdRect area = get_area(self);
    const VfdLayer *refused = NULL;
    for (guint i = 0; i < layers->len; i++) {
        if (!vfd_layer_transform(layers->pdata[i], transform, area, get_scope(self),
                                 &self->context))
            refused = layers->pdata[i];
    }
    if (vfd_layer_is_drawing(refused))
        vfd_editor_refuse(self, _("The drawing would be too tall or too far away for a layout."));
    else if (refused != NULL)
        vfd_editor_refuse(self, _("The %s cannot turn its characters."), self->model->name);
    if (has_marquee(self))
        self->marquee = vfd_rect_transform(area, transform, area);
    end_command(self);
}

void vfd_editor_shift(VfdEditor *self, VfdPoint by)
{
    g_autoptr(GPtrArray) layers = begin_command(self);
    for (guint i = 0; i < layers->len; i++) {
        VfdLayer *layer = layers->pdata[i];
        if (vfd_layer_is_drawing(layer))
            vfd_drawing_shift(layer, by,
                              has_marquee(self) ? self->marquee : vfd_model_area(self->model),
                              get_scope(self));
        else if (vfd_layer_uses_cells(layer, self->model))
            vfd_layer_move(layer, (VfdPoint){by.x * VFD_CELL_WIDTH, by.y * VFD_CELL_HEIGHT});
        else
            vfd_layer_move(layer, by);
    }
    end_command(self);
}

static void invert_selected_layers(VfdEditor *self)
{
    const VfdIndexSet layers = vfd_editor_take_targets(self);
    gboolean is_whole = TRUE;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        is_whole &=
            vfd_layer_invert(vfd_editor_edit_layer(self, i), get_scope(self), &self->context);
    if (!is_whole)
        vfd_editor_refuse(self, _("The %s cannot invert its characters."), self->model->name);
    end_command(self);
}

/* Makes the lowest layer a plain drawing, which can be the lit background of an inverted area. */
static gboolean provide_background(VfdEditor *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    const VfdLayer *lowest =
        vfd_screen_layer_count(screen) > 0 ? vfd_screen_layer(screen, 0) : NULL;
    if (vfd_layer_is_drawing(lowest) && lowest->blend == VFD_BLEND_LIGHT && !lowest->hidden &&
        !lowest->locked && lowest->blink == 0 && !lowest->is_shared && !vfd_layer_is_live(lowest))
        return TRUE;
    vfd_editor_anchor_marquee(self);
    return vfd_editor_insert_drawing(self, 0, VFD_BLEND_LIGHT) != NULL;
}

static void swap_lighting_and_erasing(VfdLayer *layer)
{
    if (layer->blend != VFD_BLEND_INVERT)
        layer->blend = layer->blend == VFD_BLEND_LIGHT ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT;
}

/* Only a part of each drawing is in the marquee, so its blend cannot change. Its dots go to the
 * background instead. */
static void merge_into(VfdLayer *background, VfdLayer *part)
{
    g_auto(VfdPatch) dots = {part->at, vfd_bitmap_ref(part->dots)};
    vfd_layer_stamp(background, &dots, part->blend);
    vfd_layer_stamp(part, &dots, VFD_BLEND_ERASE);
}

/* The background is inverted, and every layer on it erases what it lit and lights what it erased.
 * That is exactly the inverted picture, with no layer covered. */
static void invert_area(VfdEditor *self)
{
    if (!provide_background(self))
        return;
    g_autoptr(GPtrArray) layers = begin_command(self);
    VfdLayer *background = layers->pdata[0];
    for (guint i = 1; i < layers->len; i++) {
        VfdLayer *layer = layers->pdata[i];
        if (has_marquee(self) && vfd_layer_is_drawing(layer))
            merge_into(background, layer);
        else
            swap_lighting_and_erasing(layer);
    }
    const VfdRect area = get_area(self);
    g_auto(VfdPatch) all = {{area.x, area.y}, vfd_bitmap_new(area.width, area.height)};
    vfd_bitmap_invert(all.dots);
    vfd_layer_stamp(background, &all, VFD_BLEND_INVERT);
    end_command(self);
}

void vfd_editor_invert(VfdEditor *self)
{
    vfd_editor_release(self);
    if (has_selected_layers(self))
        invert_selected_layers(self);
    else
        invert_area(self);
}

static void clear_marquee(VfdEditor *self)
{
    vfd_editor_lift_marquee(self);
    VfdIndexSet carried = {0};
    for (int i = 0; i < (int)self->floating->len; i++) {
        VfdLayer *part = self->floating->pdata[i];
        if (vfd_layer_is_drawing(part)) {
            g_auto(VfdPatch) nothing = {part->at, vfd_bitmap_new(0, 0)};
            vfd_layer_set_pixels(part, &nothing);
        } else if (part != NULL) {
            vfd_index_set_put(&carried, i, TRUE);
        }
    }
    vfd_editor_drop_marquee(self);
    vfd_editor_anchor_marquee(self);
    vfd_editor_remove_layers(self, carried);
}

void vfd_editor_clear(VfdEditor *self)
{
    vfd_editor_release(self);
    const gboolean clears_all = !has_marquee(self) && !has_selected_layers(self);
    if (has_marquee(self))
        clear_marquee(self);
    else
        vfd_editor_remove_layers(self, vfd_editor_take_picture_targets(self));
    if (clears_all && vfd_model_can_draw(self->model))
        vfd_editor_insert_drawing(self, 0, VFD_BLEND_LIGHT);
    vfd_editor_commit(self, NULL);
}
