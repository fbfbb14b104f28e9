#include "edit/commands/picture.h"

#include <glib/gi18n.h>

#include "edit/commands/animation.h"
#include "edit/marquee.h"
#include "edit/stack.h"
#include "edit/targets.h"
#include "edit/view.h"
#include "layers/geometry.h"
#include "layers/render.h"

static gboolean has_marquee(const VfdEditor *editor)
{
    return vfd_selection_has_marquee(vfd_editor_get_selection(editor));
}

static gboolean has_selected_layers(const VfdEditor *editor)
{
    return vfd_selection_has_layers(vfd_editor_get_selection(editor));
}

/* Returns a new array that borrows the layers to act on, which are safe to change. */
static GPtrArray *begin_command(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    GPtrArray *layers = g_ptr_array_new();
    if (has_marquee(editor)) {
        const GPtrArray *floating = vfd_marquee_lift(editor);
        for (guint i = 0; i < floating->len; i++) {
            if (floating->pdata[i] != NULL)
                g_ptr_array_add(layers, floating->pdata[i]);
        }
        return layers;
    }
    const VfdIndexSet targets = vfd_targets_take_for_picture(editor);
    for (int i = -1; vfd_index_set_next(&targets, &i);)
        g_ptr_array_add(layers, vfd_editor_edit_layer(editor, i));
    return layers;
}

static void end_command(VfdEditor *editor)
{
    if (has_marquee(editor))
        vfd_marquee_drop(editor);
    vfd_editor_commit(editor, NULL);
}

static VfdRect get_area(VfdEditor *editor)
{
    if (has_marquee(editor))
        return vfd_editor_get_marquee(editor);
    const VfdIndexSet layers = vfd_targets_get_unlocked(editor);
    return has_selected_layers(editor) ? vfd_view_get_bounds(editor, &layers)
                                       : vfd_model_area(vfd_editor_get_canvas_model(editor));
}

/* An animation is made by changing one frame after another, so one that is selected by itself has
 * only its current frame changed. */
static VfdAnimationScope get_scope(const VfdEditor *editor)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(editor)) == 1 &&
                   !vfd_selection_has_all_frames(vfd_editor_get_selection(editor))
               ? VFD_ANIMATION_CURRENT
               : VFD_ANIMATION_WHOLE;
}

void vfd_command_transform(VfdEditor *editor, VfdTransform transform)
{
    if (get_scope(editor) == VFD_ANIMATION_CURRENT)
        vfd_notice_picture_frames(editor);
    g_autoptr(GPtrArray) layers = begin_command(editor);
    const VfdRect area = get_area(editor);
    const VfdLayer *refused = NULL;
    for (guint i = 0; i < layers->len; i++) {
        if (!vfd_layer_transform(layers->pdata[i], transform, area, get_scope(editor),
                                 vfd_editor_borrow_context(editor)))
            refused = layers->pdata[i];
    }
    if (vfd_layer_is_drawing(refused))
        vfd_editor_notice(editor, _("The drawing would be too tall or too far away for a layout."));
    else if (refused != NULL)
        vfd_editor_notice(editor, _("The %s cannot turn its characters."),
                          vfd_editor_get_canvas_model(editor)->name);
    if (has_marquee(editor))
        vfd_selection_get_marquee(vfd_editor_get_selection(editor))->area =
            vfd_rect_transform(area, transform, area);
    end_command(editor);
}

void vfd_command_shift(VfdEditor *editor, VfdPoint by)
{
    g_autoptr(GPtrArray) layers = begin_command(editor);
    for (guint i = 0; i < layers->len; i++) {
        VfdLayer *layer = layers->pdata[i];
        if (vfd_layer_is_drawing(layer))
            vfd_drawing_shift(layer, by,
                              has_marquee(editor)
                                  ? vfd_editor_get_marquee(editor)
                                  : vfd_model_area(vfd_editor_get_canvas_model(editor)),
                              get_scope(editor));
        else if (vfd_layer_uses_cells(layer, vfd_editor_get_canvas_model(editor)))
            vfd_layer_move(layer, (VfdPoint){by.x * VFD_CELL_WIDTH, by.y * VFD_CELL_HEIGHT});
        else
            vfd_layer_move(layer, by);
    }
    end_command(editor);
}

