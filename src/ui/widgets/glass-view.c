#include "ui/widgets/glass-view-private.h"

#include "glass/outline.h"
#include "ui/widgets/widgets.h"

enum {
    MIN_HEIGHT = 64
};

G_DEFINE_FINAL_TYPE(VfdGlassView, vfd_glass_view, GTK_TYPE_WIDGET)

static void on_tick(gpointer data)
{
    VFD_GLASS_VIEW(data)->tick = 0;
    gtk_widget_queue_draw(data);
}

static void schedule_tick(VfdGlassView *self, VfdInstant now)
{
    const gint64 wait =
        vfd_display_state_time_to_change(vfd_link_get_display_state(self->link), now);
    g_clear_handle_id(&self->tick, g_source_remove);
    if (wait >= 0)
        self->tick = g_timeout_add_once((guint)(wait / 1000 + 1), on_tick, self);
}

static graphene_rect_t to_widget(const VfdGlassView *self, VfdBox box)
{
    cairo_matrix_transform_point(&self->matrix, &box.x, &box.y);
    cairo_matrix_transform_distance(&self->matrix, &box.width, &box.height);
    graphene_rect_t rect = GRAPHENE_RECT_INIT(box.x, box.y, box.width, box.height);
    return *graphene_rect_normalize(&rect);
}

graphene_rect_t vfd_glass_view_get_cell(VfdGlassView *self, int x, int y)
{
    const VfdRect spot = vfd_glass_get_dot_area(self->glass, x, y);
    return to_widget(self, (VfdBox){spot.x, spot.y, spot.width, spot.height});
}

static graphene_rect_t get_symbol_rect(const VfdGlassView *self, int address)
{
    const cairo_matrix_t to_pixels = vfd_glass_get_matrix(self->glass);
    VfdBox box = vfd_symbol_box(&self->model->symbols[address]);
    cairo_matrix_transform_point(&to_pixels, &box.x, &box.y);
    cairo_matrix_transform_distance(&to_pixels, &box.width, &box.height);
    return to_widget(self, box);
}

static void ring(VfdGlassView *self, GtkSnapshot *snapshot, VfdGlassItem spot, GdkRGBA colour,
                 float gap)
{
    graphene_rect_t rect = spot.symbol >= 0 ? get_symbol_rect(self, spot.symbol)
                                            : vfd_glass_view_get_cell(self, spot.dot.x, spot.dot.y);
    GskRoundedRect outline;
    gsk_rounded_rect_init_from_rect(&outline, graphene_rect_inset(&rect, -gap, -gap), 2);
    gtk_snapshot_append_border(snapshot, &outline, (const float[]){2, 2, 2, 2},
                               (const GdkRGBA[]){colour, colour, colour, colour});
}

gboolean vfd_glass_view_is_marking(const VfdGlassView *self)
{
    return self->marks != NULL && self->marks->model == self->model;
}

/* A marked dot is painted as it looks on the faulty module, so that colour is not the only sign. */
static void draw_marks(VfdGlassView *self, GtkSnapshot *snapshot)
{
    static const struct {
        GdkRGBA dot, ring;
    } colours[] = {
        [VFD_FAULT_DEAD] = {{0, 0, 0, 1}, {1, 0.47F, 0, 1}},
        [VFD_FAULT_STUCK_ON] = {{1, 1, 1, 1}, {0.95F, 0.2F, 0.6F, 1}},
        [VFD_FAULT_DIM] = {{0.4F, 0.4F, 0.4F, 1}, {0.97F, 0.89F, 0.36F, 1}},
    };
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < self->model->height; y++) {
            const VfdFault fault = self->marks->dots[x][y];
            if (fault == VFD_FAULT_NONE)
                continue;
            const graphene_rect_t cell = vfd_glass_view_get_cell(self, x, y);
            gtk_snapshot_append_color(snapshot, &colours[fault].dot, &cell);
            ring(self, snapshot, (VfdGlassItem){{x, y}, -1}, colours[fault].ring, 2);
        }
    }
    for (int i = 0; i < self->model->symbol_count; i++) {
        const VfdFault fault = self->marks->symbols[i];
        if (fault != VFD_FAULT_NONE)
            ring(self, snapshot, (VfdGlassItem){.symbol = i}, colours[fault].ring, 2);
    }
    if (gtk_widget_has_focus(GTK_WIDGET(self)))
        ring(self, snapshot, self->cursor, (GdkRGBA){1, 1, 1, 1}, 4);
}

