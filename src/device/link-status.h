#pragma once

#include "transport/device-info.h"

typedef enum {
    VFD_LINK_VIRTUAL,    /* by choice, or because nothing that connects by itself has been seen */
    VFD_LINK_WAITING,    /* for a device that was asked for or has been unplugged */
    VFD_LINK_CONNECTING, /* the device is open, but has yet to answer */
    VFD_LINK_CONNECTED,
    VFD_LINK_STALLED, /* a write is taking far too long */
    VFD_LINK_NO_PERMISSION,
    VFD_LINK_IN_USE,
    VFD_LINK_FAILED,
} VfdLinkState;

/* A word or two, such as "Connected". The string is static. */
const char *vfd_link_state_label(VfdLinkState state, VfdLanguage language);

typedef struct {
    VfdLinkState state;
    VfdDeviceInfo *device; /* the one that is open or would not open, or NULL */
    char *problem;         /* why it is not connected, or NULL */
} VfdLinkStatus;

/* Whether a real module is meant but cannot be had, so that the virtual one only previews. */
gboolean vfd_link_status_is_preview_only(const VfdLinkStatus *status);

void vfd_link_status_copy(VfdLinkStatus *to, const VfdLinkStatus *from);
gboolean vfd_link_status_equal(const VfdLinkStatus *a, const VfdLinkStatus *b);
void vfd_link_status_clear(VfdLinkStatus *status);
