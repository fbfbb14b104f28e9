#pragma once

/* The guided check: each pattern with its question, marks on the glass, and a report. It borrows
 * the link and the stepper, which must outlive it. */

#include <adwaita.h>

#include "diagnostics/stepper.h"
#include "ui/widgets/glass-view.h"

#define VFD_TYPE_CHECK_PANEL (vfd_check_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdCheckPanel, vfd_check_panel, VFD, CHECK_PANEL, AdwBin)

void vfd_check_panel_bind(VfdCheckPanel *self, VfdLink *link, VfdStepper *stepper,
                          VfdGlassView *glass);