static void fit_glass(VfdGlassView *self, const VfdModel *model, int width, int height)
{
    const int pitch = vfd_glass_pitch_for_size(model, width, height);
    if (model == self->model && pitch == self->pitch)
        return;
    g_clear_pointer(&self->glass, vfd_glass_free);
    self->glass = vfd_glass_new(model, pitch);
    self->model = model;
    self->pitch = pitch;
    self->cursor = (VfdGlassItem){.symbol = -1};
}

static void draw_picture(VfdGlassView *self, GtkSnapshot *snapshot, int scale)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const VfdRect area = self->tiles.area;
    const gboolean turned = vfd_link_is_upside_down(self->link);
    const int left = (gtk_widget_get_width(widget) - area.width / scale) / 2;
    const int top = (gtk_widget_get_height(widget) - area.height / scale) / 2;
    const graphene_point_t corner = {left + (turned ? (float)area.width / scale : 0),
                                     top + (turned ? (float)area.height / scale : 0)};
    const float factor = (turned ? -1.F : 1.F) / scale;

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &corner);
    if (turned)
        gtk_snapshot_rotate(snapshot, 180);
    gtk_snapshot_scale(snapshot, 1.F / scale, 1.F / scale);
    vfd_tiles_snapshot(&self->tiles, snapshot);
    gtk_snapshot_restore(snapshot);

    self->matrix = (cairo_matrix_t){factor, 0, 0, factor, corner.x, corner.y};
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    VfdGlassView *self = VFD_GLASS_VIEW(widget);
    const int scale = gtk_widget_get_scale_factor(widget);
    const VfdInstant now = vfd_link_now(self->link);
    const VfdFrame view = vfd_display_state_get_view(vfd_link_get_display_state(self->link), now);
    fit_glass(self, view.model, gtk_widget_get_width(widget) * scale,
              gtk_widget_get_height(widget) * scale);

    VfdRect damage;
    cairo_surface_t *picture = vfd_glass_draw(self->glass, &view, &damage);
    vfd_tiles_update(&self->tiles, picture, damage);
    draw_picture(self, snapshot, scale);
    if (vfd_glass_view_is_marking(self))
        draw_marks(self, snapshot);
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

static void dispose(GObject *object)
{
    VfdGlassView *self = VFD_GLASS_VIEW(object);
    g_clear_handle_id(&self->tick, g_source_remove);
    g_clear_pointer(&self->glass, vfd_glass_free);
    vfd_tiles_clear(&self->tiles);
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
    g_signal_new("symbol-clicked", VFD_TYPE_GLASS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_INT);
    g_signal_new("marked", VFD_TYPE_GLASS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void vfd_glass_view_init(VfdGlassView *self)
{
    self->clickable = TRUE;
    vfd_glass_view_add_controllers(self);
}

void vfd_glass_view_bind(VfdGlassView *self, VfdLink *link)
{
    self->link = link;
    vfd_connect_swapped(link, "display-changed", gtk_widget_queue_draw, self);
    vfd_connect_swapped(link, "notify::model", gtk_widget_queue_resize, self);
}

void vfd_glass_view_set_clickable(VfdGlassView *self, gboolean clickable)
{
    self->clickable = clickable;
}

void vfd_glass_view_set_marks(VfdGlassView *self, VfdFaultMap *marks, VfdFault fault)
{
    self->marks = marks;
    self->fault = fault;
    gtk_widget_set_focusable(GTK_WIDGET(self), marks != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
