#pragma once

#include <gtk/gtk.h>

/* Makes a spin button that counts seconds show their unit, and take others, as in "10 min". */
void vfd_spin_button_use_seconds(GtkSpinButton *spin);
