#include "edit/editor-private.h"

#include "compose/compose.h"

/* Text is picked anywhere in its box, since its strokes are thin. */
static void pick_layer(VfdEditor *self, VfdPoint point)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        g_auto(VfdPatch) patch = vfd_layer_render(layer, &self->context);
        const gboolean hit = vfd_layer_fills_area(layer)
                                 ? vfd_rect_contains(vfd_patch_area(&patch), point)
                                 : layer->blend == VFD_BLEND_LIGHT && vfd_patch_get(&patch, point);
        if (hit && !layer->hidden && !layer->locked) {
            vfd_editor_select_layer(self, i);
            return;
        }
    }
}

/* Moves the point to a square's corner, or for a line to the nearest multiple of 45 degrees. */
static VfdPoint constrain(VfdPoint from, VfdPoint to, VfdTool tool)
{
    const int run = ABS(to.x - from.x);
    const int rise = ABS(to.y - from.y);
    const int side = MAX(run, rise);
    if ((tool == VFD_TOOL_LINE || tool == VFD_TOOL_MOVE) && 2 * MIN(run, rise) < side)
        return run > rise ? (VfdPoint){to.x, from.y} : (VfdPoint){from.x, to.y};
    return (VfdPoint){from.x + (to.x < from.x ? -side : side),
                      from.y + (to.y < from.y ? -side : side)};
}

static VfdRect span(VfdPoint a, VfdPoint b)
{
    return vfd_rect_union((VfdRect){a.x, a.y, 1, 1}, (VfdRect){b.x, b.y, 1, 1});
}

static VfdBitmap *make_mask(VfdEditor *self, VfdPoint from, VfdPoint to)
{
    if (self->brush.tool == VFD_TOOL_FILL) {
        g_autoptr(VfdBitmap) seen = vfd_compose_area(vfd_editor_get_screen(self),
                                                     vfd_model_area(self->model), &self->context);
        return vfd_bitmap_flood(seen, from);
    }
    VfdBitmap *mask = vfd_bitmap_new(self->model->width, self->model->height);
    if (self->brush.tool == VFD_TOOL_RECTANGLE)
        vfd_draw_rectangle(mask, span(from, to), self->brush.filled);
    else if (self->brush.tool == VFD_TOOL_ELLIPSE)
        vfd_draw_ellipse(mask, span(from, to), self->brush.filled);
    else
        vfd_draw_line(mask, from, to);
    return mask;
}

static void draw(VfdEditor *self, VfdPoint to)
{
    const gboolean freehand =
        self->brush.tool == VFD_TOOL_PENCIL || self->brush.tool == VFD_TOOL_ERASER;
    if (!freehand)
        vfd_history_roll_back(&self->history); /* removes the shape that the last motion drew */
    g_auto(VfdPatch) mask = {
        .dots = make_mask(self, freehand ? self->last_point : self->first_point, to)};
    vfd_editor_paint(self, &mask, !self->brush.erases && self->brush.tool != VFD_TOOL_ERASER);
}

static void follow(VfdEditor *self, VfdPoint point)
{
    const VfdPoint by = {point.x - self->last_point.x, point.y - self->last_point.y};
    if (self->moves_selection)
        vfd_editor_move_selection(self, by);
    else if (self->brush.tool == VFD_TOOL_MOVE)
        vfd_editor_move_layer(self, by);
    else if (self->brush.tool == VFD_TOOL_SELECT)
        self->selection =
            vfd_rect_intersect(span(self->first_point, point), vfd_model_area(self->model));
    else
        draw(self, point);
    self->last_point = point;
}

void vfd_editor_press(VfdEditor *self, VfdBrush brush, VfdPoint point)
{
    vfd_editor_release(self);
    const gboolean draws = brush.tool != VFD_TOOL_MOVE && brush.tool != VFD_TOOL_SELECT;
    self->moves_selection = !draws && vfd_rect_contains(self->selection, point);
    if (!self->moves_selection) {
        vfd_editor_deselect(self);
        if (brush.tool == VFD_TOOL_MOVE)
            pick_layer(self, point);
    }
    self->pressed = TRUE;
    self->brush = brush;
    self->first_point = self->last_point = point;
    if (draws)
        follow(self, point);
    vfd_editor_changed(self);
}

void vfd_editor_drag(VfdEditor *self, VfdPoint point, gboolean constrained)
{
    const VfdTool tool = self->brush.tool;
    if (constrained && tool != VFD_TOOL_PENCIL && tool != VFD_TOOL_ERASER)
        point = constrain(self->first_point, point, self->moves_selection ? VFD_TOOL_MOVE : tool);
    if (!self->pressed || (point.x == self->last_point.x && point.y == self->last_point.y))
        return;
    follow(self, point);
    vfd_editor_changed(self);
}

void vfd_editor_release(VfdEditor *self)
{
    if (!self->pressed)
        return;
    self->pressed = FALSE;
    vfd_editor_commit(self, NULL);
}

gboolean vfd_editor_is_pressed(const VfdEditor *self)
{
    return self->pressed;
}

void vfd_editor_cancel(VfdEditor *self)
{
    self->pressed = FALSE;
    vfd_editor_deselect(self);
    vfd_history_roll_back(&self->history);
    vfd_editor_changed(self);
}

void vfd_editor_preview_picture(VfdEditor *self, VfdBitmap *dots)
{
    vfd_editor_deselect(self);
    vfd_history_roll_back(&self->history);
    const int index = vfd_screen_layer_count(vfd_editor_get_screen(self));
    if (vfd_editor_insert_layer(
            self, index, vfd_layer_new_dots(VFD_LAYER_PICTURE, vfd_bitmap_ref(dots))) != NULL)
        self->history.now.layer = index;
    self->pressed = TRUE;
    self->moves_selection = FALSE;
    self->brush = (VfdBrush){VFD_TOOL_MOVE};
    vfd_editor_changed(self);
}
