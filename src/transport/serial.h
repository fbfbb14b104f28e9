#pragma once

/* Serial ports, through libserialport: a module's own RS-232, or our bridge. Calls block, so
 * only the worker thread makes them. */

#include "display/report.h"
#include "transport/device-info.h"

typedef struct VfdSerial VfdSerial;

/* Opens and locks the port. The caller closes it with vfd_serial_close(). */
VfdSerial *vfd_serial_open(const VfdDeviceInfo *device, const VfdModel *model,
                           gboolean flow_control, GError **error);

/* A bridge takes seconds to start after its port opens. Until it is ready, call
 * vfd_serial_continue_start() every few hundredths of a second; that never waits for it. The bridge
 * has reset its module by the time that it is ready. */
gboolean vfd_serial_is_ready(const VfdSerial *self);
gboolean vfd_serial_continue_start(VfdSerial *self, GError **error);

gboolean vfd_serial_write(VfdSerial *self, const VfdReport *report, GError **error);
void vfd_serial_close(VfdSerial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdSerial, vfd_serial_close)

/* The library's version, as a static string. Any thread may ask for this. */
const char *vfd_serial_get_version(void);
