#pragma once

/* Spares the eyes and the phosphor while a layout plays. For the main thread only. */

#include "layers/compose-context.h"
#include "layout/layout.h"

/* Which edges have been lit in the present minute. Without this memory, the whole picture would
 * jump whenever something scrolled or blinked at an edge. It is a plain value that starts as
 * zeroes. */
typedef struct {
    gint64 minute; /* since the epoch */
    gboolean uses_last_column, uses_last_row;
} VfdDrift;

/* Applies the night hours and the drift. Returns whether the night has blanked the frame. */
gboolean vfd_screen_protection_apply(const VfdScreenProtection *protection, VfdDrift *drift,
                                     VfdFrame *frame, VfdComposeContext *context);
