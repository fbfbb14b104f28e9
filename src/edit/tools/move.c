/* The move tool: it selects, moves and resizes layers. Each motion starts again from the layout as
 * it was at the press, so that snapping and rounding do not add up. */

#include <math.h>

#include "edit/stack.h"
#include "edit/targets.h"
#include "edit/tools/marquee-tool.h"
#include "edit/view.h"

typedef struct {
    VfdStroke stroke;

    /* These are as they were at the press. */
    VfdIndexSet selected_layers;
    VfdRect bounds;
    int picked; /* the layer under the pointer, or -1 */
} Move;

static gboolean is_touched(VfdEditor *editor, int index, VfdRect band)
{
    const VfdLayer *layer = vfd_screen_layer(vfd_editor_get_screen(editor), index);
    if (!vfd_view_shows_layer(editor, index) || layer->locked)
        return FALSE;
    if (!vfd_layer_is_drawing(layer))
        return vfd_rect_overlaps(vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor)),
                                 band);
    g_auto(VfdPatch) within = vfd_patch_crop(&(VfdPatch){layer->at, layer->dots}, band);
    return !vfd_rect_is_empty(vfd_patch_ink(&within));
}

static void stretch_rubber_band(VfdStroke *stroke, VfdPoint point)
{
    VfdEditor *editor = stroke->editor;
    vfd_editor_roll_back(editor);
    stroke->rubber_band = vfd_rect_between(stroke->first_point, point);
    VfdIndexSet selected = ((const Move *)stroke)->selected_layers;
    for (int i = 0; i < vfd_screen_layer_count(vfd_editor_get_screen(editor)); i++) {
        if (is_touched(editor, i, stroke->rubber_band))
            vfd_index_set_put(&selected, i, TRUE);
    }
    vfd_selection_set_layers(vfd_editor_get_selection(editor), selected);
}

/* The display and the layers that stay where they are, as a new GArray of VfdRect. */
static GArray *list_snap_targets(VfdEditor *editor, const VfdIndexSet *moved)
{
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    const VfdRect display = vfd_model_area(vfd_editor_get_canvas_model(editor));
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(VfdRect));
    g_array_append_val(targets, display);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_index_set_has(moved, i) || vfd_screen_layer(screen, i)->hidden)
            continue;
        const VfdRect bounds =
            vfd_layer_get_bounds(vfd_screen_layer(screen, i), vfd_editor_borrow_context(editor));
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
static VfdPoint find_motion(VfdStroke *stroke, VfdRect box, VfdEdges edges, VfdPoint point)
{
    VfdEditor *editor = stroke->editor;
    const VfdPoint step = vfd_view_get_step(editor);
    const VfdPoint by = {(int)lround((double)(point.x - stroke->first_point.x) / step.x) * step.x,
                         (int)lround((double)(point.y - stroke->first_point.y) / step.y) * step.y};
    stroke->guides = (VfdGuides){0};
    if (step.x > 1 || (stroke->flags & VFD_DRAG_UNSNAPPED) != 0)
        return by;

    /* A drag that is straight across or straight down stays so. */
    const VfdEdges moving =
        (by.x != 0 ? VFD_EDGES_SIDEWAYS : 0) | (by.y != 0 ? VFD_EDGES_UPRIGHT : 0);
    const VfdIndexSet layers = vfd_targets_get_unlocked(editor);
    g_autoptr(GArray) targets = list_snap_targets(editor, &layers);
    const VfdPoint pull =
        vfd_snap(move_edges(box, edges, by), edges & moving, targets, &stroke->guides);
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
static void resize(VfdStroke *stroke, VfdPoint point)
{
    VfdEditor *editor = stroke->editor;
    vfd_editor_roll_back(editor);
    const VfdRect bounds = ((const Move *)stroke)->bounds;
    const VfdEdges handle = stroke->brush.handle;
    VfdRect box = move_edges(bounds, handle, find_motion(stroke, bounds, handle, point));
    VfdLayer *layer = vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor));
    const gboolean is_corner =
        (handle & VFD_EDGES_SIDEWAYS) != 0 && (handle & VFD_EDGES_UPRIGHT) != 0;
    if (is_corner && vfd_layer_has_trait(layer, VFD_LAYER_KEEPS_PROPORTIONS) !=
                         ((stroke->flags & VFD_DRAG_CONSTRAINED) != 0)) {
        box = keep_proportions(bounds, box, handle);
        stroke->guides = (VfdGuides){0};
    }
    vfd_layer_set_bounds(layer, box, handle, vfd_editor_borrow_context(editor));
}

