#include "transport/device-info.h"

#include <glib/gi18n.h>

#include "base/settings.h"

static const char models_group[] = "models";

VfdDeviceInfo *vfd_device_info_new(void)
{
    return g_atomic_rc_box_new0(VfdDeviceInfo);
}

VfdDeviceInfo *vfd_device_info_ref(VfdDeviceInfo *device)
{
    return g_atomic_rc_box_acquire(device);
}

static void clear_device(gpointer data)
{
    VfdDeviceInfo *device = data;
    g_free(device->path);
    g_free(device->manufacturer);
    g_free(device->product);
}

void vfd_device_info_unref(VfdDeviceInfo *device)
{
    g_atomic_rc_box_release_full(device, clear_device);
}

gboolean vfd_device_info_equal(const VfdDeviceInfo *a, const VfdDeviceInfo *b)
{
    if (a == NULL || b == NULL)
        return a == b;
    return g_str_equal(a->path, b->path) && vfd_usb_id_equal(a->usb, b->usb) &&
           a->stamp == b->stamp;
}

char *vfd_device_info_format_name(const VfdDeviceInfo *device, VfdLanguage language)
{
    g_autofree char *name =
        g_strstrip(g_strconcat(device->manufacturer, " ", device->product, NULL));
    return g_strdup(*name != '\0' ? name : vfd_translate(language, "Unnamed device"));
}

char *vfd_device_info_format_address(const VfdDeviceInfo *device)
{
    g_autofree char *id = vfd_usb_id_to_string(device->usb);
    g_autofree char *path = g_utf8_make_valid(device->path, -1);
    return device->usb.vendor != 0 ? g_strconcat(id, ", ", path, NULL) : g_steal_pointer(&path);
}

char *vfd_device_info_describe(const VfdDeviceInfo *device)
{
    g_autofree char *name = vfd_device_info_format_name(device, VFD_LANGUAGE_ENGLISH);
    g_autofree char *address = vfd_device_info_format_address(device);
    return g_strdup_printf("%s %s (%s), model %s", device->is_serial ? "serial port" : "HID device",
                           address, name, device->model != NULL ? device->model->name : "unknown");
}

VfdFraming vfd_framing_for(const VfdModel *model, const VfdDeviceInfo *device)
{
    const gboolean is_serial = device != NULL ? device->is_serial : !model->speaks_hid;
    return is_serial ? VFD_FRAMING_SERIAL : VFD_FRAMING_HID;
}

gboolean vfd_device_info_lists_equal(const GPtrArray *a, const GPtrArray *b)
{
    if (a->len != b->len)
        return FALSE;
    for (guint i = 0; i < a->len; i++) {
        const VfdDeviceInfo *ours = a->pdata[i];
        const VfdDeviceInfo *theirs = b->pdata[i];
        if (!vfd_device_info_equal(ours, theirs) || ours->model != theirs->model)
            return FALSE;
    }
    return TRUE;
}

char *vfd_usb_id_to_string(VfdUsbId usb)
{
    return g_strdup_printf("%04x:%04x", usb.vendor, usb.product);
}

gboolean vfd_usb_id_parse(const char *text, VfdUsbId *usb)
{
    g_auto(GStrv) halves = g_strsplit(text, ":", 3);
    guint64 vendor = 0;
    guint64 product = 0;
    if (g_strv_length(halves) != 2 ||
        !g_ascii_string_to_unsigned(halves[0], 16, 0, G_MAXUINT16, &vendor, NULL) ||
        !g_ascii_string_to_unsigned(halves[1], 16, 0, G_MAXUINT16, &product, NULL))
        return FALSE;
    *usb = (VfdUsbId){(guint16)vendor, (guint16)product};
    return TRUE;
}

const VfdModel *vfd_usb_id_find_model(VfdUsbId usb)
{
    const VfdModel *model = vfd_model_for_usb_id(usb);
    if (model != NULL)
        return model;
    g_autofree char *key = vfd_usb_id_to_string(usb);
    g_autofree char *assigned = vfd_settings_get(models_group, key);
    return assigned != NULL ? vfd_model_find(assigned) : NULL;
}

gboolean vfd_usb_id_assign_model(VfdUsbId usb, const VfdModel *model, GError **error)
{
    g_autofree char *key = vfd_usb_id_to_string(usb);
    return vfd_settings_set(models_group, key, model != NULL ? model->id : NULL, error);
}

char *vfd_device_info_permission_commands(const VfdDeviceInfo *device)
{
    if (device->is_serial)
        return g_strdup("sudo usermod -aG dialout \"$USER\"");
    const VfdUsbId usb = device->usb;
    /* For uaccess to work, the file must sort before 73-seat-late.rules. */
    return g_strdup_printf(
        "echo 'KERNEL==\"hidraw*\", ATTRS{idVendor}==\"%04x\", ATTRS{idProduct}==\"%04x\", "
        "TAG+=\"uaccess\"' |\n"
        "    sudo tee /etc/udev/rules.d/70-vfd-panel-%04x-%04x.rules\n"
        "sudo udevadm control --reload\n"
        "sudo udevadm trigger --subsystem-match=hidraw",
        usb.vendor, usb.product, usb.vendor, usb.product);
}

const char *vfd_device_info_permission_advice(const VfdDeviceInfo *device)
{
    if (device->is_serial)
        return _(
            "Run this command in a terminal to join the group that owns serial ports, and log in again. Some systems call the group uucp.");
    if (g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS))
        return _(
            "A Flatpak cannot install udev rules. Run these commands in a terminal on the host, outside the sandbox.");
    return _("Run these commands in a terminal to install a udev rule. It admits whoever is logged "
             "in at the machine. For SSH or a service, add GROUP=\"plugdev\", MODE=\"0660\" to the "
             "rule and join that group.");
}
