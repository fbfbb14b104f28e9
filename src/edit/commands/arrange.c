/* Where layers lie, on the display and in the stack. */

#include "edit/editor-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "layers/render.h"
#include "layout/shared-layers.h"

void vfd_editor_move_layers(VfdEditor *self, const VfdIndexSet *layers, VfdPoint by)
{
    const VfdIndexSet moved = vfd_editor_add_erasures(self, *layers);
    for (int i = -1; vfd_index_set_next(&moved, &i);)
        vfd_layer_move(vfd_editor_edit_layer(self, i), by);
}

void vfd_editor_nudge(VfdEditor *self, VfdPoint by)
{
    vfd_editor_release(self);
    if (vfd_rect_is_empty(self->marquee)) {
        const VfdIndexSet layers = vfd_editor_take_targets(self);
        const VfdPoint step = vfd_editor_get_step(self);
        vfd_editor_move_layers(self, &layers, (VfdPoint){by.x * step.x, by.y * step.y});
    } else {
        vfd_editor_move_marquee(self, by);
    }
    vfd_editor_commit(self, "nudging");
}

void vfd_editor_set_selection_bounds(VfdEditor *self, VfdRect bounds)
{
    vfd_editor_begin_edit(self);
    const VfdRect old = vfd_editor_get_selection_bounds(self);
    if (vfd_editor_get_handles(self) != 0 &&
        (bounds.width != old.width || bounds.height != old.height)) {
        vfd_layer_set_bounds(vfd_editor_edit_layer(self, self->history.now.layer), bounds, 0,
                             &self->context);
    } else if (!vfd_rect_is_empty(old)) {
        const VfdIndexSet layers = vfd_editor_take_targets(self);
        vfd_editor_move_layers(self, &layers, (VfdPoint){bounds.x - old.x, bounds.y - old.y});
    }
    vfd_editor_commit(self, "bounds");
}

/* A layer's extent along one axis. */
typedef struct {
    int layer;
    int start, length;
} Span;

/* A text without a box is lined up by its letters, since its area has blank margins. */
static VfdRect get_aligned_box(VfdEditor *self, const VfdLayer *layer)
{
    const gboolean by_letters = vfd_layer_get_text(layer) != NULL &&
                                vfd_layer_get_box(layer)->width == 0 &&
                                !vfd_layer_uses_cells(layer, self->model);
    return (by_letters ? vfd_layer_get_ink : vfd_layer_get_bounds)(layer, &self->context);
}

static int compare_middles(gconstpointer first, gconstpointer second)
{
    const Span *a = first;
    const Span *b = second;
    return (2 * a->start + a->length) - (2 * b->start + b->length);
}

/* Returns a new array of the spans of the layers to arrange, in order, and sets their whole span.
 */
static GArray *begin_arranging(VfdEditor *self, gboolean vertically, Span *whole)
{
    const VfdScreen *screen = vfd_editor_begin_edit(self);
    const VfdIndexSet layers = vfd_editor_take_targets(self);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    VfdRect all = {0};
    for (int i = -1; vfd_index_set_next(&layers, &i);) {
        if (vfd_index_set_has(&layers, i - 1) && vfd_editor_is_erasure(self, i))
            continue;
        const VfdRect box = get_aligned_box(self, vfd_screen_layer(screen, i));
        const Span span = {i, vertically ? box.y : box.x, vertically ? box.height : box.width};
        if (!vfd_rect_is_empty(box))
            g_array_append_val(spans, span);
        all = vfd_rect_union(all, box);
    }
    g_array_sort(spans, compare_middles);
    all = spans->len > 1 ? all : vfd_model_area(self->model);
    *whole = (Span){-1, vertically ? all.y : all.x, vertically ? all.height : all.width};
    return spans;
}

static void move_span(VfdEditor *self, Span span, int start, gboolean vertically)
{
    const int by = start - span.start;
    const VfdIndexSet layer = vfd_index_set_of(span.layer);
    vfd_editor_move_layers(self, &layer, vertically ? (VfdPoint){0, by} : (VfdPoint){by, 0});
}

