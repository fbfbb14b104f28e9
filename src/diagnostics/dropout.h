#pragma once

/* The ways in which a module that was in use can cease to be. Any thread may call. */

#include "device/link-status.h"

typedef enum {
    VFD_DROPOUT_NONE,
    VFD_DROPOUT_UNPLUGGED,
    VFD_DROPOUT_STALLED,
    VFD_DROPOUT_FAILED,
    VFD_DROPOUT_TAKEN,
    VFD_DROPOUT_EXCHANGED,
} VfdDropout;

/* What has become of `device`, which is NULL for the virtual module, if the link now has this
 * status. */
VfdDropout vfd_dropout_find(const VfdDeviceInfo *device, const VfdLinkStatus *status);

/* A static sentence. That of VFD_DROPOUT_NONE says that the module is back. */
const char *vfd_dropout_describe(VfdDropout dropout, VfdLanguage language);
