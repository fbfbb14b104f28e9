/* Adding and removing layers, and the settings that every kind of layer has. */

#include "edit/editor-private.h"

#include <glib/gi18n.h>

#include "compose/compose.h"
#include "compose/sample-usage.h"
#include "edit/placement.h"
#include "layers/animation.h"
#include "layout/shared-layers.h"

gboolean vfd_editor_check_room(VfdEditor *self, int count)
{
    if (vfd_screen_layer_count(vfd_editor_get_screen(self)) + count <= VFD_MAX_LAYERS)
        return TRUE;
    vfd_editor_refuse(self,
                      _("A screen holds at most %d layers. Delete some, or use another screen."),
                      VFD_MAX_LAYERS);
    return FALSE;
}

VfdLayer *vfd_editor_insert_layer(VfdEditor *self, int index, VfdLayer *layer)
{
    if (!vfd_editor_check_room(self, 1)) {
        vfd_layer_unref(layer);
        return NULL;
    }
    g_ptr_array_insert(vfd_editor_edit_screen(self)->layers, index, layer);
    VfdHistoryEntry *now = &self->history.now;
    vfd_index_set_shift(&now->selected_layers, index, 1);
    if (now->layer < 0 || now->layer >= index)
        now->layer++;
    return layer;
}

static VfdLayer *new_drawing(const VfdModel *model)
{
    return vfd_layer_new_drawing(vfd_bitmap_new(model->width, model->height));
}

VfdLayer *vfd_editor_insert_drawing(VfdEditor *self, int index, VfdBlend blend)
{
    VfdLayer *layer = new_drawing(self->model);
    layer->blend = blend;
    return vfd_editor_insert_layer(self, index, layer);
}

void vfd_editor_remove_layers(VfdEditor *self, VfdIndexSet layers)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    VfdHistoryEntry *now = &self->history.now;
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        if (!vfd_index_set_has(&layers, i))
            continue;
        g_ptr_array_remove_index(screen->layers, i);
        vfd_index_set_put(&now->selected_layers, i, FALSE);
        vfd_index_set_shift(&now->selected_layers, i, -1);
        if (now->layer > i || now->layer == vfd_screen_layer_count(screen))
            now->layer--;
    }
    if (vfd_index_set_count(&now->selected_layers) > 0)
        vfd_editor_set_selection(self, now->selected_layers);
}

/* Takes over the layer. */
static gboolean put_on_top(VfdEditor *self, VfdLayer *layer)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    const int index = vfd_screen_own_layer_count(screen);
    const gboolean is_blank_drawing =
        vfd_layer_is_drawing(layer) && vfd_rect_is_empty(vfd_bitmap_ink(layer->dots));
    if (!is_blank_drawing)
        vfd_place_layer(layer, screen, &self->context);
    if (vfd_editor_insert_layer(self, index, layer) == NULL)
        return FALSE;
    vfd_editor_set_selection(self, vfd_index_set_of(index));
    return TRUE;
}

gboolean vfd_editor_add_layer(VfdEditor *self, VfdLayer *layer)
{
    const char *merge_key = vfd_layer_get_text(layer) != NULL ? VFD_MERGE_NEW_TEXT : NULL;
    vfd_editor_begin_edit(self);
    vfd_editor_stop_merging(self);
    const gboolean is_added = put_on_top(self, layer);
    vfd_editor_commit(self, merge_key);
    return is_added;
}

void vfd_editor_preview_layer(VfdEditor *self, VfdLayer *layer)
{
    if (self->gesture.kind != VFD_GESTURE_PREVIEW) {
        vfd_editor_release(self);
        self->gesture = (VfdGesture){VFD_GESTURE_PREVIEW};
    }
    vfd_editor_remove_marquee(self);
    vfd_editor_roll_back(self);
    put_on_top(self, layer);
    vfd_editor_changed(self);
}

gboolean vfd_editor_add_text(VfdEditor *self, const char *content)
{
    const VfdText text = {content, VFD_DEFAULT_FONT,
                          .layout_font =
                              vfd_layout_get_font(vfd_editor_get_layout(self), VFD_DEFAULT_FONT)};
    return vfd_editor_add_layer(self, vfd_layer_new_text(&text));
}

void vfd_editor_add_drawing(VfdEditor *self)
{
    vfd_editor_add_layer(self, new_drawing(self->model));
}

void vfd_editor_add_kind(VfdEditor *self, const VfdLayerKind *kind)
{
    vfd_editor_add_layer(self, kind->create(self->model));
}

static VfdIndexSet begin_command(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    return vfd_editor_take_targets(self);
}

void vfd_editor_delete_layers(VfdEditor *self)
{
    vfd_editor_remove_layers(self, vfd_editor_add_erasures(self, begin_command(self)));
    vfd_editor_commit(self, NULL);
}

