#include "playback/player.h"

#include "base/alarm.h"
#include "base/properties.h"
#include "compose/compose.h"
#include "compose/timeline.h"

/* No frame is shorter than this, so fast motion and a flood of values skip frames. */
#define SHORTEST_FRAME (G_TIME_SPAN_SECOND / 100)

struct _VfdPlayer {
    GObject parent_instance;
    VfdLink *link;
    VfdSources *sources;
    VfdLayout *layout;
    GSource *alarm;
    VfdWarnings *warnings;

    VfdPlayerState state;
    int screen;         /* the one that shows */
    int playing_screen; /* as last announced */
    int loops;
    gint64 origin, paused_at; /* monotonic */
    VfdFrame shown;
    VfdInstant last_tick;
};

G_DEFINE_FINAL_TYPE(VfdPlayer, vfd_player, G_TYPE_OBJECT)

static guint ticked_signal, finished_signal, warning_signal;
static GParamSpec *playing_screen_property;

static gint64 get_end(const VfdPlayer *self)
{
    const gint64 round = vfd_timeline_start(self->layout, vfd_layout_screen_count(self->layout));
    return self->loops > 0 && self->loops < VFD_NEVER / round ? self->loops * round : VFD_NEVER;
}

static VfdFrame compose(VfdPlayer *self, VfdComposeContext *context)
{
    const VfdModel *model = vfd_link_get_model(self->link);
    context->glyphs = self->layout->glyphs;
    context->warnings = self->warnings;
    if (self->state == VFD_PLAYER_STOPPED) {
        self->screen = MIN(self->screen, vfd_layout_screen_count(self->layout) - 1);
        return vfd_compose(vfd_layout_screen(self->layout, self->screen), model, context);
    }
    if (self->state == VFD_PLAYER_PAUSED)
        context->motion_time = self->paused_at;
    const gint64 end = get_end(self);
    const gint64 position = MIN(context->motion_time - self->origin, end - 1);
    self->screen = vfd_timeline_screen_at(self->layout, position);
    VfdFrame frame = vfd_timeline_compose(self->layout, model, position, context);
    vfd_screen_protection_apply(&self->layout->protection, &frame, context);
    if (end != VFD_NEVER)
        context->motion_wait = MIN(context->motion_wait, end - position);
    return frame;
}

static void wake_at(VfdPlayer *self, gint64 due)
{
    const gint64 wait = due - vfd_link_now(self->link).monotonic;
    g_source_set_ready_time(self->alarm,
                            due != VFD_NEVER ? g_get_monotonic_time() + MAX(wait, 0) : -1);
}

gint64 vfd_player_tick(VfdPlayer *self)
{
    const VfdInstant now = self->last_tick = vfd_link_now(self->link);
    gint64 due = vfd_sources_update(self->sources, now);
    VfdComposeContext context =
        vfd_compose_context_new(now, vfd_sources_get_context(self->sources).values);
    const VfdFrame frame = compose(self, &context);
    if (!vfd_frame_equal(&frame, &self->shown))
        vfd_link_show(self->link, &frame);
    self->shown = frame;

    const gboolean finished =
        self->state == VFD_PLAYER_PLAYING && now.monotonic - self->origin >= get_end(self);
    if (finished) {
        self->state = VFD_PLAYER_PAUSED;
        self->paused_at = now.monotonic;
    }
    const gint64 motion_wait =
        self->state == VFD_PLAYER_PLAYING ? MAX(context.motion_wait, SHORTEST_FRAME) : VFD_NEVER;
    const gint64 wait = MIN(context.clock_wait, motion_wait);
    if (wait != VFD_NEVER)
        due = MIN(due, now.monotonic + wait);
    wake_at(self, due);

    const int playing_screen = self->state == VFD_PLAYER_PLAYING ? self->screen : -1;
    if (playing_screen != self->playing_screen) {
        self->playing_screen = playing_screen;
        g_object_notify_by_pspec(G_OBJECT(self), playing_screen_property);
    }
    g_signal_emit(self, ticked_signal, 0);
    if (finished)
        g_signal_emit(self, finished_signal, 0);
    return due;
}

static void on_alarm(gpointer self)
{
    vfd_player_tick(self);
}

