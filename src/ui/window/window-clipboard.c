/* Layers and screens go to the clipboard as a layout file, with a picture for other programs. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "edit/commands/clipboard.h"
#include "edit/commands/picture.h"
#include "edit/commands/screens.h"
#include "formats/pixbuf.h"
#include "layout/layout-file.h"

#define LAYERS_TYPE "application/x-vfd-panel-layers"
#define SCREENS_TYPE "application/x-vfd-panel-screens"

enum {
    CHUNK_SIZE = 64 * 1024
};

static VfdEditor *get_editor(gpointer window)
{
    return vfd_document_get_editor(VFD_WINDOW(window)->document);
}

/* Returns whether there was something to copy, and it is on the clipboard. */
static gboolean put_on_clipboard(gpointer window, const VfdClip *clip, const char *mime_type)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) file =
        clip->layout != NULL ? vfd_layout_to_bytes(clip->layout, &error) : NULL;
    if (error != NULL)
        vfd_widget_show_error(window, _("Could not copy."), error);
    if (file == NULL)
        return FALSE;
    g_autoptr(GBytes) png = vfd_png_encode(clip->picture);
    g_autoptr(GdkTexture) texture = gdk_texture_new_from_bytes(png, NULL);
    GdkContentProvider *parts[] = {gdk_content_provider_new_for_bytes(mime_type, file),
                                   gdk_content_provider_new_typed(GDK_TYPE_TEXTURE, texture)};
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(parts, G_N_ELEMENTS(parts));
    return gdk_clipboard_set_content(gtk_widget_get_clipboard(window), content);
}

static gboolean is_cutting(GSimpleAction *action)
{
    return g_str_has_prefix(g_action_get_name(G_ACTION(action)), "cut");
}

static void copy_layers(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_auto(VfdClip) clip = vfd_command_copy_layers(get_editor(window));
    if (put_on_clipboard(window, &clip, LAYERS_TYPE) && is_cutting(action))
        vfd_command_clear(get_editor(window));
}

static void copy_screens(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_auto(VfdClip) clip = vfd_command_copy_screens(get_editor(window));
    if (put_on_clipboard(window, &clip, SCREENS_TYPE) && is_cutting(action))
        vfd_command_delete_screens(get_editor(window));
}

/* A layout on its way from the clipboard. */
typedef struct {
    VfdWindow *window;
    gboolean has_screens;
    GInputStream *stream;
    GByteArray *bytes;
} Paste;

static void insert(const Paste *paste, const VfdLayout *layout)
{
    if (paste->has_screens) {
        vfd_command_insert_screens(get_editor(paste->window), layout);
    } else {
        vfd_command_paste_layers(get_editor(paste->window), layout);
        gtk_widget_activate_action(GTK_WIDGET(paste->window), "win.tool", "s", "move");
    }
}

/* Takes over the paste and the error, which is NULL if all has been read. */
static void finish(Paste *paste, GError *failure)
{
    g_autoptr(GError) error = failure;
    g_autoptr(GBytes) file = g_byte_array_free_to_bytes(paste->bytes);
    g_autoptr(VfdLayout) layout = error == NULL ? vfd_layout_from_bytes(file, &error) : NULL;
    if (gtk_widget_get_realized(GTK_WIDGET(paste->window))) {
        if (layout != NULL)
            insert(paste, layout);
        else
            vfd_widget_show_error(paste->window, _("Could not paste."), error);
    }
    g_clear_object(&paste->stream);
    g_object_unref(paste->window);
    g_free(paste);
}

static void on_chunk_read(GObject *stream, GAsyncResult *result, gpointer data)
{
    Paste *paste = data;
    GError *error = NULL;
    g_autoptr(GBytes) chunk = g_input_stream_read_bytes_finish(paste->stream, result, &error);
    const gsize size = chunk != NULL ? g_bytes_get_size(chunk) : 0;
    if (paste->bytes->len + size > (gsize)VFD_LAYOUT_MAX_MEGABYTES * 1024 * 1024)
        vfd_fail(&error, VFD_ERROR_TOO_LARGE, _("the layout is larger than the limit of %d MB"),
                 VFD_LAYOUT_MAX_MEGABYTES);
    if (error != NULL || size == 0) {
        finish(paste, error);
        return;
    }
    g_byte_array_append(paste->bytes, g_bytes_get_data(chunk, NULL), size);
    g_input_stream_read_bytes_async(paste->stream, CHUNK_SIZE, G_PRIORITY_DEFAULT, NULL,
                                    on_chunk_read, paste);
}

static void on_stream_opened(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Paste *paste = data;
    GError *error = NULL;
    paste->stream = gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, &error);
    if (paste->stream == NULL)
        finish(paste, error);
    else
        g_input_stream_read_bytes_async(paste->stream, CHUNK_SIZE, G_PRIORITY_DEFAULT, NULL,
                                        on_chunk_read, paste);
}

static void on_value_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdWindow) self = data;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (gtk_widget_get_realized(GTK_WIDGET(self)) &&
        (value == NULL || !vfd_window_take_value(self, value)))
        vfd_widget_show_notice(self, _("The clipboard holds no layers, screens or picture."));
}

static void paste(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(window);
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    const gboolean has_screens = gdk_content_formats_contain_mime_type(formats, SCREENS_TYPE);
    if (has_screens || gdk_content_formats_contain_mime_type(formats, LAYERS_TYPE)) {
        const Paste pasting = {g_object_ref(window), has_screens, .bytes = g_byte_array_new()};
        gdk_clipboard_read_async(
            clipboard, (const char *[]){has_screens ? SCREENS_TYPE : LAYERS_TYPE, NULL},
            G_PRIORITY_DEFAULT, NULL, on_stream_opened, g_memdup2(&pasting, sizeof pasting));
        return;
    }
    const gboolean has_picture = gdk_content_formats_contain_gtype(formats, GDK_TYPE_TEXTURE);
    gdk_clipboard_read_value_async(clipboard, has_picture ? GDK_TYPE_TEXTURE : G_TYPE_FILE,
                                   G_PRIORITY_DEFAULT, NULL, on_value_read, g_object_ref(window));
}

void vfd_window_add_clipboard_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {
        {"cut", copy_layers},           {"copy", copy_layers}, {"cut-screens", copy_screens},
        {"copy-screens", copy_screens}, {"paste", paste},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
