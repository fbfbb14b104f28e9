/* Which layers are selected, and which of them a command acts on. */

#include "compose/conditions.h"
#include "edit/editor-private.h"
#include "layout/shared-layers.h"

#include <glib/gi18n.h>

static const VfdLayer *get_layer(const VfdEditor *self, int index)
{
    return vfd_screen_layer(vfd_editor_get_screen(self), index);
}

const VfdIndexSet *vfd_editor_get_selected_layers(const VfdEditor *self)
{
    return &self->history.now.selected_layers;
}

gboolean vfd_editor_shows_layer(VfdEditor *self, int index)
{
    const VfdLayer *layer = get_layer(self, index);
    const gboolean is_in_use = vfd_index_set_has(vfd_editor_get_selected_layers(self), index) ||
                               (index == self->history.now.layer && vfd_layer_is_drawing(layer));
    return !layer->hidden &&
           (is_in_use || vfd_condition_holds(&layer->condition, self->screen, &self->context));
}

gboolean vfd_editor_may_change(const VfdEditor *self, const VfdLayer *layer)
{
    return !layer->hidden && !layer->locked &&
           (!layer->is_shared || vfd_editor_get_layer(self)->is_shared);
}

void vfd_editor_set_selection(VfdEditor *self, VfdIndexSet layers)
{
    vfd_editor_remove_marquee(self);
    self->history.now.selected_layers = layers;
    if (vfd_index_set_count(&layers) > 0 && !vfd_index_set_has(&layers, self->history.now.layer))
        self->history.now.layer = vfd_index_set_last(&layers);
}

void vfd_editor_select_layers(VfdEditor *self, const VfdIndexSet *layers)
{
    const VfdIndexSet copy = *layers; /* first, since it may be our own */
    vfd_editor_release(self);
    vfd_editor_set_selection(self, copy);
    vfd_editor_stop_merging(self);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_select_layer(VfdEditor *self, int index)
{
    const VfdIndexSet one = vfd_index_set_of(index);
    vfd_editor_select_layers(self, &one);
}

/* Among the lowest layers, as many as `count`. */
static VfdIndexSet find_free_layers(const VfdEditor *self, int count)
{
    VfdIndexSet layers = {0};
    for (int i = 0; i < count; i++)
        vfd_index_set_put(&layers, i, !get_layer(self, i)->hidden && !get_layer(self, i)->locked);
    return layers;
}

void vfd_editor_select_all(VfdEditor *self)
{
    vfd_editor_release(self);
    VfdIndexSet layers = find_free_layers(self, vfd_screen_layer_count(self->screen));
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_index_set_put(
            &layers, i,
            !vfd_rect_is_empty(vfd_layer_get_bounds(get_layer(self, i), &self->context)));
    vfd_editor_select_layers(self, &layers);
}

VfdIndexSet vfd_editor_get_targets(const VfdEditor *self)
{
    const VfdIndexSet *selected = vfd_editor_get_selected_layers(self);
    return vfd_index_set_count(selected) > 0 ? *selected
                                             : vfd_index_set_of(self->history.now.layer);
}

VfdIndexSet vfd_editor_get_unlocked_targets(const VfdEditor *self)
{
    VfdIndexSet layers = vfd_editor_get_targets(self);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_index_set_put(&layers, i, !get_layer(self, i)->locked);
    return layers;
}

gboolean vfd_editor_has_unlocked_target(const VfdEditor *self)
{
    const VfdIndexSet layers = vfd_editor_get_unlocked_targets(self);
    return vfd_index_set_count(&layers) > 0;
}

VfdIndexSet vfd_editor_take_targets(VfdEditor *self)
{
    if (vfd_editor_get_layer(self) != NULL && !vfd_editor_has_unlocked_target(self))
        vfd_editor_refuse(self, _("The layer is locked. Unlock it in the list of layers first."));
    return vfd_editor_get_unlocked_targets(self);
}

VfdIndexSet vfd_editor_take_picture_targets(VfdEditor *self)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(self)) > 0
               ? vfd_editor_add_erasures(self, vfd_editor_take_targets(self))
               : find_free_layers(self, vfd_screen_own_layer_count(self->screen));
}

gboolean vfd_editor_is_erasure(VfdEditor *self, int index)
{
    const VfdLayer *mask = get_layer(self, index);
    const VfdLayer *layer = get_layer(self, index - 1);
    return vfd_layer_is_drawing(mask) && mask->blend == VFD_BLEND_ERASE && !mask->locked &&
           !mask->hidden && mask->is_shared == layer->is_shared && !vfd_layer_is_drawing(layer) &&
           layer->blend == VFD_BLEND_LIGHT &&
           vfd_rect_covers(vfd_layer_get_bounds(layer, &self->context),
                           vfd_layer_get_bounds(mask, &self->context));
}

VfdIndexSet vfd_editor_add_erasures(VfdEditor *self, VfdIndexSet layers)
{
    const int count = vfd_screen_layer_count(vfd_editor_get_screen(self));
    for (int i = -1; vfd_index_set_next(&layers, &i) && i + 1 < count;) {
        if (vfd_editor_is_erasure(self, i + 1))
            vfd_index_set_put(&layers, i + 1, TRUE);
    }
    return layers;
}

VfdRect vfd_editor_get_bounds(VfdEditor *self, const VfdIndexSet *layers)
{
    VfdRect bounds = {0};
    for (int i = -1; vfd_index_set_next(layers, &i);)
        bounds = vfd_rect_union(bounds, vfd_layer_get_bounds(get_layer(self, i), &self->context));
    return bounds;
}

VfdRect vfd_editor_get_selection_bounds(VfdEditor *self)
{
    return vfd_editor_get_bounds(self, vfd_editor_get_selected_layers(self));
}

VfdEdges vfd_editor_get_handles(const VfdEditor *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    return vfd_index_set_count(vfd_editor_get_selected_layers(self)) == 1 && !layer->locked &&
                   !layer->hidden
               ? vfd_layer_get_edges(layer, self->model)
               : 0;
}

/* A drawing is picked by its dots, and any other layer anywhere in its box. A drawing that erases
 * shows nothing to aim at. */
int vfd_editor_pick(VfdEditor *self, VfdPoint point)
{
    for (int i = vfd_screen_layer_count(vfd_editor_get_screen(self)) - 1; i >= 0; i--) {
        const VfdLayer *layer = get_layer(self, i);
        if (!vfd_editor_shows_layer(self, i) || layer->locked)
            continue;
        if (vfd_layer_is_drawing(layer)
                ? layer->blend == VFD_BLEND_LIGHT &&
                      vfd_patch_get(&(VfdPatch){layer->at, layer->dots}, point)
                : vfd_rect_contains(vfd_layer_get_bounds(layer, &self->context), point))
            return i;
    }
    return -1;
}

VfdPoint vfd_editor_get_step(const VfdEditor *self)
{
    const VfdIndexSet layers = vfd_editor_get_targets(self);
    for (int i = -1; self->model->kind != VFD_DISPLAY_DOTS && vfd_index_set_next(&layers, &i);) {
        if (!vfd_layer_has_trait(get_layer(self, i), VFD_LAYER_STORES_DOTS))
            return (VfdPoint){VFD_CELL_WIDTH, VFD_CELL_HEIGHT};
    }
    return (VfdPoint){1, 1};
}
