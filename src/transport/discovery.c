#include "transport/discovery.h"

#include "transport/device-node.h"
#include "transport/hid.h"
#include "transport/ports.h"

#define POLL_INTERVAL G_TIME_SPAN_SECOND

/* Devices are listed this often even if no node has changed, to notice a model that another
 * window has assigned. */
#define LISTING_INTERVAL (8 * G_TIME_SPAN_SECOND)

static void add_ports(const VfdDiscovery *self, const VfdDeviceSelector *selector,
                      GPtrArray *devices)
{
    VfdDeviceInfo *wanted =
        selector->kind == VFD_SELECTOR_SERIAL ? vfd_ports_find(selector->path) : NULL;
    if (wanted != NULL)
        g_ptr_array_add(devices, wanted);
    for (guint i = 0; i < self->ports->len; i++) {
        VfdDeviceInfo *port = self->ports->pdata[i];
        if (wanted == NULL || !g_str_equal(port->path, wanted->path))
            g_ptr_array_add(devices, vfd_device_info_ref(port));
    }
}

/* Logs each of `devices` that is not among `others`. Either list may be NULL. */
static void log_differences(const char *event, const GPtrArray *devices, GPtrArray *others)
{
    for (guint i = 0; devices != NULL && i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        if (others != NULL && g_ptr_array_find_with_equal_func(
                                  others, device, (GEqualFunc)vfd_device_info_equal, NULL))
            continue;
        g_autofree char *description = vfd_device_info_describe(device);
        g_debug("%s %s", event, description);
    }
}

gboolean vfd_discovery_poll(VfdDiscovery *self, const VfdDeviceSelector *selector, gint64 now,
                            gboolean at_once)
{
    if (!at_once && now < self->due)
        return FALSE;
    self->due = now + POLL_INTERVAL;
    const guint64 stamp =
        vfd_device_nodes_stamp() +
        (selector->kind == VFD_SELECTOR_SERIAL ? vfd_device_node_stamp(selector->path) : 0);
    const gboolean has_changed = at_once || stamp == 0 || stamp != self->stamp;
    if (!has_changed && now < self->listing_due)
        return TRUE;

    self->stamp = stamp;
    self->listing_due = now + LISTING_INTERVAL;
    if (has_changed) {
        g_clear_pointer(&self->ports, g_ptr_array_unref);
        self->ports = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_device_info_unref);
        if (self->lists_ports)
            vfd_ports_list(self->ports);
    }
    g_autoptr(GPtrArray) found = vfd_hid_enumerate();
    add_ports(self, selector, found);
    if (self->devices == NULL || !vfd_device_info_lists_equal(self->devices, found)) {
        log_differences("lost", self->devices, found);
        log_differences("found", found, self->devices);
        g_clear_pointer(&self->devices, g_ptr_array_unref);
        self->devices = g_steal_pointer(&found);
    }
    return TRUE;
}

void vfd_discovery_clear(VfdDiscovery *self)
{
    g_clear_pointer(&self->devices, g_ptr_array_unref);
    g_clear_pointer(&self->ports, g_ptr_array_unref);
}

GPtrArray *vfd_discover(const VfdDeviceSelector *selector, gboolean lists_ports)
{
    VfdDiscovery discovery = {.lists_ports = lists_ports};
    vfd_discovery_poll(&discovery, selector, 0, TRUE);
    GPtrArray *devices = g_steal_pointer(&discovery.devices);
    vfd_discovery_clear(&discovery);
    vfd_hid_shut_down();
    return devices;
}
