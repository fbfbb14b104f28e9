#include "base/system.h"

#include <fontconfig/fontconfig.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <libintl.h>

#include "base/zones.h"

#define LINK_MARK "VFD Panel link to "

enum {
    MAX_LINK_SIZE = 100000
};

/* GLib would start a session bus of its own, on which nobody else is. The window needs no OpenGL,
 * and does not depend on a driver without it. */
GStrv vfd_system_start(char **argv)
{
    g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    return g_win32_get_command_line();
}

static char *get_installed_path(const char *folder, const char *name)
{
    g_autofree char *prefix = g_win32_get_package_installation_directory_of_module(NULL);
    return g_build_filename(prefix, folder, name, NULL);
}

void vfd_system_bind_translations(const char *domain)
{
    const char *uninstalled = g_getenv("VFD_PANEL_LOCALEDIR");
    g_autofree char *installed = get_installed_path("share", "locale");
    g_autofree wchar_t *wide =
        g_utf8_to_utf16(uninstalled != NULL ? uninstalled : installed, -1, NULL, NULL, NULL);
    wbindtextdomain(domain, wide);
}

/* These libraries look for their translations where they were built, or cannot name a folder
 * outside the system's code page. */
void vfd_system_bind_toolkit_translations(void)
{
    vfd_system_bind_translations("glib20");
    vfd_system_bind_translations("gtk40");
    vfd_system_bind_translations("libadwaita");
}

/* The last rule scales a font of pictures, such as some emoji fonts, to the size that is asked for.
 */
static const char font_settings[] =
    "<fontconfig><dir>WINDOWSFONTDIR</dir><dir>WINDOWSUSERFONTDIR</dir>"
    "<cachedir>LOCAL_APPDATA_FONTCONFIG_CACHE</cachedir>"
    "<alias binding='same'><family>serif</family>"
    "<accept><family>Georgia</family><family>DejaVu Serif</family></accept></alias>"
    "<alias binding='same'><family>mono</family>"
    "<accept><family>Consolas</family><family>DejaVu Sans Mono</family></accept></alias>"
    "<alias binding='same'><family>monospace</family>"
    "<accept><family>Consolas</family><family>DejaVu Sans Mono</family></accept></alias>"
    "<alias binding='same'><family>emoji</family>"
    "<accept><family>Segoe UI Emoji</family><family>Noto Color Emoji</family></accept></alias>"
    "<match><edit name='family' mode='append_last'>"
    "<string>Segoe UI</string><string>DejaVu Sans</string></edit></match>"
    "<match target='font'><test name='outline'><bool>false</bool></test>"
    "<test name='scalable'><bool>true</bool></test>"
    "<edit name='pixelsizefixupfactor'><divide><name target='pattern'>pixelsize</name>"
    "<name target='font'>pixelsize</name></divide></edit>"
    "<edit name='matrix'><matrix><name>pixelsizefixupfactor</name><double>0</double>"
    "<double>0</double><name>pixelsizefixupfactor</name></matrix></edit></match>"
    "</fontconfig>";

/* Only FreeType sets a font in the same dots as on Linux, and only Fontconfig searches all fonts
 * for a character. Its settings are given here, since it cannot open a file under every folder's
 * name. */
void vfd_system_prepare_fonts(void)
{
    static FcConfig *config;
    if (config != NULL)
        return;
    g_setenv("PANGOCAIRO_BACKEND", "fontconfig", TRUE);
    config = FcConfigCreate();
    FcConfigParseAndLoadFromMemory(config, (const FcChar8 *)font_settings, FcTrue);
    FcConfigSetCurrent(config);
}

/* This twin of vfdctl.exe opens no console. */
char *vfd_system_find_vfdctl(void)
{
    char *installed = get_installed_path("bin", "vfdctlw.exe");
    if (g_file_test(installed, G_FILE_TEST_EXISTS))
        return installed;
    g_free(installed);
    return get_installed_path("", "vfdctlw.exe"); /* as in a build folder */
}

/* GLib's cache folder is that of web pages, which Windows empties. */
const char *vfd_system_get_scratch_folder(void)
{
    return g_get_user_state_dir();
}

GPtrArray *vfd_system_list_zones(void)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (gsize i = 0; i < G_N_ELEMENTS(zone_rules); i++)
        g_ptr_array_add(names, g_strdup(zone_rules[i][0]));
    return names;
}

/* Windows has other names for its zones, but GLib understands the rules that our table gives. */
GTimeZone *vfd_system_load_zone(const char *identifier)
{
    for (gsize i = 0; i < G_N_ELEMENTS(zone_rules); i++) {
        if (g_str_equal(zone_rules[i][0], identifier))
            return g_time_zone_new_identifier(zone_rules[i][1]);
    }
    return NULL;
}

const gboolean vfd_system_follows_links = FALSE;

gboolean vfd_system_make_link(const char *path, const char *target, GError **error)
{
    g_autofree char *text = g_strconcat(LINK_MARK, target, NULL);
    return g_file_set_contents(path, text, -1, error);
}

/* Only a file in our configuration folder counts as a link, so that a downloaded one cannot make us
 * read or write another file. */
static gboolean is_in_our_folder(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFile) folder = g_file_new_build_filename(g_get_user_config_dir(), "vfd-panel", NULL);
    return g_file_has_parent(file, folder);
}

char *vfd_system_read_link(const char *path)
{
    GStatBuf status;
    g_autofree char *text = NULL;
    if (!is_in_our_folder(path) || g_stat(path, &status) != 0 || status.st_size > MAX_LINK_SIZE ||
        !g_file_get_contents(path, &text, NULL, NULL) || !g_str_has_prefix(text, LINK_MARK))
        return NULL;
    return g_strdup(text + strlen(LINK_MARK));
}
