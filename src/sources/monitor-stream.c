#include "sources/monitor-stream.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/timer.h"

#define STEP (G_TIME_SPAN_SECOND / VFD_ANALYSES_PER_SECOND)

/* An output that is suspended sends nothing, which after this long counts as silence. */
#define LONGEST_GAP (6 * STEP)

enum {
    FRAME_SIZE = VFD_SOUND_CHANNELS * sizeof(float)
};

struct VfdMonitorStream {
    pa_context *context;
    pa_stream *stream; /* NULL if it could not be made */
    char *monitor;
    int failure; /* an error code, or PA_OK */
    VfdAnalysisFunc on_analysis;
    gpointer data;

    float gains[VFD_SOUND_CHANNELS]; /* which undo the output's volume */
    VfdAnalyser *analyser;
    GSource *timer;
    gint64 due; /* of the next step; 0 while at rest */
    gint64 last_heard;
};

static void step_at(VfdMonitorStream *self, gint64 due)
{
    self->due = due;
    g_source_set_ready_time(self->timer, due);
}

static void on_timer(gpointer data)
{
    VfdMonitorStream *self = data;
    if (self->failure != PA_OK) {
        self->on_analysis(self->data, NULL, self->failure);
        return;
    }
    const gint64 now = g_get_monotonic_time();
    if (now - self->last_heard > LONGEST_GAP)
        vfd_analyser_feed(self->analyser, NULL, VFD_SOUND_RATE);
    const VfdAnalysis *analysis = vfd_analyser_step(self->analyser);
    if (vfd_analyser_is_at_rest(self->analyser))
        self->due = 0;
    else
        step_at(self, MAX(self->due + STEP, now));
    self->on_analysis(self->data, analysis, PA_OK);
}

static void fail(VfdMonitorStream *self, int code)
{
    self->failure = code != PA_OK ? code : PA_ERR_UNKNOWN;
    step_at(self, 1);
}

/* The stream has floats, since a low volume would leave few of 16 bits. NULL stands for silence. */
static void feed(const VfdMonitorStream *self, const float *samples, gsize frame_count)
{
    const gsize count = samples != NULL ? frame_count * VFD_SOUND_CHANNELS : 0;
    g_autofree gint16 *frames = g_new(gint16, count);
    for (gsize i = 0; i < count; i++) {
        const float sample = samples[i] * self->gains[i % VFD_SOUND_CHANNELS];
        frames[i] = (gint16)(isnan(sample) ? 0 : CLAMP(sample, -1, 1) * G_MAXINT16);
    }
    vfd_analyser_feed(self->analyser, frames, frame_count);
}

static void on_readable(pa_stream *stream, size_t available, void *data)
{
    VfdMonitorStream *self = data;
    const void *frames = NULL;
    size_t size = 0;
    while (pa_stream_peek(stream, &frames, &size) == 0 && size > 0) {
        feed(self, self->failure == PA_OK ? frames : NULL, size / FRAME_SIZE);
        pa_stream_drop(stream);
    }
    const gboolean is_first = self->last_heard == 0;
    self->last_heard = g_get_monotonic_time();
    if (self->due == 0 && (is_first || !vfd_analyser_is_at_rest(self->analyser)))
        step_at(self, self->last_heard);
}

/* A server that gives us any other source than the one asked for might give us a microphone. */
static void check_stream(pa_stream *stream, void *data)
{
    VfdMonitorStream *self = data;
    const pa_stream_state_t state = pa_stream_get_state(stream);
    if (!PA_STREAM_IS_GOOD(state))
        fail(self, pa_context_errno(self->context));
    else if (state == PA_STREAM_READY &&
             g_strcmp0(pa_stream_get_device_name(stream), self->monitor) != 0)
        fail(self, PA_ERR_ACCESS);
}

