#include "ui/widgets/unfocused-popovers.h"

#include <gtk/gtk.h>

static void on_activate_default(GtkWidget *popover)
{
    if (gtk_root_get_focus(gtk_widget_get_root(popover)) != NULL)
        g_signal_chain_from_overridden_handler(popover);
}

void vfd_ignore_return_in_unfocused_popovers(void)
{
    g_autoptr(GTypeClass) popovers = g_type_class_ref(GTK_TYPE_POPOVER);
    g_signal_override_class_handler("activate-default", G_TYPE_FROM_CLASS(popovers),
                                    G_CALLBACK(on_activate_default));
}
