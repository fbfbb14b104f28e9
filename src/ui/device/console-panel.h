#pragma once

/* Hex that is explained as it is typed, and then sent. It borrows the link and the stepper,
 * which must outlive it. */

#include <adwaita.h>

#include "diagnostics/stepper.h"

#define VFD_TYPE_CONSOLE_PANEL (vfd_console_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdConsolePanel, vfd_console_panel, VFD, CONSOLE_PANEL, GtkBox)

void vfd_console_panel_bind(VfdConsolePanel *self, VfdLink *link, VfdStepper *stepper);
