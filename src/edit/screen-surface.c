#include "edit/screen-surface.h"

#include "layout/shared-layers.h"

struct _VfdScreenSurface {
    VfdSurface parent_instance;
};

G_DEFINE_FINAL_TYPE(VfdScreenSurface, vfd_screen_surface, VFD_TYPE_SURFACE)

gboolean vfd_keep_shared_layers_on_top(VfdScreen **screen, VfdSelectionState *selection)
{
    VfdIndexSet shared = {0};
    VfdIndexSet selected = {0};
    int own_place = 0;
    int shared_place = vfd_screen_own_layer_count(*screen);
    gboolean is_mixed = FALSE;
    for (int i = 0; i < vfd_screen_layer_count(*screen); i++) {
        const gboolean is_shared = vfd_screen_layer(*screen, i)->is_shared;
        const int place = is_shared ? shared_place++ : own_place++;
        vfd_index_set_put(&shared, i, is_shared);
        vfd_index_set_put(&selected, place, vfd_index_set_has(&selection->layers, i));
        is_mixed |= place != i;
    }
    if (is_mixed) {
        GPtrArray *layers = vfd_screen_edit(screen)->layers;
        vfd_index_set_move_items(&shared, layers, (int)layers->len, &selection->layer);
        selection->layers = selected;
    }
    return is_mixed;
}

static VfdScreen *load(VfdSurface *surface, const VfdLayout *layout, VfdSelectionState *selection)
{
    return vfd_layout_combine_screen(layout, selection->screen);
}

static void store(VfdSurface *surface, VfdLayout *layout, VfdScreen **screen,
                  VfdSelectionState *selection, VfdComposeContext context)
{
    vfd_keep_shared_layers_on_top(screen, selection);
    vfd_layout_store_screen(layout, selection->screen, *screen);
}

static const VfdModel *get_model(VfdSurface *surface, const VfdModel *model)
{
    return model;
}

static void vfd_screen_surface_class_init(VfdScreenSurfaceClass *klass)
{
    VFD_SURFACE_CLASS(klass)->load = load;
    VFD_SURFACE_CLASS(klass)->store = store;
    VFD_SURFACE_CLASS(klass)->get_model = get_model;
}

static void vfd_screen_surface_init(VfdScreenSurface *self)
{
}

VfdSurface *vfd_screen_surface_new(void)
{
    return g_object_new(VFD_TYPE_SCREEN_SURFACE, NULL);
}
