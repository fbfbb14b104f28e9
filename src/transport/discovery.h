#pragma once

/* Keeps a list of what is plugged in, cheaply enough to run for ever. It uses hidapi, so only
 * the worker thread may call while there is one. */

#include "transport/device-selector.h"

typedef struct {
    GPtrArray *devices; /* of VfdDeviceInfo; an unchanged list keeps its address */
    gboolean
        lists_ports; /* set by the owner to list all serial ports, and not just the selector's */
    GPtrArray *ports;
    gint64 due; /* monotonic, as is the next */
    gint64 listing_due;
    guint64 stamp;
} VfdDiscovery;

/* Updates the list if that is due, or if `at_once`, and returns whether it did. A VfdDiscovery
 * starts as all zeroes. */
gboolean vfd_discovery_poll(VfdDiscovery *self, const VfdDeviceSelector *selector, gint64 now,
                            gboolean at_once);
void vfd_discovery_clear(VfdDiscovery *self);

/* Lists the devices once, as a new array of VfdDeviceInfo. No link may exist meanwhile. */
GPtrArray *vfd_discover(const VfdDeviceSelector *selector, gboolean lists_ports);
