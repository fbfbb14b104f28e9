#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "base/files.h"
#include "diagnostics/recording.h"
#include "edit/examples.h"
#include "layout/layout-file.h"

/* Changes whenever the file does; NULL if there is none. */
static char *read_stamp(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "etag::value,standard::size", 0, NULL, NULL);
    return info != NULL ? g_strdup_printf("%s %" G_GOFFSET_FORMAT, g_file_info_get_etag(info),
                                          g_file_info_get_size(info))
                        : NULL;
}

static void set_path(VfdWindow *self, const char *path)
{
    char *copy = g_strdup(path); /* first: it may be our own */
    g_free(self->path);
    self->path = copy;
    if (copy == NULL)
        return;
    g_free(self->file_stamp);
    self->file_stamp = read_stamp(copy);
    vfd_window_set_file_notice(self, NULL);
    vfd_window_add_recent(self, copy);
}

void vfd_window_load(VfdWindow *self, VfdLayout *layout, const char *path)
{
    set_path(self, path);
    vfd_editor_load(self->editor, layout);
    vfd_player_stop_at(self->player, 0);
    vfd_window_update_fit_notice(self);
}

void vfd_window_start_over(VfdWindow *self)
{
    const VfdModel *model = vfd_editor_get_model(self->editor);
    g_autoptr(VfdLayout) layout =
        self->example != NULL ? vfd_example_load(self->example, model) : NULL;
    if (layout == NULL)
        layout = vfd_layout_new_blank(model);
    vfd_window_load(self, layout, NULL);
}

void vfd_window_open(VfdWindow *self, const char *path)
{
    if (vfd_recording_has_extension(path)) {
        vfd_window_open_recording(self, path);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) layout = vfd_layout_load(path, &error);
    if (layout == NULL) {
        vfd_widget_show_error(self, _("Could not open the layout."), error);
        return;
    }
    vfd_window_load(self, layout, path);
    vfd_window_show_design(self);
}

static void drop_held_step(gpointer self)
{
    VFD_WINDOW(self)->after_saving = NULL;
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
        vfd_widget_show_error(self, _("Could not save the layout."), error);
        return;
    }
    set_path(self, path);
    vfd_editor_mark_saved(self->editor);
    resume(self);
}

/* The chooser has asked about replacing the name as typed only, so no other file is replaced. */
static void save_as(gpointer self, const char *path)
{
    g_autofree char *extension = vfd_file_extension(path);
    g_autofree char *completed = g_strconcat(path, ".vfd", NULL);
    const gboolean complete = *extension == '\0' && !g_file_test(path, G_FILE_TEST_EXISTS) &&
                              !g_file_test(completed, G_FILE_TEST_EXISTS);
    save_to(self, complete ? completed : path);
}

static void on_overwrite_answered(VfdWindow *self, const char *response)
{
    if (g_str_equal(response, "overwrite"))
        save_to(self, self->path);
    else
        self->after_saving = NULL;
}

static void choose_file_to_save(VfdWindow *self)
{
    g_autofree char *name = vfd_window_get_name(self);
    g_autofree char *suggestion = g_strconcat(name, self->path == NULL ? ".vfd" : "", NULL);
    vfd_choose_file(self,
                    &(VfdFileQuestion){_("Save Layout"), suggestion, self->path, _("Layouts"),
                                       "vfd", drop_held_step},
                    save_as);
}

static void save(VfdWindow *self)
{
    if (self->path == NULL) {
        choose_file_to_save(self);
        return;
    }
    g_autofree char *stamp = read_stamp(self->path);
    if (stamp == NULL || g_strcmp0(stamp, self->file_stamp) == 0) {
        save_to(self, self->path);
        return;
    }
    g_autofree char *name = vfd_window_get_name(self);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("The File Has Changed"), NULL));
    adw_message_dialog_format_body(
        dialog, _("Something else has changed “%s”. Saving replaces those changes."), name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "overwrite", _("_Replace"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    vfd_connect_swapped(dialog, "response", on_overwrite_answered, self);
    gtk_window_present(GTK_WINDOW(dialog));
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
    vfd_connect_swapped(dialog, "response", on_discard_answered, self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void start_next(VfdWindow *self)
{
    self->example = self->next_example;
    vfd_window_start_over(self);
    if (self->example != NULL)
        vfd_window_play(self);
}

static void choose_file_to_open(VfdWindow *self)
{
    vfd_choose_file(self,
                    &(VfdFileQuestion){_("Open Layout"), NULL, self->path, _("Layouts"), "vfd"},
                    (VfdChosenFunc)vfd_window_open);
}

static void open_next(VfdWindow *self)
{
    vfd_window_open(self, self->next_path);
}

void vfd_window_open_after_asking(VfdWindow *self, const char *path)
{
    g_free(self->next_path);
    self->next_path = g_strdup(path);
    vfd_window_confirm_discard(self, open_next);
}

static void on_new(GSimpleAction *action, GVariant *example, gpointer self)
{
    VFD_WINDOW(self)->next_example =
        example != NULL ? g_intern_string(g_variant_get_string(example, NULL)) : NULL;
    vfd_window_show_design(self);
    vfd_window_confirm_discard(self, start_next);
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
    choose_file_to_save(self);
}

void vfd_window_add_file_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {{"new", on_new},
                                           {"example", on_new, "s"},
                                           {"open", on_open},
                                           {"save", on_save},
                                           {"save-as", on_save_as}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
