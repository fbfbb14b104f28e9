#include "layout/field-usage.h"

void vfd_condition_foreach_field(const VfdCondition *condition, VfdFieldFunc func, gpointer data)
{
    for (int i = 0; condition != NULL && i < condition->count; i++)
        func(data, condition->comparisons[i].field);
}

static void visit_layers(const GPtrArray *layers, VfdFieldFunc func, gpointer data)
{
    for (guint i = layers->len; i-- > 0;) {
        const VfdLayer *layer = layers->pdata[i];
        vfd_condition_foreach_field(layer->condition, func, data);
        vfd_layer_foreach_field(layer, func, data);
    }
}

void vfd_screen_foreach_field(const VfdScreen *screen, VfdFieldFunc func, gpointer data)
{
    vfd_condition_foreach_field(screen->condition, func, data);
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
