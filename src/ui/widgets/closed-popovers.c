#include "ui/widgets/closed-popovers.h"

#include <gtk/gtk.h>

#define BLOCKED_KEY "vfd-blocked-event-handler"

/* An emission hook runs before GTK's handler but cannot stop the signal, so it blocks that handler
 * until the next event. */
static gboolean on_event(GSignalInvocationHint *hint, guint count, const GValue *arguments,
                         gpointer unused)
{
    GdkSurface *surface = g_value_get_object(&arguments[0]);
    GdkEvent *event = g_value_peek_pointer(&arguments[1]);
    const gulong blocked = GPOINTER_TO_SIZE(g_object_steal_data(G_OBJECT(surface), BLOCKED_KEY));
    if (blocked != 0 && g_signal_handler_is_connected(surface, blocked))
        g_signal_handler_unblock(surface, blocked);
    const GdkEventType type = gdk_event_get_event_type(event);
    GtkNative *native = gtk_native_get_for_surface(surface);
    if (!GDK_IS_POPUP(surface) || native == NULL ||
        (gdk_surface_get_mapped(surface) && gtk_widget_get_mapped(GTK_WIDGET(native))) ||
        (type != GDK_MOTION_NOTIFY && type != GDK_ENTER_NOTIFY && type != GDK_BUTTON_PRESS))
        return TRUE;

    const gulong handler = g_signal_handler_find(surface, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA,
                                                 hint->signal_id, 0, NULL, NULL, native);
    if (handler != 0) {
        g_signal_handler_block(surface, handler);
        g_object_set_data(G_OBJECT(surface), BLOCKED_KEY, GSIZE_TO_POINTER(handler));
    }
    return TRUE;
}

void vfd_ignore_pointer_in_closed_popovers(void)
{
    g_autoptr(GTypeClass) surfaces = g_type_class_ref(GDK_TYPE_SURFACE);
    g_signal_add_emission_hook(g_signal_lookup("event", G_TYPE_FROM_CLASS(surfaces)), 0, on_event,
                               NULL, NULL);
}

static gboolean on_visibility_changed(GSignalInvocationHint *hint, guint count,
                                      const GValue *arguments, gpointer unused)
{
    GtkWidget *widget = g_value_get_object(&arguments[0]);
    GtkRoot *window = GTK_IS_NATIVE(widget) ? gtk_widget_get_root(widget) : NULL;
    if (window != NULL && !gtk_widget_get_visible(GTK_WIDGET(window)))
        vfd_hide_popups(GTK_WIDGET(window));
    return TRUE;
}

void vfd_close_popovers_of_hidden_windows(void)
{
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("hide", G_TYPE_FROM_CLASS(widgets)), 0,
                               on_visibility_changed, NULL, NULL);
    g_signal_add_emission_hook(g_signal_lookup("show", GTK_TYPE_WIDGET), 0, on_visibility_changed,
                               NULL, NULL);
}

void vfd_hide_popups(GtkWidget *within)
{
    for (GtkWidget *child = gtk_widget_get_first_child(within), *next = NULL; child != NULL;
         child = next) {
        next = gtk_widget_get_next_sibling(child);
        if (!gtk_widget_get_visible(child))
            continue;
        vfd_hide_popups(child);
        if (!GTK_IS_NATIVE(child))
            continue;
        /* After a refused grab, GTK 4.8 shows the surface of a popover that it has not mapped. */
        if (gtk_widget_get_realized(child) && !gtk_widget_get_mapped(child))
            gdk_surface_hide(gtk_native_get_surface(GTK_NATIVE(child)));
        gtk_widget_set_visible(child, FALSE);
    }
}
