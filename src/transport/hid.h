#pragma once

/* HID devices, through hidapi. That is not thread-safe, so only the worker thread may call while
 * there is one. Calls block. */

#include "display/report.h"
#include "transport/device-info.h"

typedef struct hid_device_ VfdHid;

/* Returns a new array of VfdDeviceInfo for all HID devices: known modules first, then suggested
 * ones. None is opened. */
GPtrArray *vfd_hid_enumerate(void);

VfdHid *vfd_hid_open(const VfdDeviceInfo *device, GError **error);
gboolean vfd_hid_write(VfdHid *hid, const VfdReport *report, GError **error);
void vfd_hid_close(VfdHid *hid);

/* Frees what hidapi has set up. The next call sets it up again. */
void vfd_hid_shut_down(void);

/* The library's version, as a static string. Any thread may ask for this. */
const char *vfd_hid_get_version(void);
