#pragma once

/* Runs, pauses and steps whatever the stepper holds. It borrows the link and the stepper, which
 * must outlive it. */

#include <adwaita.h>

#include "diagnostics/stepper.h"

#define VFD_TYPE_STEP_BAR (vfd_step_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdStepBar, vfd_step_bar, VFD, STEP_BAR, GtkBox)

void vfd_step_bar_bind(VfdStepBar *self, VfdLink *link, VfdStepper *stepper);
