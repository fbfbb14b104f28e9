#pragma once

/* Remembers when each condition with a hold was last true, which composing cannot, being pure. A
 * condition is known by what it says, so its hold outlasts an edit or a reloading of the layout.
 * Times are monotonic. For the main thread only. */

#include "fields/condition.h"

typedef struct VfdHolds VfdHolds;

VfdHolds *vfd_holds_new(void);
void vfd_holds_free(VfdHolds *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdHolds, vfd_holds_free)

/* Notes what the condition's comparisons give now. They count as having been true until the first
 * note that says otherwise. `duration` is that of the screen, which "changed" depends on. */
void vfd_holds_note(VfdHolds *self, const VfdCondition *condition, int duration, gboolean is_true,
                    gint64 now);

/* Forgets the conditions that have had no note since the last call. */
void vfd_holds_forget_unused(VfdHolds *self);
void vfd_holds_reset(VfdHolds *self);

/* For a condition that is not true now, the microseconds that are left of its hold. */
gint64 vfd_holds_get_time_left(const VfdHolds *self, const VfdCondition *condition, int duration,
                               gint64 now);
