#include "sources/sources.h"

#include <glib/gi18n.h>

#include "base/timer.h"
#include "layers/kind.h"
#include "layout/field-usage.h"
#include "sources/battery.h"
#include "sources/machine.h"
#include "sources/music.h"
#include "sources/sound.h"

enum {
    MAX_GRAPHS = 256,
    /* Milliseconds. A little over a second, or a player that counts whole seconds would seem
     * stalled. */
    POSITION_INTERVAL = 1100,
};

#define BATTERY_INTERVAL (5 * G_TIME_SPAN_SECOND)

/* A field whose history is kept. */
typedef struct {
    char name[VFD_MAX_FIELD_NAME + 1];
    int interval; /* seconds */
    gint64 due;
    gboolean wanted;
} Graph;

struct _VfdSources {
    GObject parent_instance;
    VfdTimeSource now;
    VfdValues *values;
    guint wanted; /* a bit for each VfdSource */
    gboolean wants_position, wants_all;
    GArray *graphs;

    VfdMachine machine;
    gint64 load_due, facts_due, battery_due, music_due;
    guint position_timer; /* runs while a position that moves is on show */

    GCancellable *connecting; /* NULL until the bus is wanted */
    GDBusConnection *bus;
    gboolean lacks_bus;
    VfdMusic *music;

    VfdSound *sound; /* NULL unless it is wanted */
};

G_DEFINE_FINAL_TYPE(VfdSources, vfd_sources, G_TYPE_OBJECT)

static gboolean wants(const VfdSources *self, VfdSource source)
{
    return self->wants_all || (self->wanted & 1U << source) != 0;
}

static void changed(VfdSources *self)
{
    self->music_due = 0;
    g_signal_emit_by_name(self, "changed");
}

/* `milliseconds` is the value's lifetime, or 0. */
static gboolean store(VfdSources *self, const char *name, const char *text, guint milliseconds,
                      GError **error)
{
    const VfdInstant now = self->now();
    vfd_values_drop_lapsed(self->values, now);
    if (!vfd_values_set_script_value(self->values, name, text, now.monotonic, error))
        return FALSE;
    if (milliseconds > 0)
        vfd_values_set_lifetime(self->values, name, now, milliseconds * G_TIME_SPAN_MILLISECOND);
    return TRUE;
}

gboolean vfd_sources_set_script_value(VfdSources *self, const char *name, const char *text,
                                      GError **error)
{
    if (!store(self, name, text, 0, error))
        return FALSE;
    g_signal_emit_by_name(self, "changed");
    return TRUE;
}

gboolean vfd_sources_set_script_values(VfdSources *self, GVariant *values, GVariant *lifetimes,
                                       GError **error)
{
    GVariantIter iter;
    const char *name = NULL;
    const char *text = NULL;
    gboolean is_done = TRUE;
    g_variant_iter_init(&iter, values);
    while (is_done && g_variant_iter_next(&iter, "{&s&s}", &name, &text)) {
        guint milliseconds = 0;
        if (lifetimes != NULL)
            g_variant_lookup(lifetimes, name, "u", &milliseconds);
        is_done = store(self, name, text, milliseconds, error);
    }
    g_signal_emit_by_name(self, "changed");
    return is_done;
}

void vfd_sources_list_script_values(VfdSources *self, GVariant **values, GVariant **lifetimes)
{
    const VfdInstant now = self->now();
    vfd_values_drop_lapsed(self->values, now);
    g_autoptr(GPtrArray) names = vfd_values_list_script_names(self->values, TRUE);
    GVariantBuilder texts = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{ss}"));
    GVariantBuilder times = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{su}"));
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        const gint64 lifetime = vfd_values_get_lifetime(self->values, name, now);
        g_variant_builder_add(&texts, "{ss}", name, vfd_values_get(self->values, name)->text);
        if (lifetime != VFD_NEVER)
            g_variant_builder_add(&times, "{su}", name,
                                  (guint)MAX(lifetime / G_TIME_SPAN_MILLISECOND, 1));
    }
    *values = g_variant_builder_end(&texts);
    *lifetimes = g_variant_builder_end(&times);
}

static void use_bus(VfdSources *self);

