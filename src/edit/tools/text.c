/* The text tool, which places the text that has just been added. */

#include "layers/text.h"
#include "edit/commands/layers.h"
#include "edit/tools/tool.h"
#include "edit/view.h"

/* The text's top left goes to the dot, or to its cell, but its rows stay on the display. */
static void place_text(VfdStroke *stroke, VfdPoint point)
{
    VfdEditor *editor = stroke->editor;
    const VfdModel *model = vfd_editor_get_canvas_model(editor);
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    if (vfd_layer_get_text(layer) == NULL || layer->locked)
        return;
    const VfdPoint step = vfd_view_get_step(editor);
    VfdRect bounds = vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor));
    bounds.x = CLAMP(point.x, 0, model->width - 1) / step.x * step.x;
    bounds.y = CLAMP(point.y, 0, MAX(model->height - bounds.height, 0)) / step.y * step.y;
    vfd_layer_set_bounds(vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor)), bounds,
                         0, vfd_editor_borrow_context(editor));
}

static void press(const VfdStroke *pressed)
{
    VfdStroke *stroke = vfd_stroke_start(pressed, sizeof *pressed);
    stroke->gesture.merge_key = VFD_MERGE_NEW_TEXT;
    stroke->drag = place_text;
    place_text(stroke, stroke->first_point);
}

const VfdTool vfd_text_tool = {
    .name = "text",
    .press = press,
    .constraint = VFD_CONSTRAIN_ANGLE,
};
