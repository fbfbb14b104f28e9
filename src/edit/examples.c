#include "edit/examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <math.h>

#include "compose/compose.h"
#include "layout/layout-file.h"

const VfdExample vfd_examples[] = {
    {"desk-clock", N_("Desk Clock")},
    {"now-playing", N_("Now Playing")},
    {"system-monitor", N_("System Monitor")},
    {"marquee", N_("Marquee")},
    {"animation", N_("Animation")},
    {"symbols", N_("Symbol Demo")},
    {"two-lines", N_("Music and Machine"), VFD_DISPLAY_CHARACTERS},
    {"segments", N_("Clock and Ticker"), VFD_DISPLAY_SEGMENTS},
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
        vfd_screen_edit_layer(screen, i)->at.x += (model->width - made_for->width) / 2;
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

VfdFrame vfd_example_preview(const char *name, const VfdModel *model, VfdInstant now)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set(values, "title", &(VfdValue){_("Title"), NAN});
    vfd_values_set(values, "artist", &(VfdValue){_("Artist"), NAN});
    vfd_values_set(values, "position", &(VfdValue){"1:24", 84, 215});
    vfd_values_set(values, "length", &(VfdValue){"3:35", 215, 215});
    vfd_values_set(values, "playing", &(VfdValue){"1", 1});
    vfd_values_set(values, "volume", &(VfdValue){"70", 70});
    vfd_values_set(values, "cpu", &(VfdValue){"42", 42});
    vfd_values_set(values, "memory", &(VfdValue){"58", 58});
    for (int i = 0; i < VFD_HISTORY_LENGTH; i++)
        vfd_values_add_sample(values, "cpu", 1,
                              42 + 28 * sin(i / 4.0) * cos(i / 11.0) + 12 * sin(i * 1.7));

    g_autoptr(VfdLayout) layout = vfd_example_load(name, model);
    VfdComposeContext context = vfd_compose_context_new(now, values);
    context.glyphs = layout->glyphs;
    return vfd_compose(vfd_layout_screen(layout, 0), model, &context);
}