static void on_connected(GObject *unused, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    GDBusConnection *bus = g_bus_get_finish(result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    VfdSources *self = data;
    self->bus = bus;
    self->lacks_bus = bus == NULL;
    if (bus != NULL)
        g_dbus_connection_set_exit_on_close(bus, FALSE); /* vfdctl play may outlast the login */
    use_bus(self);
    changed(self);
}

static void use_bus(VfdSources *self)
{
    const gboolean wants_music = wants(self, VFD_SOURCE_MUSIC);
    if (self->connecting == NULL && wants_music) {
        self->connecting = g_cancellable_new();
        g_bus_get(G_BUS_TYPE_SESSION, self->connecting, on_connected, self);
    }
    if (self->bus == NULL)
        return;

    if (!wants_music) {
        g_clear_object(&self->music);
        vfd_values_forget(self->values, VFD_SOURCE_MUSIC);
    } else if (self->music == NULL) {
        self->music = vfd_music_new(self->bus, self->now);
        g_signal_connect_swapped(self->music, "changed", G_CALLBACK(changed), self);
    }
}

static void on_sound_changed(gpointer self)
{
    g_signal_emit_by_name(self, "changed");
}

static void use_sound(VfdSources *self)
{
    const gboolean wants_sound = wants(self, VFD_SOURCE_VOLUME) || wants(self, VFD_SOURCE_SOUND);
    if (wants_sound && self->sound == NULL) {
        self->sound = vfd_sound_new(self->values, self->now, on_sound_changed, self);
    } else if (!wants_sound && self->sound != NULL) {
        g_clear_pointer(&self->sound, vfd_sound_free);
        vfd_values_forget(self->values, VFD_SOURCE_VOLUME);
        vfd_values_forget(self->values, VFD_SOURCE_SOUND);
    }
}

void vfd_sources_set_needs_sound(VfdSources *self, gboolean needs_sound)
{
    if (self->sound != NULL)
        vfd_sound_set_listening(self->sound, needs_sound);
}

void vfd_sources_want_all(VfdSources *self, gboolean all)
{
    self->wants_all = all;
    use_bus(self);
    use_sound(self);
    changed(self);
}

static void want_field(gpointer data, const char *name)
{
    VfdSources *self = data;
    const VfdField *field = vfd_field_find(name);
    if (field != NULL)
        self->wanted |= 1U << field->source;
    self->wants_position |= g_str_equal(name, "position");
}

static void want_graph(VfdSources *self, VfdHistoryUse use)
{
    for (guint i = 0; i < self->graphs->len; i++) {
        Graph *graph = &g_array_index(self->graphs, Graph, i);
        if (graph->interval == use.interval && g_str_equal(graph->name, use.field)) {
            graph->wanted = TRUE;
            return;
        }
    }
    Graph graph = {.interval = use.interval, .wanted = TRUE};
    g_strlcpy(graph.name, use.field, sizeof graph.name);
    if (self->graphs->len < MAX_GRAPHS)
        g_array_append_val(self->graphs, graph);
}

static void want_layers(VfdSources *self, const GPtrArray *layers)
{
    for (guint i = 0; i < layers->len; i++) {
        const VfdLayer *layer = layers->pdata[i];
        if (layer->kind->get_history_use != NULL)
            want_graph(self, layer->kind->get_history_use(layer));
        if (vfd_layer_has_trait(layer, VFD_LAYER_SHOWS_SPECTRUM))
            self->wanted |= 1U << VFD_SOURCE_SOUND;
    }
}

static void want_layout(VfdSources *self, const VfdLayout *layout)
{
    vfd_layout_foreach_field(layout, want_field, self);
    want_layers(self, layout->shared_layers);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        want_layers(self, vfd_layout_screen(layout, i)->layers);
}

void vfd_sources_set_layout(VfdSources *self, const VfdLayout *layout)
{
    vfd_sources_set_layouts(self, &layout, 1);
}

void vfd_sources_set_layouts(VfdSources *self, const VfdLayout *const *layouts, int count)
{
    self->wanted = 0;
    self->wants_position = FALSE;
    self->music_due = 0;
    for (guint i = 0; i < self->graphs->len; i++)
        g_array_index(self->graphs, Graph, i).wanted = FALSE;

    for (int i = 0; i < count; i++) {
        if (layouts[i] != NULL)
            want_layout(self, layouts[i]);
    }

    for (guint i = self->graphs->len; i-- > 0;) {
        const Graph *graph = &g_array_index(self->graphs, Graph, i);
        if (!graph->wanted) {
            vfd_values_drop_history(self->values, graph->name, graph->interval);
            g_array_remove_index_fast(self->graphs, i);
        }
    }
    use_bus(self);
    use_sound(self);
}

/* The next multiple of the interval on the wall clock, so that all that changes each second
 * needs only one wake-up. */
static gint64 next_beat(VfdInstant now, gint64 interval)
{
    return now.monotonic + interval - now.local % interval;
}

static gint64 update_machine(VfdSources *self, VfdInstant now)
{
    gint64 due = VFD_NEVER;
    if (wants(self, VFD_SOURCE_LOAD)) {
        if (now.monotonic >= self->load_due) {
            vfd_machine_measure_load(&self->machine, self->values, now.monotonic);
            self->load_due = next_beat(now, G_TIME_SPAN_SECOND);
        }
        due = self->load_due;
    }
    if (wants(self, VFD_SOURCE_MACHINE)) {
        if (now.monotonic >= self->facts_due) {
            vfd_machine_read_facts(&self->machine, self->values, now.monotonic);
            self->facts_due = next_beat(now, G_TIME_SPAN_MINUTE);
        }
        due = MIN(due, self->facts_due);
    }
    if (wants(self, VFD_SOURCE_BATTERY)) {
        if (now.monotonic >= self->battery_due) {
            vfd_battery_read("/", self->values, now.monotonic);
            self->battery_due = next_beat(now, BATTERY_INTERVAL);
        }
        due = MIN(due, self->battery_due);
    }
    return due;
}

static gboolean follows_position(const VfdSources *self)
{
    return (self->wants_position || self->wants_all) && self->music != NULL &&
           vfd_music_is_playing(self->music);
}

static gboolean check_position(gpointer data)
{
    VfdSources *self = data;
    if (follows_position(self))
        vfd_music_check_positions(self->music);
    else
        self->position_timer = 0;
    return self->position_timer != 0;
}

static gint64 update_music(VfdSources *self, gint64 now)
{
    if (self->lacks_bus && self->music_due == 0)
        vfd_values_set_source_absent(
            self->values, VFD_SOURCE_MUSIC,
            VFD_WINDOWS ? _("What music is playing is known on Linux only.")
                        : _("There is no session bus, on which music players are found."));
    if (now >= self->music_due) {
        const gint64 wait =
            self->music != NULL ? vfd_music_publish(self->music, self->values, now) : VFD_NEVER;
        self->music_due = wait != VFD_NEVER && follows_position(self) ? now + wait : VFD_NEVER;
        if (follows_position(self) && self->position_timer == 0)
            self->position_timer = g_timeout_add(POSITION_INTERVAL, check_position, self);
    }
    return self->music_due;
}

static gint64 update_graph(VfdSources *self, Graph *graph, VfdInstant now)
{
    const gint64 interval = graph->interval * G_TIME_SPAN_SECOND;
    if (now.monotonic < graph->due)
        return graph->due;
    VfdComposeContext context = vfd_compose_context_new(now, self->values);
    const double number = vfd_compose_context_get_number(&context, graph->name, NULL);
    const gint64 missed = graph->due != 0 ? (now.monotonic - graph->due) / interval : 0;
    for (gint64 i = MIN(missed, VFD_HISTORY_LENGTH); i >= 0; i--)
        vfd_values_extend_history(self->values, graph->name, graph->interval, number);
    graph->due = next_beat(now, interval);
    return graph->due;
}

gint64 vfd_sources_update(VfdSources *self, VfdInstant now)
{
    const gint64 music_due = update_music(self, now.monotonic);
    gint64 due = update_machine(self, now);
    const gint64 lifetime = vfd_values_drop_lapsed(self->values, now);
    if (lifetime != VFD_NEVER)
        due = MIN(due, now.monotonic + lifetime);
    for (guint i = 0; i < self->graphs->len; i++) {
        const gint64 graph_due = update_graph(self, &g_array_index(self->graphs, Graph, i), now);
        due = MIN(due, graph_due);
    }
    return MIN(due, music_due);
}

static void give_up(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

static gboolean awaits_music(const VfdSources *self)
{
    return wants(self, VFD_SOURCE_MUSIC) && !self->lacks_bus &&
           (self->music == NULL || !vfd_music_is_ready(self->music));
}

void vfd_sources_wait_for_values(VfdSources *self)
{
    /* A rate takes two readings. */
    if (wants(self, VFD_SOURCE_LOAD)) {
        vfd_machine_measure_load(&self->machine, self->values, self->now().monotonic);
        g_usleep(G_TIME_SPAN_SECOND / 5);
    }
    gboolean too_late = FALSE;
    GSource *timer = vfd_timer_new(give_up, &too_late);
    g_source_set_ready_time(timer, g_get_monotonic_time() + 4 * G_TIME_SPAN_SECOND / 5);
    while ((awaits_music(self) || (self->sound != NULL && !vfd_sound_is_ready(self->sound))) &&
           !too_late)
        g_main_context_iteration(NULL, TRUE);
    vfd_timer_free(timer);
    vfd_sources_update(self, self->now());
}

VfdComposeContext vfd_sources_get_context(const VfdSources *self)
{
    return vfd_compose_context_new(self->now(), self->values);
}

static void finalize(GObject *object)
{
    VfdSources *self = VFD_SOURCES(object);
    g_clear_handle_id(&self->position_timer, g_source_remove);
    g_cancellable_cancel(self->connecting);
    g_clear_object(&self->connecting);

    g_clear_object(&self->music);
    g_clear_object(&self->bus);
    g_clear_pointer(&self->sound, vfd_sound_free);
    vfd_machine_clear(&self->machine);
    g_array_unref(self->graphs);
    vfd_values_free(self->values);
    G_OBJECT_CLASS(vfd_sources_parent_class)->finalize(object);
}

static void vfd_sources_class_init(VfdSourcesClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", VFD_TYPE_SOURCES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void vfd_sources_init(VfdSources *self)
{
    self->values = vfd_values_new();
    self->graphs = g_array_new(FALSE, FALSE, sizeof(Graph));
}

VfdSources *vfd_sources_new(VfdTimeSource now)
{
    VfdSources *self = g_object_new(VFD_TYPE_SOURCES, NULL);
    self->now = now;
    return self;
}
