#include "edit/tools/marquee-tool.h"

#include "edit/marquee.h"

static void move_contents(VfdStroke *stroke, VfdPoint point)
{
    vfd_marquee_move(stroke->editor,
                     (VfdPoint){point.x - stroke->last_point.x, point.y - stroke->last_point.y});
}

gboolean vfd_press_within_marquee(const VfdStroke *pressed)
{
    if (!vfd_rect_contains(vfd_editor_get_marquee(pressed->editor), pressed->first_point))
        return FALSE;
    VfdStroke *stroke = vfd_stroke_start(pressed, sizeof *pressed);
    stroke->drag = move_contents;
    stroke->constraint = VFD_CONSTRAIN_ANGLE;
    return TRUE;
}

static void stretch(VfdStroke *stroke, VfdPoint point)
{
    const VfdRect all = vfd_model_area(vfd_editor_get_canvas_model(stroke->editor));
    vfd_selection_get_marquee(vfd_editor_get_selection(stroke->editor))->area =
        vfd_rect_intersect(vfd_rect_between(stroke->first_point, point), all);
}

static void press(const VfdStroke *pressed)
{
    if (vfd_press_within_marquee(pressed))
        return;
    vfd_selection_set_layers(vfd_editor_get_selection(pressed->editor), (VfdIndexSet){0});
    vfd_stroke_start(pressed, sizeof *pressed)->drag = stretch;
}

const VfdTool vfd_marquee_tool = {
    .name = "select",
    .press = press,
    .constraint = VFD_CONSTRAIN_SQUARE,
};
