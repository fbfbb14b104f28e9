#include "edit/history.h"

static void step_clear(VfdHistoryStep *step)
{
    g_clear_pointer(&step->layout, vfd_layout_unref);
    g_clear_object(&step->surface);
}

static void step_assign(VfdHistoryStep *to, const VfdHistoryStep *from)
{
    step_clear(to);
    *to = *from;
    vfd_layout_ref(to->layout);
    g_object_ref(to->surface);
}

static void step_free(gpointer step)
{
    step_clear(step);
    g_free(step);
}

static void push(GQueue *stack, const VfdHistoryStep *step)
{
    VfdHistoryStep *copy = g_new0(VfdHistoryStep, 1);
    step_assign(copy, step);
    g_queue_push_head(stack, copy);
    if (stack->length > VFD_MAX_UNDO)
        step_free(g_queue_pop_tail(stack));
}

void vfd_history_init(VfdHistory *self, const VfdHistoryStep *first)
{
    *self = (VfdHistory){0};
    step_assign(&self->present, first);
}

void vfd_history_clear(VfdHistory *self)
{
    step_clear(&self->present);
    g_queue_clear_full(&self->undo, step_free);
    g_queue_clear_full(&self->redo, step_free);
}

void vfd_history_commit(VfdHistory *self, const VfdHistoryStep *step, const char *merge_key)
{
    if (!vfd_layout_equal(self->present.layout, step->layout)) {
        const VfdHistoryStep *before_merge = g_queue_peek_head(&self->undo);
        g_queue_clear_full(&self->redo, step_free);
        if (merge_key == NULL || g_strcmp0(merge_key, self->merge_key) != 0) {
            push(&self->undo, &self->present);
            self->merge_key = merge_key;
        } else if (vfd_layout_equal(before_merge->layout, step->layout)) {
            /* The merged edits have come back to where they began, so there is nothing to undo. */
            step_free(g_queue_pop_head(&self->undo));
            self->merge_key = NULL;
        }
    }
    step_assign(&self->present, step);
}

void vfd_history_stop_merging(VfdHistory *self)
{
    self->merge_key = NULL;
}

static void travel(VfdHistory *self, GQueue *from, GQueue *to)
{
    VfdHistoryStep *step = g_queue_pop_head(from);
    if (step == NULL)
        return;
    push(to, &self->present);
    step_assign(&self->present, step);
    step_free(step);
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
    g_queue_clear_full(&self->redo, step_free);
}
