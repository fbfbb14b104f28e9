#pragma once

/* How the link to a module stands. A status owns a reference to its device and a copy of its
 * problem, and belongs to one thread at a time. */

#include "transport/device-info.h"

typedef enum {
    VFD_LINK_VIRTUAL,    /* by choice, or because no module has been found by itself */
    VFD_LINK_WAITING,    /* for a device that was asked for or has been unplugged */
    VFD_LINK_CONNECTING, /* the device is open, but has yet to answer */
    VFD_LINK_CONNECTED,
    VFD_LINK_STALLED, /* a write is taking far too long */
    VFD_LINK_NO_PERMISSION,
    VFD_LINK_IN_USE,
    VFD_LINK_FAILED,
    VFD_LINK_RELEASED, /* for another program, or while the computer sleeps */
} VfdLinkState;

/* A word or two, such as "Connected". The string is static. */
const char *vfd_link_state_label(VfdLinkState state, VfdLanguage language);

typedef struct {
    VfdLinkState state;
    VfdDeviceInfo *device; /* the one that is open or would not open, or NULL */
    char *problem;         /* why it is not connected, or NULL */
} VfdLinkStatus;

/* Whether a real module is meant but cannot be had, so that frames reach only the virtual one. */
gboolean vfd_link_status_lacks_module(const VfdLinkStatus *status);

/* Replaces `to`, which must hold a status or be all zeroes, by a copy of `from`. */
void vfd_link_status_copy(VfdLinkStatus *to, const VfdLinkStatus *from);
gboolean vfd_link_status_equal(const VfdLinkStatus *a, const VfdLinkStatus *b);
void vfd_link_status_clear(VfdLinkStatus *status);
