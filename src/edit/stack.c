#include "edit/stack.h"

#include <glib/gi18n.h>

#include "edit/placement.h"
#include "edit/targets.h"
#include "layout/shared-layers.h"

gboolean vfd_stack_check_room(VfdEditor *editor, int count)
{
    if (vfd_screen_layer_count(vfd_editor_get_screen(editor)) + count <= VFD_MAX_LAYERS)
        return TRUE;
    vfd_editor_notice(editor,
                      _("A screen holds at most %d layers. Delete some, or use another screen."),
                      VFD_MAX_LAYERS);
    return FALSE;
}

VfdLayer *vfd_stack_insert(VfdEditor *editor, int index, VfdLayer *layer)
{
    if (!vfd_stack_check_room(editor, 1)) {
        vfd_layer_unref(layer);
        return NULL;
    }
    g_ptr_array_insert(vfd_editor_edit_screen(editor)->layers, index, layer);
    VfdSelectionState *selection = vfd_selection_get_state(vfd_editor_get_selection(editor));
    vfd_index_set_shift(&selection->layers, index, 1);
    if (selection->layer < 0 || selection->layer >= index)
        selection->layer++;
    return layer;
}

VfdLayer *vfd_stack_insert_drawing(VfdEditor *editor, int index, VfdBlend blend)
{
    const VfdModel *model = vfd_editor_get_canvas_model(editor);
    VfdLayer *layer = vfd_layer_new_drawing(vfd_bitmap_new(model->width, model->height));
    layer->blend = blend;
    return vfd_stack_insert(editor, index, layer);
}

void vfd_stack_remove(VfdEditor *editor, VfdIndexSet layers)
{
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    VfdSelectionState *selection = vfd_selection_get_state(vfd_editor_get_selection(editor));
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        if (!vfd_index_set_has(&layers, i))
            continue;
        g_ptr_array_remove_index(screen->layers, i);
        vfd_index_set_put(&selection->layers, i, FALSE);
        vfd_index_set_shift(&selection->layers, i, -1);
        if (selection->layer > i || selection->layer == vfd_screen_layer_count(screen))
            selection->layer--;
    }
    if (vfd_index_set_count(&selection->layers) > 0)
        vfd_selection_set_layers(vfd_editor_get_selection(editor), selection->layers);
}

gboolean vfd_stack_put_on_top(VfdEditor *editor, VfdLayer *layer)
{
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    const int index = vfd_screen_own_layer_count(screen);
    const gboolean is_blank_drawing =
        vfd_layer_is_drawing(layer) && vfd_rect_is_empty(vfd_bitmap_ink(layer->dots));
    if (!is_blank_drawing)
        vfd_place_layer(layer, screen, vfd_editor_borrow_context(editor));
    if (vfd_stack_insert(editor, index, layer) == NULL)
        return FALSE;
    vfd_selection_set_layers(vfd_editor_get_selection(editor), vfd_index_set_of(index));
    return TRUE;
}

void vfd_stack_move(VfdEditor *editor, const VfdIndexSet *layers, VfdPoint by)
{
    const VfdIndexSet moved = vfd_targets_add_erasures(editor, *layers);
    for (int i = -1; vfd_index_set_next(&moved, &i);)
        vfd_layer_move(vfd_editor_edit_layer(editor, i), by);
}
