#include "layers/geometry.h"

#include "compose/cells.h"
#include "compose/compose.h"
#include "layers/text-fit.h"
#include "layers/animation.h"

VfdRect vfd_layer_get_bounds(const VfdLayer *layer, VfdComposeContext *context)
{
    g_auto(VfdPatch) patch = vfd_layer_render(layer, context);
    if (layer->kind == VFD_LAYER_PIXELS)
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
    if (layer->kind == VFD_LAYER_PIXELS)
        return 0;
    if (layer->kind == VFD_LAYER_TEXT || is_one_row_of_cells(layer, model))
        return is_on_its_side(layer, model) ? VFD_EDGES_UPRIGHT : VFD_EDGES_SIDEWAYS;
    return VFD_EDGES_SIDEWAYS | VFD_EDGES_UPRIGHT;
}

/* The size is the layer's own, before any turn. */
static void set_size(VfdLayer *layer, int width, int height, const VfdModel *model)
{
    if (layer->kind == VFD_LAYER_TEXT) {
        layer->box.width = CLAMP(width, 1, VFD_MAX_BOX);
    } else if (layer->kind == VFD_LAYER_PICTURE) {
        vfd_layer_adjust_picture(layer, layer->picture, CLAMP(width, 1, VFD_MAX_PICTURE_SIDE),
                                 CLAMP(height, 1, VFD_MAX_PICTURE_SIDE));
    } else if (vfd_layer_is_gauge(layer)) {
        layer->gauge.width = CLAMP(width, 1, VFD_MAX_BOX);
        if (!is_one_row_of_cells(layer, model))
            layer->gauge.height = CLAMP(height, 1, VFD_MAX_BOX);
    }
}

void vfd_layer_set_bounds(VfdLayer *layer, VfdRect bounds, VfdEdges moved,
                          VfdComposeContext *context)
{
    const VfdRect old = vfd_layer_get_bounds(layer, context);
    const VfdEdges edges = vfd_layer_get_edges(layer, context->model);
    const gboolean is_turned = is_on_its_side(layer, context->model);
    if (((edges & VFD_EDGES_SIDEWAYS) != 0 && bounds.width != old.width) ||
        ((edges & VFD_EDGES_UPRIGHT) != 0 && bounds.height != old.height))
        set_size(layer, is_turned ? bounds.height : bounds.width,
                 is_turned ? bounds.width : bounds.height, context->model);

    const VfdRect now = vfd_layer_get_bounds(layer, context);
    const int x = bounds.x + ((moved & VFD_EDGE_LEFT) != 0 ? bounds.width - now.width : 0);
    const int y = bounds.y + ((moved & VFD_EDGE_TOP) != 0 ? bounds.height - now.height : 0);
    vfd_layer_move(layer, (VfdPoint){x - now.x, y - now.y});
}

static gboolean transform_frame(VfdLayer *drawing, VfdTransform transform, VfdRect area)
{
    const VfdPatch whole = {drawing->at, drawing->dots};
    const VfdRect ink = vfd_patch_ink(&whole);
    if (vfd_rect_is_empty(ink))
        return TRUE;
    const VfdRect place = vfd_rect_transform(ink, transform, area);
    if (place.height > VFD_BITMAP_MAX_HEIGHT || MAX(ABS(place.x), ABS(place.y)) > VFD_MAX_OFFSET)
        return FALSE;
    g_auto(VfdPatch) patch = vfd_patch_crop(&whole, ink);
    vfd_patch_transform(&patch, transform, area);
    vfd_layer_set_pixels(drawing, &patch);
    return TRUE;
}

static gboolean transform_drawing(VfdLayer *drawing, VfdTransform transform, VfdRect area)
{
    const int current = drawing->current_frame;
    g_autoptr(VfdLayer) trial = vfd_layer_copy(drawing);
    for (int i = 0; i < vfd_layer_count_frames(trial); i++) {
        vfd_layer_select_frame(trial, i);
        if (!transform_frame(trial, transform, area))
            return FALSE;
    }
    for (int i = 0; i < vfd_layer_count_frames(drawing); i++) {
        const VfdPatch patch = vfd_layer_get_frame(trial, i).patch;
        vfd_layer_select_frame(drawing, i);
        vfd_layer_set_pixels(drawing, &patch);
    }
    vfd_layer_select_frame(drawing, current);
    return TRUE;
}