static void on_values_changed(VfdPlayer *self)
{
    wake_at(self, self->last_tick.monotonic + SHORTEST_FRAME);
}

/* Our alarm sleeps through a suspend. The link notices one within a second, and repaints. */
static void on_link_idle(VfdPlayer *self)
{
    const VfdInstant now = vfd_link_now(self->link);
    const gint64 jump =
        now.local - self->last_tick.local - (now.monotonic - self->last_tick.monotonic);
    if (ABS(jump) > G_TIME_SPAN_SECOND)
        vfd_player_tick(self);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_int(value, VFD_PLAYER(object)->playing_screen);
}

static void finalize(GObject *object)
{
    VfdPlayer *self = VFD_PLAYER(object);
    vfd_alarm_free(self->alarm);
    vfd_warnings_free(self->warnings);
    vfd_layout_unref(self->layout);
    g_object_unref(self->sources);
    g_object_unref(self->link);
    G_OBJECT_CLASS(vfd_player_parent_class)->finalize(object);
}

static void vfd_player_class_init(VfdPlayerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    playing_screen_property =
        g_param_spec_int("playing-screen", NULL, NULL, -1, G_MAXINT, -1, VFD_PARAM_READABLE);
    g_object_class_install_property(G_OBJECT_CLASS(klass), 1, playing_screen_property);
    warning_signal = g_signal_new("warning", VFD_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    ticked_signal = g_signal_new("ticked", VFD_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
    finished_signal = g_signal_new("finished", VFD_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void on_warning(gpointer self, const char *sentence)
{
    g_signal_emit(self, warning_signal, 0, sentence);
}

static void vfd_player_init(VfdPlayer *self)
{
    self->playing_screen = -1;
    self->alarm = vfd_alarm_new(on_alarm, self);
    self->warnings = vfd_warnings_new(on_warning, self);
}

VfdPlayer *vfd_player_new(VfdLink *link, VfdSources *sources, const VfdLayout *layout)
{
    VfdPlayer *self = g_object_new(VFD_TYPE_PLAYER, NULL);
    self->link = g_object_ref(link);
    self->sources = g_object_ref(sources);
    g_signal_connect_object(sources, "changed", G_CALLBACK(on_values_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "notify::model", G_CALLBACK(on_alarm), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "idle", G_CALLBACK(on_link_idle), self, G_CONNECT_SWAPPED);
    vfd_player_set_layout(self, layout);
    return self;
}

void vfd_player_set_layout(VfdPlayer *self, const VfdLayout *layout)
{
    g_autoptr(VfdLayout) old G_GNUC_UNUSED = self->layout;
    self->layout = vfd_layout_ref((VfdLayout *)layout);
    vfd_sources_set_layout(self->sources, layout);
    g_source_set_ready_time(self->alarm, 0);
}

const VfdLayout *vfd_player_get_layout(const VfdPlayer *self)
{
    return self->layout;
}

void vfd_player_stop_at(VfdPlayer *self, int screen)
{
    self->state = VFD_PLAYER_STOPPED;
    self->screen = screen;
    vfd_player_tick(self);
}

void vfd_player_play(VfdPlayer *self, int screen, int loops)
{
    self->state = VFD_PLAYER_PLAYING;
    self->loops = loops;
    self->origin = vfd_link_now(self->link).monotonic - vfd_timeline_start(self->layout, screen);
    vfd_player_tick(self);
}

void vfd_player_pause(VfdPlayer *self)
{
    g_return_if_fail(self->state == VFD_PLAYER_PLAYING);
    self->state = VFD_PLAYER_PAUSED;
    self->paused_at = vfd_link_now(self->link).monotonic;
    vfd_player_tick(self);
}

void vfd_player_resume(VfdPlayer *self)
{
    g_return_if_fail(self->state == VFD_PLAYER_PAUSED);
    self->state = VFD_PLAYER_PLAYING;
    self->origin += vfd_link_now(self->link).monotonic - self->paused_at;
    vfd_player_tick(self);
}

VfdPlayerState vfd_player_get_state(const VfdPlayer *self)
{
    return self->state;
}

int vfd_player_get_screen(const VfdPlayer *self)
{
    return self->screen;
}
