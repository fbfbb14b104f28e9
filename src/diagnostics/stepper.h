#pragma once

/* Steps through a pattern or a recording on a link. It goes at the module's pace and skips
 * nothing, since what is skipped is not tested.
 *
 * Signals: "changed"; "shown" when it is paused and the module has the step; "finished" when a
 * run has come to the end and stopped.
 *
 * For the main thread only. */

#include "device/link.h"
#include "diagnostics/pattern.h"
#include "diagnostics/recording.h"

#define VFD_TYPE_STEPPER (vfd_stepper_get_type())
G_DECLARE_FINAL_TYPE(VfdStepper, vfd_stepper, VFD, STEPPER, GObject)

enum {
    VFD_FOR_EVER = 0
};

/* The stepper keeps a reference to the link, and unloads itself when the link's model changes. */
VfdStepper *vfd_stepper_new(VfdLink *link);

/* Shows the first step, and waits. */
void vfd_stepper_load_pattern(VfdStepper *self, const VfdPattern *pattern);

/* Takes over the recording, and sends nothing yet. Its first step is before the first report,
 * and each report is one more. */
void vfd_stepper_load_recording(VfdStepper *self, VfdRecording *recording);

/* Forgets the pattern or recording, and leaves the module as it is. */
void vfd_stepper_unload(VfdStepper *self);

/* Runs from the present step, or from the first if the present one is the last. */
void vfd_stepper_run(VfdStepper *self, int loops);
void vfd_stepper_pause(VfdStepper *self);
void vfd_stepper_seek(VfdStepper *self, int position);

gboolean vfd_stepper_is_running(const VfdStepper *self);
const VfdPattern *vfd_stepper_get_pattern(const VfdStepper *self);
const VfdRecording *vfd_stepper_get_recording(const VfdStepper *self);
int vfd_stepper_get_position(const VfdStepper *self);

/* 0 while nothing is loaded. */
int vfd_stepper_get_count(const VfdStepper *self);

/* Describes the present step in a new string, or returns NULL if the pattern's name says all. */
char *vfd_stepper_describe(const VfdStepper *self);
