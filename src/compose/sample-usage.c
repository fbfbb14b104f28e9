#include "compose/sample-usage.h"

#include "layers/kind.h"
#include "layout/field-usage.h"

typedef struct {
    const VfdComposeContext *context;
    gboolean found;
} SampleSearch;

static void note_sample(gpointer data, const char *name)
{
    SampleSearch *search = data;
    search->found |= vfd_compose_context_is_sample(search->context, name);
}

gboolean vfd_layer_shows_sample(const VfdLayer *layer, const VfdComposeContext *context)
{
    if (context->samples == NULL)
        return FALSE;
    if (vfd_layer_has_trait(layer, VFD_LAYER_SHOWS_SPECTRUM))
        return vfd_compose_context_has_sample_spectrum(context);
    SampleSearch search = {context};
    vfd_layer_foreach_field(layer, note_sample, &search);
    return search.found;
}

static void note_chosen_sample(gpointer data, const char *name)
{
    SampleSearch *search = data;
    search->found |= vfd_samples_get_chosen(search->context->samples, name) != NULL;
}

gboolean vfd_screen_uses_samples(const VfdScreen *screen, const VfdComposeContext *context)
{
    if (context->samples == NULL)
        return FALSE;
    SampleSearch search = {context};
    vfd_screen_foreach_field(screen, note_chosen_sample, &search);
    g_autoptr(GList) bound = g_hash_table_get_values(screen->bindings);
    for (const GList *at = bound; at != NULL; at = at->next)
        note_sample(&search, at->data);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++)
        search.found |= !vfd_screen_layer(screen, i)->hidden &&
                        vfd_layer_shows_sample(vfd_screen_layer(screen, i), context);
    return search.found;
}
