#include "transport/device-node.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#ifdef VFD_LINUX
#include <sys/sysmacros.h>
#include <unistd.h>
#endif

#include "base/error.h"
#include "base/lock.h"
#include "base/text.h"

#ifdef VFD_LINUX

enum {
    MAX_LINK_HOPS = 40
};

/* The lock is on the device node itself, so that it holds between users and across sandboxes. */
static int take_lock(const char *path)
{
    return vfd_lock_take(path, FALSE);
}

static char *name_process(const char *id)
{
    g_autofree char *path = g_build_filename("/proc", id, "comm", NULL);
    g_autofree char *name = NULL;
    if (!g_file_get_contents(path, &name, NULL, NULL))
        return NULL;
    g_autofree char *shown = vfd_excerpt(g_strchomp(name));
    return g_strdup_printf(_("%s (process %s)"), shown, id);
}

/* The lines read "1: FLOCK  ADVISORY  WRITE 42 00:05:817 0 EOF". */
char *vfd_device_node_find_holder(const char *path)
{
    GStatBuf node;
    g_autofree char *locks = NULL;
    if (g_stat(path, &node) != 0 || !g_file_get_contents("/proc/locks", &locks, NULL, NULL))
        return NULL;
    g_autofree char *file = g_strdup_printf(" %02x:%02x:%" G_GUINT64_FORMAT " ", major(node.st_dev),
                                            minor(node.st_dev), (guint64)node.st_ino);
    char *end = strstr(locks, file);
    if (end == NULL)
        return NULL;
    *end = '\0';
    const char *space = strrchr(locks, ' ');
    return space != NULL ? name_process(space + 1) : NULL;
}

gboolean vfd_device_node_is_permitted(const char *path)
{
    return g_access(path, R_OK | W_OK) == 0 || errno != EACCES;
}

static gboolean is_kernel_name(const char *path)
{
    if (!g_str_has_prefix(path, "/dev/"))
        return FALSE;
    g_autofree char *entry = g_build_filename("/sys/class/tty", path + strlen("/dev/"), NULL);
    return g_file_test(entry, G_FILE_TEST_EXISTS);
}

char *vfd_device_node_resolve(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return NULL;
    char *current = g_canonicalize_filename(path, NULL);
    for (int hop = 0; hop < MAX_LINK_HOPS && !is_kernel_name(current); hop++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (target == NULL)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_canonicalize_filename(target, folder);
    }
    return current;
}

guint64 vfd_device_node_stamp(const char *path)
{
    GStatBuf node;
    if (g_lstat(path, &node) != 0)
        return 0;
    return (guint64)node.st_ctim.tv_sec * 1000000000 + node.st_ctim.tv_nsec + node.st_ino;
}

guint64 vfd_device_nodes_stamp(void)
{
    g_autoptr(GDir) nodes = g_dir_open("/sys/class/hidraw", 0, NULL);
    guint64 stamp = 1 + vfd_device_node_stamp("/dev");
    for (const char *name = NULL; nodes != NULL && (name = g_dir_read_name(nodes)) != NULL;) {
        g_autofree char *path = g_build_filename("/dev", name, NULL);
        stamp += g_str_hash(name) + vfd_device_node_stamp(path);
    }
    return stamp;
}

#else

static int take_lock(const char *path)
{
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA1, path, -1);
    g_autofree char *name = g_strconcat("vfd-panel-", digest, ".lock", NULL);
    g_autofree char *file = g_build_filename(g_get_tmp_dir(), name, NULL);
    return vfd_lock_take(file, TRUE);
}

char *vfd_device_node_find_holder(const char *path)
{
    return NULL;
}

gboolean vfd_device_node_is_permitted(const char *path)
{
    return TRUE;
}

char *vfd_device_node_resolve(const char *path)
{
    return g_strdup(path);
}

guint64 vfd_device_node_stamp(const char *path)
{
    return 0;
}

guint64 vfd_device_nodes_stamp(void)
{
    return 0;
}

#endif

static gboolean check_permitted(const char *path, GError **error)
{
    return vfd_device_node_is_permitted(path) ||
           vfd_fail(error, VFD_ERROR_PERMISSION, _("no permission to open %s"), path);
}

gboolean vfd_device_node_fail_in_use(const char *path, GError **error)
{
    g_autofree char *holder = vfd_device_node_find_holder(path);
    return vfd_fail(error, VFD_ERROR_IN_USE, _("%s is in use by %s"), path,
                    holder != NULL ? holder : _("another program"));
}

static gboolean fail_to_lock(const char *path, int cause, GError **error)
{
    if (cause == EWOULDBLOCK)
        return vfd_device_node_fail_in_use(path, error);
    return vfd_fail(error, VFD_ERROR_FAILED, _("cannot open %s: %s"), path, g_strerror(cause));
}

int vfd_device_node_lock(const char *path, GError **error)
{
    if (!check_permitted(path, error))
        return VFD_NO_LOCK;
    const int lock = take_lock(path);
    if (lock == VFD_NO_LOCK)
        fail_to_lock(path, errno, error);
    return lock;
}

gboolean vfd_device_node_check_free(const char *path, GError **error)
{
    g_autofree char *holder = vfd_device_node_find_holder(path);
    return check_permitted(path, error) &&
           (holder == NULL || vfd_device_node_fail_in_use(path, error));
}

gboolean vfd_device_node_lock_open(const char *path, const void *handle, GError **error)
{
    return vfd_lock_take_open(handle) || fail_to_lock(path, errno, error);
}
