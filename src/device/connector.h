#pragma once

/* Decides which device a target means as devices come and go, and keeps a connection to it.
 * While no device is open, the connection is to the virtual module. Calls block. */

#include "device/link-status.h"
#include "transport/connection.h"
#include "transport/device-selector.h"

typedef struct {
    VfdDeviceSelector selector;
    VfdConnection *connection;  /* never NULL */
    VfdConnection *starting;    /* open but not yet ready; NULL if there is none */
    gboolean connection_is_new; /* for the user of the connection to clear */
    VfdLinkStatus status;
    VfdDeviceInfo *last_device; /* NULL until one has been open for this target */
    GPtrArray *other_devices;   /* the devices that were plugged in beside it */
} VfdConnector;

void vfd_connector_init(VfdConnector *self, const VfdDeviceSelector *selector);
void vfd_connector_clear(VfdConnector *self);
void vfd_connector_set_selector(VfdConnector *self, const VfdDeviceSelector *selector);

/* Connects, disconnects or tries again, given what is plugged in. */
void vfd_connector_update(VfdConnector *self, GPtrArray *devices);

/* Call this every VFD_START_INTERVAL for as long as a connection is starting. */
void vfd_connector_continue_start(VfdConnector *self, GPtrArray *devices);

/* Gives up the device after a failed write, until the next reconciliation. */
void vfd_connector_disconnect(VfdConnector *self, const GError *why);
