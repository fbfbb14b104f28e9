#include "layers/render.h"

gboolean vfd_layer_uses_cells(const VfdLayer *layer, const VfdModel *model)
{
    return vfd_layer_kind_uses_cells(layer->kind, model);
}

/* Only a drawing may light periods and commas; a bar that crosses them should not. */
static void keep_to_glyphs(VfdPatch *patch, const VfdModel *model)
{
    g_autoptr(VfdBitmap) whole = patch->dots;
    patch->dots = vfd_bitmap_new(whole->width, whole->height);
    const VfdRect seen = vfd_rect_intersect(vfd_patch_area(patch), vfd_model_area(model));
    for (int y = seen.y; y < seen.y + seen.height; y++) {
        for (int x = seen.x; x < seen.x + seen.width; x++) {
            if (vfd_model_has_dot(model, x, y) && x % VFD_CELL_WIDTH < VFD_GLYPH_WIDTH)
                vfd_bitmap_set(patch->dots, x - patch->at.x, y - patch->at.y,
                               vfd_bitmap_get(whole, x - patch->at.x, y - patch->at.y));
        }
    }
}

VfdPatch vfd_layer_render(const VfdLayer *layer, VfdComposeContext *context)
{
    VfdComposeContext none = {0};
    context = context != NULL ? context : &none;
    const VfdModel *model = context->model;
    if (vfd_layer_uses_cells(layer, model)) {
        g_auto(VfdCellBlock) block = layer->kind->draw_cells(layer, context, NULL);
        return vfd_cell_block_to_patch(&block, FALSE);
    }
    VfdPatch patch = layer->kind->draw(layer, context);
    vfd_patch_orient(&patch, layer->orientation, vfd_animation_get(layer, 0).patch.at);
    if (model != NULL && model->kind != VFD_DISPLAY_DOTS &&
        (!vfd_layer_has_trait(layer, VFD_LAYER_IS_DRAWING) || model->kind == VFD_DISPLAY_SEGMENTS))
        keep_to_glyphs(&patch, model);
    return patch;
}

gboolean vfd_layer_leaves_display(const VfdLayer *layer, VfdComposeContext *context)
{
    g_auto(VfdPatch) patch = vfd_layer_render(layer, context);
    return !vfd_rect_covers(vfd_model_area(context->model), vfd_patch_ink(&patch));
}
