#pragma once

/* What the host and the bridge say to each other, at 8N1. The bridge's own codes are ones that the
 * module does not use; every other byte goes to the module as it is. */

#define BRIDGE_BAUD 38400

enum {
    /* From the host. */
    BRIDGE_HELLO = 0x80,
    BRIDGE_RESET = 0x81,

    /* From the bridge, which answers every byte once it has dealt with it. */
    BRIDGE_READY = 0x52,   /* to a hello */
    BRIDGE_DONE = 0x06,    /* to anything else */
    BRIDGE_STARTED = 0x42, /* unasked, after a restart */

    /* The host keeps no more bytes than this unanswered, so the bridge's buffer cannot fill. */
    BRIDGE_WINDOW = 32,
};
