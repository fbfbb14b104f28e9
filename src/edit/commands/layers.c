#include "edit/commands/layers.h"

#include <glib/gi18n.h>

#include "compose/compose.h"
#include "compose/sample-usage.h"
#include "edit/stack.h"
#include "edit/targets.h"
#include "layers/animation.h"
#include "layers/text.h"

gboolean vfd_command_add_layer(VfdEditor *editor, VfdLayer *layer)
{
    const char *merge_key = vfd_layer_get_text(layer) != NULL ? VFD_MERGE_NEW_TEXT : NULL;
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_editor_stop_merging(editor);
    const gboolean is_added = vfd_stack_put_on_top(editor, layer);
    vfd_editor_commit(editor, merge_key);
    return is_added;
}

gboolean vfd_command_add_text(VfdEditor *editor, const char *content)
{
    const VfdText text = {content, VFD_DEFAULT_FONT,
                          .layout_font =
                              vfd_layout_get_font(vfd_editor_get_layout(editor), VFD_DEFAULT_FONT)};
    return vfd_command_add_layer(editor, vfd_layer_new_text(&text));
}

void vfd_command_add_drawing(VfdEditor *editor)
{
    const VfdModel *model = vfd_editor_get_canvas_model(editor);
    vfd_command_add_layer(editor,
                          vfd_layer_new_drawing(vfd_bitmap_new(model->width, model->height)));
}

void vfd_command_add_kind(VfdEditor *editor, const VfdLayerKind *kind)
{
    vfd_command_add_layer(editor, kind->create(vfd_editor_get_canvas_model(editor)));
}

static VfdIndexSet begin_command(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    return vfd_targets_take(editor);
}

void vfd_command_delete_layers(VfdEditor *editor)
{
    vfd_stack_remove(editor, vfd_targets_add_erasures(editor, begin_command(editor)));
    vfd_editor_commit(editor, NULL);
}

void vfd_command_duplicate_layers(VfdEditor *editor)
{
    const VfdIndexSet layers = vfd_targets_add_erasures(editor, begin_command(editor));
    const int count = vfd_index_set_count(&layers);
    if (count > 0 && vfd_stack_check_room(editor, count)) {
        const int first = vfd_index_set_last(&layers) + 1;
        int place = first;
        for (int i = -1; vfd_index_set_next(&layers, &i);)
            vfd_stack_insert(editor, place++,
                             vfd_layer_ref(vfd_editor_get_screen(editor)->layers->pdata[i]));
        vfd_selection_set_layers(vfd_editor_get_selection(editor),
                                 vfd_index_set_range(first, place - 1));
    }
    vfd_editor_commit(editor, NULL);
}

/* A long text may be larger than a drawing can be, so the part around the display stays. */
static void turn_frame_into_pixels(VfdEditor *editor, const VfdLayer *original, VfdLayer *layer)
{
    const VfdRect largest = {-VFD_BITMAP_MAX_WIDTH / 2, -VFD_BITMAP_MAX_HEIGHT / 2,
                             VFD_BITMAP_MAX_WIDTH, VFD_BITMAP_MAX_HEIGHT};
    VfdComposeContext real = vfd_compose_context_without_samples(vfd_editor_get_context(editor));
    g_auto(VfdPatch) whole = vfd_layer_render(original, &real);
    VfdRect kept = vfd_patch_area(&whole);
    kept.x += CLAMP(largest.x - kept.x, 0, MAX(kept.width - largest.width, 0));
    kept.y += CLAMP(largest.y - kept.y, 0, MAX(kept.height - largest.height, 0));
    kept.width = MIN(kept.width, largest.width);
    kept.height = MIN(kept.height, largest.height);
    g_auto(VfdPatch) patch = vfd_patch_crop(&whole, kept);
    vfd_layer_set_pixels(layer, &patch);
}

static void turn_into_pixels(VfdEditor *editor, VfdLayer *layer)
{
    g_autoptr(VfdLayer) original = vfd_layer_copy(layer);
    const int current = layer->animation_index;
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        vfd_animation_select(original, i);
        vfd_animation_select(layer, i);
        turn_frame_into_pixels(editor, original, layer);
    }
    vfd_animation_select(layer, current);
    vfd_layer_move(layer, (VfdPoint){0, 0}); /* clamps the layer's place to what a file can hold */
}

void vfd_command_turn_into_pixels(VfdEditor *editor)
{
    const VfdIndexSet layers = begin_command(editor);
    gboolean had_samples = FALSE;
    for (int i = -1; vfd_index_set_next(&layers, &i);) {
        had_samples |= vfd_layer_shows_sample(vfd_screen_layer(vfd_editor_get_screen(editor), i),
                                              vfd_editor_borrow_context(editor));
        turn_into_pixels(editor, vfd_editor_edit_layer(editor, i));
    }
    if (had_samples)
        vfd_editor_notice(editor,
                          _("Samples are only for designing, so the pixels show the real values."));
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_blend(VfdEditor *editor, VfdBlend blend)
{
    const VfdIndexSet layers = begin_command(editor);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(editor, i)->blend = blend;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_blink(VfdEditor *editor, int milliseconds)
{
    const VfdIndexSet layers = begin_command(editor);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(editor, i)->blink = milliseconds;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_toggle_shared(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    if (vfd_editor_get_layer(editor) == NULL)
        return;
    const gboolean is_shared = !vfd_editor_get_layer(editor)->is_shared;
    /* A screen that hides shared layers must show them now, or these would vanish from it. */
    if (vfd_editor_get_screen(editor)->hides_shared_layers) {
        vfd_layout_edit_screen(vfd_editor_edit_layout(editor), vfd_editor_get_screen_index(editor))
            ->hides_shared_layers = FALSE;
        vfd_editor_sync(editor);
    }
    const VfdIndexSet layers = vfd_targets_add_erasures(editor, vfd_targets_take(editor));
    if (vfd_index_set_count(&layers) == 0 || !vfd_stack_check_room(editor, 0)) {
        vfd_editor_roll_back(editor);
        return;
    }
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(editor, i)->is_shared = is_shared;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_toggle_hidden(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const VfdIndexSet layers = vfd_targets_get(editor);
    const gboolean hidden =
        vfd_editor_get_layer(editor) != NULL && !vfd_editor_get_layer(editor)->hidden;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(editor, i)->hidden = hidden;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_toggle_locked(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const VfdIndexSet layers = vfd_targets_get(editor);
    const gboolean locked =
        vfd_editor_get_layer(editor) != NULL && !vfd_editor_get_layer(editor)->locked;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(editor, i)->locked = locked;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_hidden(VfdEditor *editor, int index, gboolean hidden)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_editor_edit_layer(editor, index)->hidden = hidden;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_locked(VfdEditor *editor, int index, gboolean locked)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_editor_edit_layer(editor, index)->locked = locked;
    vfd_editor_commit(editor, NULL);
}
