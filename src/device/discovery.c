#include "device/discovery.h"

#include "device/hid.h"
#include "device/node.h"

#define POLL_INTERVAL G_TIME_SPAN_SECOND

/* For what leaves the nodes alone, such as a model that another window has assigned. */
#define LISTING_INTERVAL (8 * G_TIME_SPAN_SECOND)

gboolean vfd_discovery_poll(VfdDiscovery *self, gint64 now, gboolean at_once)
{
    if (!at_once && now < self->due)
        return FALSE;
    self->due = now + POLL_INTERVAL;
    const guint64 stamp = vfd_nodes_stamp();
    if (!at_once && stamp != 0 && stamp == self->stamp && now < self->listing_due)
        return TRUE;

    self->stamp = stamp;
    self->listing_due = now + LISTING_INTERVAL;
    g_autoptr(GPtrArray) found = vfd_hid_enumerate();
    if (self->devices == NULL || !vfd_device_lists_equal(self->devices, found)) {
        vfd_discovery_clear(self);
        self->devices = g_steal_pointer(&found);
    }
    return TRUE;
}

void vfd_discovery_clear(VfdDiscovery *self)
{
    g_clear_pointer(&self->devices, g_ptr_array_unref);
}