gboolean vfd_layer_transform(VfdLayer *layer, VfdTransform transform, VfdRect area,
                             VfdFrameScope scope, VfdComposeContext *context)
{
    if (layer->kind == VFD_LAYER_PIXELS)
        return (scope == VFD_ALL_FRAMES ? transform_drawing : transform_frame)(layer, transform,
                                                                               area);

    const VfdPoint origin = vfd_layer_get_frame(layer, 0).patch.at; /* about which it is oriented */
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

static void shift_frame(VfdLayer *drawing, VfdPoint by, VfdRect area)
{
    g_auto(VfdPatch) old = vfd_patch_crop(&(VfdPatch){drawing->at, drawing->dots}, area);
    g_auto(VfdPatch) shifted = {old.at, vfd_bitmap_new(area.width, area.height)};
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++)
            vfd_bitmap_set(shifted.dots, (x + by.x + area.width) % area.width,
                           (y + by.y + area.height) % area.height, vfd_bitmap_get(old.dots, x, y));
    }
    vfd_layer_stamp(drawing, &old, VFD_BLEND_ERASE);
    vfd_layer_stamp(drawing, &shifted, VFD_BLEND_LIGHT);
}

void vfd_drawing_shift(VfdLayer *drawing, VfdPoint by, VfdRect area, VfdFrameScope scope)
{
    const int current = drawing->current_frame;
    for (int i = 0; i < vfd_layer_count_frames(drawing); i++) {
        vfd_layer_select_frame(drawing, i);
        if (scope == VFD_ALL_FRAMES || i == current)
            shift_frame(drawing, by, area);
    }
    vfd_layer_select_frame(drawing, current);
}

/* A drawing is inverted within the box around all its frames' dots, and a picture whole. */
static void invert_frames(VfdLayer *layer, VfdFrameScope scope)
{
    const int current = layer->current_frame;
    VfdRect box = {0};
    for (int i = 0; i < vfd_layer_count_frames(layer); i++) {
        const VfdPatch patch = vfd_layer_get_frame(layer, i).patch;
        box = vfd_rect_union(box, vfd_patch_ink(&patch));
    }
    box.width = MIN(box.width, VFD_BITMAP_MAX_WIDTH);
    box.height = MIN(box.height, VFD_BITMAP_MAX_HEIGHT);
    g_auto(VfdPatch) all = {{box.x, box.y}, vfd_bitmap_new(box.width, box.height)};
    vfd_bitmap_invert(all.dots);
    for (int i = 0; i < vfd_layer_count_frames(layer); i++) {
        vfd_layer_select_frame(layer, i);
        if (layer->kind == VFD_LAYER_PIXELS) {
            if (scope == VFD_ALL_FRAMES || i == current)
                vfd_layer_stamp(layer, &all, VFD_BLEND_INVERT);
            continue;
        }
        g_autoptr(VfdBitmap) old = layer->dots; /* the undo history may have it too */
        layer->dots = vfd_bitmap_crop(old, vfd_bitmap_area(old));
        vfd_bitmap_invert(layer->dots);
    }
    vfd_layer_select_frame(layer, current);
}

gboolean vfd_layer_invert(VfdLayer *layer, VfdFrameScope scope, VfdComposeContext *context)
{
    if (vfd_layer_uses_cells(layer, context->model))
        return FALSE;
    if (layer->kind == VFD_LAYER_TEXT) {
        VfdText text = layer->text;
        text.inverse = !text.inverse;
        vfd_layer_typeset(layer, &text);
    } else if (layer->kind == VFD_LAYER_PICTURE) {
        layer->picture.inverse = !layer->picture.inverse;
        invert_frames(layer, scope);
    } else if (layer->kind == VFD_LAYER_PIXELS) {
        invert_frames(layer, scope);
    } else {
        layer->gauge.inverse = !layer->gauge.inverse;
    }
    return TRUE;
}
