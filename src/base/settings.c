#include "base/settings.h"

#include "base/error.h"
#include "base/files.h"

enum {
    MAX_MEGABYTES = 1
};

static char *settings_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "vfd-panel", "settings.ini", NULL);
}

/* Read afresh each time, since the window and vfdctl share the file. */
static gboolean load(GKeyFile *settings, const char *path, GError **error)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return TRUE;
    g_autoptr(GBytes) bytes = vfd_file_read(path, MAX_MEGABYTES, error);
    g_autofree char *text = bytes != NULL ? vfd_text_decode(bytes, error) : NULL;
    return text != NULL &&
           g_key_file_load_from_data(settings, text, strlen(text), G_KEY_FILE_KEEP_COMMENTS, error);
}

char *vfd_settings_get(const char *group, const char *key)
{
    g_autofree char *path = settings_path();
    g_autoptr(GKeyFile) settings = g_key_file_new();
    return load(settings, path, NULL) ? g_key_file_get_string(settings, group, key, NULL) : NULL;
}

gboolean vfd_settings_set(const char *group, const char *key, const char *value, GError **error)
{
    g_autofree char *path = settings_path();
    g_autoptr(GKeyFile) settings = g_key_file_new();
    if (!load(settings, path, error))
        return vfd_fail_in_file(error, path);

    g_autofree char *old = g_key_file_get_string(settings, group, key, NULL);
    if (g_strcmp0(old, value) == 0)
        return TRUE;
    if (value != NULL)
        g_key_file_set_string(settings, group, key, value);
    else
        g_key_file_remove_key(settings, group, key, NULL);

    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700); /* a failure shows in the write */
    gsize size = 0;
    char *text = g_key_file_to_data(settings, &size, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, size);
    return vfd_file_write(path, bytes, error) || vfd_fail_in_file(error, path);
}
