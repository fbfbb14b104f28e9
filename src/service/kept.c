#include "service/kept.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "base/files.h"
#include "base/settings.h"
#include "device/preferences.h"
#include "lcdproc/address.h"

static const char group[] = "keep";

char *vfd_kept_get_link(void)
{
    return g_build_filename(g_get_user_config_dir(), "vfd-panel", "default.vfd", NULL);
}

gboolean vfd_kept_is_link(const char *path)
{
    g_autofree char *link = vfd_kept_get_link();
    g_autofree char *ours = g_canonicalize_filename(link, NULL);
    g_autofree char *given = g_canonicalize_filename(path, NULL);
    return g_str_equal(ours, given);
}

/* The user may have enabled the unit by hand. */
gboolean vfd_kept_is_on(void)
{
    g_autofree char *on = vfd_settings_get(group, "on");
    g_autofree char *unit = g_build_filename(g_get_user_config_dir(), "systemd", "user",
                                             "default.target.wants", VFD_KEPT_UNIT, NULL);
    return g_strcmp0(on, "1") == 0 || g_file_test(unit, G_FILE_TEST_IS_SYMLINK);
}

char *vfd_kept_get_layout(void)
{
    g_autofree char *link = vfd_kept_get_link();
    const gboolean has_link = g_file_test(link, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
    return has_link && vfd_kept_is_on() ? vfd_file_follow_links(link) : NULL;
}

char *vfd_kept_get_lcdproc(void)
{
    return vfd_settings_get(group, "lcdproc");
}

VfdDeviceSelector vfd_kept_get_selector(void)
{
    return vfd_preferences_get_selector(group);
}

/* The port in the settings may have been typed in any form that is understood. */
static char *get_kept_port(void)
{
    g_autofree char *text = vfd_kept_get_lcdproc();
    g_autoptr(GInetSocketAddress) address = text != NULL ? vfd_lcd_address_parse(text, NULL) : NULL;
    return address != NULL ? vfd_lcd_address_to_string(address) : NULL;
}

VfdKept vfd_kept_load(void)
{
    return (VfdKept){vfd_kept_get_layout(), get_kept_port(), vfd_kept_get_selector()};
}

void vfd_kept_clear(VfdKept *self)
{
    g_clear_pointer(&self->layout, g_free);
    g_clear_pointer(&self->lcdproc, g_free);
}

gboolean vfd_kept_is_empty(const VfdKept *self)
{
    return self->layout == NULL && self->lcdproc == NULL;
}

gboolean vfd_kept_settle_device(VfdKept *self, const GPtrArray *devices, GError **error)
{
    VfdDeviceSelector *selector = &self->selector;
    if (selector->kind == VFD_SELECTOR_VIRTUAL)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("the virtual module cannot be seen in the background"));
    if (selector->kind != VFD_SELECTOR_PATH)
        return TRUE;
    const VfdDeviceInfo *device = vfd_device_selector_find(selector, devices, error);
    if (device != NULL)
        *selector = (VfdDeviceSelector){VFD_SELECTOR_USB_ID, device->usb, .model = selector->model};
    return device != NULL;
}

static void put_kept(GKeyFile *settings, gconstpointer data)
{
    const VfdKept *kept = data;
    vfd_settings_put(settings, group, "on", "1");
    vfd_settings_put(settings, group, "lcdproc", kept->lcdproc);
    vfd_preferences_put_selector(settings, group, &kept->selector);
}

static void put_off(GKeyFile *settings, gconstpointer unused)
{
    vfd_settings_put(settings, group, "on", NULL);
    vfd_settings_put(settings, group, "lcdproc", NULL);
}

static gboolean move_aside(const char *link, char **moved_to, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(link);
    g_autofree char *path = NULL;
    for (int number = 1; path == NULL || g_file_test(path, G_FILE_TEST_EXISTS); number++) {
        g_free(path);
        path = g_strdup_printf("%s" G_DIR_SEPARATOR_S "default-%d.vfd", folder, number);
    }
    if (g_rename(link, path) != 0)
        return vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
    *moved_to = g_steal_pointer(&path);
    return TRUE;
}

/* Without a layout, the link goes. */
static gboolean point_link_at(const char *link, const char *layout, char **moved_to, GError **error)
{
    g_autofree char *target = layout != NULL ? g_canonicalize_filename(layout, NULL) : NULL;
    if (target != NULL && vfd_file_is_same(link, target))
        return TRUE;
    const gboolean is_layout = g_file_test(link, G_FILE_TEST_EXISTS) && !vfd_file_is_link(link);
    if (is_layout && !move_aside(link, moved_to, error))
        return FALSE;
    if (target != NULL)
        return vfd_file_link(link, target, error);
    return g_remove(link) == 0 || errno == ENOENT ||
           vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
}

gboolean vfd_kept_store(const VfdKept *kept, char **moved_to, GError **error)
{
    g_autofree char *link = vfd_kept_get_link();
    if (!point_link_at(link, kept->layout, moved_to, error))
        return vfd_fail_in_file(error, link);
    return vfd_settings_change(put_kept, kept, error);
}

gboolean vfd_kept_switch_off(GError **error)
{
    return vfd_settings_change(put_off, NULL, error);
}
