#pragma once

/* Runs the server for LCDproc's clients in a player, and is the player's provider of their screens.
 * The caller frees it. For the main thread only. */

#include "control/control.h"

typedef struct VfdLcdService VfdLcdService;

/* Listens at `address`, or for NULL wherever the settings of Keep on Display say. Keeps a reference
 * to the control's player. `on_warning` hears why the server cannot listen. */
VfdLcdService *vfd_lcd_service_new(VfdControl *control, const char *address,
                                   VfdWarningFunc on_warning, gpointer data);
void vfd_lcd_service_free(VfdLcdService *self);
