#include "ui/window-private.h"

#include <glib/gi18n.h>

#include "base/files.h"
#include "layout/layout-file.h"

static void set_path(VfdWindow *self, const char *path)
{
    char *copy = g_strdup(path); /* first: it may be our own */
    g_free(self->path);
    self->path = copy;
    if (path != NULL)
        vfd_window_set_file_notice(self, NULL);
}

static void load(VfdWindow *self, VfdLayout *layout, const char *path)
{
    set_path(self, path);
    vfd_editor_load(self->editor, layout);
    vfd_window_update_fit_notice(self);
}

static gboolean model_lacks_symbol(gpointer name, gpointer level, gpointer model)
{
    return vfd_model_find_symbol(model, name) < 0;
}

void vfd_window_load_example(VfdWindow *self)
{
    g_autoptr(GBytes) bytes =
        g_resources_lookup_data(VFD_RESOURCES "/examples/welcome.vfd", 0, NULL);
    g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(bytes, NULL);
    const VfdModel *model = vfd_editor_get_model(self->editor);
    VfdScreen *screen = vfd_layout_edit_screen(layout, 0);
    vfd_layout_set_model(layout, model);
    g_hash_table_foreach_remove(screen->symbols, model_lacks_symbol, (gpointer)model);
    load(self, layout, NULL);
    self->restart = vfd_window_load_example;
}

static void report(VfdWindow *self, const char *what, const GError *error)
{
    g_autofree char *text = g_strconcat(what, " ", error->message, NULL);
    vfd_window_set_file_notice(self, text);
}

void vfd_window_open(VfdWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) layout = vfd_layout_load(path, &error);
    if (layout != NULL)
        load(self, layout, path);
    else
        report(self, _("Could not open the layout."), error);
}

static void take_held_step(gpointer data)
{
    g_autoptr(VfdWindow) self = data;
    const VfdWindowStep step = self->after_saving;
    self->after_saving = NULL;
    if (step != NULL)
        step(self);
}

/* Later, because the step may destroy the window, which the answering dialog still uses. */
static void resume(VfdWindow *self)
{
    g_idle_add_once(take_held_step, g_object_ref(self));
}

static void save_to(VfdWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!vfd_layout_save(vfd_editor_get_layout(self->editor), path, &error)) {
        self->after_saving = NULL;
        report(self, _("Could not save the layout."), error);
        return;
    }
    set_path(self, path);
    vfd_editor_mark_saved(self->editor);
    resume(self);
}

/* The chooser has asked about replacing the name as typed only, so no other file is replaced. */
static void save_as(VfdWindow *self, const char *path)
{
    g_autofree char *extension = vfd_file_extension(path);
    g_autofree char *completed = g_strconcat(path, ".vfd", NULL);
    const gboolean complete = *extension == '\0' && !g_file_test(path, G_FILE_TEST_EXISTS) &&
                              !g_file_test(completed, G_FILE_TEST_EXISTS);
    save_to(self, complete ? completed : path);
}

static void on_file_chosen(VfdWindow *self, int response, GtkFileChooser *chooser)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const GtkFileChooserAction action = gtk_file_chooser_get_action(chooser);
    g_clear_object(&self->chooser);
    if (file == NULL)
        self->after_saving = NULL;
    else if (g_file_peek_path(file) == NULL)
        vfd_window_set_file_notice(self,
                                   _("Choose a file on this computer or in a mounted folder."));
    else if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
        save_as(self, g_file_peek_path(file));
    else
        vfd_window_open(self, g_file_peek_path(file));
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *pattern)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_add_filter(chooser, filter);
}

static void choose_file(VfdWindow *self, GtkFileChooserAction action)
{
    if (self->chooser != NULL)
        return;
    const gboolean saving = action == GTK_FILE_CHOOSER_ACTION_SAVE;
    self->chooser = GTK_NATIVE_DIALOG(gtk_file_chooser_native_new(
        saving ? _("Save Layout") : _("Open Layout"), GTK_WINDOW(self), action, NULL, NULL));
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    add_filter(chooser, _("Layouts"), "*.[vV][fF][dD]");
    add_filter(chooser, _("All Files"), "*");
    if (self->path != NULL) {
        g_autofree char *name = g_path_get_dirname(self->path);
        g_autoptr(GFile) folder = g_file_new_for_path(name);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (saving) {
        g_autofree char *name = vfd_window_get_name(self);
        g_autofree char *suggestion = g_strconcat(name, self->path == NULL ? ".vfd" : "", NULL);
        gtk_file_chooser_set_current_name(chooser, suggestion);
    }
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_file_chosen), self,
                            G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(self->chooser, TRUE);
    gtk_native_dialog_show(self->chooser);
}

static void save(VfdWindow *self)
{
    if (self->path != NULL)
        save_to(self, self->path);
    else
        choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE);
}

static void on_discard_answered(VfdWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        save(self);
    else if (g_str_equal(response, "discard"))
        resume(self);
    else
        self->after_saving = NULL;
}

void vfd_window_confirm_discard(VfdWindow *self, VfdWindowStep step)
{
    if (!vfd_editor_is_modified(self->editor)) {
        step(self);
        return;
    }
    if (self->after_saving != NULL)
        return; /* the question is already open */
    g_autofree char *name = vfd_window_get_name(self);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Save Changes?"), NULL));
    adw_message_dialog_format_body(
        dialog, _("“%s” has changes that will be lost unless they are saved."), name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    self->after_saving = step;
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_discard_answered), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void start_blank(VfdWindow *self)
{
    g_autoptr(VfdLayout) layout = vfd_layout_new_blank(vfd_editor_get_model(self->editor));
    load(self, layout, NULL);
    self->restart = start_blank;
}

static void choose_file_to_open(VfdWindow *self)
{
    choose_file(self, GTK_FILE_CHOOSER_ACTION_OPEN);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    vfd_window_confirm_discard(self, start_blank);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    vfd_window_confirm_discard(self, choose_file_to_open);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    save(self);
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    choose_file(self, GTK_FILE_CHOOSER_ACTION_SAVE);
}

void vfd_window_add_file_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {
        {"new", on_new}, {"open", on_open}, {"save", on_save}, {"save-as", on_save_as}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