void vfd_editor_duplicate_layers(VfdEditor *self)
{
    const VfdIndexSet layers = vfd_editor_add_erasures(self, begin_command(self));
    const int count = vfd_index_set_count(&layers);
    if (count > 0 && vfd_editor_check_room(self, count)) {
        const int first = vfd_index_set_last(&layers) + 1;
        int place = first;
        for (int i = -1; vfd_index_set_next(&layers, &i);)
            vfd_editor_insert_layer(self, place++,
                                    vfd_layer_ref(vfd_editor_get_screen(self)->layers->pdata[i]));
        vfd_editor_set_selection(self, vfd_index_set_range(first, place - 1));
    }
    vfd_editor_commit(self, NULL);
}

/* A long text may be larger than a drawing can be, so the part around the display stays. */
static void turn_frame_into_pixels(VfdEditor *self, const VfdLayer *original, VfdLayer *layer)
{
    const VfdRect largest = {-VFD_BITMAP_MAX_WIDTH / 2, -VFD_BITMAP_MAX_HEIGHT / 2,
                             VFD_BITMAP_MAX_WIDTH, VFD_BITMAP_MAX_HEIGHT};
    VfdComposeContext real = vfd_compose_context_without_samples(self->context);
    g_auto(VfdPatch) whole = vfd_layer_render(original, &real);
    VfdRect kept = vfd_patch_area(&whole);
    kept.x += CLAMP(largest.x - kept.x, 0, MAX(kept.width - largest.width, 0));
    kept.y += CLAMP(largest.y - kept.y, 0, MAX(kept.height - largest.height, 0));
    kept.width = MIN(kept.width, largest.width);
    kept.height = MIN(kept.height, largest.height);
    g_auto(VfdPatch) patch = vfd_patch_crop(&whole, kept);
    vfd_layer_set_pixels(layer, &patch);
}

static void turn_into_pixels(VfdEditor *self, VfdLayer *layer)
{
    g_autoptr(VfdLayer) original = vfd_layer_copy(layer);
    const int current = layer->animation_index;
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        vfd_animation_select(original, i);
        vfd_animation_select(layer, i);
        turn_frame_into_pixels(self, original, layer);
    }
    vfd_animation_select(layer, current);
    vfd_layer_move(layer, (VfdPoint){0, 0}); /* back to within what a file can hold */
}

void vfd_editor_turn_into_pixels(VfdEditor *self)
{
    const VfdIndexSet layers = begin_command(self);
    gboolean had_samples = FALSE;
    for (int i = -1; vfd_index_set_next(&layers, &i);) {
        had_samples |= vfd_layer_shows_sample(vfd_screen_layer(self->screen, i), &self->context);
        turn_into_pixels(self, vfd_editor_edit_layer(self, i));
    }
    if (had_samples)
        vfd_editor_refuse(self,
                          _("Samples are only for designing, so the pixels show the real values."));
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_blend(VfdEditor *self, VfdBlend blend)
{
    const VfdIndexSet layers = begin_command(self);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->blend = blend;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_blink(VfdEditor *self, int milliseconds)
{
    const VfdIndexSet layers = begin_command(self);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->blink = milliseconds;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_layer_condition(VfdEditor *self, const VfdCondition *condition)
{
    const VfdCondition copy = *condition; /* first, since it may be a layer's own */
    if (!vfd_editor_check_condition(self, &copy))
        return;
    const VfdIndexSet layers = vfd_editor_add_erasures(self, begin_command(self));
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->condition = copy;
    vfd_editor_commit(self, "layer condition");
}

void vfd_editor_toggle_shared(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    if (vfd_editor_get_layer(self) == NULL)
        return;
    const gboolean is_shared = !vfd_editor_get_layer(self)->is_shared;
    /* Otherwise the layers would vanish from the very screen on which they were shared. */
    if (self->screen->hides_shared_layers) {
        vfd_editor_store_screen(self);
        vfd_layout_edit_screen(self->history.now.layout, self->history.now.screen)
            ->hides_shared_layers = FALSE;
        vfd_editor_load_screen(self);
    }
    const VfdIndexSet layers = vfd_editor_add_erasures(self, vfd_editor_take_targets(self));
    if (vfd_index_set_count(&layers) == 0 || !vfd_editor_check_room(self, 0)) {
        vfd_editor_roll_back(self);
        return;
    }
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->is_shared = is_shared;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_toggle_hidden(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    const VfdIndexSet layers = vfd_editor_get_targets(self);
    const gboolean hidden =
        vfd_editor_get_layer(self) != NULL && !vfd_editor_get_layer(self)->hidden;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->hidden = hidden;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_toggle_locked(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    const VfdIndexSet layers = vfd_editor_get_targets(self);
    const gboolean locked =
        vfd_editor_get_layer(self) != NULL && !vfd_editor_get_layer(self)->locked;
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_editor_edit_layer(self, i)->locked = locked;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_hidden(VfdEditor *self, int index, gboolean hidden)
{
    vfd_screen_edit_layer(vfd_editor_begin_edit(self), index)->hidden = hidden;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_locked(VfdEditor *self, int index, gboolean locked)
{
    vfd_screen_edit_layer(vfd_editor_begin_edit(self), index)->locked = locked;
    vfd_editor_commit(self, NULL);
}
