/* The window's actions for starting, opening and saving a layout, and for abandoned drafts. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "base/files.h"
#include "diagnostics/recording.h"
#include "edit/commands/screens.h"
#include "edit/examples.h"
#include "service/kept.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/saving.h"

static gboolean is_kept(const char *path)
{
    g_autofree char *kept = vfd_kept_get_layout();
    return kept != NULL && vfd_file_is_same(kept, path);
}

void vfd_window_open(VfdWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (vfd_recording_has_extension(path)) {
        vfd_window_open_recording(self, path);
    } else if (vfd_document_open(self->document, path, &error)) {
        vfd_window_show_design(self);
        if (is_kept(path))
            vfd_preview_play(self->preview); /* as it does in the background */
    } else {
        vfd_widget_show_error(self, _("Could not open the layout."), error);
    }
}

static void open_if_agreed(GObject *window, GAsyncResult *result, gpointer data)
{
    g_autofree char *path = data;
    if (vfd_saving_finish(result))
        vfd_window_open(VFD_WINDOW(window), path);
}

void vfd_window_open_after_asking(VfdWindow *self, const char *path)
{
    vfd_offer_to_save_async(GTK_WINDOW(self), self->document, open_if_agreed, g_strdup(path));
}

static void start_new_if_agreed(GObject *window, GAsyncResult *result, gpointer data)
{
    VfdWindow *self = VFD_WINDOW(window);
    g_autofree char *example = data;
    if (!vfd_saving_finish(result))
        return;
    vfd_document_start_new(self->document, example);
    if (example != NULL)
        vfd_preview_play(self->preview);
}

static void on_new(GSimpleAction *action, GVariant *example, gpointer window)
{
    vfd_window_show_design(window);
    vfd_offer_to_save_async(window, VFD_WINDOW(window)->document, start_new_if_agreed,
                            example != NULL ? g_variant_dup_string(example, NULL) : NULL);
}

static void on_add_example(GSimpleAction *action, GVariant *name, gpointer window)
{
    VfdEditor *editor = vfd_document_get_editor(VFD_WINDOW(window)->document);
    g_autoptr(VfdLayout) example =
        vfd_example_load(g_variant_get_string(name, NULL), vfd_editor_get_model(editor));
    vfd_window_show_design(window);
    if (example != NULL)
        vfd_command_append_screens(editor, example);
}

static void open_chosen_file(GObject *window, GAsyncResult *result, gpointer unused)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path != NULL)
        vfd_window_open(VFD_WINDOW(window), path);
}

static void choose_file_if_agreed(GObject *window, GAsyncResult *result, gpointer unused)
{
    const VfdFileQuestion question = {_("Open Layout"), NULL,
                                      vfd_document_get_path(VFD_WINDOW(window)->document),
                                      _("Layouts"), "vfd"};
    if (vfd_saving_finish(result))
        vfd_choose_file_async(window, &question, open_chosen_file, NULL);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_offer_to_save_async(window, VFD_WINDOW(window)->document, choose_file_if_agreed, NULL);
}

static void on_open_recent(GSimpleAction *action, GVariant *path, gpointer window)
{
    vfd_window_open_after_asking(window, g_variant_get_bytestring(path));
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_save_async(window, VFD_WINDOW(window)->document, NULL, NULL);
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_save_as_async(window, VFD_WINDOW(window)->document, NULL, NULL);
}

static void restore_draft_if_agreed(GObject *window, GAsyncResult *result, gpointer unused)
{
    g_autoptr(GError) error = NULL;
    if (vfd_saving_finish(result) &&
        !vfd_document_restore_abandoned_draft(VFD_WINDOW(window)->document, &error))
        vfd_widget_show_error(window, _("Could not open the draft."), error);
}

static void on_restore_draft(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_offer_to_save_async(window, VFD_WINDOW(window)->document, restore_draft_if_agreed, NULL);
}

static void on_discard_draft(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_document_delete_abandoned_draft(VFD_WINDOW(window)->document);
}

static void on_adopt_model(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_document_adopt_model(VFD_WINDOW(window)->document);
}

void vfd_window_add_file_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {
        {"new", on_new},
        {"example", on_new, "s"},
        {"add-example", on_add_example, "s"},
        {"open", on_open},
        {"open-recent", on_open_recent, "ay"},
        {"save", on_save},
        {"save-as", on_save_as},
        {"restore-draft", on_restore_draft},
        {"discard-draft", on_discard_draft},
        {"adopt-model", on_adopt_model},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    g_object_bind_property(self->document, "has-abandoned-draft",
                           g_action_map_lookup_action(G_ACTION_MAP(self), "restore-draft"),
                           "enabled", G_BINDING_SYNC_CREATE);
}
