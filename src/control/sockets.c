#include "control/sockets.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"
#include "base/system.h"
#include "base/text.h"

#define FOLDER "vfd-panel"
#define SOCKET ".socket"
#define ADDRESS ".address"

enum {
    MAX_SOCKET_PATH = 103, /* bytes, on macOS; Linux takes 107 */
    STALE_SECONDS = 5,
};

static const char *get_runtime_folder(void)
{
    const char *folder = VFD_WINDOWS ? NULL : g_getenv("XDG_RUNTIME_DIR");
    return folder != NULL && g_file_test(folder, G_FILE_TEST_IS_DIR) ? folder : NULL;
}

/* A Flatpak's sandboxes share only this part of the runtime folder, and the host sees it too. */
static char *get_flatpak_folder(const char *runtime)
{
    return g_build_filename(runtime, "app", VFD_APP_ID, FOLDER, NULL);
}

static char *get_fallback_folder(void)
{
    return g_build_filename(vfd_system_get_scratch_folder(), FOLDER, "sockets", NULL);
}

/* A link to the runtime folder, for commands from cron, which are not told where that is. */
static char *get_runtime_link(void)
{
    return g_build_filename(vfd_system_get_scratch_folder(), FOLDER, "runtime", NULL);
}

static void link_runtime_folder(const char *runtime)
{
    g_autofree char *link = get_runtime_link();
    g_autofree char *target = g_file_read_link(link, NULL);
    if (g_strcmp0(target, runtime) != 0)
        vfd_file_link(link, runtime, NULL);
}

static char *make_own_folder(GError **error)
{
    const char *runtime = get_runtime_folder();
    g_autofree char *folder = runtime == NULL ? get_fallback_folder()
                              : g_getenv("FLATPAK_ID") != NULL
                                  ? get_flatpak_folder(runtime)
                                  : g_build_filename(runtime, FOLDER, NULL);
    if (runtime != NULL)
        link_runtime_folder(runtime);
    if (g_mkdir_with_parents(folder, 0700) == 0 && g_chmod(folder, 0700) == 0)
        return g_steal_pointer(&folder);
    vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
    vfd_fail_in_file(error, folder);
    return NULL;
}

static char *get_unix_address(const char *path)
{
    g_autofree char *escaped = g_dbus_address_escape_value(path);
    return g_strconcat("unix:path=", escaped, NULL);
}

/* The process's number alone would repeat, since each sandbox counts its own. */
GDBusServer *vfd_socket_listen(const char *program, char **path, GError **error)
{
    g_autofree char *folder = make_own_folder(error);
    if (folder == NULL)
        return NULL;
    g_autofree char *guid = g_dbus_generate_guid();
    g_autofree char *stem =
        g_strdup_printf("%s" G_DIR_SEPARATOR_S "%s.%d.%.6s", folder, program, (int)getpid(), guid);
    if (!VFD_WINDOWS && strlen(stem) + strlen(SOCKET) <= MAX_SOCKET_PATH) {
        *path = g_strconcat(stem, SOCKET, NULL);
        g_autofree char *address = get_unix_address(*path);
        return g_dbus_server_new_sync(address, G_DBUS_SERVER_FLAGS_AUTHENTICATION_REQUIRE_SAME_USER,
                                      guid, NULL, NULL, error);
    }
    *path = g_strconcat(stem, ADDRESS, NULL);
    g_autoptr(GDBusServer) server = g_dbus_server_new_sync(
        "nonce-tcp:host=127.0.0.1", G_DBUS_SERVER_FLAGS_AUTHENTICATION_ALLOW_ANONYMOUS, guid, NULL,
        NULL, error);
    return server != NULL &&
                   g_file_set_contents(*path, g_dbus_server_get_client_address(server), -1, error)
               ? g_steal_pointer(&server)
               : NULL;
}

void vfd_socket_close(GDBusServer *server, const char *path)
{
    /* GLib warns if the socket that it wants to remove has gone, as it has after a clean-up of the
     * runtime folder. */
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_autofree char *folder = g_path_get_dirname(path);
        g_mkdir_with_parents(folder, 0700);
        g_file_set_contents(path, "", 0, NULL);
    }
    g_dbus_server_stop(server);
    g_remove(path);
}

static void list_folder(GPtrArray *paths, const char *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        if (g_str_has_suffix(name, SOCKET) || g_str_has_suffix(name, ADDRESS))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    }
}

GPtrArray *vfd_sockets_list(void)
{
    g_autofree char *link = get_runtime_link();
    g_autofree char *runtime = get_runtime_folder() != NULL ? g_strdup(get_runtime_folder())
                                                            : g_file_read_link(link, NULL);
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    if (runtime != NULL) {
        g_autofree char *usual = g_build_filename(runtime, FOLDER, NULL);
        g_autofree char *flatpak = get_flatpak_folder(runtime);
        list_folder(paths, usual);
        list_folder(paths, flatpak);
    }
    g_autofree char *fallback = get_fallback_folder();
    list_folder(paths, fallback);
    return paths;
}

char *vfd_socket_get_address(const char *path)
{
    if (g_str_has_suffix(path, SOCKET))
        return get_unix_address(path);
    g_autoptr(GBytes) file = vfd_file_read(path, 1, NULL);
    g_autofree char *address =
        file != NULL ? g_strndup(g_bytes_get_data(file, NULL), g_bytes_get_size(file)) : NULL;
    return address != NULL && g_str_has_prefix(address, "nonce-tcp:host=127.0.0.1,")
               ? g_steal_pointer(&address)
               : NULL;
}

char *vfd_socket_name_owner(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *shown = vfd_excerpt(name);
    g_auto(GStrv) words = g_strsplit(shown, ".", 3);
    return g_strv_length(words) == 3 ? g_strdup_printf(_("%s (process %s)"), words[0], words[1])
                                     : g_steal_pointer(&shown);
}

void vfd_socket_remove_stale(const char *path)
{
    GStatBuf entry;
    if (g_lstat(path, &entry) == 0 &&
        g_get_real_time() / G_USEC_PER_SEC - entry.st_mtime > STALE_SECONDS)
        g_remove(path);
}
