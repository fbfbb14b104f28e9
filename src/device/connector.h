#pragma once

/* Decides which device a target means as devices come and go, and keeps a connection to it.
 * While no device is open, the connection is to the virtual module. Calls block. */

#include "device/link-status.h"
#include "transport/connection.h"
#include "transport/device-selector.h"

typedef struct {
    VfdTarget target;
    VfdConnection *connection;  /* never NULL */
    VfdConnection *starting;    /* open but not yet ready; NULL if there is none */
    gboolean connection_is_new; /* for the user of the connection to clear */
    VfdLinkStatus status;
    VfdDevice *last_device; /* NULL until one has been open for this target */
    GPtrArray *bystanders;  /* the devices that were plugged in beside it */
} VfdDialer;

void vfd_dialer_init(VfdDialer *self, const VfdTarget *target);
void vfd_dialer_clear(VfdDialer *self);
void vfd_dialer_set_target(VfdDialer *self, const VfdTarget *target);

/* Connects, disconnects or tries again, given what is plugged in. */
void vfd_dialer_reconcile(VfdDialer *self, GPtrArray *devices);

/* Call this every VFD_START_INTERVAL for as long as a connection is starting. */
void vfd_dialer_continue_start(VfdDialer *self, GPtrArray *devices);

/* Gives up the device after a failed write, until the next reconciliation. */
void vfd_dialer_hang_up(VfdDialer *self, const GError *why);
