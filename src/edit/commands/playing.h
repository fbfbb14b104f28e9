#pragma once

/* The commands that decide when screens and layers show, and for how long. */

#include "edit/editor.h"

/* These set the targets of layer commands, and the selected screens. A condition that a file could
 * not hold is refused with a notice. */
void vfd_command_set_layer_condition(VfdEditor *editor, const VfdCondition *condition);
void vfd_command_set_screen_condition(VfdEditor *editor, const VfdCondition *condition,
                                      gboolean has_priority);

/* Sets the duration, the transition or both on all selected screens: whichever differs from the
 * current screen's. */
void vfd_command_set_timing(VfdEditor *editor, VfdTiming timing);
void vfd_command_set_waits_for_text(VfdEditor *editor, gboolean waits);

/* Gives every screen the current one's timing. */
void vfd_command_copy_timing_to_all(VfdEditor *editor);

/* Sets the night hours and the drift, which guard the phosphor against burn-in. */
void vfd_command_set_protection(VfdEditor *editor, VfdScreenProtection protection);