void vfd_editor_align_layers(VfdEditor *self, VfdAlign align, gboolean vertically)
{
    Span whole;
    g_autoptr(GArray) spans = begin_arranging(self, vertically, &whole);
    for (guint i = 0; i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        move_span(self, span, whole.start + vfd_align_offset(align, whole.length - span.length),
                  vertically);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_distribute_layers(VfdEditor *self, gboolean vertically)
{
    Span whole;
    g_autoptr(GArray) spans = begin_arranging(self, vertically, &whole);
    if (spans->len < 3)
        vfd_editor_refuse(self, _("Select three or more layers to distribute them."));
    int spare = whole.length;
    for (guint i = 0; i < spans->len; i++)
        spare -= g_array_index(spans, Span, i).length;

    int filled = 0;
    for (guint i = 0; spans->len >= 3 && i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        move_span(self, span,
                  whole.start + filled + (int)lround((double)spare * i / (spans->len - 1)),
                  vertically);
        filled += span.length;
    }
    vfd_editor_commit(self, NULL);
}

static void restack(VfdEditor *self, VfdIndexSet *layers, int gap)
{
    vfd_index_set_move_items(layers, vfd_editor_edit_screen(self)->layers, gap,
                             &self->history.now.layer);
}

gboolean vfd_editor_keep_shared_on_top(VfdEditor *self)
{
    VfdHistoryEntry *now = &self->history.now;
    VfdIndexSet shared = {0};
    VfdIndexSet selected = {0};
    int own_place = 0;
    int shared_place = vfd_screen_own_layer_count(self->screen);
    gboolean is_mixed = FALSE;
    for (int i = 0; i < vfd_screen_layer_count(self->screen); i++) {
        const gboolean is_shared = vfd_screen_layer(self->screen, i)->is_shared;
        const int place = is_shared ? shared_place++ : own_place++;
        vfd_index_set_put(&shared, i, is_shared);
        vfd_index_set_put(&selected, place, vfd_index_set_has(&now->selected_layers, i));
        is_mixed |= place != i;
    }
    if (is_mixed) {
        restack(self, &shared, vfd_screen_layer_count(self->screen));
        now->selected_layers = selected;
    }
    return is_mixed;
}

static void end_restacking(VfdEditor *self, const VfdIndexSet *layers)
{
    if (vfd_index_set_count(vfd_editor_get_selected_layers(self)) > 0)
        vfd_editor_set_selection(self, *layers);
    const gboolean has_crossed = vfd_editor_keep_shared_on_top(self);
    vfd_editor_store_screen(self);
    if (has_crossed && vfd_layout_equal(self->history.now.layout, self->history.committed.layout))
        vfd_editor_refuse(self, _("Layers that show on all screens stay above a screen’s own."));
    vfd_editor_commit(self, NULL);
}

void vfd_editor_restack_layers(VfdEditor *self, int gap)
{
    vfd_editor_begin_edit(self);
    VfdIndexSet layers = vfd_editor_get_targets(self);
    restack(self, &layers, gap);
    end_restacking(self, &layers);
}

/* Each layer changes places with its neighbour in that direction, unless that one moves too. */
static void restack_by_one(VfdEditor *self, int direction)
{
    const int count = vfd_screen_layer_count(vfd_editor_begin_edit(self));
    VfdIndexSet layers = vfd_editor_get_targets(self);
    for (int i = direction > 0 ? count - 2 : 1; i >= 0 && i < count; i -= direction) {
        if (!vfd_index_set_has(&layers, i) || vfd_index_set_has(&layers, i + direction))
            continue;
        VfdIndexSet one = vfd_index_set_of(i);
        restack(self, &one, direction > 0 ? i + 2 : i - 1);
        vfd_index_set_put(&layers, i, FALSE);
        vfd_index_set_put(&layers, i + direction, TRUE);
    }
    end_restacking(self, &layers);
}

void vfd_editor_raise_layers(VfdEditor *self)
{
    restack_by_one(self, 1);
}

void vfd_editor_lower_layers(VfdEditor *self)
{
    restack_by_one(self, -1);
}
