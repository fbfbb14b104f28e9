#include "sources/sound.h"

#include <glib/gi18n.h>
#include <pulse/glib-mainloop.h>

#include "sources/monitor-stream.h"

enum {
    RETRY_SECONDS = 1
};

struct VfdSound {
    VfdValues *values;
    VfdTimeSource now;
    GSourceOnceFunc on_changed;
    gpointer data;

    pa_glib_mainloop *loop;
    pa_context *context;
    guint retry;
    gboolean has_answer;

    char *monitor; /* of the default output; NULL if there is none */
    gboolean listens, has_heard;
    VfdMonitorStream *stream;
};

static void connect_to_server(VfdSound *self);
static void ask_for_output(VfdSound *self);

static void close_stream(VfdSound *self)
{
    g_clear_pointer(&self->stream, vfd_monitor_stream_free);
    vfd_values_set_spectrum(self->values, &(VfdSpectrum){0});
}

static void lose_output(VfdSound *self, const char *why)
{
    if (self->monitor != NULL || !self->has_answer)
        g_debug("No sound: %s", why);
    self->has_answer = TRUE;
    close_stream(self);
    g_clear_pointer(&self->monitor, g_free);
    const guint generation = vfd_values_get_generation(self->values);
    vfd_values_set_source_absent(self->values, VFD_SOURCE_VOLUME, why);
    vfd_values_set_source_absent(self->values, VFD_SOURCE_SOUND, why);
    if (vfd_values_get_generation(self->values) != generation)
        self->on_changed(self->data);
}

static void on_retry(gpointer data)
{
    VfdSound *self = data;
    self->retry = 0;
    if (pa_context_get_state(self->context) == PA_CONTEXT_READY)
        ask_for_output(self);
    else
        connect_to_server(self);
}

static void retry_later(VfdSound *self)
{
    if (self->retry == 0)
        self->retry = g_timeout_add_once(RETRY_SECONDS * 1000, on_retry, self);
}

static void on_analysis(gpointer data, const VfdAnalysis *analysis, int failure)
{
    VfdSound *self = data;
    self->has_heard = TRUE;
    if (analysis != NULL) {
        const gint64 now = self->now().monotonic;
        vfd_values_set_whole(self->values, "level-left", analysis->levels[0], now);
        vfd_values_set_whole(self->values, "level-right", analysis->levels[1], now);
        vfd_values_set_spectrum(self->values, &analysis->spectrum);
    } else if (failure == PA_ERR_KILLED || failure == PA_ERR_NOENTITY) {
        close_stream(self); /* the output has gone, and the server tells of the next one */
        retry_later(self);
    } else {
        g_autofree char *why = g_strdup_printf(
            _("The sound server does not let us listen to the output: %s."), pa_strerror(failure));
        g_debug("%s", why);
        vfd_values_set_source_absent(self->values, VFD_SOURCE_SOUND, why);
        close_stream(self);
        retry_later(self);
    }
    self->on_changed(self->data);
}

static void open_stream(VfdSound *self)
{
    if (!self->listens || self->monitor == NULL || self->stream != NULL)
        return;
    g_debug("Listening to %s", self->monitor);
    self->stream = vfd_monitor_stream_new(self->context, self->monitor, on_analysis, self);
}

static void on_output(pa_context *context, const pa_sink_info *sink, int is_last, void *data)
{
    VfdSound *self = data;
    if (is_last < 0)
        lose_output(self, _("The computer has no sound output."));
    if (sink == NULL)
        return;
    self->has_answer = TRUE;
    if (g_strcmp0(sink->monitor_source_name, self->monitor) != 0) {
        g_debug("The sound output is %s", sink->name);
        close_stream(self);
        vfd_values_forget(self->values, VFD_SOURCE_SOUND);
        g_free(self->monitor);
        self->monitor = g_strdup(sink->monitor_source_name);
    }
    if (self->retry == 0)
        open_stream(self);
    if (self->stream != NULL)
        vfd_monitor_stream_follow_volume(self->stream, sink);
    const gint64 now = self->now().monotonic;
    vfd_values_set_whole(self->values, "system-volume",
                         100.0 * pa_cvolume_max(&sink->volume) / PA_VOLUME_NORM, now);
    vfd_values_set_switch(self->values, "system-muted", sink->mute, now);
    self->on_changed(self->data);
}

static void let_run(pa_operation *operation)
{
    if (operation != NULL)
        pa_operation_unref(operation);
}

static void ask_for_output(VfdSound *self)
{
    let_run(pa_context_get_sink_info_by_name(self->context, "@DEFAULT_SINK@", on_output, self));
}

static void on_event(pa_context *context, pa_subscription_event_type_t type, uint32_t index,
                     void *self)
{
    ask_for_output(self);
}

static void on_state_changed(pa_context *context, void *self)
{
    const pa_context_state_t state = pa_context_get_state(context);
    if (state == PA_CONTEXT_READY) {
        let_run(pa_context_subscribe(
            context, PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SERVER, NULL, NULL));
        ask_for_output(self);
    } else if (state == PA_CONTEXT_FAILED || state == PA_CONTEXT_TERMINATED) {
        lose_output(self, _("No sound server is running. It takes PulseAudio or PipeWire."));
        retry_later(self);
    }
}

static void close_context(pa_context *context)
{
    pa_context_set_state_callback(context, NULL, NULL);
    pa_context_disconnect(context);
    pa_context_unref(context);
}

static void connect_to_server(VfdSound *self)
{
    close_stream(self);
    g_clear_pointer(&self->context, close_context);
    self->context = pa_context_new(pa_glib_mainloop_get_api(self->loop), "VFD Panel");
    pa_context_set_state_callback(self->context, on_state_changed, self);
    pa_context_set_subscribe_callback(self->context, on_event, self);
    pa_context_connect(self->context, NULL, PA_CONTEXT_NOAUTOSPAWN, NULL);
}

VfdSound *vfd_sound_new(VfdValues *values, VfdTimeSource now, GSourceOnceFunc on_changed,
                        gpointer data)
{
    VfdSound *self = g_new(VfdSound, 1);
    *self = (VfdSound){values, now, on_changed, data, pa_glib_mainloop_new(NULL)};
    connect_to_server(self);
    return self;
}

void vfd_sound_free(VfdSound *self)
{
    close_stream(self);
    close_context(self->context);
    pa_glib_mainloop_free(self->loop);
    g_clear_handle_id(&self->retry, g_source_remove);
    g_free(self->monitor);
    g_free(self);
}

void vfd_sound_set_listening(VfdSound *self, gboolean listens)
{
    if (listens == self->listens)
        return;
    self->listens = listens;
    if (self->monitor == NULL)
        return;
    if (listens) {
        open_stream(self);
        ask_for_output(self); /* for its volume; the answer comes before any sound */
    } else {
        close_stream(self);
        vfd_values_forget(self->values, VFD_SOURCE_SOUND);
    }
}

gboolean vfd_sound_is_ready(const VfdSound *self)
{
    return self->has_answer && (self->stream == NULL || self->has_heard);
}
