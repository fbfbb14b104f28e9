/* Pictures in and out: importing a file, a drop or a pasted picture, and exporting. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "diagnostics/recording.h"
#include "edit/commands/layers.h"
#include "edit/view.h"
#include "formats/animation.h"
#include "formats/export.h"
#include "formats/pixbuf.h"
#include "ui/design/layers/import-dialog.h"
#include "ui/widgets/dialogs.h"

static VfdEditor *get_editor(const VfdWindow *self)
{
    return vfd_document_get_editor(self->document);
}

/* A picture to decode: a file, or else a texture. */
typedef struct {
    char *path;
    GdkTexture *texture;
    VfdRect display;
} Import;

static void import_free(gpointer data)
{
    Import *import = data;
    g_free(import->path);
    g_clear_object(&import->texture);
    g_free(import);
}

static GPtrArray *decode_texture(const Import *import, GError **error)
{
    g_autoptr(GBytes) png = gdk_texture_save_to_png_bytes(import->texture);
    VfdPicture *picture = vfd_picture_from_bytes(png, NULL, import->display, error);
    if (picture == NULL)
        return NULL;
    GPtrArray *pictures = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_picture_free);
    g_ptr_array_add(pictures, picture);
    return pictures;
}

static void decode(GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
    const Import *import = data;
    GError *error = NULL;
    GPtrArray *pictures = import->texture != NULL
                              ? decode_texture(import, &error)
                              : vfd_pictures_load(import->path, import->display, &error);
    if (pictures == NULL) {
        g_task_return_error(task, error);
        return;
    }
    vfd_pictures_thin(pictures, VFD_MAX_SCREENS);
    g_task_return_pointer(task, pictures, (GDestroyNotify)g_ptr_array_unref);
}

static gboolean check_model(const VfdWindow *self, GError **error)
{
    const VfdModel *model = vfd_editor_get_model(get_editor(self));
    return vfd_model_can_draw(model) ||
           vfd_fail(error, VFD_ERROR_FAILED, _("The %s shows only text."), model->name);
}

static void on_decoded(GObject *window, GAsyncResult *result, gpointer unused)
{
    VfdWindow *self = VFD_WINDOW(window);
    const Import *import = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) pictures = g_task_propagate_pointer(G_TASK(result), &error);
    if (!gtk_widget_get_realized(GTK_WIDGET(self)))
        return;
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    const VfdPicture *picture = pictures != NULL ? pictures->pdata[0] : NULL;
    if (picture == NULL || !check_model(self, &error)) {
        vfd_widget_show_error(self, _("Could not import the picture."), error);
    } else if (import->texture != NULL &&
               vfd_rect_covers(import->display, (VfdRect){0, 0, picture->width, picture->height})) {
        vfd_command_add_layer(
            get_editor(self),
            vfd_picture_to_layer(picture, &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT));
        gtk_widget_activate_action(GTK_WIDGET(self), "win.tool", "s", "move");
    } else {
        vfd_notice_area_set_error(self->notices, picture->warning);
        vfd_import_dialog_show(GTK_WINDOW(self), get_editor(self), pictures);
    }
}

/* Decodes the picture on a thread, because a large photo takes seconds. */
static void start_import(VfdWindow *self, const char *path, GdkTexture *texture)
{
    const Import import = {g_strdup(path), texture != NULL ? g_object_ref(texture) : NULL,
                           vfd_model_area(vfd_editor_get_model(get_editor(self)))};
    g_autoptr(GTask) task = g_task_new(self, NULL, on_decoded, NULL);
    g_task_set_task_data(task, g_memdup2(&import, sizeof import), import_free);
    g_task_run_in_thread(task, decode);
    vfd_window_show_design(self);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "progress");
}

gboolean vfd_window_take_value(VfdWindow *self, const GValue *value)
{
    gpointer object = g_value_get_object(value);
    if (GDK_IS_TEXTURE(object)) {
        start_import(self, NULL, object);
        return TRUE;
    }
    const char *path = object != NULL ? g_file_peek_path(object) : NULL;
    if (path == NULL)
        return FALSE;
    g_autofree char *extension = vfd_file_extension(path);
    if (g_str_equal(extension, "vfd"))
        vfd_window_open_after_asking(self, path);
    else if (vfd_recording_has_extension(path))
        vfd_window_open_recording(self, path);
    else
        start_import(self, path, NULL);
    return TRUE;
}

static void import_chosen_file(GObject *window, GAsyncResult *result, gpointer unused)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path != NULL)
        start_import(VFD_WINDOW(window), path, NULL);
}

static void choose_import(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const VfdFileQuestion question = {
        _("Import Picture"), .beside = vfd_document_get_path(VFD_WINDOW(window)->document)};
    vfd_choose_file_async(window, &question, import_chosen_file, NULL);
}

static void export_to_chosen_file(GObject *window, GAsyncResult *result, gpointer data)
{
    VfdWindow *self = VFD_WINDOW(window);
    const VfdExportFormat format = GPOINTER_TO_INT(data);
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path == NULL)
        return;
    g_autoptr(GError) error = NULL;
    const VfdFrame frame = vfd_view_compose_real_frame(get_editor(self));
    if (format == VFD_EXPORT_GIF)
        vfd_export_animation(
            vfd_editor_get_layout(get_editor(self)), vfd_editor_get_model(get_editor(self)),
            vfd_sources_get_context(vfd_preview_get_sources(self->preview)), FALSE, path, &error);
    else
        vfd_export(&frame, format, path, &error);
    if (error != NULL)
        vfd_widget_show_error(self, _("Could not export the picture."), error);
}

static void choose_export(GSimpleAction *action, GVariant *number, gpointer window)
{
    VfdWindow *self = window;
    const VfdExportFormat format =
        CLAMP(g_variant_get_int32(number), 0, (int)g_strv_length((GStrv)vfd_export_extensions) - 1);
    g_autofree char *name = vfd_document_format_name(self->document);
    if (strrchr(name, '.') != NULL)
        *strrchr(name, '.') = '\0';
    g_autofree char *suggestion = g_strconcat(name, ".", vfd_export_extensions[format], NULL);
    const VfdFileQuestion question = {_("Export Picture"), suggestion,
                                      vfd_document_get_path(self->document)};
    vfd_choose_file_async(self, &question, export_to_chosen_file, GINT_TO_POINTER(format));
}

void vfd_window_add_picture_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {{"import", choose_import},
                                           {"export", choose_export, "i"}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

    GType types[] = {G_TYPE_FILE, GDK_TYPE_TEXTURE};
    GtkDropTarget *drop_target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    gtk_drop_target_set_gtypes(drop_target, types, G_N_ELEMENTS(types));
    g_signal_connect_swapped(drop_target, "drop", G_CALLBACK(vfd_window_take_value), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop_target));
}
