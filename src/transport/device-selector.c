#include "transport/device-selector.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "transport/ports.h"

#define SERIAL_PREFIX "serial:"

char *vfd_device_name_for_option(const char *path, gboolean is_serial)
{
    return g_strconcat(is_serial ? SERIAL_PREFIX : "", path, NULL);
}

gboolean vfd_model_fits_transport(const VfdModel *model, gboolean is_serial)
{
    return is_serial ? model->baud != 0 : model->speaks_hid;
}

static gboolean check_transport(const VfdDeviceSelector *selector, GError **error)
{
    const gboolean is_serial = selector->kind == VFD_SELECTOR_SERIAL;
    if (is_serial && selector->model == NULL)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("a serial port does not tell what is on it; add --model"));
    if (selector->kind == VFD_SELECTOR_VIRTUAL || selector->model == NULL ||
        vfd_model_fits_transport(selector->model, is_serial))
        return TRUE;
    return vfd_fail(error, VFD_ERROR_USAGE,
                    is_serial ? _("the %s has no serial port")
                              : _("the %s needs --device serial:PORT, or virtual"),
                    selector->model->name);
}

/* Returns "COM10" for any of the ways in which Windows lets it be written, or else NULL. */
static char *parse_com_port(const char *name)
{
    g_autoptr(GRegex) regex = g_regex_new("^(?:[\\\\/]{2}[.?][\\\\/])?com(\\d+):?$",
                                          G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, name, 0, &match))
        return NULL;
    g_autofree char *number = g_match_info_fetch(match, 1);
    return g_strconcat("COM", number, NULL);
}

/* The usual names count even while nothing is plugged in, so that a player can wait for them. */
static gboolean is_port(const char *name)
{
    if (g_regex_match_simple("^/dev/(tty|cu[.a]|rfcomm|serial|pts/)", name, G_REGEX_RAW, 0))
        return TRUE;
    g_autoptr(VfdDeviceInfo) port = vfd_ports_find(name);
    return port != NULL;
}

/* Returns the interned name of the serial port that the value of --device means, or NULL. */
static const char *parse_port(const char *device)
{
    const gboolean has_prefix = g_str_has_prefix(device, SERIAL_PREFIX);
    const char *name = device + (has_prefix ? strlen(SERIAL_PREFIX) : 0);
    /* Off Windows, a link to a port may be called "com1". */
    const gboolean is_file = !VFD_WINDOWS && g_file_test(name, G_FILE_TEST_EXISTS);
    g_autofree char *com_port = is_file ? NULL : parse_com_port(name);
    if (com_port != NULL)
        return g_intern_string(com_port);
    return has_prefix || is_port(name) ? g_intern_string(name) : NULL;
}

gboolean vfd_device_selector_parse(VfdDeviceSelector *selector, const char *device,
                                   const char *model, GError **error)
{
    *selector = (VfdDeviceSelector){VFD_SELECTOR_AUTO};
    if (model != NULL) {
        selector->model = vfd_model_parse(model, error);
        if (selector->model == NULL)
            return FALSE;
    }
    if (device == NULL || g_str_equal(device, "auto"))
        return TRUE;
    if (*device == '\0' || g_str_equal(device, SERIAL_PREFIX))
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("the device is auto, virtual, a HID path, VID:PID or serial:PORT"));

    if (g_str_equal(device, "virtual")) {
        selector->kind = VFD_SELECTOR_VIRTUAL;
    } else if (vfd_usb_id_parse(device, &selector->usb)) {
        selector->kind = VFD_SELECTOR_USB_ID;
    } else {
        const char *port = parse_port(device);
        selector->kind = port != NULL ? VFD_SELECTOR_SERIAL : VFD_SELECTOR_PATH;
        selector->path = port != NULL ? port : g_intern_string(device);
    }
    return check_transport(selector, error);
}

VfdDeviceSelector vfd_device_selector_for_device(const VfdDeviceInfo *device, const VfdModel *model)
{
    return (VfdDeviceSelector){device->is_serial ? VFD_SELECTOR_SERIAL : VFD_SELECTOR_PATH,
                               device->usb, g_intern_string(device->path), model};
}

static gboolean matches(const VfdDeviceSelector *selector, const VfdDeviceInfo *device)
{
    if (device->is_serial != (selector->kind == VFD_SELECTOR_SERIAL) ||
        (selector->model != NULL && !vfd_model_fits_transport(selector->model, device->is_serial)))
        return FALSE;
    switch (selector->kind) {
    case VFD_SELECTOR_SERIAL:
        /* After a restart, the name may have gone to another kind of adapter. */
        return g_str_equal(selector->path, device->path) &&
               (selector->usb.vendor == 0 || vfd_usb_id_equal(selector->usb, device->usb));
    case VFD_SELECTOR_AUTO:
        return device->model != NULL &&
               (selector->model == NULL || selector->model == device->model);
    case VFD_SELECTOR_USB_ID:
        return vfd_usb_id_equal(selector->usb, device->usb);
    case VFD_SELECTOR_PATH:
        /* Paths are reused, and the next device there may be a keyboard. */
        return g_str_equal(selector->path, device->path) &&
               (selector->usb.vendor == 0 || vfd_usb_id_equal(selector->usb, device->usb));
    default:
        return FALSE;
    }
}

gboolean vfd_device_selector_accepts(const VfdDeviceSelector *selector, const VfdDeviceInfo *device)
{
    return matches(selector, device) && (selector->model != NULL || device->model != NULL);
}

static void fail_not_found(const VfdDeviceSelector *selector, GError **error)
{
    g_autofree char *id = vfd_usb_id_to_string(selector->usb);
    if (selector->kind == VFD_SELECTOR_SERIAL)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("there is no serial port %s"), selector->path);
    else if (selector->kind == VFD_SELECTOR_USB_ID || selector->kind == VFD_SELECTOR_PATH)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no HID device %s is plugged in"),
                 selector->kind == VFD_SELECTOR_PATH ? selector->path : id);
    else if (selector->model != NULL)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no %s found"), selector->model->name);
    else
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no module found"));
}

VfdDeviceInfo *vfd_device_selector_find(const VfdDeviceSelector *selector, const GPtrArray *devices,
                                        GError **error)
{
    for (guint i = 0; i < devices->len; i++) {
        VfdDeviceInfo *device = devices->pdata[i];
        if (!matches(selector, device))
            continue;
        if (vfd_device_selector_accepts(selector, device))
            return device;
        vfd_fail(error, VFD_ERROR_USAGE, _("%s is not a module that we recognise; name its model"),
                 device->path);
        return NULL;
    }
    fail_not_found(selector, error);
    return NULL;
}

const VfdModel *vfd_device_selector_model(const VfdDeviceSelector *selector,
                                          const VfdDeviceInfo *device)
{
    if (selector->model != NULL)
        return selector->model;
    return device != NULL ? device->model : vfd_model_default();
}
gboolean vfd_device_selector_equal(const VfdDeviceSelector *a, const VfdDeviceSelector *b)
{
    return a->kind == b->kind && a->usb.vendor == b->usb.vendor &&
           a->usb.product == b->usb.product && a->path == b->path && a->model == b->model &&
           a->flow_control == b->flow_control;
}
