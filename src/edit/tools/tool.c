/* Pressing, dragging and releasing a tool. */

#include "edit/editor-private.h"

#include <math.h>

#include "raster/shapes.h"

gboolean vfd_tool_draws(VfdTool tool)
{
    return tool != VFD_TOOL_MOVE && tool != VFD_TOOL_SELECT && tool != VFD_TOOL_TEXT;
}

gboolean vfd_tool_is_freehand(VfdTool tool)
{
    return tool == VFD_TOOL_PENCIL || tool == VFD_TOOL_ERASER;
}

/* Moves the point to a square's corner, or for a line or a move to a multiple of 45 degrees. */
static VfdPoint constrain(const VfdEditor *self, VfdPoint to)
{
    const VfdGesture *gesture = &self->gesture;
    const VfdPoint from = gesture->first_point;
    const int run = ABS(to.x - from.x);
    const int rise = ABS(to.y - from.y);
    const gboolean is_box = gesture->kind == VFD_GESTURE_MARQUEE ||
                            gesture->brush.tool == VFD_TOOL_RECTANGLE ||
                            gesture->brush.tool == VFD_TOOL_ELLIPSE;
    if (!is_box && 2 * MIN(run, rise) < MAX(run, rise))
        return run > rise ? (VfdPoint){to.x, from.y} : (VfdPoint){from.x, to.y};

    const VfdGlassGeometry *glass = &self->model->glass;
    const double tallness =
        is_box && gesture->brush.uses_true_shape ? glass->pitch_y / glass->pitch_x : 1;
    const double side = MAX(run + 1, (rise + 1) * tallness);
    const VfdPoint by = {(int)lround(side) - 1, (int)lround(side / tallness) - 1};
    return (VfdPoint){from.x + (to.x < from.x ? -by.x : by.x),
                      from.y + (to.y < from.y ? -by.y : by.y)};
}

static VfdBitmap *make_shape(VfdEditor *self, VfdPoint from, VfdPoint to)
{
    const VfdBrush *brush = &self->gesture.brush;
    if (brush->tool == VFD_TOOL_FILL) {
        g_autoptr(VfdBitmap) seen = vfd_editor_compose_still(self, vfd_model_area(self->model));
        return vfd_bitmap_flood(seen, from);
    }
    g_autoptr(VfdBitmap) thin = vfd_bitmap_new(self->model->width, self->model->height);
    if (brush->tool == VFD_TOOL_RECTANGLE)
        vfd_draw_rectangle(thin, vfd_rect_between(from, to), brush->filled);
    else if (brush->tool == VFD_TOOL_ELLIPSE)
        vfd_draw_ellipse(thin, vfd_rect_between(from, to), brush->filled);
    else
        vfd_draw_line(thin, from, to);
    return vfd_bitmap_thicken(thin, MAX(brush->size, 1));
}

static void add_mirror_image(VfdPatch *mask, VfdTransform flip)
{
    g_auto(VfdPatch) image = {mask->at, vfd_bitmap_ref(mask->dots)};
    vfd_patch_transform(&image, flip, vfd_patch_area(mask));
    vfd_bitmap_blend(mask->dots, image.dots, (VfdPoint){0, 0}, VFD_BLEND_LIGHT);
}

static void draw(VfdEditor *self, VfdPoint to)
{
    const VfdGesture *gesture = &self->gesture;
    const VfdBrush *brush = &gesture->brush;
    if (!vfd_tool_is_freehand(brush->tool))
        vfd_editor_roll_back(self); /* removes the shape that the last motion drew */
    g_auto(VfdPatch) mask = {
        .dots = make_shape(
            self, vfd_tool_is_freehand(brush->tool) ? gesture->last_point : gesture->first_point,
            to)};
    if (brush->mirrors_horizontally)
        add_mirror_image(&mask, VFD_TRANSFORM_FLIP_HORIZONTAL);
    if (brush->mirrors_vertically)
        add_mirror_image(&mask, VFD_TRANSFORM_FLIP_VERTICAL);
    vfd_editor_paint(self, &mask, !brush->erases && brush->tool != VFD_TOOL_ERASER);
}

/* The text's top left goes to the dot, or to its cell, but its rows stay on the display. */
static void place_text(VfdEditor *self, VfdPoint point)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    if (vfd_layer_get_text(layer) == NULL || layer->locked)
        return;
    const VfdPoint step = vfd_editor_get_step(self);
    VfdRect bounds = vfd_layer_get_bounds(layer, &self->context);
    bounds.x = CLAMP(point.x, 0, self->model->width - 1) / step.x * step.x;
    bounds.y = CLAMP(point.y, 0, MAX(self->model->height - bounds.height, 0)) / step.y * step.y;
    vfd_layer_set_bounds(vfd_editor_edit_layer(self, self->history.now.layer), bounds, 0,
                         &self->context);
}

static void continue_gesture(VfdEditor *self, VfdPoint point)
{
    VfdGesture *gesture = &self->gesture;
    switch (gesture->kind) {
    case VFD_GESTURE_DRAW:
        draw(self, point);
        break;
    case VFD_GESTURE_MARQUEE:
        self->marquee = vfd_rect_intersect(vfd_rect_between(gesture->first_point, point),
                                           vfd_model_area(self->model));
        break;
    case VFD_GESTURE_MOVE_MARQUEE:
        vfd_editor_move_marquee(
            self, (VfdPoint){point.x - gesture->last_point.x, point.y - gesture->last_point.y});
        break;
    case VFD_GESTURE_PLACE_TEXT:
        place_text(self, point);
        break;
    default:
        vfd_editor_continue_dragging(self, point);
    }
    gesture->last_point = point;
}