static void invert_selected_layers(VfdEditor *editor)
{
    const VfdIndexSet layers = vfd_targets_take(editor);
    gboolean is_whole = TRUE;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        is_whole &= vfd_layer_invert(vfd_editor_edit_layer(editor, i), get_scope(editor),
                                     vfd_editor_borrow_context(editor));
    if (!is_whole)
        vfd_editor_notice(editor, _("The %s cannot invert its characters."),
                          vfd_editor_get_canvas_model(editor)->name);
    end_command(editor);
}

/* Makes the lowest layer a plain drawing, which can be the lit background of an inverted area. */
static gboolean provide_background(VfdEditor *editor)
{
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    const VfdLayer *lowest =
        vfd_screen_layer_count(screen) > 0 ? vfd_screen_layer(screen, 0) : NULL;
    if (lowest != NULL && vfd_layer_is_drawing(lowest) && lowest->blend == VFD_BLEND_LIGHT &&
        !lowest->hidden && !lowest->locked && lowest->blink == 0 && !lowest->is_shared &&
        !vfd_layer_is_live(lowest))
        return TRUE;
    vfd_selection_anchor_marquee(vfd_editor_get_selection(editor));
    return vfd_stack_insert_drawing(editor, 0, VFD_BLEND_LIGHT) != NULL;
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
static void invert_area(VfdEditor *editor)
{
    if (!provide_background(editor))
        return;
    g_autoptr(GPtrArray) layers = begin_command(editor);
    VfdLayer *background = layers->pdata[0];
    for (guint i = 1; i < layers->len; i++) {
        VfdLayer *layer = layers->pdata[i];
        if (has_marquee(editor) && vfd_layer_is_drawing(layer))
            merge_into(background, layer);
        else
            swap_lighting_and_erasing(layer);
    }
    const VfdRect area = get_area(editor);
    g_auto(VfdPatch) all = {{area.x, area.y}, vfd_bitmap_new(area.width, area.height)};
    vfd_bitmap_invert(all.dots);
    vfd_layer_stamp(background, &all, VFD_BLEND_INVERT);
    end_command(editor);
}

void vfd_command_invert(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    if (has_selected_layers(editor))
        invert_selected_layers(editor);
    else
        invert_area(editor);
}

static void clear_marquee(VfdEditor *editor)
{
    const GPtrArray *floating = vfd_marquee_lift(editor);
    VfdIndexSet carried = {0};
    for (int i = 0; i < (int)floating->len; i++) {
        VfdLayer *part = floating->pdata[i];
        if (vfd_layer_is_drawing(part)) {
            g_auto(VfdPatch) nothing = {part->at, vfd_bitmap_new(0, 0)};
            vfd_layer_set_pixels(part, &nothing);
        } else if (part != NULL) {
            vfd_index_set_put(&carried, i, TRUE);
        }
    }
    vfd_marquee_drop(editor);
    vfd_selection_anchor_marquee(vfd_editor_get_selection(editor));
    vfd_stack_remove(editor, carried);
}

void vfd_command_clear(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    const gboolean clears_all = !has_marquee(editor) && !has_selected_layers(editor);
    if (has_marquee(editor))
        clear_marquee(editor);
    else
        vfd_stack_remove(editor, vfd_targets_take_for_picture(editor));
    if (clears_all && vfd_model_can_draw(vfd_editor_get_canvas_model(editor)))
        vfd_stack_insert_drawing(editor, 0, VFD_BLEND_LIGHT);
    vfd_editor_commit(editor, NULL);
}
