#include "ui/widgets/popover-anchors.h"

#include <gtk/gtk.h>

#ifdef GDK_WINDOWING_X11
#include <gdk/x11/gdkx.h>

enum {
    /* How far inside the monitor a moved anchor lies, since a notice may yet shift the widgets. */
    MARGIN = 100,
    /* GTK rounds an anchor's place in its own way, so one this near the edge may lie beyond it. */
    ROUNDING = 2,
};

/* The popover's object data under this key is the GdkRectangle that it pointed at before. */
static const char own_anchor_key[] = "vfd-own-anchor";

static GdkRectangle to_screen(GtkWidget *widget, GdkRectangle area)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSurface *surface = gtk_native_get_surface(native);
    Display *display = gdk_x11_display_get_xdisplay(gdk_surface_get_display(surface));
    int left = 0;
    int top = 0;
    Window child = None;
    XTranslateCoordinates(display, gdk_x11_surface_get_xid(surface), DefaultRootWindow(display), 0,
                          0, &left, &top, &child);
    double shadow_x = 0;
    double shadow_y = 0;
    gtk_native_get_surface_transform(native, &shadow_x, &shadow_y);
    double x = 0;
    double y = 0;
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), area.x, area.y, &x, &y);
    const int scale = gdk_surface_get_scale_factor(surface);
    area.x = left / scale + (int)(shadow_x + x);
    area.y = top / scale + (int)(shadow_y + y);
    return area;
}

static GdkRectangle get_monitor_area(GListModel *monitors, guint index)
{
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, index);
    GdkRectangle area;
    gdk_monitor_get_geometry(monitor, &area);
    return area;
}

/* Returns how far to move the anchor, which is not at all if its middle is on a monitor. */
static graphene_point_t find_shift(GtkWidget *parent, GdkRectangle anchor)
{
    const GdkRectangle place = to_screen(parent, anchor);
    const int x = place.x + place.width / 2;
    const int y = place.y + place.height / 2;
    GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(parent));
    graphene_point_t shift = {0};
    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        const GdkRectangle area = get_monitor_area(monitors, i);
        if (gdk_rectangle_contains_point(&area, x - ROUNDING, y - ROUNDING) &&
            gdk_rectangle_contains_point(&area, x + ROUNDING, y + ROUNDING))
            return (graphene_point_t){0};
        const graphene_point_t to_this = {
            CLAMP(x, area.x + MARGIN, area.x + area.width - MARGIN) - x,
            CLAMP(y, area.y + MARGIN, area.y + area.height - MARGIN) - y};
        if (i == 0 || ABS(to_this.x) + ABS(to_this.y) < ABS(shift.x) + ABS(shift.y))
            shift = to_this;
    }
    return shift;
}

static void restore_anchor(GtkPopover *popover)
{
    g_autofree GdkRectangle *anchor = g_object_steal_data(G_OBJECT(popover), own_anchor_key);
    g_signal_handlers_disconnect_by_func(popover, restore_anchor, NULL);
    gtk_popover_set_pointing_to(popover, anchor);
}

static void move_anchor(GtkPopover *popover, GtkWidget *parent)
{
    GdkRectangle anchor;
    const gboolean has_own = gtk_popover_get_pointing_to(popover, &anchor);
    if (!has_own)
        anchor = (GdkRectangle){0, 0, gtk_widget_get_width(parent), gtk_widget_get_height(parent)};
    const graphene_point_t shift = find_shift(parent, anchor);
    if (shift.x == 0 && shift.y == 0)
        return;
    g_object_set_data_full(G_OBJECT(popover), own_anchor_key,
                           has_own ? g_memdup2(&anchor, sizeof anchor) : NULL, g_free);
    g_signal_connect(popover, "hide", G_CALLBACK(restore_anchor), NULL);
    anchor.x += (int)shift.x;
    anchor.y += (int)shift.y;
    gtk_popover_set_pointing_to(popover, &anchor);
}

static void on_show(GtkWidget *popover)
{
    GtkWidget *parent = gtk_widget_get_parent(popover);
    if (parent != NULL && gtk_widget_get_realized(parent))
        move_anchor(GTK_POPOVER(popover), parent);
    g_signal_chain_from_overridden_handler(popover);
}

/* A tooltip is unmapped while visible only when GTK moves it to another surface. There it would
 * show at once with its old anchor, which may then lie off the screen. */
static gboolean on_unmap(GSignalInvocationHint *hint, guint count, const GValue *arguments,
                         gpointer unused)
{
    GtkWidget *widget = g_value_get_object(&arguments[0]);
    if (GTK_IS_NATIVE(widget) && g_str_equal(gtk_widget_get_css_name(widget), "tooltip"))
        gtk_widget_set_visible(widget, FALSE);
    return TRUE;
}
#endif

void vfd_keep_popover_anchors_on_screen(void)
{
#ifdef GDK_WINDOWING_X11
    /* GTK places a popover in the class's handler, which runs before any that is connected. */
    g_autoptr(GTypeClass) popovers = g_type_class_ref(GTK_TYPE_POPOVER);
    if (gtk_get_minor_version() >= 18 || !GDK_IS_X11_DISPLAY(gdk_display_get_default()))
        return;
    g_signal_override_class_handler("show", G_TYPE_FROM_CLASS(popovers), G_CALLBACK(on_show));
    g_signal_add_emission_hook(g_signal_lookup("unmap", GTK_TYPE_WIDGET), 0, on_unmap, NULL, NULL);
#endif
}
