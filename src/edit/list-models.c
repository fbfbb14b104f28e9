#include "edit/list-models.h"

#include "edit/layer-item.h"
#include "edit/screen-item.h"

typedef void (*FillFunc)(gpointer item, const GPtrArray *source, guint position);

static void update_store(GListStore *store, const GPtrArray *source, FillFunc fill)
{
    const guint count = source->len;
    GListModel *model = G_LIST_MODEL(store);
    const guint kept = MIN(count, g_list_model_get_n_items(model));
    g_autoptr(GPtrArray) added = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < count; i++) {
        g_autoptr(GObject) item = i < kept ? g_list_model_get_item(model, i)
                                           : g_object_new(g_list_model_get_item_type(model), NULL);
        fill(item, source, i);
        if (i >= kept)
            g_ptr_array_add(added, g_steal_pointer(&item));
    }
    const guint removed = g_list_model_get_n_items(model) - kept;
    if (removed > 0 || added->len > 0)
        g_list_store_splice(store, kept, removed, added->pdata, added->len);
}

static void fill_layer(gpointer item, const GPtrArray *layers, guint position)
{
    vfd_layer_item_set_layer(item, layers->pdata[layers->len - 1 - position]);
}

static void fill_screen(gpointer item, const GPtrArray *screens, guint position)
{
    vfd_screen_item_set_screen(item, screens->pdata[position]);
}

void vfd_update_layer_items(GListStore *store, const VfdScreen *screen)
{
    update_store(store, screen->layers, fill_layer);
}

void vfd_update_screen_items(GListStore *store, const VfdLayout *layout)
{
    update_store(store, layout->screens, fill_screen);
}
