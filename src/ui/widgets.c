#include "ui/widgets.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"

void vfd_box_remove_all(GtkBox *box)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(box)) != NULL)
        gtk_box_remove(box, gtk_widget_get_first_child(GTK_WIDGET(box)));
}

void vfd_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

void vfd_widget_report(gpointer widget, const char *what, const GError *error)
{
    g_autofree char *text = g_strconcat(what, " ", error->message, NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    gtk_widget_activate_action(widget, "win.report", "s", valid);
}

void vfd_widget_save_text(gpointer widget, const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    if (vfd_file_write(path, bytes, &error))
        return;
    vfd_fail_in_file(&error, path);
    vfd_widget_report(widget, _("Could not save."), error);
}
