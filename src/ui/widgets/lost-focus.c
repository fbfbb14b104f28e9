#include "ui/widgets/lost-focus.h"

#include <gtk/gtk.h>

/* An insensitive widget is not told that it has lost the focus. Its parent becomes insensitive
 * first, so that is the time to take the focus away. */
static gboolean on_state_changed(GSignalInvocationHint *hint, guint count, const GValue *arguments,
                                 gpointer unused)
{
    GtkWidget *widget = g_value_get_object(&arguments[0]);
    GtkRoot *root = gtk_widget_is_sensitive(widget) ? NULL : gtk_widget_get_root(widget);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;
    if (focus != NULL && gtk_widget_is_ancestor(focus, widget))
        gtk_root_set_focus(root, NULL);
    return TRUE;
}

static void on_activate_default(GtkWidget *popover)
{
    if (gtk_root_get_focus(gtk_widget_get_root(popover)) != NULL)
        g_signal_chain_from_overridden_handler(popover);
}

void vfd_guard_lost_focus(void)
{
    g_autoptr(GTypeClass) popovers = g_type_class_ref(GTK_TYPE_POPOVER);
    g_signal_override_class_handler("activate-default", G_TYPE_FROM_CLASS(popovers),
                                    G_CALLBACK(on_activate_default));
    g_signal_add_emission_hook(g_signal_lookup("state-flags-changed", GTK_TYPE_WIDGET), 0,
                               on_state_changed, NULL, NULL);
}
