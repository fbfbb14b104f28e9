#pragma once

/* GTK, in 4.8 and still in 4.18, warns when an entry becomes insensitive while it has the focus. It
 * then leaves the window with no focus, in which Return in a popover logs a critical. */

/* Works round both, for all widgets. Call it once, from the main thread, after GTK has started. */
void vfd_guard_lost_focus(void);
