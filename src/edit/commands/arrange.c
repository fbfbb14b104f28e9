#include "edit/commands/arrange.h"

#include <glib/gi18n.h>
#include <math.h>

#include "edit/marquee.h"
#include "edit/screen-surface.h"
#include "edit/stack.h"
#include "edit/targets.h"
#include "edit/view.h"
#include "layers/geometry.h"
#include "layers/render.h"
#include "layers/text.h"

void vfd_command_nudge(VfdEditor *editor, VfdPoint by)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    if (vfd_rect_is_empty(vfd_editor_get_marquee(editor))) {
        const VfdIndexSet layers = vfd_targets_take(editor);
        const VfdPoint step = vfd_view_get_step(editor);
        vfd_stack_move(editor, &layers, (VfdPoint){by.x * step.x, by.y * step.y});
    } else {
        vfd_marquee_move(editor, by);
    }
    vfd_editor_commit(editor, "nudging");
}

void vfd_command_set_selection_bounds(VfdEditor *editor, VfdRect bounds)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const VfdRect old = vfd_view_get_selection_bounds(editor);
    if (vfd_view_get_handles(editor) != 0 &&
        (bounds.width != old.width || bounds.height != old.height)) {
        vfd_layer_set_bounds(vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor)),
                             bounds, 0, vfd_editor_borrow_context(editor));
    } else if (!vfd_rect_is_empty(old)) {
        const VfdIndexSet layers = vfd_targets_take(editor);
        vfd_stack_move(editor, &layers, (VfdPoint){bounds.x - old.x, bounds.y - old.y});
    }
    vfd_editor_commit(editor, "bounds");
}

/* A layer's extent along one axis. */
typedef struct {
    int layer;
    int start, length;
} Span;

/* A text without a box is lined up by its letters, since its area has blank margins. */
static VfdRect get_aligned_box(VfdEditor *editor, const VfdLayer *layer)
{
    const gboolean by_letters = vfd_layer_get_text(layer) != NULL &&
                                vfd_layer_get_box(layer)->width == 0 &&
                                !vfd_layer_uses_cells(layer, vfd_editor_get_canvas_model(editor));
    return (by_letters ? vfd_layer_get_ink
                       : vfd_layer_get_bounds)(layer, vfd_editor_borrow_context(editor));
}

static int compare_middles(gconstpointer first, gconstpointer second)
{
    const Span *a = first;
    const Span *b = second;
    return (2 * a->start + a->length) - (2 * b->start + b->length);
}

/* Returns a new array of the spans of the layers to arrange, in order, and sets their whole span.
 */
static GArray *begin_arranging(VfdEditor *editor, gboolean vertically, Span *whole)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const VfdScreen *screen = vfd_editor_edit_screen(editor);
    const VfdIndexSet layers = vfd_targets_take(editor);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    VfdRect all = {0};
    for (int i = -1; vfd_index_set_next(&layers, &i);) {
        if (vfd_index_set_has(&layers, i - 1) && vfd_targets_is_erasure(editor, i))
            continue;
        const VfdRect box = get_aligned_box(editor, vfd_screen_layer(screen, i));
        const Span span = {i, vertically ? box.y : box.x, vertically ? box.height : box.width};
        if (!vfd_rect_is_empty(box))
            g_array_append_val(spans, span);
        all = vfd_rect_union(all, box);
    }
    g_array_sort(spans, compare_middles);
    all = spans->len > 1 ? all : vfd_model_area(vfd_editor_get_canvas_model(editor));
    *whole = (Span){-1, vertically ? all.y : all.x, vertically ? all.height : all.width};
    return spans;
}

static void move_span(VfdEditor *editor, Span span, int start, gboolean vertically)
{
    const int by = start - span.start;
    const VfdIndexSet layer = vfd_index_set_of(span.layer);
    vfd_stack_move(editor, &layer, vertically ? (VfdPoint){0, by} : (VfdPoint){by, 0});
}

void vfd_command_align_layers(VfdEditor *editor, VfdAlign align, gboolean vertically)
{
    Span whole;
    g_autoptr(GArray) spans = begin_arranging(editor, vertically, &whole);
    for (guint i = 0; i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        move_span(editor, span, whole.start + vfd_align_offset(align, whole.length - span.length),
                  vertically);
    }
    vfd_editor_commit(editor, NULL);
}

void vfd_command_distribute_layers(VfdEditor *editor, gboolean vertically)
{
    Span whole;
    g_autoptr(GArray) spans = begin_arranging(editor, vertically, &whole);
    if (spans->len < 3)
        vfd_editor_notice(editor, _("Select three or more layers to distribute them."));
    int spare = whole.length;
    for (guint i = 0; i < spans->len; i++)
        spare -= g_array_index(spans, Span, i).length;

    int filled = 0;
    for (guint i = 0; spans->len >= 3 && i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        move_span(editor, span,
                  whole.start + filled + (int)lround((double)spare * i / (spans->len - 1)),
                  vertically);
        filled += span.length;
    }
    vfd_editor_commit(editor, NULL);
}

static void restack(VfdEditor *editor, VfdIndexSet *layers, int gap)
{
    vfd_index_set_move_items(layers, vfd_editor_edit_screen(editor)->layers, gap,
                             &vfd_selection_get_state(vfd_editor_get_selection(editor))->layer);
}

static void end_restacking(VfdEditor *editor, const VfdIndexSet *layers)
{
    if (vfd_index_set_count(vfd_editor_get_selected_layers(editor)) > 0)
        vfd_selection_set_layers(vfd_editor_get_selection(editor), *layers);
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    if (vfd_keep_shared_layers_on_top(&screen,
                                      vfd_selection_get_state(vfd_editor_get_selection(editor))) &&
        !vfd_editor_has_changes(editor))
        vfd_editor_notice(editor, _("Layers that show on all screens stay above a screen’s own."));
    vfd_editor_commit(editor, NULL);
}

void vfd_command_restack_layers(VfdEditor *editor, int gap)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    VfdIndexSet layers = vfd_targets_get(editor);
    restack(editor, &layers, gap);
    end_restacking(editor, &layers);
}

/* Each layer changes places with its neighbour in that direction, unless that one moves too. */
static void restack_by_one(VfdEditor *editor, int direction)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const int count = vfd_screen_layer_count(vfd_editor_edit_screen(editor));
    VfdIndexSet layers = vfd_targets_get(editor);
    for (int i = direction > 0 ? count - 2 : 1; i >= 0 && i < count; i -= direction) {
        if (!vfd_index_set_has(&layers, i) || vfd_index_set_has(&layers, i + direction))
            continue;
        VfdIndexSet one = vfd_index_set_of(i);
        restack(editor, &one, direction > 0 ? i + 2 : i - 1);
        vfd_index_set_put(&layers, i, FALSE);
        vfd_index_set_put(&layers, i + direction, TRUE);
    }
    end_restacking(editor, &layers);
}

void vfd_command_raise_layers(VfdEditor *editor)
{
    restack_by_one(editor, 1);
}

void vfd_command_lower_layers(VfdEditor *editor)
{
    restack_by_one(editor, -1);
}