static void move_layers(VfdStroke *stroke, VfdPoint point)
{
    VfdEditor *editor = stroke->editor;
    vfd_editor_roll_back(editor);
    const VfdIndexSet layers = vfd_targets_get_unlocked(editor);
    const VfdRect bounds = vfd_view_get_bounds(editor, &layers);
    vfd_stack_move(editor, &layers,
                   find_motion(stroke, bounds, VFD_EDGES_SIDEWAYS | VFD_EDGES_UPRIGHT, point));
}

/* A click that has moved nothing selects just its layer, or with Shift takes it out again. */
static void release_layers(VfdGesture *gesture)
{
    const Move *move = (const Move *)gesture;
    if (move->stroke.has_moved)
        return;
    VfdIndexSet selected = vfd_index_set_of(move->picked);
    if (move->stroke.brush.extends) {
        selected = move->selected_layers;
        vfd_index_set_put(&selected, move->picked, !vfd_index_set_has(&selected, move->picked));
    }
    vfd_selection_set_layers(vfd_editor_get_selection(move->stroke.editor), selected);
}

/* Selects what the press has hit, and returns whether that is any layer. */
static gboolean select_at_press(Move *move)
{
    VfdEditor *editor = move->stroke.editor;
    const gboolean extends = move->stroke.brush.extends;
    move->picked = vfd_view_pick(editor, move->stroke.first_point);

    /* The selection can be dragged by its gaps too, since a drawing's dots may be few. */
    const gboolean is_within = !extends &&
                               vfd_rect_contains(move->bounds, move->stroke.first_point) &&
                               vfd_targets_any_unlocked(editor);
    const gboolean is_on_selection =
        move->picked >= 0 ? vfd_index_set_has(&move->selected_layers, move->picked) : is_within;
    if (!extends && !is_on_selection)
        move->selected_layers = (VfdIndexSet){0};
    VfdIndexSet selected = move->selected_layers;
    if (move->picked >= 0) {
        vfd_index_set_put(&selected, move->picked, TRUE);
        vfd_selection_get_state(vfd_editor_get_selection(editor))->layer = move->picked;
    }
    vfd_selection_set_layers(vfd_editor_get_selection(editor), selected);
    vfd_editor_stop_merging(editor);
    return move->picked >= 0 || is_within;
}

static void press(const VfdStroke *pressed)
{
    if (vfd_press_within_marquee(pressed))
        return;
    VfdEditor *editor = pressed->editor;
    Move move = {*pressed, *vfd_editor_get_selected_layers(editor),
                 vfd_view_get_selection_bounds(editor)};
    move.stroke.brush.handle &= vfd_view_get_handles(editor);
    if (move.stroke.brush.handle != 0) {
        move.stroke.drag = resize;
    } else if (select_at_press(&move)) {
        move.stroke.drag = move_layers;
        move.stroke.gesture.release = release_layers;
        move.stroke.constraint = VFD_CONSTRAIN_ANGLE;
    } else {
        move.stroke.drag = stretch_rubber_band;
    }
    vfd_stroke_start(&move.stroke, sizeof move);
}

const VfdTool vfd_move_tool = {
    .name = "move",
    .press = press,
};
