#pragma once

/* What a player says of its server for LCDproc's clients. For the main thread only. */

#include "control/peers.h"
#include "lcdproc/server.h"

/* Adds the server's keys to the reply to GetStatus, unless the server is off. */
void vfd_lcd_status_put(GVariantDict *status, const VfdLcdServer *server);

/* The strings are safe to show, and the array owns them. */
typedef struct {
    char *name; /* never empty */
    char *address;
    gboolean is_showing; /* its screen is the chosen one, even if the player lacks the module */
} VfdLcdClientInfo;

/* Returns a new GArray of VfdLcdClientInfo. */
GArray *vfd_peer_list_lcd_clients(const VfdPeer *peer);
