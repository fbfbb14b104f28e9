#pragma once

/* The condition under which a screen plays or a layer shows. A condition never changes, and is
 * reference-counted without locks. NULL is the condition that always holds, and every function
 * here takes it. The caller releases the returned conditions. */

#include "fields/comparison.h"

enum {
    VFD_MAX_COMPARISONS = 8,
    VFD_MAX_HOLD = 24 * 60 * 60 * 1000, /* milliseconds */
};

typedef enum {
    VFD_JOIN_AND,
    VFD_JOIN_OR,
} VfdJoin;

typedef struct {
    VfdJoin join; /* VFD_JOIN_AND if there is one comparison */
    int hold;     /* the milliseconds for which it counts as holding after it last did */
    int count;    /* at least 1 */
    VfdComparison comparisons[];
} VfdCondition;

/* Copies the comparisons. Returns NULL if there are none. */
VfdCondition *vfd_condition_new(const VfdComparison *comparisons, int count, VfdJoin join,
                                int hold);
VfdCondition *vfd_condition_with_hold(const VfdCondition *self, int hold);

VfdCondition *vfd_condition_ref(const VfdCondition *self);
void vfd_condition_unref(VfdCondition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdCondition, vfd_condition_unref)

/* Releases the condition in `slot`, and puts a reference to `condition` there. */
void vfd_condition_replace(VfdCondition **slot, const VfdCondition *condition);

gboolean vfd_condition_equal(const VfdCondition *a, const VfdCondition *b);

/* The first comparison of the kind VFD_COMPARISON_CHANGED, or NULL. */
const VfdComparison *vfd_condition_find_change(const VfdCondition *self);

/* Takes two comparisons. If they are "time >= FROM" and "time < UNTIL", returns the join under
 * which they hold between those times, also across midnight. Otherwise returns `usual`. */
VfdJoin vfd_time_span_find_join(const VfdComparison *pair, VfdJoin usual);
