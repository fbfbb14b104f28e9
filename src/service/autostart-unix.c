#include "service/autostart-unix.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"

static void leave_session(gpointer unused)
{
    setsid();
}

gboolean vfd_autostart_spawn(const char *const *command, GError **error)
{
    return g_spawn_async("/", (char **)command, NULL,
                         G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL |
                             G_SPAWN_STDERR_TO_DEV_NULL,
                         leave_session, NULL, NULL, error);
}

gboolean vfd_autostart_write_entry(const char *path, const char *text, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GBytes) contents = g_bytes_new(text, strlen(text));
    g_mkdir_with_parents(folder, 0700);
    return vfd_file_write(path, contents, error) || vfd_fail_in_file(error, path);
}

gboolean vfd_autostart_remove_entry(const char *path, GError **error)
{
    if (g_remove(path) == 0 || errno == ENOENT)
        return TRUE;
    vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
    return vfd_fail_in_file(error, path);
}
