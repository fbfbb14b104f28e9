#pragma once

/* GTK logs a critical for Return in a popover while nothing in the window has the focus. */

/* Makes all popovers ignore that key press. Call it once, from the main thread, after GTK has
 * started. */
void vfd_ignore_return_in_unfocused_popovers(void);
