/* The editor's list models of layers and screens. */

#include "edit/editor-private.h"

#include "edit/layer-item.h"
#include "edit/screen-item.h"

typedef void (*FillFunc)(const VfdEditor *self, gpointer item, guint position);

/* Items are kept and refilled, so that a view keeps its rows and its focus through an edit. */
static void update_store(const VfdEditor *self, GListStore *store, guint count, FillFunc fill)
{
    GListModel *model = G_LIST_MODEL(store);
    const guint kept = MIN(count, g_list_model_get_n_items(model));
    g_autoptr(GPtrArray) added = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < count; i++) {
        g_autoptr(GObject) item = i < kept ? g_list_model_get_item(model, i)
                                           : g_object_new(g_list_model_get_item_type(model), NULL);
        fill(self, item, i);
        if (i >= kept)
            g_ptr_array_add(added, g_steal_pointer(&item));
    }
    const guint removed = g_list_model_get_n_items(model) - kept;
    if (removed > 0 || added->len > 0)
        g_list_store_splice(store, kept, removed, added->pdata, added->len);
}

static void fill_layer(const VfdEditor *self, gpointer item, guint position)
{
    const GPtrArray *layers = vfd_editor_get_screen(self)->layers;
    vfd_layer_item_set_layer(item, layers->pdata[layers->len - 1 - position]);
}

static void fill_screen(const VfdEditor *self, gpointer item, guint position)
{
    vfd_screen_item_set_screen(item, vfd_editor_get_layout(self)->screens->pdata[position]);
}

void vfd_editor_update_lists(VfdEditor *self)
{
    update_store(self, self->layer_items, vfd_editor_get_screen(self)->layers->len, fill_layer);
    update_store(self, self->screen_items, vfd_editor_get_layout(self)->screens->len, fill_screen);
}

GListModel *vfd_editor_get_layer_items(const VfdEditor *self)
{
    return G_LIST_MODEL(self->layer_items);
}

GListModel *vfd_editor_get_screen_items(const VfdEditor *self)
{
    return G_LIST_MODEL(self->screen_items);
}
