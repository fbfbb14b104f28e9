#include "base/settings.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/lock.h"

#define LOCK_TIMEOUT (3 * G_TIME_SPAN_SECOND)
#define LOCK_INTERVAL G_TIME_SPAN_MILLISECOND

enum {
    MAX_MEGABYTES = 1
};

char *vfd_settings_get_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "vfd-panel", "settings.ini", NULL);
}

/* GKeyFile is strict about what a person's editing adds: blanks, capitals and other line endings.
 */
static char *tidy(char *text)
{
    GString *tidied = g_string_new(NULL);
    for (char *line = NULL; (line = vfd_text_next_line(&text)) != NULL;) {
        if (*g_strstrip(line) == ';')
            *line = '#';
        for (char *at = line; *line != '#' && *at != '\0' && *at != '='; at++)
            *at = g_ascii_tolower(*at);
        g_string_append_printf(tidied, "%s\n", line);
    }
    return g_string_free(tidied, FALSE);
}

/* The file is read afresh each time, since both the window and vfdctl change it. */
static gboolean load(GKeyFile *settings, const char *path, GError **error)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return TRUE;
    g_autoptr(GBytes) bytes = vfd_file_read(path, MAX_MEGABYTES, error);
    g_autofree char *text = bytes != NULL ? vfd_text_decode_loosely(bytes, error) : NULL;
    g_autofree char *tidied = text != NULL ? tidy(text) : NULL;
    return tidied != NULL && g_key_file_load_from_data(settings, tidied, strlen(tidied),
                                                       G_KEY_FILE_KEEP_COMMENTS, error);
}

/* Drops a comment after the value, and quotes around it. */
static char *copy_bare_value(const char *value)
{
    g_auto(GStrv) parts = g_regex_split_simple("\\s[#;]", value, 0, 0);
    const char *bare = parts[0] != NULL ? g_strchomp(parts[0]) : "";
    const gsize length = strlen(bare);
    const gboolean is_quoted =
        length >= 2 && strchr("\"'", *bare) != NULL && bare[length - 1] == *bare;
    return is_quoted ? g_strndup(bare + 1, length - 2) : g_strdup(bare);
}

char *vfd_settings_get(const char *group, const char *key)
{
    g_autofree char *path = vfd_settings_get_path();
    g_autoptr(GKeyFile) settings = g_key_file_new();
    g_autoptr(GError) error = NULL;
    static gint has_complained;
    if (!load(settings, path, &error) &&
        g_atomic_int_compare_and_exchange(&has_complained, FALSE, TRUE))
        g_message(_("%s: %s. The settings are ignored until you mend or delete the file."), path,
                  error->message);
    g_autofree char *value =
        error == NULL ? g_key_file_get_string(settings, group, key, NULL) : NULL;
    return value != NULL ? copy_bare_value(value) : NULL;
}

/* The settings are replaced whole when they are written, so the lock is on a file beside them. */
static int take_lock(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *lock_path = g_strconcat(path, ".lock", NULL);
    g_mkdir_with_parents(folder, 0700); /* a failure shows in the lock */
    const gint64 deadline = g_get_monotonic_time() + LOCK_TIMEOUT;
    for (;; g_usleep(LOCK_INTERVAL)) {
        const int lock = vfd_lock_take(lock_path, TRUE);
        if (lock != VFD_NO_LOCK)
            return lock;
        const int cause = errno;
        if (cause != EWOULDBLOCK || g_get_monotonic_time() > deadline) {
            vfd_fail(error, VFD_ERROR_FAILED, "%s",
                     cause == EWOULDBLOCK
                         ? _("another program is changing the settings and does not finish")
                         : g_strerror(cause));
            return VFD_NO_LOCK;
        }
    }
}

static gboolean change_file(const char *path, VfdSettingsChange change, gconstpointer data,
                            GError **error)
{
    g_autoptr(GKeyFile) settings = g_key_file_new();
    if (!load(settings, path, error))
        return FALSE;
    g_autofree char *before = g_key_file_to_data(settings, NULL, NULL);
    change(settings, data);
    g_autofree char *after = g_key_file_to_data(settings, NULL, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_static(after, strlen(after));
    return g_str_equal(before, after) || vfd_file_write(path, bytes, error);
}

gboolean vfd_settings_change(VfdSettingsChange change, gconstpointer data, GError **error)
{
    g_autofree char *path = vfd_settings_get_path();
    int lock = take_lock(path, error);
    const gboolean changed = lock != VFD_NO_LOCK && change_file(path, change, data, error);
    vfd_lock_release(&lock);
    return changed || vfd_fail_in_file(error, path);
}

void vfd_settings_put(GKeyFile *settings, const char *group, const char *key, const char *value)
{
    if (value != NULL)
        g_key_file_set_string(settings, group, key, value);
    else
        g_key_file_remove_key(settings, group, key, NULL);
}

typedef struct {
    const char *group, *key, *value;
} Entry;

static void put_entry(GKeyFile *settings, gconstpointer data)
{
    const Entry *entry = data;
    vfd_settings_put(settings, entry->group, entry->key, entry->value);
}

gboolean vfd_settings_set(const char *group, const char *key, const char *value, GError **error)
{
    return vfd_settings_change(put_entry, &(Entry){group, key, value}, error);
}

VfdFileWatch *vfd_settings_watch(GSourceOnceFunc on_changed, gpointer data)
{
    g_autofree char *path = vfd_settings_get_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700); /* GLib would poll for a folder that is missing */
    return vfd_file_watch_new(path, on_changed, data);
}
