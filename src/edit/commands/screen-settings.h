#pragma once

/* The commands for what a screen shows besides its own layers: symbols, brightness, the module's
 * clock, the cursor and the shared layers. */

#include "edit/editor.h"

/* `field` is NULL to unbind. Setting a symbol or a meter by hand unbinds it too. */
void vfd_command_bind_symbol(VfdEditor *editor, const char *name, const char *field);

/* Switches a symbol off and on, with half between them for a volume bar. */
void vfd_command_cycle_symbol(VfdEditor *editor, int address);

/* Lights that many steps of the volume bars or of the signal arcs. */
void vfd_command_set_meter(VfdEditor *editor, VfdSymbolRole meter, int steps);

void vfd_command_set_cursor(VfdEditor *editor, VfdCursor cursor);

/* How many characters a segment module is to light, from the left. */
void vfd_command_set_digits(VfdEditor *editor, int digits);

/* These go to all selected screens, except the clock's size, which goes to the current one. */
void vfd_command_set_brightness(VfdEditor *editor, int level);
void vfd_command_set_clock(VfdEditor *editor, VfdClock clock);
void vfd_command_set_shows_shared_layers(VfdEditor *editor, gboolean shows);

/* These give every screen the current one's brightness, and its 12 or 24 hours. */
void vfd_command_copy_brightness_to_all(VfdEditor *editor);
void vfd_command_copy_clock_hours_to_all(VfdEditor *editor);
