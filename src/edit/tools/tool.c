#include "edit/tools/tool.h"

#include <math.h>

#include "edit/stack.h"

static const VfdTool *const tools[] = {
    &vfd_move_tool, &vfd_marquee_tool,   &vfd_text_tool,    &vfd_pencil_tool, &vfd_eraser_tool,
    &vfd_line_tool, &vfd_rectangle_tool, &vfd_ellipse_tool, &vfd_fill_tool,
};

const VfdTool *vfd_tool_find(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(tools); i++) {
        if (g_str_equal(tools[i]->name, name))
            return tools[i];
    }
    return NULL;
}

/* NULL unless a tool is pressed. */
static VfdStroke *get_stroke(const VfdEditor *editor)
{
    return (VfdStroke *)vfd_editor_get_gesture(editor);
}

VfdStroke *vfd_stroke_start(const VfdStroke *stroke, gsize size)
{
    VfdStroke *copy = g_memdup2(stroke, size);
    vfd_editor_start_gesture(copy->editor, &copy->gesture);
    return copy;
}

void vfd_tool_press(VfdEditor *editor, VfdBrush brush, VfdPoint point)
{
    g_return_if_fail(brush.tool != NULL);
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    brush.tool->press(&(VfdStroke){.editor = editor,
                                   .brush = brush,
                                   .first_point = point,
                                   .last_point = point,
                                   .constraint = brush.tool->constraint});
    vfd_editor_show_changes(editor);
}

static VfdPoint constrain(const VfdStroke *stroke, VfdPoint to)
{
    const VfdPoint from = stroke->first_point;
    const int run = ABS(to.x - from.x);
    const int rise = ABS(to.y - from.y);
    const gboolean is_square = stroke->constraint == VFD_CONSTRAIN_SQUARE;
    if (!is_square && 2 * MIN(run, rise) < MAX(run, rise))
        return run > rise ? (VfdPoint){to.x, from.y} : (VfdPoint){from.x, to.y};

    const VfdGlassGeometry *glass = &vfd_editor_get_canvas_model(stroke->editor)->glass;
    const double tallness =
        is_square && stroke->brush.uses_true_shape ? glass->pitch_y / glass->pitch_x : 1;
    const double side = MAX(run + 1, (rise + 1) * tallness);
    const VfdPoint by = {(int)lround(side) - 1, (int)lround(side / tallness) - 1};
    return (VfdPoint){from.x + (to.x < from.x ? -by.x : by.x),
                      from.y + (to.y < from.y ? -by.y : by.y)};
}

void vfd_tool_drag(VfdEditor *editor, VfdPoint point, VfdDragFlags flags)
{
    VfdStroke *stroke = get_stroke(editor);
    if (stroke == NULL || stroke->drag == NULL)
        return;
    if ((flags & VFD_DRAG_CONSTRAINED) != 0 && stroke->constraint != VFD_CONSTRAIN_NOTHING)
        point = constrain(stroke, point);
    if (point.x == stroke->last_point.x && point.y == stroke->last_point.y &&
        (flags == stroke->flags || !stroke->has_moved))
        return;
    stroke->flags = flags;
    stroke->has_moved = TRUE;
    stroke->gesture.is_click = FALSE;
    stroke->drag(stroke, point);
    stroke->last_point = point;
    vfd_editor_show_changes(editor);
}

void vfd_tool_try_layer(VfdEditor *editor, VfdLayer *layer)
{
    const VfdStroke *stroke = get_stroke(editor);
    if (stroke == NULL || stroke->brush.tool != NULL) {
        vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
        vfd_stroke_start(&(VfdStroke){.editor = editor}, sizeof(VfdStroke));
    }
    vfd_editor_roll_back(editor);
    vfd_stack_put_on_top(editor, layer);
    vfd_editor_show_changes(editor);
}

VfdRect vfd_tool_get_rubber_band(const VfdEditor *editor)
{
    return get_stroke(editor) != NULL ? get_stroke(editor)->rubber_band : (VfdRect){0};
}

VfdGuides vfd_tool_get_guides(const VfdEditor *editor)
{
    return get_stroke(editor) != NULL ? get_stroke(editor)->guides : (VfdGuides){0};
}
