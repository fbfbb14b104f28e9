#include "edit/targets.h"

#include <glib/gi18n.h>

#include "layers/geometry.h"
#include "layout/shared-layers.h"

static const VfdLayer *get_layer(const VfdEditor *editor, int index)
{
    return vfd_screen_layer(vfd_editor_get_screen(editor), index);
}

gboolean vfd_targets_may_change(const VfdEditor *editor, const VfdLayer *layer)
{
    return !layer->hidden && !layer->locked &&
           (!layer->is_shared || vfd_editor_get_layer(editor)->is_shared);
}

VfdIndexSet vfd_targets_find_free(const VfdEditor *editor, int count)
{
    VfdIndexSet layers = {0};
    for (int i = 0; i < count; i++)
        vfd_index_set_put(&layers, i,
                          !get_layer(editor, i)->hidden && !get_layer(editor, i)->locked);
    return layers;
}

VfdIndexSet vfd_targets_get(const VfdEditor *editor)
{
    const VfdIndexSet *selected = vfd_editor_get_selected_layers(editor);
    return vfd_index_set_count(selected) > 0 ? *selected
                                             : vfd_index_set_of(vfd_editor_get_layer_index(editor));
}

VfdIndexSet vfd_targets_get_unlocked(const VfdEditor *editor)
{
    VfdIndexSet layers = vfd_targets_get(editor);
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_index_set_put(&layers, i, !get_layer(editor, i)->locked);
    return layers;
}

gboolean vfd_targets_any_unlocked(const VfdEditor *editor)
{
    const VfdIndexSet layers = vfd_targets_get_unlocked(editor);
    return vfd_index_set_count(&layers) > 0;
}

VfdIndexSet vfd_targets_take(VfdEditor *editor)
{
    if (vfd_editor_get_layer(editor) != NULL && !vfd_targets_any_unlocked(editor))
        vfd_editor_notice(editor, _("The layer is locked. Unlock it in the list of layers first."));
    return vfd_targets_get_unlocked(editor);
}

VfdIndexSet vfd_targets_take_for_picture(VfdEditor *editor)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(editor)) > 0
               ? vfd_targets_add_erasures(editor, vfd_targets_take(editor))
               : vfd_targets_find_free(editor,
                                       vfd_screen_own_layer_count(vfd_editor_get_screen(editor)));
}

gboolean vfd_targets_is_erasure(VfdEditor *editor, int index)
{
    const VfdLayer *mask = get_layer(editor, index);
    const VfdLayer *layer = get_layer(editor, index - 1);
    return vfd_layer_is_drawing(mask) && mask->blend == VFD_BLEND_ERASE && !mask->locked &&
           !mask->hidden && mask->is_shared == layer->is_shared && !vfd_layer_is_drawing(layer) &&
           layer->blend == VFD_BLEND_LIGHT &&
           vfd_rect_covers(vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor)),
                           vfd_layer_get_bounds(mask, vfd_editor_borrow_context(editor)));
}

VfdIndexSet vfd_targets_add_erasures(VfdEditor *editor, VfdIndexSet layers)
{
    const int count = vfd_screen_layer_count(vfd_editor_get_screen(editor));
    for (int i = -1; vfd_index_set_next(&layers, &i) && i + 1 < count;) {
        if (vfd_targets_is_erasure(editor, i + 1))
            vfd_index_set_put(&layers, i + 1, TRUE);
    }
    return layers;
}
