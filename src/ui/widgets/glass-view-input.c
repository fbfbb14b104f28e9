#include "ui/widgets/glass-view-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "glass/outline.h"
#include "layout/layout.h"
#include "ui/widgets/accessibility.h"

/* The gap round a dot counts as the dot. */
static VfdPoint dot_at(const VfdGlassView *self, double x, double y)
{
    for (int column = 0; column < self->model->width; column++) {
        for (int row = 0; row < self->model->height; row++) {
            const VfdRect spot = vfd_glass_get_dot_area(self->glass, column, row);
            const double reach = MAX(spot.width, self->pitch) / 2.0 + 1;
            if (!vfd_rect_is_empty(spot) && fabs(x - spot.x - spot.width / 2.0) < reach &&
                fabs(y - spot.y - spot.height / 2.0) < reach + (spot.height - spot.width) / 2.0)
                return (VfdPoint){column, row};
        }
    }
    return (VfdPoint){-1, -1};
}

static VfdGlassItem spot_at(const VfdGlassView *self, double x, double y)
{
    const VfdGlassItem nothing = {{-1, -1}, -1};
    cairo_matrix_t to_glass = self->matrix;
    if (self->model != vfd_link_get_model(self->link) ||
        cairo_matrix_invert(&to_glass) != CAIRO_STATUS_SUCCESS)
        return nothing;
    cairo_matrix_transform_point(&to_glass, &x, &y);

    const gboolean is_marking = vfd_glass_view_is_marking(self);
    const VfdPoint dot = is_marking ? dot_at(self, x, y) : nothing.dot;
    if (dot.x >= 0)
        return (VfdGlassItem){dot, -1};
    if (!is_marking && !self->clickable)
        return nothing;
    cairo_matrix_t to_millimetres = vfd_glass_get_matrix(self->glass);
    cairo_matrix_invert(&to_millimetres);
    cairo_matrix_transform_point(&to_millimetres, &x, &y);
    return (VfdGlassItem){nothing.dot, vfd_model_symbol_at(self->model, x, y)};
}

/* Returns NULL if nothing is at the spot. */
static VfdFault *find_mark(const VfdGlassView *self, VfdGlassItem spot)
{
    if (spot.symbol >= 0)
        return &self->marks->symbols[spot.symbol];
    return spot.dot.x >= 0 ? &self->marks->dots[spot.dot.x][spot.dot.y] : NULL;
}

/* Marking a spot with the fault that it already has clears it. */
static VfdFault get_toggled_fault(const VfdGlassView *self, VfdGlassItem spot)
{
    const VfdFault *fault = find_mark(self, spot);
    return fault != NULL && *fault == self->fault ? VFD_FAULT_NONE : self->fault;
}

static void mark(VfdGlassView *self, VfdGlassItem spot, VfdFault fault)
{
    VfdFault *old = find_mark(self, spot);
    if (old == NULL || *old == fault)
        return;
    *old = fault;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit_by_name(self, "marked");
}

static void on_pressed(VfdGlassView *self, double x, double y)
{
    const VfdGlassItem spot = spot_at(self, x, y);
    self->dragged_to = (VfdPoint){(int)x, (int)y};
    if (vfd_glass_view_is_marking(self)) {
        self->drag_fault = get_toggled_fault(self, spot);
        mark(self, spot, self->drag_fault);
    } else if (spot.symbol >= 0) {
        g_signal_emit_by_name(self, "symbol-clicked", spot.symbol);
    }
}

/* A dead column or row is marked in one stroke, however fast. */
static void on_dragged(VfdGlassView *self, double right, double down, GtkGestureDrag *drag)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    const VfdPoint to = {(int)(x + right), (int)(y + down)};
    const VfdPoint from = self->dragged_to;
    const int length = MAX(ABS(to.x - from.x), ABS(to.y - from.y));
    for (int i = 1; vfd_glass_view_is_marking(self) && i <= length; i++)
        mark(self,
             spot_at(self, from.x + (double)(to.x - from.x) * i / length,
                     from.y + (double)(to.y - from.y) * i / length),
             self->drag_fault);
    self->dragged_to = to;
}

static char *name_spot(const VfdGlassView *self, VfdGlassItem spot)
{
    if (spot.symbol >= 0)
        return vfd_symbol_label(&self->model->symbols[spot.symbol], VFD_LANGUAGE_USER);
    if (spot.dot.x >= 0 && self->model->kind == VFD_DISPLAY_SEGMENTS)
        return g_strdup_printf(_("Position %d"), spot.dot.x / VFD_CELL_WIDTH + 1);
    return spot.dot.x >= 0 ? g_strdup_printf(_("x %d, y %d"), spot.dot.x, spot.dot.y) : NULL;
}

static void on_motion(VfdGlassView *self, double x, double y)
{
    g_autofree char *name = name_spot(self, spot_at(self, x, y));
    const char *cursor = self->marks != NULL ? "crosshair" : "pointer";
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), name != NULL ? cursor : NULL);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), name);
}

static void move_to_dot(VfdGlassView *self, int right, int down)
{
    const int sign = vfd_link_is_upside_down(self->link) ? -1 : 1;
    VfdPoint to = self->cursor.dot;
    do {
        to = (VfdPoint){to.x + sign * right, to.y + sign * down};
    } while (vfd_rect_contains(vfd_model_area(self->model), to) &&
             vfd_rect_is_empty(vfd_glass_get_dot_area(self->glass, to.x, to.y)));
    self->cursor = (VfdGlassItem){
        vfd_rect_contains(vfd_model_area(self->model), to) ? to : self->cursor.dot, -1};
}

static gboolean on_key(VfdGlassView *self, guint key)
{
    if (!vfd_glass_view_is_marking(self))
        return GDK_EVENT_PROPAGATE;
    const int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    const int onward = (key == GDK_KEY_Page_Down) - (key == GDK_KEY_Page_Up);
    if (right != 0 || down != 0)
        move_to_dot(self, right, down);
    else if (onward != 0)
        self->cursor.symbol =
            CLAMP(self->cursor.symbol + onward, -1, self->model->symbol_count - 1);
    else if (key == GDK_KEY_space || key == GDK_KEY_Return)
        mark(self, self->cursor, get_toggled_fault(self, self->cursor));
    else
        return GDK_EVENT_PROPAGATE;

    g_autofree char *name = name_spot(self, self->cursor);
    vfd_set_accessible_description(self, name);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return GDK_EVENT_STOP;
}

void vfd_glass_view_add_controllers(VfdGlassView *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_pressed), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_dragged), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(gtk_widget_queue_draw), NULL);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
