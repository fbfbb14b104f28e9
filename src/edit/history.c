#include "edit/history.h"

static void entry_clear(VfdHistoryEntry *entry)
{
    g_clear_pointer(&entry->layout, vfd_layout_unref);
}

static void entry_assign(VfdHistoryEntry *to, const VfdHistoryEntry *from)
{
    entry_clear(to);
    *to = *from;
    vfd_layout_ref(to->layout);
}

static void entry_free(gpointer entry)
{
    entry_clear(entry);
    g_free(entry);
}

static void push(GQueue *stack, const VfdHistoryEntry *entry)
{
    VfdHistoryEntry *copy = g_new0(VfdHistoryEntry, 1);
    entry_assign(copy, entry);
    g_queue_push_head(stack, copy);
    if (stack->length > VFD_MAX_UNDO)
        entry_free(g_queue_pop_tail(stack));
}

void vfd_history_init(VfdHistory *self, VfdLayout *layout)
{
    *self = (VfdHistory){0};
    self->now.layout = vfd_layout_ref(layout);
    self->now.layer = vfd_screen_layer_count(vfd_layout_screen(layout, 0)) - 1;
    entry_assign(&self->committed, &self->now);
}

void vfd_history_clear(VfdHistory *self)
{
    entry_clear(&self->now);
    entry_clear(&self->committed);
    g_queue_clear_full(&self->undo, entry_free);
    g_queue_clear_full(&self->redo, entry_free);
}

void vfd_history_commit(VfdHistory *self, const char *merge_key)
{
    if (!vfd_layout_equal(self->committed.layout, self->now.layout)) {
        const VfdHistoryEntry *before_merge = g_queue_peek_head(&self->undo);
        g_queue_clear_full(&self->redo, entry_free);
        if (merge_key == NULL || g_strcmp0(merge_key, self->merge_key) != 0) {
            push(&self->undo, &self->committed);
            self->merge_key = merge_key;
        } else if (vfd_layout_equal(before_merge->layout, self->now.layout)) {
            /* The merged edits have come back to where they began, so there is nothing to undo. */
            entry_free(g_queue_pop_head(&self->undo));
            self->merge_key = NULL;
        }
    }
    entry_assign(&self->committed, &self->now);
}

void vfd_history_stop_merging(VfdHistory *self)
{
    self->merge_key = NULL;
}

void vfd_history_roll_back(VfdHistory *self)
{
    entry_assign(&self->now, &self->committed);
}

static void travel(VfdHistory *self, GQueue *from, GQueue *to)
{
    VfdHistoryEntry *entry = g_queue_pop_head(from);
    if (entry == NULL)
        return;
    push(to, &self->committed);
    entry_assign(&self->committed, entry);
    entry_free(entry);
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

void vfd_history_forget_last_step(VfdHistory *self)
{
    vfd_history_undo(self);
    g_queue_clear_full(&self->redo, entry_free);
}
