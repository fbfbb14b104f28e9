#include "base/system.h"

#include <gio/gio.h>
#include <libintl.h>

GStrv vfd_system_start(char **argv)
{
    return g_strdupv(argv);
}

void vfd_system_bind_translations(const char *domain)
{
    const char *uninstalled = g_getenv("VFD_PANEL_LOCALEDIR");
    bindtextdomain(domain, uninstalled != NULL ? uninstalled : VFD_LOCALEDIR);
}

void vfd_system_bind_toolkit_translations(void)
{
}

void vfd_system_prepare_fonts(void)
{
}

/* Only Linux has this link. */
char *vfd_system_find_vfdctl(void)
{
    g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = self != NULL ? g_path_get_dirname(self) : NULL;
    g_autofree char *beside = folder != NULL ? g_build_filename(folder, "vfdctl", NULL) : NULL;
    if (beside != NULL && g_file_test(beside, G_FILE_TEST_IS_EXECUTABLE))
        return g_steal_pointer(&beside);
    char *found = g_find_program_in_path("vfdctl");
    return found != NULL ? found : g_strdup("vfdctl");
}

const char *vfd_system_get_scratch_folder(void)
{
    return g_get_user_cache_dir();
}

/* Zones and regions begin with a capital, unlike the tables and the copies under "posix". */
static void add_zones(GPtrArray *names, const char *root, const char *region)
{
    g_autofree char *folder = g_build_filename(root, region, NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    if (entries == NULL && *region != '\0')
        g_ptr_array_add(names, g_strdup(region));
    for (const char *entry = NULL; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *name = g_build_filename(region, entry, NULL);
        if (g_ascii_isupper(*entry))
            add_zones(names, root, name);
    }
}

GPtrArray *vfd_system_list_zones(void)
{
    const char *root = g_getenv("TZDIR");
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    add_zones(names, root != NULL ? root : "/usr/share/zoneinfo", "");
    if (names->len == 0)
        g_ptr_array_add(names, g_strdup("UTC")); /* GLib knows UTC without the database */
    return names;
}

GTimeZone *vfd_system_load_zone(const char *identifier)
{
    return g_time_zone_new_identifier(identifier);
}

const gboolean vfd_system_follows_links = TRUE;

gboolean vfd_system_make_link(const char *path, const char *target, GError **error)
{
    g_autoptr(GFile) link = g_file_new_for_path(path);
    return g_file_make_symbolic_link(link, target, NULL, error);
}

char *vfd_system_read_link(const char *path)
{
    return g_file_read_link(path, NULL);
}
