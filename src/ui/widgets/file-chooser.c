#include "ui/widgets/file-chooser.h"

#include <glib/gi18n.h>

#include "ui/widgets/widgets.h"

typedef struct {
    GtkFileChooserNative *chooser;
    gpointer owner;
    VfdChosenFunc on_chosen;
    void (*on_cancel)(gpointer owner);
} Asking;

static const char asking_key[] = "vfd-asking";

static void asking_free(gpointer data)
{
    Asking *asking = data;
    g_object_unref(asking->chooser);
    g_free(asking);
}

static void on_response(GObject *window, int response, GtkFileChooser *chooser)
{
    const Asking asking = *(Asking *)g_object_get_data(window, asking_key);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    g_object_set_data(window, asking_key, NULL);
    if (file != NULL && g_file_peek_path(file) != NULL) {
        asking.on_chosen(asking.owner, g_file_peek_path(file));
        return;
    }
    if (asking.on_cancel != NULL)
        asking.on_cancel(asking.owner);
    if (file != NULL)
        gtk_widget_activate_action(asking.owner, "win.report", "s",
                                   _("Choose a file on this computer or in a mounted folder."));
}

static GtkFileFilter *add_filter(GtkFileChooser *chooser, const char *name)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    gtk_file_chooser_add_filter(chooser, filter);
    return filter;
}

void vfd_choose_file(gpointer owner, const VfdFileQuestion *question, VfdChosenFunc on_chosen)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(owner));
    if (g_object_get_data(G_OBJECT(window), asking_key) != NULL)
        return;
    const GtkFileChooserAction action =
        question->suggestion != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    const Asking asking = {gtk_file_chooser_native_new(question->title, window, action, NULL, NULL),
                           owner, on_chosen, question->on_cancel};
    g_object_set_data_full(G_OBJECT(window), asking_key, g_memdup2(&asking, sizeof asking),
                           asking_free);

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(asking.chooser);
    if (question->extension != NULL) {
        gtk_file_filter_add_suffix(add_filter(chooser, question->kind), question->extension);
        gtk_file_filter_add_pattern(add_filter(chooser, _("All Files")), "*");
    }
    if (question->beside != NULL) {
        g_autofree char *name = g_path_get_dirname(question->beside);
        g_autoptr(GFile) folder = g_file_new_for_path(name);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (question->suggestion != NULL)
        gtk_file_chooser_set_current_name(chooser, question->suggestion);
    vfd_connect_swapped(chooser, "response", on_response, window);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
