#pragma once

/* A button for each test pattern, and the speed test. It borrows the link and the stepper, which
 * must outlive it. */

#include <adwaita.h>

#include "diagnostics/stepper.h"

#define VFD_TYPE_PATTERN_PANEL (vfd_pattern_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdPatternPanel, vfd_pattern_panel, VFD, PATTERN_PANEL, GtkBox)

void vfd_pattern_panel_bind(VfdPatternPanel *self, VfdLink *link, VfdStepper *stepper);
