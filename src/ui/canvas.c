#include "ui/canvas-private.h"

#include <math.h>

#include "render/compose.h"
#include "ui/widgets.h"

enum {
    MIN_CELL = 3,
    NATURAL_CELL = 12,
    MAX_CELL = 64,
    GROUP = 8
};

G_DEFINE_FINAL_TYPE(VfdCanvas, vfd_canvas, GTK_TYPE_WIDGET)

static guint cursor_moved_signal;

/* The first dot's square; the grid takes one more pixel on the right and at the bottom. */
static VfdRect first_cell(VfdCanvas *self)
{
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const int width = gtk_widget_get_width(GTK_WIDGET(self)) - 1;
    const int height = gtk_widget_get_height(GTK_WIDGET(self)) - 1;
    const int size =
        self->zoom != 0 ? self->zoom : MAX(MIN(width / model->width, height / model->height), 1);
    return (VfdRect){(width - size * model->width) / 2, (height - size * model->height) / 2, size,
                     size};
}

graphene_rect_t vfd_canvas_get_cell(VfdCanvas *self, VfdPoint dot)
{
    const VfdRect cell = first_cell(self);
    return GRAPHENE_RECT_INIT(cell.x + dot.x * cell.width, cell.y + dot.y * cell.height, cell.width,
                              cell.height);
}

static void draw_grid(cairo_t *cr, const VfdModel *model, int size, int every)
{
    for (int x = 0; x <= model->width; x += every)
        cairo_rectangle(cr, x * size, 0, 1, model->height * size + 1);
    for (int y = 0; y <= model->height; y += every)
        cairo_rectangle(cr, 0, y * size, model->width * size + 1, 1);
    cairo_fill(cr);
}

static void draw_dots(cairo_t *cr, const VfdFrame *frame, int size, GdkRGBA ink)
{
    for (int y = 0; y < frame->model->height; y++) {
        /* What the clock hides is faint. */
        cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue,
                              y < vfd_frame_clock_rows(frame) ? 0.25 : 0.9);
        for (int x = 0; x < frame->model->width; x++) {
            if (vfd_frame_get_dot(frame, x, y))
                cairo_rectangle(cr, x * size + 1, y * size + 1, size - 1, size - 1);
        }
        cairo_fill(cr);
    }
}

static void draw_box(cairo_t *cr, VfdRect box, int size)
{
    if (!vfd_rect_is_empty(box))
        cairo_rectangle(cr, box.x * size + 1, box.y * size + 1, box.width * size - 1,
                        box.height * size - 1);
    cairo_stroke(cr);
}

static void draw_marks(const VfdCanvas *self, cairo_t *cr, int size)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const VfdRect selection = vfd_editor_get_selection(self->editor);
    cairo_set_line_width(cr, 2);
    cairo_set_source_rgb(cr, 0.21, 0.52, 0.89);
    if (vfd_rect_is_empty(selection) && layer != NULL &&
        (layer->kind == VFD_LAYER_TEXT || self->brush.tool == VFD_TOOL_MOVE)) {
        g_auto(VfdPatch) patch = vfd_layer_render(layer);
        draw_box(cr, layer->kind == VFD_LAYER_TEXT ? vfd_patch_area(&patch) : vfd_patch_ink(&patch),
                 size);
    }
    cairo_set_source_rgb(cr, 1, 0.47, 0);
    if (self->cursor_is_keyboards)
        draw_box(cr, (VfdRect){self->cursor.x, self->cursor.y, 1, 1}, size);
    cairo_set_dash(cr, (const double[]){6, 3}, 2, 0);
    draw_box(cr, selection, size);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    VfdCanvas *self = VFD_CANVAS(widget);
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    const VfdRect cell = first_cell(self);
    GdkRGBA ink;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);

    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT(cell.x, cell.y, frame->model->width * cell.width + 1,
                                      frame->model->height * cell.height + 1));
    cairo_translate(cr, cell.x, cell.y);
    const double paper = ink.red > 0.5 ? 0.11 : 1;
    cairo_set_source_rgb(cr, paper, paper, paper);
    cairo_paint(cr);
    if (self->grid) {
        cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.08);
        draw_grid(cr, frame->model, cell.width, 1);
        cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.16);
        draw_grid(cr, frame->model, cell.width, GROUP);
    }
    draw_dots(cr, frame, cell.width, ink);
    draw_marks(self, cr, cell.width);
    cairo_destroy(cr);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdEditor *editor = VFD_CANVAS(widget)->editor;
    const VfdModel *model = editor != NULL ? vfd_editor_get_model(editor) : vfd_model_default();
    const gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
    *minimum =
        (vertical ? model->height : model->width) * MAX(VFD_CANVAS(widget)->zoom, MIN_CELL) + 1;
    *natural = vertical ? MAX(NATURAL_CELL * model->height + 1, *minimum) : *minimum;
}

VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y)
{
    const VfdRect cell = first_cell(self);
    return (VfdPoint){(int)floor((x - cell.x) / cell.width),
                      (int)floor((y - cell.y) / cell.height)};
}

void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard)
{
    if (by_keyboard || self->cursor_is_keyboards)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->cursor = dot;
    self->cursor_is_keyboards = by_keyboard;
    g_signal_emit(self, cursor_moved_signal, 0, dot.x, dot.y);
}

static void vfd_canvas_class_init(VfdCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->snapshot = snapshot;
    widget_class->measure = measure;
    cursor_moved_signal = g_signal_new("cursor-moved", VFD_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void vfd_canvas_init(VfdCanvas *self)
{
    self->grid = TRUE;
    vfd_canvas_add_controllers(self);
}

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_follow(editor, "changed", gtk_widget_queue_draw, self);
    vfd_canvas_set_tool(self, VFD_TOOL_PENCIL);
}

void vfd_canvas_set_tool(VfdCanvas *self, VfdTool tool)
{
    self->brush.tool = tool;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), tool == VFD_TOOL_MOVE ? "move" : "crosshair");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void vfd_canvas_set_filled(VfdCanvas *self, gboolean filled)
{
    self->brush.filled = filled;
}

void vfd_canvas_set_grid(VfdCanvas *self, gboolean grid)
{
    self->grid = grid;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void vfd_canvas_zoom(VfdCanvas *self, int direction)
{
    const int size = first_cell(self).width;
    self->zoom =
        direction == 0 ? 0 : CLAMP(size + direction * MAX(size / 4, 1), MIN_CELL, MAX_CELL);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
