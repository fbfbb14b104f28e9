#include "layout/history.h"

static void snapshot_clear(VfdHistoryEntry *snapshot)
{
    g_clear_pointer(&snapshot->layout, vfd_layout_unref);
}

static void snapshot_assign(VfdHistoryEntry *to, const VfdHistoryEntry *from)
{
    snapshot_clear(to);
    *to = *from;
    vfd_layout_ref(to->layout);
}

static void snapshot_free(gpointer snapshot)
{
    snapshot_clear(snapshot);
    g_free(snapshot);
}

static void push(GQueue *stack, const VfdHistoryEntry *snapshot)
{
    VfdHistoryEntry *copy = g_new0(VfdHistoryEntry, 1);
    snapshot_assign(copy, snapshot);
    g_queue_push_head(stack, copy);
    if (stack->length > VFD_MAX_UNDO)
        snapshot_free(g_queue_pop_tail(stack));
}

void vfd_history_init(VfdHistory *self, VfdLayout *layout)
{
    *self = (VfdHistory){0};
    self->now.layout = vfd_layout_ref(layout);
    self->now.layer = vfd_screen_layer_count(vfd_layout_screen(layout, 0)) - 1;
    snapshot_assign(&self->committed, &self->now);
}

void vfd_history_clear(VfdHistory *self)
{
    snapshot_clear(&self->now);
    snapshot_clear(&self->committed);
    g_queue_clear_full(&self->undo, snapshot_free);
    g_queue_clear_full(&self->redo, snapshot_free);
}

void vfd_history_commit(VfdHistory *self, const char *merge_key)
{
    if (!vfd_layout_equal(self->committed.layout, self->now.layout)) {
        const VfdHistoryEntry *before_run = g_queue_peek_head(&self->undo);
        g_queue_clear_full(&self->redo, snapshot_free);
        if (merge_key == NULL || g_strcmp0(merge_key, self->merge_key) != 0) {
            push(&self->undo, &self->committed);
            self->merge_key = merge_key;
        } else if (vfd_layout_equal(before_run->layout, self->now.layout)) {
            /* The merged edits have come back to where they began, so there is nothing to undo. */
            snapshot_free(g_queue_pop_head(&self->undo));
            self->merge_key = NULL;
        }
    }
    snapshot_assign(&self->committed, &self->now);
}

void vfd_history_stop_merging(VfdHistory *self)
{
    self->merge_key = NULL;
}

void vfd_history_roll_back(VfdHistory *self)
{
    snapshot_assign(&self->now, &self->committed);
}

static void travel(VfdHistory *self, GQueue *from, GQueue *to)
{
    VfdHistoryEntry *snapshot = g_queue_pop_head(from);
    if (snapshot == NULL)
        return;
    push(to, &self->committed);
    snapshot_assign(&self->committed, snapshot);
    snapshot_free(snapshot);
    vfd_history_roll_back(self);
    vfd_history_stop_merging(self);
}

void vfd_history_undo(VfdHistory *self)
{
    travel(self, &self->undo, &self->redo);
}

void vfd_history_redo(VfdHistory *self)
{
    travel(self, &self->redo, &self->undo);
}
