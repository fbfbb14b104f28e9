/* The Background portal in a Flatpak, our systemd user unit where it is installed, and else an
 * entry in the desktop's autostart folder. */

#include "service/autostart.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "service/autostart-unix.h"
#include "service/kept.h"

#define PORTAL "org.freedesktop.portal.Desktop"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"

static gboolean is_flatpak(void)
{
    return g_getenv("FLATPAK_ID") != NULL;
}

typedef struct {
    const char *handle; /* the object path of our request */
    gboolean has_ended;
    GVariant *response; /* NULL if the portal has gone without one */
} Reply;

static void on_response(GDBusConnection *bus, const char *sender, const char *path,
                        const char *interface, const char *name, GVariant *arguments, gpointer data)
{
    Reply *reply = data;
    if (g_strcmp0(path, reply->handle) != 0)
        return; /* the window also asks the portal for files */
    if (!reply->has_ended && g_variant_is_of_type(arguments, G_VARIANT_TYPE("(ua{sv})")))
        reply->response = g_variant_ref(arguments);
    reply->has_ended = TRUE;
}

static void on_portal_gone(GDBusConnection *bus, const char *name, gpointer reply)
{
    ((Reply *)reply)->has_ended = TRUE;
}

static GVariant *make_portal_arguments(const char *const *command)
{
    GVariantDict options = G_VARIANT_DICT_INIT(NULL);
    g_variant_dict_insert(&options, "reason", "s", _("Keep a layout on the display"));
    g_variant_dict_insert(&options, "autostart", "b", command != NULL);
    if (command != NULL)
        g_variant_dict_insert(&options, "commandline", "^as", command);
    return g_variant_new("(s@a{sv})", "", g_variant_dict_end(&options));
}

/* A NULL command switches the autostart off. The portal may ask the user, so there is no timeout.
 */
static gboolean ask_portal(const char *const *command, GError **error)
{
    g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, error);
    if (bus == NULL)
        return FALSE;
    Reply reply = {0};
    const guint subscription = g_dbus_connection_signal_subscribe(
        bus, PORTAL, "org.freedesktop.portal.Request", "Response", NULL, NULL,
        G_DBUS_SIGNAL_FLAGS_NONE, on_response, &reply, NULL);
    g_autoptr(GVariant) handle =
        g_dbus_connection_call_sync(bus, PORTAL, PORTAL_PATH, "org.freedesktop.portal.Background",
                                    "RequestBackground", make_portal_arguments(command),
                                    G_VARIANT_TYPE("(o)"), G_DBUS_CALL_FLAGS_NONE, -1, NULL, error);
    if (handle != NULL)
        g_variant_get(handle, "(&o)", &reply.handle);
    const guint watch = g_bus_watch_name_on_connection(bus, PORTAL, G_BUS_NAME_WATCHER_FLAGS_NONE,
                                                       NULL, on_portal_gone, &reply, NULL);
    while (handle != NULL && !reply.has_ended)
        g_main_context_iteration(g_main_context_get_thread_default(), TRUE);
    g_bus_unwatch_name(watch);
    g_dbus_connection_signal_unsubscribe(bus, subscription);
    if (handle == NULL)
        return FALSE;

    g_autoptr(GVariant) response = reply.response;
    g_autoptr(GVariant) results = response != NULL ? g_variant_get_child_value(response, 1) : NULL;
    gboolean autostarts = FALSE;
    if (results != NULL)
        g_variant_lookup(results, "autostart", "b", &autostarts);
    return autostarts == (command != NULL) ||
           vfd_fail(
               error, VFD_ERROR_FAILED,
               _("the desktop does not let VFD Panel run in the background; allow that in its settings"));
}

static gboolean run_systemctl(const char *verb)
{
    const char *const command[] = {"systemctl", "--user", verb, VFD_KEPT_UNIT, NULL};
    int status = 0;
    return g_spawn_sync(NULL, (char **)command, NULL,
                        G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL |
                            G_SPAWN_STDERR_TO_DEV_NULL,
                        NULL, NULL, NULL, NULL, &status, NULL) &&
           g_spawn_check_wait_status(status, NULL);
}

static char *get_entry_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "autostart", VFD_APP_ID ".Player.desktop",
                            NULL);
}

/* A desktop entry has its own quoting, which is not the shell's. */
static void append_word(GString *line, const char *word)
{
    g_string_append(line, line->len > 0 ? " \"" : "\"");
    for (const char *at = word; *at != '\0'; at++) {
        if (strchr("\"`$\\%", *at) != NULL)
            g_string_append_c(line, *at == '%' ? '%' : '\\');
        g_string_append_c(line, *at);
    }
    g_string_append_c(line, '"');
}

static gboolean write_entry(const char *path, const char *const *command, GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (const char *const *word = command; *word != NULL; word++)
        append_word(line, *word);
    g_autoptr(GKeyFile) entry = g_key_file_new();
    g_key_file_set_string(entry, G_KEY_FILE_DESKTOP_GROUP, "Type", "Application");
    g_key_file_set_string(entry, G_KEY_FILE_DESKTOP_GROUP, "Name", _("VFD Panel"));
    g_key_file_set_string(entry, G_KEY_FILE_DESKTOP_GROUP, "Icon", VFD_APP_ID);
    g_key_file_set_string(entry, G_KEY_FILE_DESKTOP_GROUP, "Exec", line->str);
    g_autofree char *text = g_key_file_to_data(entry, NULL, NULL);
    return vfd_autostart_write_entry(path, text, error);
}

gboolean vfd_autostart_enable(const char *const *command, gboolean should_start, GError **error)
{
    if (is_flatpak())
        return ask_portal(command, error) && (!should_start || vfd_autostart_spawn(command, error));

    /* "cat" needs both a running manager and the unit. "restart" also mends one that has failed. */
    g_autofree char *path = get_entry_path();
    if (run_systemctl("cat") && run_systemctl("enable")) {
        if (should_start && !run_systemctl("restart"))
            return vfd_fail(
                error, VFD_ERROR_FAILED,
                _("systemd could not start the player; see “systemctl --user status vfd-panel”"));
        return vfd_autostart_remove_entry(path, error);
    }
    return write_entry(path, command, error) &&
           (!should_start || vfd_autostart_spawn(command, error));
}

gboolean vfd_autostart_disable(GError **error)
{
    if (is_flatpak())
        return ask_portal(NULL, error);
    run_systemctl("disable");
    run_systemctl("stop"); /* or systemd would go on restarting a player that has failed */
    g_autofree char *path = get_entry_path();
    return vfd_autostart_remove_entry(path, error);
}
