#include "layers/kind.h"

const VfdLayerKind *vfd_layer_kind_find(const char *name)
{
    const VfdLayerKind *const *kind = vfd_layer_kinds;
    while (*kind != NULL && !g_str_equal((*kind)->name, name))
        kind++;
    return *kind;
}

gboolean vfd_layer_kind_uses_cells(const VfdLayerKind *self, const VfdModel *model)
{
    if (model == NULL || model->kind == VFD_DISPLAY_DOTS)
        return FALSE;
    return (self->traits & (model->kind == VFD_DISPLAY_SEGMENTS ? VFD_LAYER_CELLS_ON_SEGMENTS
                                                                : VFD_LAYER_CELLS_ON_CHARACTERS)) !=
           0;
}

gboolean vfd_layer_has_trait(const VfdLayer *layer, VfdLayerTraits trait)
{
    return layer != NULL && (layer->kind->traits & trait) != 0;
}

void vfd_layer_toggle_inverse(VfdLayer *layer, VfdAnimationScope scope)
{
    vfd_layer_set_setting(layer, "inverse", !vfd_layer_get_setting(layer, "inverse"));
}

/* On a module with one row of cells, the height stays as it is for other models. */
void vfd_layer_set_size(VfdLayer *layer, int width, int height, const VfdModel *model)
{
    vfd_layer_set_setting(layer, "width", width);
    if (!vfd_layer_kind_uses_cells(layer->kind, model) || vfd_model_rows(model) > 1)
        vfd_layer_set_setting(layer, "height", height);
}
