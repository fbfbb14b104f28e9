/* The move tool: it selects, moves and resizes layers. Each motion starts again from the layout as
 * it was at the press, so that snapping and rounding do not add up. */

#include "edit/editor-private.h"

#include <math.h>

VfdGestureKind vfd_editor_begin_dragging(VfdEditor *self)
{
    VfdGesture *gesture = &self->gesture;
    VfdIndexSet selected = gesture->selected_layers = *vfd_editor_get_selected_layers(self);
    gesture->bounds = vfd_editor_get_selection_bounds(self);
    gesture->brush.handle &= vfd_editor_get_handles(self);
    if (gesture->brush.handle != 0)
        return VFD_GESTURE_RESIZE;

    /* The selection can be dragged by its gaps too, since a drawing's dots may be few. */
    gesture->picked = vfd_editor_pick(self, gesture->first_point);
    const gboolean is_within = !gesture->brush.extends &&
                               vfd_rect_contains(gesture->bounds, gesture->first_point) &&
                               vfd_editor_has_unlocked_target(self);
    const gboolean takes_layers = gesture->picked >= 0 || is_within;
    if (!gesture->brush.extends &&
        !(gesture->picked >= 0 ? vfd_index_set_has(&selected, gesture->picked) : is_within))
        selected = gesture->selected_layers = (VfdIndexSet){0};
    if (gesture->picked >= 0) {
        vfd_index_set_put(&selected, gesture->picked, TRUE);
        self->history.now.layer = gesture->picked;
    }
    vfd_editor_set_selection(self, selected);
    vfd_editor_stop_merging(self);
    return takes_layers ? VFD_GESTURE_MOVE_LAYERS : VFD_GESTURE_RUBBER_BAND;
}

/* A click that has moved nothing selects just its layer, or with Shift takes it out again. */
void vfd_editor_end_dragging(VfdEditor *self)
{
    const VfdGesture *gesture = &self->gesture;
    if (gesture->has_moved)
        return;
    VfdIndexSet selected = vfd_index_set_of(gesture->picked);
    if (gesture->brush.extends) {
        selected = gesture->selected_layers;
        vfd_index_set_put(&selected, gesture->picked,
                          !vfd_index_set_has(&selected, gesture->picked));
    }
    vfd_editor_set_selection(self, selected);
}

static gboolean is_touched(VfdEditor *self, int index, VfdRect band)
{
    const VfdLayer *layer = vfd_screen_layer(vfd_editor_get_screen(self), index);
    if (!vfd_editor_shows_layer(self, index) || layer->locked)
        return FALSE;
    if (!vfd_layer_is_drawing(layer))
        return vfd_rect_overlaps(vfd_layer_get_bounds(layer, &self->context), band);
    g_auto(VfdPatch) within = vfd_patch_crop(&(VfdPatch){layer->at, layer->dots}, band);
    return !vfd_rect_is_empty(vfd_patch_ink(&within));
}

static void select_within(VfdEditor *self, VfdRect band)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    VfdIndexSet selected = self->gesture.selected_layers;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (is_touched(self, i, band))
            vfd_index_set_put(&selected, i, TRUE);
    }
    vfd_editor_set_selection(self, selected);
}

/* The display and the layers that stay where they are, as a new GArray of VfdRect. */
static GArray *list_snap_targets(VfdEditor *self, const VfdIndexSet *moved)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    const VfdRect display = vfd_model_area(self->model);
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(VfdRect));
    g_array_append_val(targets, display);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_index_set_has(moved, i) || vfd_screen_layer(screen, i)->hidden)
            continue;
        const VfdRect bounds = vfd_layer_get_bounds(vfd_screen_layer(screen, i), &self->context);
        if (vfd_rect_overlaps(bounds, display))
            g_array_append_val(targets, bounds);
    }
    return targets;
}

