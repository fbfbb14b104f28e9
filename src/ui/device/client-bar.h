#pragma once

/* The line on the Device page that says which LCDproc client a player is showing. While the window
 * has borrowed that player's module, it offers to hand the module back. */

#include <adwaita.h>

#include "control/control.h"

#define VFD_TYPE_CLIENT_BAR (vfd_client_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdClientBar, vfd_client_bar, VFD, CLIENT_BAR, AdwBin)

/* Both must outlive the bar. */
void vfd_client_bar_bind(VfdClientBar *self, VfdLink *link, VfdControl *control);
