#pragma once

/* What a playing layout shows at a position, which counts microseconds from its start. The
 * screens take turns, and then begin again. For the main thread only. */

#include "compose/compose-context.h"
#include "layout/layout.h"

/* The position at which a screen begins. The count of screens gives the length of one round. */
gint64 vfd_timeline_start(const VfdLayout *layout, int screen);
int vfd_timeline_screen_at(const VfdLayout *layout, gint64 position);

/* Composes the frame at that position, transitions included. It sets the context's `elapsed`
 * itself. */
VfdFrame vfd_timeline_compose(const VfdLayout *layout, const VfdModel *model, gint64 position,
                              VfdComposeContext *context);

/* Applies the night hours and the drift. */
void vfd_screen_protection_apply(const VfdScreenProtection *protection, VfdFrame *frame,
                                 VfdComposeContext *context);
