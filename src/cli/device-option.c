#include "cli/device-option.h"

#include "control/peers.h"
#include "transport/discovery.h"
#include "transport/ports.h"

static const VfdDeviceInfo *find_by_id(const GPtrArray *devices, VfdUsbId usb)
{
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        if (vfd_usb_id_equal(device->usb, usb))
            return device;
    }
    return NULL;
}

/* Returns "serial:PORT" if `device` is the USB ID of a serial adapter and of no HID device, or else
 * NULL. */
static char *find_adapter(const char *device)
{
    VfdUsbId usb = {0};
    if (device == NULL || !vfd_usb_id_parse(device, &usb) || usb.vendor == 0)
        return NULL;
    g_autoptr(GPtrArray) ports =
        g_ptr_array_new_with_free_func((GDestroyNotify)vfd_device_info_unref);
    vfd_ports_list(ports);
    const VfdDeviceInfo *port = find_by_id(ports, usb);
    if (port == NULL)
        return NULL;
    g_autoptr(GPtrArray) hid_devices = vfd_discover(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, FALSE);
    return find_by_id(hid_devices, usb) == NULL ? vfd_device_name_for_option(port->path, TRUE)
                                                : NULL;
}

/* Returns the ID of the model that a window or a player drives on that port, or NULL. */
static char *find_held_model(const char *port)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        if (vfd_peer_holds(peers->pdata[i], port))
            return g_strdup(vfd_peer_get_text(peers->pdata[i], "model"));
    }
    return NULL;
}

gboolean device_option_parse(VfdDeviceSelector *selector, const char *device, const char *model,
                             GError **error)
{
    g_autofree char *adapter = find_adapter(device);
    const char *name = adapter != NULL ? adapter : device;
    if (vfd_device_selector_parse(selector, name, model, NULL))
        return TRUE;
    g_autofree char *held_model = model == NULL && selector->kind == VFD_SELECTOR_SERIAL
                                      ? find_held_model(selector->path)
                                      : NULL;
    return vfd_device_selector_parse(selector, name, held_model != NULL ? held_model : model,
                                     error);
}
