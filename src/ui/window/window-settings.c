/* What outlasts the window: the recent files, its size, its view and its device. */

#include "ui/window/window-private.h"

#include "base/settings.h"
#include "base/text.h"
#include "service/kept.h"

enum {
    MAX_RECENT = 8
};

static GStrv get_recent(void)
{
    g_autofree char *uris = vfd_settings_get("window", "recent");
    return g_strsplit(uris != NULL ? uris : "", " ", -1);
}

char *vfd_window_find_last_layout(void)
{
    g_autofree char *kept = vfd_kept_get_layout();
    if (kept != NULL && g_file_test(kept, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&kept);
    g_auto(GStrv) uris = get_recent();
    g_autofree char *path = uris[0] != NULL ? g_filename_from_uri(uris[0], NULL, NULL) : NULL;
    return path != NULL && g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

static void list_recent(VfdWindow *self)
{
    g_auto(GStrv) uris = get_recent();
    g_autoptr(GMenu) menu = g_menu_new();
    for (int i = 0; uris[i] != NULL && i < MAX_RECENT; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
        g_autofree char *name = g_filename_display_basename(path != NULL ? path : uris[i]);
        g_autofree char *shown = vfd_excerpt(name);
        g_autoptr(GString) label = g_string_new(shown);
        g_string_replace(label, "_", "__", 0); /* not a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "^ay", path != NULL ? path : "");
        g_menu_append_item(menu, item);
    }
    adw_split_button_set_menu_model(self->open_button, uris[0] != NULL ? G_MENU_MODEL(menu) : NULL);
}

/* A failure is only logged, since it is no reason to interrupt the user. */
static void save_settings(VfdSettingsChange change, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    if (!vfd_settings_change(change, data, &error))
        g_message("%s", error->message);
}

static void put_recent(GKeyFile *settings, gconstpointer uri)
{
    g_auto(GStrv) uris = get_recent();
    g_autoptr(GString) list = g_string_new(uri);
    for (int i = 0; uris[i] != NULL && i < MAX_RECENT; i++) {
        if (g_strcmp0(uris[i], uri) != 0)
            g_string_append_printf(list, " %s", uris[i]);
    }
    vfd_settings_put(settings, "window", "recent", list->str);
}

void vfd_window_add_recent(VfdWindow *self, const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *uri = g_filename_to_uri(absolute, NULL, NULL);
    save_settings(put_recent, uri);
    list_recent(self);
}

static int load_number(const char *key, int fallback)
{
    g_autofree char *text = vfd_settings_get("window", key);
    guint64 number = 0;
    return text != NULL && g_ascii_string_to_unsigned(text, 10, 1, 16000, &number, NULL)
               ? (int)number
               : fallback;
}

static void put_selector(GKeyFile *settings, gconstpointer data)
{
    VfdDeviceSelector selector = *(const VfdDeviceSelector *)data;
    if (selector.kind == VFD_SELECTOR_AUTO)
        selector.model = NULL;
    vfd_preferences_put_selector(settings, "window", &selector);
}

static void remember_selector(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    save_settings(put_selector, vfd_link_get_selector(VFD_WINDOW(window)->link));
}

/* After --device virtual, choosing a model must not make later starts virtual too. */
static void remember_model(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const VfdDeviceSelector *selector = vfd_link_get_selector(VFD_WINDOW(window)->link);
    if (selector->kind != VFD_SELECTOR_VIRTUAL ||
        vfd_window_load_selector().kind == VFD_SELECTOR_VIRTUAL)
        save_settings(put_selector, selector);
}

VfdDeviceSelector vfd_window_load_selector(void)
{
    return vfd_preferences_get_selector("window");
}

void vfd_window_load_settings(VfdWindow *self)
{
    static const GActionEntry entries[] = {{"remember-target", remember_selector},
                                           {"remember-model", remember_model}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    list_recent(self);

    int width = 0;
    int height = 0;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), load_number("width", width),
                                load_number("height", height));
    if (load_number("maximized", FALSE))
        gtk_window_maximize(GTK_WINDOW(self));
}

static void put_size(GKeyFile *settings, gconstpointer data)
{
    GtkWindow *window = (GtkWindow *)data;
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(window, &width, &height);
    g_key_file_set_integer(settings, "window", "width", width);
    g_key_file_set_integer(settings, "window", "height", height);
    g_key_file_set_integer(settings, "window", "maximized", gtk_window_is_maximized(window));
}

void vfd_window_save_size(VfdWindow *self)
{
    save_settings(put_size, self);
}

static void put_view_option(GKeyFile *settings, gconstpointer action)
{
    g_autoptr(GVariant) state = g_action_get_state((GAction *)action);
    g_key_file_set_integer(settings, "window", g_action_get_name((GAction *)action),
                           g_variant_get_boolean(state));
}

static void on_view_option_changed(GAction *action)
{
    save_settings(put_view_option, action);
}

void vfd_window_keep_view_options(VfdWindow *self)
{
    static const char *const names[] = {"show-glass", "show-cards", "true-shape"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), names[i]);
        g_autofree char *saved = vfd_settings_get("window", names[i]);
        if (saved != NULL)
            g_action_change_state(action, g_variant_new_boolean(!g_str_equal(saved, "0")));
        g_signal_connect(action, "notify::state", G_CALLBACK(on_view_option_changed), NULL);
    }
}
