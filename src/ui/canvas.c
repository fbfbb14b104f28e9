#include "ui/canvas.h"

#include <math.h>

#include "render/compose.h"

enum {
    MIN_CELL = 5,
    GROUP = 8
};

struct _VfdCanvas {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdTool tool;
};

G_DEFINE_FINAL_TYPE(VfdCanvas, vfd_canvas, GTK_TYPE_WIDGET)

/* The first dot's square; the grid takes one more pixel on the right and at the bottom. */
static VfdRect first_cell(VfdCanvas *self)
{
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const int width = gtk_widget_get_width(GTK_WIDGET(self)) - 1;
    const int height = gtk_widget_get_height(GTK_WIDGET(self)) - 1;
    const int size = MAX(MIN(width / model->width, height / model->height), 1);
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

static void draw_layer_box(const VfdCanvas *self, cairo_t *cr, int size)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (layer == NULL || (layer->kind != VFD_LAYER_TEXT && self->tool != VFD_TOOL_MOVE))
        return;
    g_auto(VfdPatch) patch = vfd_layer_render(layer);
    const VfdRect box =
        layer->kind == VFD_LAYER_TEXT ? vfd_patch_area(&patch) : vfd_patch_ink(&patch);
    cairo_set_source_rgb(cr, 0.21, 0.52, 0.89);
    cairo_set_line_width(cr, 2);
    cairo_rectangle(cr, box.x * size + 1, box.y * size + 1, box.width * size - 1,
                    box.height * size - 1);
    cairo_stroke(cr);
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
    cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.08);
    draw_grid(cr, frame->model, cell.width, 1);
    cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.16);
    draw_grid(cr, frame->model, cell.width, GROUP);
    draw_dots(cr, frame, cell.width, ink);
    draw_layer_box(self, cr, cell.width);
    cairo_destroy(cr);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdEditor *editor = VFD_CANVAS(widget)->editor;
    const VfdModel *model = editor != NULL ? vfd_editor_get_model(editor) : vfd_model_default();
    const gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
    *minimum = (vertical ? model->height : model->width) * MIN_CELL + 1;
    *natural = vertical ? MAX((width - 1) / model->width * model->height + 1, *minimum) : *minimum;
}

static VfdPoint dot_at(VfdCanvas *self, double x, double y)
{
    const VfdRect cell = first_cell(self);
    return (VfdPoint){(int)floor((x - cell.x) / cell.width),
                      (int)floor((y - cell.y) / cell.height)};
}

static void on_begin(VfdCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    const gboolean erases = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    vfd_editor_press(self->editor, erases ? VFD_TOOL_ERASER : self->tool, dot_at(self, x, y));
}

/* GTK merges the motions of one frame; a fast curve needs them all. */
static void replay_motions(VfdCanvas *self, GdkEvent *event, double x, double y)
{
    double last_x = 0;
    double last_y = 0;
    if (event == NULL || gdk_event_get_event_type(event) != GDK_MOTION_NOTIFY ||
        !gdk_event_get_position(event, &last_x, &last_y))
        return;
    guint count = 0;
    g_autofree GdkTimeCoord *motions = gdk_event_get_history(event, &count);
    for (guint i = 0; i < count; i++) {
        const double *axes = motions[i].axes;
        if ((motions[i].flags & GDK_AXIS_FLAG_X) != 0)
            vfd_editor_drag(self->editor, dot_at(self, x + axes[GDK_AXIS_X] - last_x,
                                                 y + axes[GDK_AXIS_Y] - last_y));
    }
}

static void on_update(VfdCanvas *self, double offset_x, double offset_y, GtkGestureDrag *gesture)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    replay_motions(self, gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture)),
                   x + offset_x, y + offset_y);
    vfd_editor_drag(self->editor, dot_at(self, x + offset_x, y + offset_y));
}

static void on_end(VfdCanvas *self)
{
    vfd_editor_release(self->editor);
}

static void vfd_canvas_class_init(VfdCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->snapshot = snapshot;
    widget_class->get_request_mode = get_request_mode;
    widget_class->measure = measure;
}

static void vfd_canvas_init(VfdCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_end), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor)
{
    self->editor = editor;
    g_signal_connect_object(editor, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    vfd_canvas_set_tool(self, VFD_TOOL_PENCIL);
}

void vfd_canvas_set_tool(VfdCanvas *self, VfdTool tool)
{
    self->tool = tool;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), tool == VFD_TOOL_MOVE ? "move" : "crosshair");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
