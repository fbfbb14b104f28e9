#pragma once

/* On X11, GTK before 4.18 cannot place a popover that points at something beyond the edge of the
 * screen, as one may that is opened by a key. It logs a critical, and the popover takes the
 * keyboard unseen. */

/* Makes every such popover point at the nearest place on a monitor, and hides a tooltip whose
 * anchor has become stale. Call it once, from the main
 * thread, after GTK has started. */
void vfd_keep_popover_anchors_on_screen(void);