VfdMonitorStream *vfd_monitor_stream_new(pa_context *context, const char *monitor,
                                         VfdAnalysisFunc on_analysis, gpointer data)
{
    static const pa_sample_spec format = {PA_SAMPLE_FLOAT32NE, VFD_SOUND_RATE, VFD_SOUND_CHANNELS};
    static const pa_buffer_attr buffer = {.maxlength = VFD_SOUND_RATE * FRAME_SIZE,
                                          .fragsize = VFD_SOUND_RATE / VFD_ANALYSES_PER_SECOND *
                                                      FRAME_SIZE};
    /* When an output is unplugged, the server moves its listeners to the default input, unless they
     * forbid it. */
    const pa_stream_flags_t flags =
        PA_STREAM_DONT_MOVE | PA_STREAM_ADJUST_LATENCY | PA_STREAM_DONT_INHIBIT_AUTO_SUSPEND;

    VfdMonitorStream *self = g_new(VfdMonitorStream, 1);
    *self = (VfdMonitorStream){context,
                               pa_stream_new(context, _("Spectrum"), &format, NULL),
                               g_strdup(monitor),
                               .on_analysis = on_analysis,
                               .data = data,
                               .gains = {1, 1},
                               .analyser = vfd_analyser_new(),
                               .timer = vfd_timer_new(on_timer, self)};
    if (self->stream == NULL ||
        pa_stream_connect_record(self->stream, monitor, &buffer, flags) < 0) {
        fail(self, pa_context_errno(context));
        return self;
    }
    pa_stream_set_state_callback(self->stream, check_stream, self);
    pa_stream_set_moved_callback(self->stream, check_stream, self);
    pa_stream_set_read_callback(self->stream, on_readable, self);
    g_source_set_ready_time(self->timer,
                            g_get_monotonic_time() + LONGEST_GAP); /* in case it is suspended */
    return self;
}

/* PulseAudio applies a volume before the monitor unless the hardware does it. PipeWire does so only
 * for the outputs that have this property. */
static gboolean is_heard_after_volume(const pa_sink_info *output)
{
    if (g_strcmp0(output->driver, "PipeWire") != 0)
        return (output->flags & PA_SINK_HW_VOLUME_CTRL) == 0;
    const char *setting = pa_proplist_gets(output->proplist, "monitor.channel-volumes");
    return g_strcmp0(setting, "true") == 0 || g_strcmp0(setting, "1") == 0;
}

void vfd_monitor_stream_follow_volume(VfdMonitorStream *self, const pa_sink_info *output)
{
    pa_channel_map stereo;
    pa_cvolume volume = output->volume;
    const gboolean applies = is_heard_after_volume(output) &&
                             pa_cvolume_remap(&volume, &output->channel_map,
                                              pa_channel_map_init_stereo(&stereo)) != NULL;
    for (int channel = 0; channel < VFD_SOUND_CHANNELS; channel++) {
        const double factor = applies ? pa_sw_volume_to_linear(volume.values[channel]) : 1;
        self->gains[channel] = factor > 0 ? (float)(1 / factor) : 1;
    }
}

/* A stream that is still being made cannot be disconnected yet, and would go on for ever. */
static void disconnect_when_ready(pa_stream *stream, void *unused)
{
    if (pa_stream_get_state(stream) == PA_STREAM_READY) {
        pa_stream_set_state_callback(stream, NULL, NULL);
        pa_stream_disconnect(stream);
    }
}

void vfd_monitor_stream_free(VfdMonitorStream *self)
{
    if (self->stream != NULL) {
        pa_stream_set_read_callback(self->stream, NULL, NULL);
        pa_stream_set_moved_callback(self->stream, NULL, NULL);
        pa_stream_set_state_callback(self->stream, disconnect_when_ready, NULL);
        disconnect_when_ready(self->stream, NULL);
        pa_stream_unref(self->stream);
    }
    vfd_timer_free(self->timer);
    vfd_analyser_free(self->analyser);
    g_free(self->monitor);
    g_free(self);
}