static VfdRect move_edges(VfdRect box, VfdEdges edges, VfdPoint by)
{
    const int left = (edges & VFD_EDGE_LEFT) != 0 ? by.x : 0;
    const int right = (edges & VFD_EDGE_RIGHT) != 0 ? by.x : 0;
    const int top = (edges & VFD_EDGE_TOP) != 0 ? by.y : 0;
    const int bottom = (edges & VFD_EDGE_BOTTOM) != 0 ? by.y : 0;
    return (VfdRect){box.x + left, box.y + top, box.width + right - left,
                     box.height + bottom - top};
}

/* How far those edges of the box go for the pointer's motion: by whole cells, or else snapped. */
static VfdPoint find_motion(VfdEditor *self, VfdRect box, VfdEdges edges, VfdPoint point)
{
    VfdGesture *gesture = &self->gesture;
    const VfdPoint step = vfd_editor_get_step(self);
    const VfdPoint by = {(int)lround((double)(point.x - gesture->first_point.x) / step.x) * step.x,
                         (int)lround((double)(point.y - gesture->first_point.y) / step.y) * step.y};
    gesture->guides = (VfdGuides){0};
    if (step.x > 1 || (gesture->flags & VFD_DRAG_UNSNAPPED) != 0)
        return by;

    /* A drag that is straight across or straight down stays so. */
    const VfdEdges moving =
        (by.x != 0 ? VFD_EDGES_SIDEWAYS : 0) | (by.y != 0 ? VFD_EDGES_UPRIGHT : 0);
    const VfdIndexSet layers = vfd_editor_get_unlocked_targets(self);
    g_autoptr(GArray) targets = list_snap_targets(self, &layers);
    const VfdPoint pull =
        vfd_snap(move_edges(box, edges, by), edges & moving, targets, &gesture->guides);
    return (VfdPoint){by.x + pull.x, by.y + pull.y};
}

static VfdRect keep_proportions(VfdRect old, VfdRect box, VfdEdges handle)
{
    const double across = (double)box.width / old.width;
    const double down = (double)box.height / old.height;
    const double scale = fabs(across - 1) > fabs(down - 1) ? across : down;
    const VfdPoint growth = {MAX((int)lround(old.width * scale), 1) - old.width,
                             MAX((int)lround(old.height * scale), 1) - old.height};
    return move_edges(old, handle,
                      (VfdPoint){(handle & VFD_EDGE_LEFT) != 0 ? -growth.x : growth.x,
                                 (handle & VFD_EDGE_TOP) != 0 ? -growth.y : growth.y});
}

/* A picture's corner keeps its proportions unless Shift is held, and a gauge's only if it is. */
static void resize(VfdEditor *self, VfdPoint point)
{
    VfdGesture *gesture = &self->gesture;
    const VfdEdges handle = gesture->brush.handle;
    VfdRect box =
        move_edges(gesture->bounds, handle, find_motion(self, gesture->bounds, handle, point));
    VfdLayer *layer = vfd_editor_edit_layer(self, self->history.now.layer);
    const gboolean is_corner =
        (handle & VFD_EDGES_SIDEWAYS) != 0 && (handle & VFD_EDGES_UPRIGHT) != 0;
    if (is_corner && vfd_layer_has_trait(layer, VFD_LAYER_KEEPS_PROPORTIONS) !=
                         ((gesture->flags & VFD_DRAG_CONSTRAINED) != 0)) {
        box = keep_proportions(gesture->bounds, box, handle);
        gesture->guides = (VfdGuides){0};
    }
    vfd_layer_set_bounds(layer, box, handle, &self->context);
}

void vfd_editor_continue_dragging(VfdEditor *self, VfdPoint point)
{
    vfd_editor_roll_back(self);
    if (self->gesture.kind == VFD_GESTURE_RUBBER_BAND) {
        select_within(self, vfd_rect_between(self->gesture.first_point, point));
    } else if (self->gesture.kind == VFD_GESTURE_RESIZE) {
        resize(self, point);
    } else {
        const VfdIndexSet layers = vfd_editor_get_unlocked_targets(self);
        const VfdRect bounds = vfd_editor_get_bounds(self, &layers);
        vfd_editor_move_layers(
            self, &layers,
            find_motion(self, bounds, VFD_EDGES_SIDEWAYS | VFD_EDGES_UPRIGHT, point));
    }
}
