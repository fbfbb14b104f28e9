#pragma once

/* hidapi is not thread-safe: a process calls all of this from one thread. */

#include "display/report.h"
#include "transport/device-info.h"

typedef struct hid_device_ VfdHid;

/* All HID devices, as VfdDeviceInfo: known modules first, then suggested ones. None is opened. */
GPtrArray *vfd_hid_enumerate(void);

VfdHid *vfd_hid_open(const VfdDeviceInfo *device, GError **error);
gboolean vfd_hid_write(VfdHid *hid, const VfdReport *report, GError **error);
void vfd_hid_close(VfdHid *hid);

void vfd_hid_shut_down(void);

/* The library's version, as a static string. Any thread may ask for this. */
const char *vfd_hid_get_version(void);
