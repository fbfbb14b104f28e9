#pragma once

/* Keeps a target showing a frame over time: connects, reconnects, repaints after stand-by and
 * keeps the module's clock right. While no device is open, it drives the virtual module.
 * It blocks and has no thread or timer of its own. */

#include "device/target.h"
#include "display/module.h"

typedef enum {
    VFD_LINK_VIRTUAL, /* by choice, or because nothing that connects by itself is plugged in */
    VFD_LINK_WAITING, /* for the device that was asked for */
    VFD_LINK_CONNECTED,
    VFD_LINK_NO_PERMISSION,
    VFD_LINK_FAILED,
} VfdLinkState;

typedef struct {
    VfdLinkState state;
    VfdDevice *device; /* the one that is open or would not open, or NULL */
    char *problem;     /* why it is not connected, or NULL */
} VfdLinkStatus;

void vfd_link_status_copy(VfdLinkStatus *to, const VfdLinkStatus *from);
gboolean vfd_link_status_equal(const VfdLinkStatus *a, const VfdLinkStatus *b);
void vfd_link_status_clear(VfdLinkStatus *status);

typedef struct VfdDriver VfdDriver;

VfdDriver *vfd_driver_new(const VfdTarget *target);
void vfd_driver_free(VfdDriver *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDriver, vfd_driver_free)

void vfd_driver_set_target(VfdDriver *self, const VfdTarget *target);

/* Connects, disconnects or tries again, given what is plugged in. */
void vfd_driver_reconcile(VfdDriver *self, const GPtrArray *devices);

/* Sends what has changed or is due; a frame for another model is left unsent. Returns the
 * monotonic time by which it should be called again. */
gint64 vfd_driver_show(VfdDriver *self, const VfdFrame *frame, VfdInstant now);

const VfdLinkStatus *vfd_driver_get_status(const VfdDriver *self);
const VfdModule *vfd_driver_get_module(const VfdDriver *self);
