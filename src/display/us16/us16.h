#pragma once

/* The protocol of the US16MY02AA, as our bridge passes it on. It is constant data. */

#include "display/display-state.h"

/* The link to the bridge, at 8N1. Its own codes are ones that the module does not use; every other
 * byte goes to the module as it is. */
enum {
    BRIDGE_BAUD = 38400,

    /* From the host. */
    BRIDGE_HELLO = 0x80,
    BRIDGE_RESET = 0x81,

    /* From the bridge, which answers every byte once it has dealt with it. */
    BRIDGE_READY = 0x52, /* to a hello */
    BRIDGE_DONE = 0x06,  /* to anything else */

    /* The host keeps no more bytes than this unanswered, so the bridge's buffer cannot fill. */
    BRIDGE_WINDOW = 32,
};

extern const VfdProtocol vfd_us16_protocol;
