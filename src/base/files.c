#include "base/files.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"

enum {
    MEGABYTE = 1024 * 1024,
    MAX_LINK_HOPS = 40
};

static gboolean fail_with_errno(GError **error)
{
    return vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
}

static gboolean check_regular(const GStatBuf *status, GError **error)
{
    if (S_ISDIR(status->st_mode))
        return vfd_fail(error, VFD_ERROR_FAILED, _("this is a folder, not a file"));
    if (!S_ISREG(status->st_mode))
        return vfd_fail(error, VFD_ERROR_FAILED, _("this is not a regular file"));
    return TRUE;
}

gboolean vfd_file_check(const char *path, int max_megabytes, GError **error)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0 || g_access(path, R_OK) != 0)
        return fail_with_errno(error);
    if (!check_regular(&status, error))
        return FALSE;
    if (status.st_size > (gint64)max_megabytes * MEGABYTE)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE, _("the file is larger than the limit of %d MB"),
                        max_megabytes);
    return TRUE;
}

GBytes *vfd_file_read(const char *path, int max_megabytes, GError **error)
{
    char *data = NULL;
    gsize size = 0;
    if (!vfd_file_check(path, max_megabytes, error) ||
        !g_file_get_contents(path, &data, &size, error))
        return NULL;
    return g_bytes_new_take(data, size);
}

char *vfd_file_follow_links(const char *path)
{
    char *current = g_strdup(path);
    for (int hop = 0; hop < MAX_LINK_HOPS; hop++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (target == NULL)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(target) ? g_steal_pointer(&target)
                                             : g_build_filename(folder, target, NULL);
    }
    return current;
}

gboolean vfd_file_write(const char *path, GBytes *contents, GError **error)
{
    g_autofree char *target = vfd_file_follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    GStatBuf status;
    const gboolean exists = g_stat(target, &status) == 0;
    if (exists && !check_regular(&status, error))
        return FALSE;
    if (g_access(folder, W_OK) != 0 || (exists && g_access(target, W_OK) != 0))
        return fail_with_errno(error);

    const int mode = exists ? (int)(status.st_mode & 0777) : 0666;
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    g_autoptr(GError) cause = NULL;
    if (!g_file_set_contents_full(target, data, (gssize)size,
                                  G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                  mode, &cause)) {
        /* GLib's message names its temporary file, and ends with the cause. */
        const char *colon = g_strrstr(cause->message, ": ");
        return vfd_fail(error, VFD_ERROR_FAILED, "%s", colon ? colon + 2 : cause->message);
    }
    if (exists)
        g_chmod(target, mode); /* the umask may have narrowed it */
    return TRUE;
}

/* Without a mark, the zero bytes around the first character tell the encoding. */
static const char *detect_encoding(const guint8 *data, gsize size)
{
    if (size < 2)
        return "UTF-8";
    const gboolean little = (data[0] == 0xFF && data[1] == 0xFE) || (data[0] != 0 && data[1] == 0);
    if (little)
        return size >= 4 && data[2] == 0 && data[3] == 0 ? "UTF-32LE" : "UTF-16LE";
    if (data[0] == 0 && data[1] == 0)
        return "UTF-32BE";
    return data[0] == 0 || (data[0] == 0xFE && data[1] == 0xFF) ? "UTF-16BE" : "UTF-8";
}

char *vfd_text_decode(GBytes *bytes, GError **error)
{
    static const char mark[] = "\xEF\xBB\xBF";
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_strdup("");

    const char *encoding = detect_encoding((const guint8 *)text, size);
    g_autofree char *converted = NULL;
    if (!g_str_equal(encoding, "UTF-8")) {
        text = converted = g_convert(text, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
        if (converted == NULL) {
            vfd_fail(error, VFD_ERROR_INVALID_FILE, _("this is not a text file"));
            return NULL;
        }
    }

    const char *end = NULL;
    if (!g_utf8_validate_len(text, size, &end)) {
        int line = 1;
        for (const char *at = text; at < end; at++)
            line += *at == '\n';
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("line %d: this is not UTF-8 text; if it is a layout, save it as UTF-8"), line);
        return NULL;
    }
    const gsize skip =
        size >= strlen(mark) && memcmp(text, mark, strlen(mark)) == 0 ? strlen(mark) : 0;
    return g_strndup(text + skip, size - skip);
}

char *vfd_file_extension(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    const char *dot = strrchr(name, '.');
    return g_ascii_strdown(dot != NULL ? dot + 1 : "", -1);
}

char *vfd_text_decode_loosely(GBytes *bytes, GError **error)
{
    g_autoptr(GError) cause = NULL;
    char *text = vfd_text_decode(bytes, &cause);
    if (text != NULL)
        return text;
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size > 0 && memchr(data, '\0', size) == NULL)
        return g_utf8_make_valid(data, (gssize)size);
    g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}
