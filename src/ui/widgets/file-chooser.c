#include "ui/widgets/file-chooser.h"

#include <glib/gi18n.h>

#include "ui/widgets/fallback-chooser.h"

/* A chooser's object data under this key is GTK's own dialog, or NULL. */
static const char fallback_key[] = "vfd-fallback";

static GtkFileFilter *add_filter(GtkFileChooser *chooser, const char *name)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    gtk_file_chooser_add_filter(chooser, filter);
    return filter;
}

static GtkFileChooser *make_chooser(const VfdFileQuestion *question)
{
    const GtkFileChooserAction action =
        question->save_name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    GtkFileChooser *chooser =
        GTK_FILE_CHOOSER(gtk_file_chooser_native_new(question->title, NULL, action, NULL, NULL));
    g_object_set_data(G_OBJECT(chooser), fallback_key, vfd_fallback_chooser_adopt());
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    if (question->extension != NULL) {
        gtk_file_filter_add_suffix(add_filter(chooser, question->filter_name), question->extension);
        gtk_file_filter_add_pattern(add_filter(chooser, _("All Files")), "*");
    }
    return chooser;
}

/* GTK's chooser has drags and idle callbacks that outlast its closing, and that crash if it has
 * been freed. One chooser cannot serve all titles, since GTK 4.8 crashes when a filter is removed.
 */
GtkFileChooserNative *vfd_file_chooser_get(const VfdFileQuestion *question)
{
    static GData *choosers;
    if (g_datalist_get_data(&choosers, question->title) == NULL)
        g_datalist_set_data(&choosers, question->title, make_chooser(question));
    GtkFileChooser *chooser = g_datalist_get_data(&choosers, question->title);
    if (question->beside != NULL) {
        g_autofree char *name = g_path_get_dirname(question->beside);
        g_autoptr(GFile) folder = g_file_new_for_path(name);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    } else if (g_object_get_data(G_OBJECT(chooser), fallback_key) != NULL) {
        vfd_fallback_chooser_reset(g_object_get_data(G_OBJECT(chooser), fallback_key));
    }
    if (question->save_name != NULL)
        gtk_file_chooser_set_current_name(chooser, question->save_name);
    return GTK_FILE_CHOOSER_NATIVE(chooser);
}
