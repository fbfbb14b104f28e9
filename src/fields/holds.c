#include "fields/holds.h"

typedef struct {
    VfdCondition *condition;
    int duration; /* 0 unless the condition depends on it */
    gboolean is_true, is_used;
    gint64 last_true;
} Hold;

struct VfdHolds {
    GHashTable *holds; /* a set of Hold */
};

static guint hash_hold(gconstpointer data)
{
    const Hold *hold = data;
    guint hash = hold->duration;
    for (int i = 0; i < hold->condition->count; i++) {
        const VfdComparison *comparison = &hold->condition->comparisons[i];
        hash = (hash * 31 + g_str_hash(comparison->field)) * 31 + g_str_hash(comparison->operand);
    }
    return hash;
}

static gboolean holds_equal(gconstpointer first, gconstpointer second)
{
    const Hold *a = first;
    const Hold *b = second;
    return a->duration == b->duration && vfd_condition_equal(a->condition, b->condition);
}

static void free_hold(gpointer hold)
{
    vfd_condition_unref(((Hold *)hold)->condition);
    g_free(hold);
}

VfdHolds *vfd_holds_new(void)
{
    VfdHolds *self = g_new0(VfdHolds, 1);
    self->holds = g_hash_table_new_full(hash_hold, holds_equal, free_hold, NULL);
    return self;
}

void vfd_holds_free(VfdHolds *self)
{
    g_hash_table_unref(self->holds);
    g_free(self);
}

static Hold make_key(const VfdCondition *condition, int duration)
{
    return (Hold){(VfdCondition *)condition,
                  vfd_condition_find_change(condition) != NULL ? duration : 0};
}

void vfd_holds_note(VfdHolds *self, const VfdCondition *condition, int duration, gboolean is_true,
                    gint64 now)
{
    const Hold key = make_key(condition, duration);
    Hold *hold = g_hash_table_lookup(self->holds, &key);
    if (hold == NULL && !is_true)
        return;
    if (hold == NULL) {
        hold = g_memdup2(&key, sizeof key);
        hold->condition = vfd_condition_ref(condition);
        g_hash_table_add(self->holds, hold);
    }
    if (is_true || hold->is_true)
        hold->last_true = now;
    hold->is_true = is_true;
    hold->is_used = TRUE;
}

static gboolean take_unused(gpointer key, gpointer value, gpointer unused)
{
    Hold *hold = key;
    const gboolean was_used = hold->is_used;
    hold->is_used = FALSE;
    return !was_used;
}

void vfd_holds_forget_unused(VfdHolds *self)
{
    g_hash_table_foreach_remove(self->holds, take_unused, NULL);
}

void vfd_holds_reset(VfdHolds *self)
{
    g_hash_table_remove_all(self->holds);
}

gint64 vfd_holds_get_time_left(const VfdHolds *self, const VfdCondition *condition, int duration,
                               gint64 now)
{
    const Hold key = make_key(condition, duration);
    const Hold *hold = g_hash_table_lookup(self->holds, &key);
    if (hold == NULL)
        return 0;
    const gint64 passed = hold->is_true ? 0 : now - hold->last_true;
    return MAX(condition->hold * G_TIME_SPAN_MILLISECOND - passed, 0);
}
