#pragma once

/* The commands that decide where layers lie, on the display and in the stack. They act on the
 * selected layers, or else on the current one. */

#include "edit/editor.h"
#include "font/styled-text.h"

void vfd_command_raise_layers(VfdEditor *editor);
void vfd_command_lower_layers(VfdEditor *editor);

/* `gap` is 0 below the lowest layer, and the count of layers above the highest. */
void vfd_command_restack_layers(VfdEditor *editor, int gap);

/* Lines several layers up with each other, and a single one with the display. */
void vfd_command_align_layers(VfdEditor *editor, VfdAlign align, gboolean vertically);

/* Makes the gaps between three or more layers equal. */
void vfd_command_distribute_layers(VfdEditor *editor, gboolean vertically);

/* Moves the marquee's contents, or else the layers, by that many steps. */
void vfd_command_nudge(VfdEditor *editor, VfdPoint by);

/* Moves the selected layers to that place. A layer that has handles takes the size too. */
void vfd_command_set_selection_bounds(VfdEditor *editor, VfdRect bounds);
