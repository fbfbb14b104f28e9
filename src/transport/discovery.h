#pragma once

/* Keeps a list of what is plugged in, cheaply enough to run for ever. For hidapi's thread. */

#include "transport/device-selector.h"

typedef struct {
    GPtrArray *devices;   /* of VfdDeviceInfo; an unchanged list keeps its address */
    gboolean lists_ports; /* all serial ports, and not just a target's; for the owner to set */
    GPtrArray *ports;
    gint64 due; /* monotonic, as is the next */
    gint64 listing_due;
    guint64 stamp;
} VfdDiscovery;

/* Looks if it is time to, or if `at_once`, and says whether it did. Start with all zeroes. */
gboolean vfd_discovery_poll(VfdDiscovery *self, const VfdDeviceSelector *selector, gint64 now,
                            gboolean at_once);
void vfd_discovery_clear(VfdDiscovery *self);

/* A single look. */
GPtrArray *vfd_discover(const VfdDeviceSelector *selector, gboolean lists_ports);
