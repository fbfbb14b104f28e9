#pragma once

/* Short remarks in a toast, which moves no other widget. For the main thread only. */

#include <adwaita.h>

/* libadwaita 1.2 crashes if a toast is dismissed while it slides in. This mends that for all
 * toasts, those of libadwaita's own windows too. Call it once, after libadwaita has started. */
void vfd_guard_toast_animations(void);

/* Shows a copy of the sentence, as plain text, in place of the one before it. */
void vfd_toast_overlay_show_text(AdwToastOverlay *overlay, const char *sentence);
