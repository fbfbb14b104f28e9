#pragma once

/* Serial ports, through libserialport: a module's own RS-232, or our bridge. Calls block. */

#include "device/device.h"
#include "display/report.h"

typedef struct VfdSerial VfdSerial;

/* Appends the system's ports, as VfdDevice. That may open some of them, so ask sparingly. */
void vfd_serial_enumerate(GPtrArray *devices);

/* The port of that name, listed or not; NULL if there is none. */
VfdDevice *vfd_serial_find(const char *name);

/* Claims the port. A bridge is greeted until it has started, and then resets its module. */
VfdSerial *vfd_serial_open(const VfdDevice *device, const VfdModel *model, gboolean flow_control,
                           GError **error);
gboolean vfd_serial_write(VfdSerial *self, const VfdReport *report, GError **error);
void vfd_serial_close(VfdSerial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdSerial, vfd_serial_close)
