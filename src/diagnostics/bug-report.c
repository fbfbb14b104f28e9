#include "diagnostics/bug-report.h"

#include "base/log.h"
#include "transport/hid.h"
#include "transport/serial.h"

static void append_versions(GString *text, const char *toolkit)
{
    g_autofree char *system = g_get_os_info(G_OS_INFO_KEY_PRETTY_NAME);
    g_string_append_printf(
        text, "VFD Panel %s\nSystem: %s%s\n%s\n", VFD_VERSION, system != NULL ? system : "unknown",
        g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS) ? ", in a Flatpak" : "", toolkit);
    g_string_append_printf(text, "GLib %u.%u.%u, hidapi %s, libserialport %s\n", glib_major_version,
                           glib_minor_version, glib_micro_version, vfd_hid_get_version(),
                           vfd_serial_get_version());
}

static void append_link(GString *text, const VfdLink *link)
{
    const VfdLinkStatus *status = vfd_link_get_status(link);
    g_string_append_printf(text, "\nModel: %s\nState: %s\n", vfd_link_get_model(link)->name,
                           vfd_link_state_label(status->state, VFD_LANGUAGE_ENGLISH));
    if (status->device != NULL)
        g_string_append_printf(text, "Device: %s\n", status->device->path);
    if (status->problem != NULL)
        g_string_append_printf(text, "Problem: %s\n", status->problem);
    g_string_append_printf(text, "Reports sent: %" G_GINT64_FORMAT "\n",
                           vfd_link_get_totals(link).reports);
}

static void append_devices(GString *text, const GPtrArray *devices)
{
    g_string_append(text, devices->len > 0 ? "\nDevices:\n" : "\nDevices: none\n");
    for (guint i = 0; i < devices->len; i++) {
        g_autofree char *description = vfd_device_info_describe(devices->pdata[i]);
        g_string_append_printf(text, "%s\n", description);
    }
}

char *vfd_bug_report_new(const VfdLink *link, const char *toolkit)
{
    g_autoptr(GString) text = g_string_new(NULL);
    append_versions(text, toolkit);
    append_link(text, link);
    append_devices(text, vfd_link_get_devices(link));
    g_autofree char *log = vfd_log_get_recent();
    g_string_append_printf(text, "\nLog:\n%s", log);
    return g_utf8_make_valid(text->str, -1);
}
