#pragma once

/* The window that shows a model's connectors and what it needs to light up. */

#include <adwaita.h>

#include "display/model.h"

#define VFD_TYPE_POWER_HELP (vfd_power_help_get_type())
G_DECLARE_FINAL_TYPE(VfdPowerHelp, vfd_power_help, VFD, POWER_HELP, AdwWindow)

/* The window destroys itself when it is closed. */
void vfd_power_help_show(GtkWindow *parent, const VfdModel *model);
