#include "edit/examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "compose/compose.h"
#include "layout/layout-file.h"

const VfdExample vfd_examples[] = {
    {"media-centre", N_("Media Centre")},
    {"desk-clock", N_("Desk Clock")},
    {"disc-clock", N_("Clock and Disc")},
    {"now-playing", N_("Now Playing")},
    {"system-monitor", N_("System Monitor")},
    {"marquee", N_("Marquee")},
    {"animation", N_("Animation")},
    {"symbols", N_("Symbol Demo")},
    {"two-lines", N_("Music and Machine"), VFD_DISPLAY_CHARACTERS},
    {"media-centre-lines", N_("Media Centre"), VFD_DISPLAY_CHARACTERS},
    {"segments", N_("Clock and Ticker"), VFD_DISPLAY_SEGMENTS},
    {"media-centre-segments", N_("Media Centre"), VFD_DISPLAY_SEGMENTS},
    {NULL},
};

static const char *first_example(const VfdModel *model)
{
    const VfdExample *example = vfd_examples;
    while (example->kind != model->kind)
        example++;
    return model->kind == VFD_DISPLAY_DOTS ? "welcome" : example->name;
}

static gboolean model_lacks_symbol(gpointer name, gpointer level, gpointer model)
{
    return vfd_model_find_symbol(model, name) < 0;
}

/* The examples are drawn for the narrowest model, so they are centred on a wider one. */
static void fit_screen(VfdScreen *screen, const VfdModel *made_for, const VfdModel *model)
{
    g_hash_table_foreach_remove(screen->symbols, model_lacks_symbol, (gpointer)model);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++)
        vfd_layer_move(vfd_screen_edit_layer(screen, i),
                       (VfdPoint){(model->width - made_for->width) / 2, 0});
}

VfdLayout *vfd_example_load(const char *name, const VfdModel *model)
{
    g_autofree char *path = g_strconcat(VFD_RESOURCES "/examples/", name, ".vfd", NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    if (bytes == NULL)
        return NULL;
    VfdLayout *layout = vfd_layout_from_bytes(bytes, NULL);
    const VfdModel *made_for = vfd_model_find(layout->model);
    if (made_for->kind != model->kind) {
        vfd_layout_unref(layout);
        return vfd_example_load(first_example(model), model);
    }
    vfd_layout_set_model(layout, model);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        fit_screen(vfd_layout_edit_screen(layout, i), made_for, model);
    return layout;
}

VfdFrame vfd_example_compose(const char *name, const VfdModel *model, VfdInstant now)
{
    g_autoptr(VfdLayout) layout = vfd_example_load(name, model);
    g_autoptr(VfdSamples) samples = vfd_samples_new();
    VfdComposeContext context = vfd_compose_context_new(now, NULL);
    context.samples = samples;
    return vfd_compose_screen(layout, 0, model, &context);
}
