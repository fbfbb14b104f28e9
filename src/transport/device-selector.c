#include "transport/device-selector.h"

#include <glib/gi18n.h>

#include "base/error.h"

gboolean vfd_model_fits_transport(const VfdModel *model, gboolean is_serial)
{
    return is_serial ? model->baud != 0 : model->speaks_hid;
}

static gboolean check_transport(const VfdTarget *target, GError **error)
{
    const gboolean is_serial = target->kind == VFD_TARGET_SERIAL;
    if (is_serial && target->model == NULL)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("a serial port does not tell what is on it; add --model"));
    if (target->kind == VFD_TARGET_VIRTUAL || target->model == NULL ||
        vfd_model_fits_transport(target->model, is_serial))
        return TRUE;
    return vfd_fail(error, VFD_ERROR_USAGE,
                    is_serial ? _("the %s has no serial port")
                              : _("the %s needs --device serial:PORT, or virtual"),
                    target->model->name);
}

gboolean vfd_target_parse(VfdTarget *target, const char *device, const char *model, GError **error)
{
    *target = (VfdTarget){VFD_TARGET_AUTO};
    if (model != NULL) {
        target->model = vfd_model_parse(model, error);
        if (target->model == NULL)
            return FALSE;
    }
    if (device == NULL || g_str_equal(device, "auto"))
        return TRUE;
    if (*device == '\0' || g_str_equal(device, VFD_SERIAL_PREFIX))
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("the device is auto, virtual, a HID path, VID:PID or serial:PORT"));

    if (g_str_equal(device, "virtual")) {
        target->kind = VFD_TARGET_VIRTUAL;
    } else if (g_str_has_prefix(device, VFD_SERIAL_PREFIX)) {
        target->kind = VFD_TARGET_SERIAL;
        target->path = g_intern_string(device + strlen(VFD_SERIAL_PREFIX));
    } else if (vfd_usb_id_parse(device, &target->usb)) {
        target->kind = VFD_TARGET_USB_ID;
    } else {
        target->kind = VFD_TARGET_PATH;
        target->path = g_intern_string(device);
    }
    return check_transport(target, error);
}

VfdTarget vfd_target_for_device(const VfdDevice *device, const VfdModel *model)
{
    return (VfdTarget){device->is_serial ? VFD_TARGET_SERIAL : VFD_TARGET_PATH, device->usb,
                       g_intern_string(device->path), model};
}

static gboolean matches(const VfdTarget *target, const VfdDevice *device)
{
    if (device->is_serial != (target->kind == VFD_TARGET_SERIAL) ||
        (target->model != NULL && !vfd_model_fits_transport(target->model, device->is_serial)))
        return FALSE;
    switch (target->kind) {
    case VFD_TARGET_SERIAL:
        /* After a restart, the name may have gone to another kind of adapter. */
        return g_str_equal(target->path, device->path) &&
               (target->usb.vendor == 0 || vfd_usb_id_equal(target->usb, device->usb));
    case VFD_TARGET_AUTO:
        return device->model != NULL && (target->model == NULL || target->model == device->model);
    case VFD_TARGET_USB_ID:
        return vfd_usb_id_equal(target->usb, device->usb);
    case VFD_TARGET_PATH:
        /* Paths are reused, and the next device there may be a keyboard. */
        return g_str_equal(target->path, device->path) &&
               (target->usb.vendor == 0 || vfd_usb_id_equal(target->usb, device->usb));
    default:
        return FALSE;
    }
}

gboolean vfd_target_accepts(const VfdTarget *target, const VfdDevice *device)
{
    return matches(target, device) && (target->model != NULL || device->model != NULL);
}

static void fail_not_found(const VfdTarget *target, GError **error)
{
    g_autofree char *id = vfd_usb_id_to_string(target->usb);
    if (target->kind == VFD_TARGET_SERIAL)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("there is no serial port %s"), target->path);
    else if (target->kind == VFD_TARGET_USB_ID || target->kind == VFD_TARGET_PATH)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no HID device %s is plugged in"),
                 target->kind == VFD_TARGET_PATH ? target->path : id);
    else if (target->model != NULL)
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no %s found"), target->model->name);
    else
        vfd_fail(error, VFD_ERROR_NO_DEVICE, _("no module found"));
}

VfdDevice *vfd_target_find(const VfdTarget *target, const GPtrArray *devices, GError **error)
{
    for (guint i = 0; i < devices->len; i++) {
        VfdDevice *device = devices->pdata[i];
        if (!matches(target, device))
            continue;
        if (vfd_target_accepts(target, device))
            return device;
        vfd_fail(error, VFD_ERROR_USAGE, _("%s is not a module that we recognise; name its model"),
                 device->path);
        return NULL;
    }
    fail_not_found(target, error);
    return NULL;
}

const VfdModel *vfd_target_model(const VfdTarget *target, const VfdDevice *device)
{
    if (target->model != NULL)
        return target->model;
    return device != NULL ? device->model : vfd_model_default();
}
