#pragma once

/* Decides whether conditions hold. Each function lowers the context's `clock_wait` to when the
 * answer changes by itself. Default samples do not count, but those that the user has chosen do.
 * For the main thread only. */

#include "base/index-set.h"
#include "layers/compose-context.h"
#include "layout/layout.h"

/* `screen` is the one that has the condition or the layer with it; "changed" holds for its
 * duration. A hold counts if the context has `holds`. */
gboolean vfd_condition_holds(const VfdCondition *condition, const VfdScreen *screen,
                             VfdComposeContext *context);
gboolean vfd_comparison_holds(const VfdComparison *comparison, const VfdScreen *screen,
                              VfdComposeContext *context);

/* The microseconds since the latest change that the condition watches for, or VFD_NEVER. */
gint64 vfd_condition_get_age(const VfdCondition *condition, VfdComposeContext *context);

/* The screens whose condition does not hold. */
VfdIndexSet vfd_layout_find_failing_screens(const VfdLayout *layout, VfdComposeContext *context);

gboolean vfd_layout_has_holds(const VfdLayout *layout);

/* Notes each condition of the layout that has a hold, on show or not. Whoever plays the layout
 * calls this before each frame. */
void vfd_layout_update_holds(const VfdLayout *layout, VfdHolds *holds, VfdComposeContext *context);
