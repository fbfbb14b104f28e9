#include "ui/window-private.h"

#include <glib/gi18n.h>

static void on_response(VfdWindow *self, int response, GtkFileChooser *chooser)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    g_clear_object(&self->chooser);
    if (file != NULL && g_file_peek_path(file) != NULL) {
        self->on_chosen(self, g_file_peek_path(file));
        return;
    }
    self->after_saving = NULL;
    if (file != NULL)
        vfd_window_set_file_notice(self,
                                   _("Choose a file on this computer or in a mounted folder."));
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *pattern)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_add_filter(chooser, filter);
}

void vfd_window_choose_file(VfdWindow *self, const char *title, const char *suggestion,
                            const char *pattern, VfdPathStep step)
{
    if (self->chooser != NULL)
        return;
    const GtkFileChooserAction action =
        suggestion != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    self->chooser =
        GTK_NATIVE_DIALOG(gtk_file_chooser_native_new(title, GTK_WINDOW(self), action, NULL, NULL));
    self->on_chosen = step;
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    if (pattern != NULL) {
        add_filter(chooser, _("Layouts"), pattern);
        add_filter(chooser, _("All Files"), "*");
    }
    if (self->path != NULL) {
        g_autofree char *name = g_path_get_dirname(self->path);
        g_autoptr(GFile) folder = g_file_new_for_path(name);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (suggestion != NULL)
        gtk_file_chooser_set_current_name(chooser, suggestion);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), self, G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(self->chooser, TRUE);
    gtk_native_dialog_show(self->chooser);
}
