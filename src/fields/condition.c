#include "fields/condition.h"

VfdCondition *vfd_condition_new(const VfdComparison *comparisons, int count, VfdJoin join, int hold)
{
    g_return_val_if_fail(count >= 0 && count <= VFD_MAX_COMPARISONS, NULL);
    g_return_val_if_fail(hold >= 0 && hold <= VFD_MAX_HOLD, NULL);
    if (count == 0)
        return NULL;
    VfdCondition *self = g_rc_box_alloc(sizeof *self + count * sizeof *comparisons);
    self->join = count > 1 ? join : VFD_JOIN_AND;
    self->hold = hold;
    self->count = count;
    memcpy(self->comparisons, comparisons, count * sizeof *comparisons);
    return self;
}

VfdCondition *vfd_condition_with_hold(const VfdCondition *self, int hold)
{
    return self != NULL ? vfd_condition_new(self->comparisons, self->count, self->join, hold)
                        : NULL;
}

VfdCondition *vfd_condition_ref(const VfdCondition *self)
{
    return self != NULL ? g_rc_box_acquire((gpointer)self) : NULL;
}

void vfd_condition_unref(VfdCondition *self)
{
    if (self != NULL)
        g_rc_box_release(self);
}

void vfd_condition_replace(VfdCondition **slot, const VfdCondition *condition)
{
    VfdCondition *old = *slot;
    *slot = vfd_condition_ref(condition);
    vfd_condition_unref(old);
}

gboolean vfd_condition_equal(const VfdCondition *a, const VfdCondition *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    for (int i = 0; a->count == b->count && i < a->count; i++) {
        if (!vfd_comparison_equal(&a->comparisons[i], &b->comparisons[i]))
            return FALSE;
    }
    return a->count == b->count && a->join == b->join && a->hold == b->hold;
}

const VfdComparison *vfd_condition_find_change(const VfdCondition *self)
{
    for (int i = 0; self != NULL && i < self->count; i++) {
        if (self->comparisons[i].kind == VFD_COMPARISON_CHANGED)
            return &self->comparisons[i];
    }
    return NULL;
}

static gboolean compares_time(const VfdComparison *comparison, VfdComparisonKind kind)
{
    return comparison->kind == kind && g_str_equal(comparison->field, "time") &&
           comparison->bound.type == VFD_QUANTITY_TIME;
}

VfdJoin vfd_time_span_find_join(const VfdComparison *pair, VfdJoin usual)
{
    if (!compares_time(&pair[0], VFD_COMPARISON_GREATER_OR_EQUAL) ||
        !compares_time(&pair[1], VFD_COMPARISON_LESS))
        return usual;
    const gboolean spans_midnight =
        vfd_date_time_compare(&pair[0].bound.date_time, &pair[1].bound.date_time) > 0;
    return spans_midnight ? VFD_JOIN_OR : VFD_JOIN_AND;
}
