#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

#include "ui/widgets/widgets.h"

/* The window's object data under this key is the task of its open question. */
static const char question_key[] = "vfd-question";

static GtkWindow *get_window(GTask *task)
{
    return g_object_get_data(G_OBJECT(task), "window");
}

/* Returns the new task, or NULL if the window already has a question open. The window is kept with
 * the task, since the owner may be taken out of it meanwhile. */
static GTask *begin_question(gpointer owner, GAsyncReadyCallback callback, gpointer data)
{
    GObject *window = G_OBJECT(gtk_widget_get_root(owner));
    g_autoptr(GTask) task = g_task_new(owner, NULL, callback, data);
    if (g_object_get_data(window, question_key) != NULL) {
        g_task_return_pointer(task, NULL, NULL);
        return NULL;
    }
    g_object_set_data(window, question_key, task);
    g_object_set_data_full(G_OBJECT(task), "window", g_object_ref(window), g_object_unref);
    return g_steal_pointer(&task);
}

/* Gives the answer, and releases the task. */
static void end_question(GTask *task, gpointer answer, GDestroyNotify free_answer)
{
    g_object_set_data(G_OBJECT(get_window(task)), question_key, NULL);
    g_signal_handlers_disconnect_by_data(get_window(task), task);
    g_task_return_pointer(task, answer, free_answer);
    g_object_unref(task);
}

static void end_choosing(GTask *task, char *path)
{
    GtkNativeDialog *chooser = g_task_get_task_data(task);
    g_signal_handlers_disconnect_by_data(chooser, task);
    gtk_native_dialog_hide(chooser);
    gtk_native_dialog_set_transient_for(chooser, NULL);
    end_question(task, path, g_free);
}

static void on_file_chosen(GTask *task, int response)
{
    GtkFileChooser *chooser = g_task_get_task_data(task);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    char *path = file != NULL ? g_file_get_path(file) : NULL;
    if (file != NULL && path == NULL)
        vfd_widget_show_notice(get_window(task),
                               _("Choose a file on this computer or in a mounted folder."));
    end_choosing(task, path);
}

static void cancel_choosing(GTask *task)
{
    end_choosing(task, NULL);
}

void vfd_choose_file_async(gpointer owner, const VfdFileQuestion *question,
                           GAsyncReadyCallback callback, gpointer data)
{
    GTask *task = begin_question(owner, callback, data);
    if (task == NULL)
        return;
    GtkNativeDialog *chooser = GTK_NATIVE_DIALOG(vfd_file_chooser_get(question));
    g_task_set_task_data(task, chooser, NULL);
    gtk_native_dialog_set_transient_for(chooser, get_window(task));
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_file_chosen), task);
    g_signal_connect_swapped(get_window(task), "unrealize", G_CALLBACK(cancel_choosing), task);
    gtk_native_dialog_show(chooser);
}

char *vfd_choose_file_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}

static void on_response(GTask *task, const char *response)
{
    g_task_set_task_data(task, (gpointer)g_intern_string(response), NULL);
}

static void give_response(gpointer task)
{
    end_question(task, g_task_get_task_data(task), NULL);
}

/* The dialog closes before it tells its response, and it still uses the window then, which the
 * answer may destroy. */
static void on_dialog_closed(GTask *task)
{
    g_idle_add_once(give_response, task);
}

void vfd_message_dialog_present(AdwMessageDialog *dialog)
{
    /* libadwaita 1.7 measures both headings for the least width of the narrower one, and GTK warns
     * unless they agree. */
    GtkWidget *widget = GTK_WIDGET(dialog);
    GObject *large_heading =
        gtk_widget_get_template_child(widget, ADW_TYPE_MESSAGE_DIALOG, "heading_label");
    GObject *small_heading =
        gtk_widget_get_template_child(widget, ADW_TYPE_MESSAGE_DIALOG, "heading_label_small");
    if (GTK_IS_LABEL(large_heading) && GTK_IS_LABEL(small_heading)) {
        g_object_set(large_heading, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "width-request", 100, NULL);
        g_object_set(small_heading, "width-request", 100, NULL);
    }
    gtk_window_present(GTK_WINDOW(dialog));
}

void vfd_ask_async(gpointer owner, AdwMessageDialog *dialog, GAsyncReadyCallback callback,
                   gpointer data)
{
    GTask *task = begin_question(owner, callback, data);
    if (task == NULL) {
        gtk_window_destroy(GTK_WINDOW(dialog));
        return;
    }
    vfd_connect_swapped(dialog, "response", on_response, task);
    vfd_connect_swapped(dialog, "unrealize", on_dialog_closed, task);
    g_signal_connect_object(get_window(task), "unrealize", G_CALLBACK(gtk_window_destroy), dialog,
                            G_CONNECT_SWAPPED);
    gtk_window_set_transient_for(GTK_WINDOW(dialog), get_window(task));
    vfd_message_dialog_present(dialog);
}

const char *vfd_ask_finish(GAsyncResult *result)
{
    const char *response = g_task_propagate_pointer(G_TASK(result), NULL);
    return response != NULL ? response : "close";
}
