#include "layout/field-usage.h"

#include "fields/template.h"

void vfd_layer_foreach_field(const VfdLayer *layer, VfdFieldFunc func, gpointer data)
{
    const char *template = layer->kind == VFD_LAYER_TEXT ? layer->text.content : "";
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal == NULL && !(g_str_equal(part.name, "glyph") && *part.format != '\0'))
            func(data, part.name);
    }
    if (*layer->gauge.field != '\0')
        func(data, layer->gauge.field);
}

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

static void note_sound(gpointer found, const char *name)
{
    *(gboolean *)found |= vfd_field_is_from(name, VFD_SOURCE_SOUND);
}

gboolean vfd_layer_shows_sound(const VfdLayer *layer)
{
    gboolean found = layer->kind == VFD_LAYER_SPECTRUM;
    vfd_layer_foreach_field(layer, note_sound, &found);
    return found;
}
