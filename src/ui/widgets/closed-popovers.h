#pragma once

/* GTK, in 4.8 and still in 4.18, goes on making up pointer motions for a popover that has closed
 * under the pointer. It then takes the pointer to be in that popover, and drops the next click. A
 * press that was already on its way is worse: GTK grabs the pointer for the popover, and uses it
 * after it is freed. */

#include <gtk/gtk.h>

/* Keeps those events from GTK, for all popovers. Call it once, from the main thread, after GTK has
 * started. */
void vfd_ignore_pointer_in_closed_popovers(void);

/* A popover that is open in a hidden window, such as a file chooser, keeps its grab, and then no
 * other window gets any input. This closes such popovers from now on. Call it in the same way. */
void vfd_close_popovers_of_hidden_windows(void);

/* Hides the menus and tooltips that are open within the widget. On Wayland, a window must not be
 * hidden before them. */
void vfd_hide_popups(GtkWidget *within);
