#include "ui/glass-view.h"

#include "render/glass.h"
#include "render/outline.h"

enum {
    MIN_HEIGHT = 80
};

struct _VfdGlassView {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdLink *link;
    VfdGlass *glass;
    const VfdModel *model; /* what the glass was made for, with the pitch */
    int pitch;
    graphene_point_t origin;
    guint tick;
};

G_DEFINE_FINAL_TYPE(VfdGlassView, vfd_glass_view, GTK_TYPE_WIDGET)

static void on_tick(gpointer data)
{
    VFD_GLASS_VIEW(data)->tick = 0;
    gtk_widget_queue_draw(data);
}

static void schedule_tick(VfdGlassView *self, VfdInstant now)
{
    const gint64 wait = vfd_module_next_tick(vfd_link_get_module(self->link), now);
    g_clear_handle_id(&self->tick, g_source_remove);
    if (wait >= 0)
        self->tick = g_timeout_add_once((guint)(wait / 1000 + 1), on_tick, self);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    VfdGlassView *self = VFD_GLASS_VIEW(widget);
    const int scale = gtk_widget_get_scale_factor(widget);
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    const VfdInstant now = vfd_instant_now();
    const VfdFrame view = vfd_module_view(vfd_link_get_module(self->link), now);
    const int pitch = vfd_glass_pitch_for_size(view.model, width * scale, height * scale);
    if (view.model != self->model || pitch != self->pitch) {
        g_clear_pointer(&self->glass, vfd_glass_free);
        self->glass = vfd_glass_new(view.model, pitch);
        self->model = view.model;
        self->pitch = pitch;
    }

    cairo_surface_t *picture = vfd_glass_draw(self->glass, &view);
    const int columns = cairo_image_surface_get_width(picture);
    const int rows = cairo_image_surface_get_height(picture);
    const gsize stride = cairo_image_surface_get_stride(picture);
    g_autoptr(GBytes) pixels = g_bytes_new(cairo_image_surface_get_data(picture), stride * rows);
    g_autoptr(GdkTexture) texture =
        gdk_memory_texture_new(columns, rows, GDK_MEMORY_DEFAULT, pixels, stride);
    const int left = (width - columns / scale) / 2;
    const int top = (height - rows / scale) / 2;
    self->origin = GRAPHENE_POINT_INIT(left, top);

    const GdkRGBA black = {(VFD_GLASS_BLACK >> 16) / 255.F, (VFD_GLASS_BLACK >> 8 & 0xFF) / 255.F,
                           (VFD_GLASS_BLACK & 0xFF) / 255.F, 1};
    gtk_snapshot_append_color(snapshot, &black, &GRAPHENE_RECT_INIT(0, 0, width, height));
    gtk_snapshot_append_texture(
        snapshot, texture,
        &GRAPHENE_RECT_INIT(left, top, (float)columns / scale, (float)rows / scale));
    schedule_tick(self, now);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdLink *link = VFD_GLASS_VIEW(widget)->link;
    *minimum = *natural = MIN_HEIGHT;
    if (orientation == GTK_ORIENTATION_VERTICAL && link != NULL) {
        const VfdModel *model = vfd_link_get_model(link);
        *natural = MAX(MIN_HEIGHT, vfd_glass_height_for_pitch(
                                       model, vfd_glass_pitch_for_size(model, width, G_MAXINT)));
    }
}

static int symbol_at(VfdGlassView *self, double x, double y)
{
    if (self->model != vfd_editor_get_model(self->editor))
        return -1;
    const int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    cairo_matrix_t matrix = vfd_glass_get_matrix(self->glass);
    x = (x - self->origin.x) * scale;
    y = (y - self->origin.y) * scale;
    cairo_matrix_invert(&matrix);
    cairo_matrix_transform_point(&matrix, &x, &y);
    return vfd_model_symbol_at(self->model, x, y);
}

static void on_pressed(VfdGlassView *self, int clicks, double x, double y)
{
    const int address = symbol_at(self, x, y);
    if (address >= 0)
        vfd_editor_cycle_symbol(self->editor, address);
}

static void on_motion(VfdGlassView *self, double x, double y)
{
    const int address = symbol_at(self, x, y);
    g_autofree char *label = address >= 0 ? vfd_symbol_label(&self->model->symbols[address]) : NULL;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), address >= 0 ? "pointer" : NULL);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), label);
}

static void dispose(GObject *object)
{
    VfdGlassView *self = VFD_GLASS_VIEW(object);
    g_clear_handle_id(&self->tick, g_source_remove);
    g_clear_pointer(&self->glass, vfd_glass_free);
    G_OBJECT_CLASS(vfd_glass_view_parent_class)->dispose(object);
}

static void vfd_glass_view_class_init(VfdGlassViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    widget_class->snapshot = snapshot;
    widget_class->get_request_mode = get_request_mode;
    widget_class->measure = measure;
    gtk_widget_class_set_css_name(widget_class, "glass");
}

static void vfd_glass_view_init(VfdGlassView *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
}

void vfd_glass_view_bind(VfdGlassView *self, VfdEditor *editor, VfdLink *link)
{
    self->editor = editor;
    self->link = link;
    g_signal_connect_object(link, "module-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "model-changed", G_CALLBACK(gtk_widget_queue_resize), self,
                            G_CONNECT_SWAPPED);
}
