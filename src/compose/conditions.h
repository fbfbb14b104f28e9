#pragma once

/* Decides whether conditions hold. Each function lowers the context's `clock_wait` to when the
 * answer changes by itself. Default samples do not count, but those that the user has chosen do.
 * For the main thread only. */

#include "base/index-set.h"
#include "layers/compose-context.h"
#include "layout/layout.h"

/* `screen` is the one that has the condition or the layer with it; "changed" holds for its
 * duration. */
gboolean vfd_condition_holds(const VfdCondition *condition, const VfdScreen *screen,
                             VfdComposeContext *context);

/* The screens whose condition does not hold. */
VfdIndexSet vfd_layout_find_failing_screens(const VfdLayout *layout, VfdComposeContext *context);
