#include "layers/geometry.h"

#include "layers/drawing.h"
#include "layers/render.h"

VfdRect vfd_layer_get_bounds(const VfdLayer *layer, VfdComposeContext *context)
{
    g_auto(VfdPatch) patch = vfd_layer_render(layer, context);
    if (vfd_layer_is_drawing(layer))
        return vfd_patch_ink(&patch);
    const VfdRect area = vfd_patch_area(&patch);
    return (VfdRect){area.x, area.y, MAX(area.width, 1), MAX(area.height, 1)};
}

VfdRect vfd_layer_get_ink(const VfdLayer *layer, VfdComposeContext *context)
{
    g_auto(VfdPatch) patch = vfd_layer_render(layer, context);
    return vfd_patch_ink(&patch);
}

static gboolean is_on_its_side(const VfdLayer *layer, const VfdModel *model)
{
    return layer->orientation.turns % 2 == 1 && !vfd_layer_uses_cells(layer, model);
}

static gboolean is_one_row_of_cells(const VfdLayer *layer, const VfdModel *model)
{
    return vfd_layer_uses_cells(layer, model) && vfd_model_rows(model) == 1;
}

VfdEdges vfd_layer_get_edges(const VfdLayer *layer, const VfdModel *model)
{
    const VfdEdges edges = layer->kind->handles &
                           (is_one_row_of_cells(layer, model) ? VFD_EDGES_SIDEWAYS : VFD_EDGES_ALL);
    if (!is_on_its_side(layer, model))
        return edges;
    return ((edges & VFD_EDGES_SIDEWAYS) != 0 ? VFD_EDGES_UPRIGHT : 0) |
           ((edges & VFD_EDGES_UPRIGHT) != 0 ? VFD_EDGES_SIDEWAYS : 0);
}

void vfd_layer_set_bounds(VfdLayer *layer, VfdRect bounds, VfdEdges moved,
                          VfdComposeContext *context)
{
    const VfdRect old = vfd_layer_get_bounds(layer, context);
    const VfdEdges edges = vfd_layer_get_edges(layer, context->model);
    const gboolean is_turned = is_on_its_side(layer, context->model);
    if (((edges & VFD_EDGES_SIDEWAYS) != 0 && bounds.width != old.width) ||
        ((edges & VFD_EDGES_UPRIGHT) != 0 && bounds.height != old.height))
        layer->kind->resize(layer, is_turned ? bounds.height : bounds.width,
                            is_turned ? bounds.width : bounds.height, context->model);

    const VfdRect now = vfd_layer_get_bounds(layer, context);
    const int x = bounds.x + ((moved & VFD_EDGE_LEFT) != 0 ? bounds.width - now.width : 0);
    const int y = bounds.y + ((moved & VFD_EDGE_TOP) != 0 ? bounds.height - now.height : 0);
    vfd_layer_move(layer, (VfdPoint){x - now.x, y - now.y});
}

gboolean vfd_layer_transform(VfdLayer *layer, VfdTransform transform, VfdRect area,
                             VfdAnimationScope scope, VfdComposeContext *context)
{
    if (vfd_layer_is_drawing(layer))
        return vfd_drawing_transform(layer, transform, area, scope);

    const VfdPoint origin = vfd_animation_get(layer, 0).patch.at; /* about which it is oriented */
    VfdRect place = {origin.x, origin.y, 0, 0};
    if (!vfd_layer_uses_cells(layer, context->model))
        layer->orientation = vfd_orientation_transform(layer->orientation, transform);
    else if (vfd_transform_is_turn(transform))
        return FALSE;
    else
        place = vfd_layer_get_bounds(layer, context);
    const VfdRect moved = vfd_rect_transform(place, transform, area);
    vfd_layer_move(layer, (VfdPoint){moved.x - place.x, moved.y - place.y});
    return TRUE;
}

gboolean vfd_layer_invert(VfdLayer *layer, VfdAnimationScope scope, VfdComposeContext *context)
{
    if (vfd_layer_uses_cells(layer, context->model))
        return FALSE;
    layer->kind->invert(layer, scope);
    return TRUE;
}
