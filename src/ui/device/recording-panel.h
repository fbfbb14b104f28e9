#pragma once

/* Opens a recording for the stepper, and explains the report that it has reached. It borrows the
 * link and the stepper, which must outlive it. */

#include <adwaita.h>

#include "diagnostics/stepper.h"

#define VFD_TYPE_RECORDING_PANEL (vfd_recording_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdRecordingPanel, vfd_recording_panel, VFD, RECORDING_PANEL, GtkBox)

void vfd_recording_panel_bind(VfdRecordingPanel *self, VfdLink *link, VfdStepper *stepper);
void vfd_recording_panel_open(VfdRecordingPanel *self, const char *path);
