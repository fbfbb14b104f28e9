#pragma once

/* Durations as the window shows and takes them. */

#include <gtk/gtk.h>

/* Returns new text such as "0.5 s" or "10 min". */
char *vfd_format_seconds(double seconds);

/* Makes a spin button that counts seconds show their unit, and take others, as in "10 min". */
void vfd_spin_button_use_seconds(GtkSpinButton *spin);
