#pragma once

/* A set of indices into an array, such as the selected layers. It is a plain value, and all zeroes
 * is the empty set. Any thread may call. */

#include <glib.h>

enum {
    VFD_INDEX_SET_SIZE = 1024
};

typedef struct {
    guint64 words[VFD_INDEX_SET_SIZE / 64];
} VfdIndexSet;

/* The set of one index, which is empty for -1. */
VfdIndexSet vfd_index_set_of(int index);

/* All indices between two, both included, in whichever order they are given. */
VfdIndexSet vfd_index_set_range(int from, int to);

gboolean vfd_index_set_has(const VfdIndexSet *self, int index);
void vfd_index_set_put(VfdIndexSet *self, int index, gboolean is_member);
int vfd_index_set_count(const VfdIndexSet *self);

/* The highest member, or -1. */
int vfd_index_set_last(const VfdIndexSet *self);

/* Moves `*index` to the next member, as in `for (int i = -1; vfd_index_set_next(&set, &i);)`. */
gboolean vfd_index_set_next(const VfdIndexSet *self, int *index);

/* Adds `by` to every member from `first` on, as when the array gains or loses an item there. */
void vfd_index_set_shift(VfdIndexSet *self, int first, int by);

/* Moves the members' items of the array together, to where `gap` is: 0 is before the first item,
 * and the array's length is after the last. The set and `*current` follow their items. */
void vfd_index_set_move_items(VfdIndexSet *self, GPtrArray *items, int gap, int *current);
