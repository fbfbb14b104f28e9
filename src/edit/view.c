#include "edit/view.h"

#include "compose/compose.h"
#include "compose/conditions.h"
#include "compose/sample-usage.h"
#include "edit/targets.h"
#include "layers/geometry.h"

static const VfdLayer *get_layer(const VfdEditor *editor, int index)
{
    return vfd_screen_layer(vfd_editor_get_screen(editor), index);
}

gboolean vfd_view_shows_layer(VfdEditor *editor, int index)
{
    const VfdLayer *layer = get_layer(editor, index);
    const gboolean is_in_use =
        vfd_index_set_has(vfd_editor_get_selected_layers(editor), index) ||
        (index == vfd_editor_get_layer_index(editor) && vfd_layer_is_drawing(layer));
    return !layer->hidden &&
           (is_in_use || vfd_condition_holds(layer->condition, vfd_editor_get_screen(editor),
                                             vfd_editor_borrow_context(editor)));
}

VfdScreen *vfd_view_lift_conditions(VfdEditor *editor)
{
    VfdScreen *screen = vfd_screen_ref((VfdScreen *)vfd_editor_get_screen(editor));
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_screen_layer(screen, i)->condition != NULL && vfd_view_shows_layer(editor, i))
            vfd_condition_replace(&vfd_screen_edit_layer(vfd_screen_edit(&screen), i)->condition,
                                  NULL);
    }
    return screen;
}

VfdFrame vfd_view_compose_real_frame(const VfdEditor *editor)
{
    VfdComposeContext context = vfd_compose_context_without_samples(vfd_editor_get_context(editor));
    return vfd_compose_screen(vfd_editor_get_layout(editor), vfd_editor_get_screen_index(editor),
                              vfd_editor_get_model(editor), &context);
}

VfdFrame vfd_view_compose_unsampled_frame(VfdEditor *editor)
{
    g_autoptr(VfdScreen) screen = vfd_view_lift_conditions(editor);
    gboolean has_samples = FALSE;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_layer_shows_sample(vfd_screen_layer(screen, i), vfd_editor_borrow_context(editor)))
            has_samples = vfd_screen_edit_layer(vfd_screen_edit(&screen), i)->hidden = TRUE;
    }
    return has_samples ? vfd_compose(screen, vfd_editor_get_canvas_model(editor),
                                     vfd_editor_borrow_context(editor))
                       : *vfd_editor_get_frame(editor);
}

VfdBitmap *vfd_view_compose_still(VfdEditor *editor, VfdRect area)
{
    const GPtrArray *layers = vfd_editor_get_screen(editor)->layers;
    g_autoptr(VfdScreen) still = vfd_screen_new();
    for (guint i = 0; i < layers->len; i++) {
        if (!vfd_layer_is_live(layers->pdata[i]))
            g_ptr_array_add(still->layers, vfd_layer_ref(layers->pdata[i]));
    }
    return vfd_compose_area(still, area, vfd_editor_borrow_context(editor));
}

VfdRect vfd_view_get_bounds(VfdEditor *editor, const VfdIndexSet *layers)
{
    VfdRect bounds = {0};
    for (int i = -1; vfd_index_set_next(layers, &i);)
        bounds = vfd_rect_union(
            bounds, vfd_layer_get_bounds(get_layer(editor, i), vfd_editor_borrow_context(editor)));
    return bounds;
}

VfdRect vfd_view_get_selection_bounds(VfdEditor *editor)
{
    return vfd_view_get_bounds(editor, vfd_editor_get_selected_layers(editor));
}

VfdEdges vfd_view_get_handles(const VfdEditor *editor)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    return vfd_index_set_count(vfd_editor_get_selected_layers(editor)) == 1 && !layer->locked &&
                   !layer->hidden
               ? vfd_layer_get_edges(layer, vfd_editor_get_canvas_model(editor))
               : 0;
}

/* A drawing is picked by its dots, and any other layer anywhere in its box. A drawing that erases
 * shows nothing to aim at. */
int vfd_view_pick(VfdEditor *editor, VfdPoint point)
{
    for (int i = vfd_screen_layer_count(vfd_editor_get_screen(editor)) - 1; i >= 0; i--) {
        const VfdLayer *layer = get_layer(editor, i);
        if (!vfd_view_shows_layer(editor, i) || layer->locked)
            continue;
        if (vfd_layer_is_drawing(layer)
                ? layer->blend == VFD_BLEND_LIGHT &&
                      vfd_patch_get(&(VfdPatch){layer->at, layer->dots}, point)
                : vfd_rect_contains(vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor)),
                                    point))
            return i;
    }
    return -1;
}

VfdPoint vfd_view_get_step(const VfdEditor *editor)
{
    const VfdIndexSet layers = vfd_targets_get(editor);
    for (int i = -1; vfd_editor_get_canvas_model(editor)->kind != VFD_DISPLAY_DOTS &&
                     vfd_index_set_next(&layers, &i);) {
        if (!vfd_layer_has_trait(get_layer(editor, i), VFD_LAYER_STORES_DOTS))
            return (VfdPoint){VFD_CELL_WIDTH, VFD_CELL_HEIGHT};
    }
    return (VfdPoint){1, 1};
}
