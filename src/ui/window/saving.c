/* Each step here takes over a task whose data is the document, and either finishes it or passes it
 * on to the next step. */

#include "ui/window/saving.h"

#include <glib/gi18n.h>

#include "base/files.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

static GTask *new_task(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                       gpointer data)
{
    GTask *task = g_task_new(window, NULL, callback, data);
    g_task_set_task_data(task, g_object_ref(document), g_object_unref);
    return task;
}

static void finish(GTask *task, gboolean is_done)
{
    g_task_return_boolean(task, is_done);
    g_object_unref(task);
}

static void write_file(GTask *task, const char *path)
{
    g_autoptr(GError) error = NULL;
    const gboolean is_saved = vfd_document_save(g_task_get_task_data(task), path, &error);
    if (!is_saved)
        vfd_widget_show_error(g_task_get_source_object(task), _("Could not save the layout."),
                              error);
    finish(task, is_saved);
}

static void on_file_chosen(GObject *window, GAsyncResult *result, gpointer task)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path == NULL) {
        finish(task, FALSE);
        return;
    }
    /* The chooser has asked about replacing the name as typed only, so no other file is replaced.
     */
    g_autofree char *extension = vfd_file_extension(path);
    g_autofree char *completed = g_strconcat(path, ".vfd", NULL);
    const gboolean completes = *extension == '\0' && !g_file_test(path, G_FILE_TEST_EXISTS) &&
                               !g_file_test(completed, G_FILE_TEST_EXISTS);
    write_file(task, completes ? completed : path);
}

static void choose_file(GTask *task)
{
    const VfdDocument *document = g_task_get_task_data(task);
    const char *path = vfd_document_get_path(document);
    g_autofree char *name = vfd_document_format_name(document);
    g_autofree char *suggestion = g_strconcat(name, path == NULL ? ".vfd" : "", NULL);
    const VfdFileQuestion question = {_("Save Layout"), suggestion, path, _("Layouts"), "vfd"};
    vfd_choose_file_async(g_task_get_source_object(task), &question, on_file_chosen, task);
}

static void on_replace_answered(GObject *window, GAsyncResult *result, gpointer task)
{
    if (g_str_equal(vfd_ask_finish(result), "overwrite"))
        write_file(task, vfd_document_get_path(g_task_get_task_data(task)));
    else
        finish(task, FALSE);
}

static void ask_to_replace(GTask *task)
{
    g_autofree char *name = vfd_document_format_name(g_task_get_task_data(task));
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(NULL, _("The File Has Changed"), NULL));
    adw_message_dialog_format_body(
        dialog, _("Something else has changed “%s”. Saving replaces those changes."), name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "overwrite", _("_Replace"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    vfd_ask_async(g_task_get_source_object(task), dialog, on_replace_answered, task);
}

static void save(GTask *task)
{
    VfdDocument *document = g_task_get_task_data(task);
    if (vfd_document_get_path(document) == NULL)
        choose_file(task);
    else if (vfd_document_check_changed_on_disk(document))
        ask_to_replace(task);
    else
        write_file(task, vfd_document_get_path(document));
}

void vfd_save_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                    gpointer data)
{
    save(new_task(window, document, callback, data));
}

void vfd_save_as_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                       gpointer data)
{
    choose_file(new_task(window, document, callback, data));
}

static void on_save_answered(GObject *window, GAsyncResult *result, gpointer task)
{
    const char *response = vfd_ask_finish(result);
    if (g_str_equal(response, "save"))
        save(task);
    else
        finish(task, g_str_equal(response, "discard"));
}

void vfd_offer_to_save_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                             gpointer data)
{
    GTask *task = new_task(window, document, callback, data);
    if (!vfd_document_is_unsaved(document)) {
        finish(task, TRUE);
        return;
    }
    g_autofree char *name = vfd_document_format_name(document);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(NULL, _("Save Changes?"), NULL));
    adw_message_dialog_format_body(
        dialog, _("“%s” has changes that will be lost unless they are saved."), name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    vfd_ask_async(window, dialog, on_save_answered, task);
}

gboolean vfd_saving_finish(GAsyncResult *result)
{
    return g_task_propagate_boolean(G_TASK(result), NULL);
}
