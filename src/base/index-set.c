#include "base/index-set.h"

#include <string.h>

VfdIndexSet vfd_index_set_of(int index)
{
    return index >= 0 ? vfd_index_set_range(index, index) : (VfdIndexSet){0};
}

VfdIndexSet vfd_index_set_range(int from, int to)
{
    VfdIndexSet set = {0};
    for (int i = MIN(from, to); i <= MAX(from, to); i++)
        vfd_index_set_put(&set, i, TRUE);
    return set;
}

gboolean vfd_index_set_has(const VfdIndexSet *self, int index)
{
    return index >= 0 && index < VFD_INDEX_SET_SIZE &&
           (self->words[index / 64] >> index % 64 & 1) != 0;
}

void vfd_index_set_put(VfdIndexSet *self, int index, gboolean is_member)
{
    g_return_if_fail(index >= 0 && index < VFD_INDEX_SET_SIZE);
    const guint64 bit = (guint64)1 << index % 64;
    self->words[index / 64] =
        is_member ? self->words[index / 64] | bit : self->words[index / 64] & ~bit;
}

gboolean vfd_index_set_next(const VfdIndexSet *self, int *index)
{
    for (int i = *index + 1; i < VFD_INDEX_SET_SIZE; i++) {
        if (self->words[i / 64] == 0) {
            i |= 63;
        } else if (vfd_index_set_has(self, i)) {
            *index = i;
            return TRUE;
        }
    }
    return FALSE;
}

int vfd_index_set_count(const VfdIndexSet *self)
{
    int count = 0;
    for (int i = -1; vfd_index_set_next(self, &i);)
        count++;
    return count;
}

int vfd_index_set_last(const VfdIndexSet *self)
{
    int last = -1;
    while (vfd_index_set_next(self, &last))
        continue;
    return last;
}

void vfd_index_set_shift(VfdIndexSet *self, int first, int by)
{
    VfdIndexSet shifted = {0};
    for (int i = -1; vfd_index_set_next(self, &i);)
        vfd_index_set_put(&shifted, i >= first ? i + by : i, TRUE);
    *self = shifted;
}

void vfd_index_set_move_items(VfdIndexSet *self, GPtrArray *items, int gap, int *current)
{
    enum {
        BEFORE,
        MOVED,
        AFTER
    };
    g_autofree gpointer *old_items = g_memdup2(items->pdata, items->len * sizeof(gpointer));
    const VfdIndexSet members = *self;
    const int old_current = *current;
    int place = 0;
    for (int part = BEFORE; part <= AFTER; part++) {
        for (int i = 0; i < (int)items->len; i++) {
            const int side = i < gap ? BEFORE : AFTER;
            if ((vfd_index_set_has(&members, i) ? MOVED : side) != part)
                continue;
            items->pdata[place] = old_items[i];
            vfd_index_set_put(self, place, part == MOVED);
            *current = i == old_current ? place : *current;
            place++;
        }
    }
}