static VfdGestureKind begin_gesture(VfdEditor *self)
{
    const VfdTool tool = self->gesture.brush.tool;
    if (tool == VFD_TOOL_TEXT)
        return VFD_GESTURE_PLACE_TEXT;
    if (!vfd_tool_draws(tool) && vfd_rect_contains(self->marquee, self->gesture.first_point))
        return VFD_GESTURE_MOVE_MARQUEE;
    if (tool == VFD_TOOL_MOVE)
        return vfd_editor_begin_dragging(self);
    vfd_editor_set_selection(self, (VfdIndexSet){0});
    return tool == VFD_TOOL_SELECT ? VFD_GESTURE_MARQUEE : VFD_GESTURE_DRAW;
}

void vfd_editor_press(VfdEditor *self, VfdBrush brush, VfdPoint point)
{
    vfd_editor_release(self);
    self->gesture = (VfdGesture){.brush = brush, .first_point = point, .last_point = point};
    self->gesture.kind = begin_gesture(self);
    if (self->gesture.kind == VFD_GESTURE_DRAW)
        vfd_editor_explain_picture_frames(self);
    vfd_editor_store_screen(self);
    vfd_history_commit(&self->history, NULL); /* so that rolling back keeps the new selection */
    if (self->gesture.kind == VFD_GESTURE_DRAW || self->gesture.kind == VFD_GESTURE_PLACE_TEXT)
        continue_gesture(self, point);
    vfd_editor_changed(self);
}

void vfd_editor_drag(VfdEditor *self, VfdPoint point, VfdDragFlags flags)
{
    VfdGesture *gesture = &self->gesture;
    if (gesture->kind == VFD_GESTURE_NONE || gesture->kind == VFD_GESTURE_PREVIEW)
        return;
    if ((flags & VFD_DRAG_CONSTRAINED) != 0 && !vfd_tool_is_freehand(gesture->brush.tool) &&
        gesture->kind != VFD_GESTURE_RESIZE && gesture->kind != VFD_GESTURE_RUBBER_BAND)
        point = constrain(self, point);
    if (point.x == gesture->last_point.x && point.y == gesture->last_point.y &&
        (flags == gesture->flags || !gesture->has_moved))
        return;
    gesture->flags = flags;
    gesture->has_moved = TRUE;
    continue_gesture(self, point);
    vfd_editor_changed(self);
}

void vfd_editor_release(VfdEditor *self)
{
    const VfdGestureKind kind = self->gesture.kind;
    if (kind == VFD_GESTURE_NONE)
        return;
    if (kind == VFD_GESTURE_MOVE_LAYERS)
        vfd_editor_end_dragging(self);
    vfd_editor_store_screen(self);
    const gboolean is_click =
        kind == VFD_GESTURE_DRAW && !self->gesture.has_moved &&
        !vfd_layout_equal(self->history.now.layout, self->history.committed.layout);
    self->gesture.kind = VFD_GESTURE_NONE;
    vfd_editor_commit(self, kind == VFD_GESTURE_PLACE_TEXT ? VFD_MERGE_NEW_TEXT : NULL);
    self->last_step_is_a_click = is_click;
}

gboolean vfd_editor_is_pressed(const VfdEditor *self)
{
    return self->gesture.kind != VFD_GESTURE_NONE;
}

void vfd_editor_cancel(VfdEditor *self)
{
    const gboolean was_pressed = vfd_editor_is_pressed(self);
    self->gesture.kind = VFD_GESTURE_NONE;
    vfd_editor_remove_marquee(self);
    vfd_editor_roll_back(self);
    if (!was_pressed)
        vfd_editor_set_selection(self, (VfdIndexSet){0});
    vfd_editor_commit(self, NULL);
}

static int find_text_at(VfdEditor *self, VfdPoint point)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (vfd_layer_get_text(layer) != NULL && vfd_editor_shows_layer(self, i) &&
            !layer->locked && vfd_rect_contains(vfd_layer_get_bounds(layer, &self->context), point))
            return i;
    }
    return -1;
}

gboolean vfd_editor_select_text_at(VfdEditor *self, VfdPoint point)
{
    vfd_editor_release(self);
    if (find_text_at(self, point) < 0)
        return FALSE;
    if (self->last_step_is_a_click) {
        vfd_history_forget_last_step(&self->history);
        vfd_editor_load_screen(self);
    }
    vfd_editor_select_layer(self, find_text_at(self, point));
    return TRUE;
}

VfdRect vfd_editor_get_rubber_band(const VfdEditor *self)
{
    const VfdGesture *gesture = &self->gesture;
    return gesture->kind == VFD_GESTURE_RUBBER_BAND && gesture->has_moved
               ? vfd_rect_between(gesture->first_point, gesture->last_point)
               : (VfdRect){0};
}

VfdGuides vfd_editor_get_guides(const VfdEditor *self)
{
    return vfd_editor_is_pressed(self) ? self->gesture.guides : (VfdGuides){0};
}
