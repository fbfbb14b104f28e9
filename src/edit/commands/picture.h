#pragma once

/* The commands that flip, turn, shift, invert and clear the picture. They act on the marquee, or
 * else on the selected layers, or else on all that show. */

#include "edit/editor.h"

void vfd_command_transform(VfdEditor *editor, VfdTransform transform);

/* Moves by one dot or cell. The dots of drawings wrap round. */
void vfd_command_shift(VfdEditor *editor, VfdPoint by);

void vfd_command_invert(VfdEditor *editor);
void vfd_command_clear(VfdEditor *editor);
