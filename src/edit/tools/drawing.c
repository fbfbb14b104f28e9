/* The tools that draw. They differ only in the shape that they paint. */

#include "edit/commands/animation.h"
#include "edit/tools/paint.h"
#include "edit/tools/tool.h"
#include "edit/view.h"
#include "raster/shapes.h"

static void add_mirror_image(VfdPatch *mask, VfdTransform flip)
{
    g_auto(VfdPatch) image = {mask->at, vfd_bitmap_ref(mask->dots)};
    vfd_patch_transform(&image, flip, vfd_patch_area(mask));
    vfd_bitmap_blend(mask->dots, image.dots, (VfdPoint){0, 0}, VFD_BLEND_LIGHT);
}

static void draw(VfdStroke *stroke, VfdPoint to)
{
    const VfdBrush *brush = &stroke->brush;
    if (!brush->tool->is_freehand)
        vfd_editor_roll_back(stroke->editor); /* removes the shape that the last motion drew */
    const VfdPoint from = brush->tool->is_freehand ? stroke->last_point : stroke->first_point;
    g_autoptr(VfdBitmap) shape = brush->tool->make_shape(stroke, from, to);
    g_auto(VfdPatch) mask = {.dots = brush->tool->has_size
                                         ? vfd_bitmap_thicken(shape, MAX(brush->size, 1))
                                         : g_steal_pointer(&shape)};
    if (brush->mirrors_horizontally)
        add_mirror_image(&mask, VFD_TRANSFORM_FLIP_HORIZONTAL);
    if (brush->mirrors_vertically)
        add_mirror_image(&mask, VFD_TRANSFORM_FLIP_VERTICAL);
    vfd_paint(stroke->editor, &mask, !brush->erases);
}

static void press(const VfdStroke *pressed)
{
    vfd_selection_set_layers(vfd_editor_get_selection(pressed->editor), (VfdIndexSet){0});
    VfdStroke *stroke = vfd_stroke_start(pressed, sizeof *pressed);
    stroke->gesture.is_click = TRUE;
    stroke->drag = draw;
    vfd_notice_picture_frames(stroke->editor);
    draw(stroke, stroke->first_point);
}

static void press_eraser(const VfdStroke *pressed)
{
    VfdStroke erasing = *pressed;
    erasing.brush.erases = TRUE;
    press(&erasing);
}

static VfdBitmap *new_shape(const VfdStroke *stroke)
{
    const VfdModel *model = vfd_editor_get_canvas_model(stroke->editor);
    return vfd_bitmap_new(model->width, model->height);
}

static VfdBitmap *make_line(const VfdStroke *stroke, VfdPoint from, VfdPoint to)
{
    VfdBitmap *shape = new_shape(stroke);
    vfd_draw_line(shape, from, to);
    return shape;
}

static VfdBitmap *make_rectangle(const VfdStroke *stroke, VfdPoint from, VfdPoint to)
{
    VfdBitmap *shape = new_shape(stroke);
    vfd_draw_rectangle(shape, vfd_rect_between(from, to), stroke->brush.filled);
    return shape;
}

static VfdBitmap *make_ellipse(const VfdStroke *stroke, VfdPoint from, VfdPoint to)
{
    VfdBitmap *shape = new_shape(stroke);
    vfd_draw_ellipse(shape, vfd_rect_between(from, to), stroke->brush.filled);
    return shape;
}

static VfdBitmap *make_flood(const VfdStroke *stroke, VfdPoint from, VfdPoint to)
{
    const VfdRect all = vfd_model_area(vfd_editor_get_canvas_model(stroke->editor));
    g_autoptr(VfdBitmap) seen = vfd_view_compose_still(stroke->editor, all);
    return vfd_bitmap_flood(seen, from);
}

const VfdTool vfd_pencil_tool = {
    .name = "pencil",
    .draws = TRUE,
    .has_size = TRUE,
    .is_freehand = TRUE,
    .press = press,
    .make_shape = make_line,
};

const VfdTool vfd_eraser_tool = {
    .name = "eraser",
    .draws = TRUE,
    .has_size = TRUE,
    .is_freehand = TRUE,
    .press = press_eraser,
    .make_shape = make_line,
};

const VfdTool vfd_line_tool = {
    .name = "line",
    .draws = TRUE,
    .has_size = TRUE,
    .press = press,
    .make_shape = make_line,
    .constraint = VFD_CONSTRAIN_ANGLE,
};

const VfdTool vfd_rectangle_tool = {
    .name = "rectangle",
    .draws = TRUE,
    .has_size = TRUE,
    .can_fill = TRUE,
    .press = press,
    .make_shape = make_rectangle,
    .constraint = VFD_CONSTRAIN_SQUARE,
};

const VfdTool vfd_ellipse_tool = {
    .name = "ellipse",
    .draws = TRUE,
    .has_size = TRUE,
    .can_fill = TRUE,
    .press = press,
    .make_shape = make_ellipse,
    .constraint = VFD_CONSTRAIN_SQUARE,
};

const VfdTool vfd_fill_tool = {
    .name = "fill",
    .draws = TRUE,
    .press = press,
    .make_shape = make_flood,
};
