#pragma once

/* GTK's own dialog for choosing a file, which a native chooser shows where the system has none. For
 * the main thread only. */

#include <gtk/gtk.h>

/* Returns the dialog of the native chooser that has just been made, with the faults of GTK 4.8
 * worked round; or NULL if there is none. The native chooser owns it. */
GtkFileChooser *vfd_fallback_chooser_adopt(void);

/* Takes a hidden dialog out of any search or list of places, and back to a folder. */
void vfd_fallback_chooser_reset(GtkFileChooser *dialog);
