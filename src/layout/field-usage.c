#include "layout/field-usage.h"

static void visit_layers(const GPtrArray *layers, VfdFieldFunc func, gpointer data)
{
    for (guint i = layers->len; i-- > 0;) {
        const VfdLayer *layer = layers->pdata[i];
        if (vfd_condition_is_set(&layer->condition))
            func(data, layer->condition.field);
        vfd_layer_foreach_field(layer, func, data);
    }
}

void vfd_screen_foreach_field(const VfdScreen *screen, VfdFieldFunc func, gpointer data)
{
    if (vfd_condition_is_set(&screen->condition))
        func(data, screen->condition.field);
    visit_layers(screen->layers, func, data);
    if (g_hash_table_size(screen->bindings) == 0)
        return;
    g_autoptr(GPtrArray) symbols = vfd_symbol_names_sorted(screen->bindings);
    for (guint i = 0; i < symbols->len; i++)
        func(data, vfd_screen_get_binding(screen, symbols->pdata[i]));
}

void vfd_layout_foreach_field(const VfdLayout *layout, VfdFieldFunc func, gpointer data)
{
    visit_layers(layout->shared_layers, func, data);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_screen_foreach_field(vfd_layout_screen(layout, i), func, data);
}
