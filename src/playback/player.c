#include "playback/player.h"

#include "base/properties.h"
#include "base/timer.h"
#include "compose/compose.h"
#include "compose/conditions.h"
#include "compose/screen-protection.h"
#include "compose/timeline.h"

struct _VfdPlayer {
    GObject parent_instance;
    VfdLink *link;
    VfdSources *sources;
    VfdLayout *layout;
    GSource *timer;
    VfdWarnings *warnings;
    const VfdSamples *samples;
    VfdLcdServer *lcdproc; /* or NULL */

    VfdPlayerState state;
    VfdPlaylist playlist;
    VfdDrift drift;
    int screen;         /* the one that shows */
    int playing_screen; /* as last announced, as is the next */
    VfdDarkness darkness;
    gint64 origin, paused_at; /* monotonic */
    VfdFrame shown;
    VfdInstant last_tick;
    gboolean has_new_values; /* since the last tick */
    gint64 values_due;       /* monotonic: when new values may next cause a frame */
};

G_DEFINE_FINAL_TYPE(VfdPlayer, vfd_player, G_TYPE_OBJECT)

static guint ticked_signal, finished_signal, warning_signal;

typedef enum {
    PROP_PLAYING_SCREEN = 1,
    PROP_DARKNESS,
    PROP_COUNT
} Property;
static GParamSpec *properties[PROP_COUNT];

static gboolean is_moving(const VfdPlayer *self)
{
    return self->state == VFD_PLAYER_PLAYING || self->state == VFD_PLAYER_ANIMATING;
}

static VfdFrame compose_one_screen(VfdPlayer *self, VfdComposeContext *context)
{
    context->samples = self->samples;
    context->is_moving = self->state == VFD_PLAYER_ANIMATING;
    if (context->is_moving)
        context->elapsed = context->shared_elapsed = context->motion_time - self->origin;
    self->screen = MIN(self->screen, vfd_layout_screen_count(self->layout) - 1);
    /* The editor shows which conditions hold, so it must hear when they change. */
    vfd_layout_find_failing_screens(self->layout, context);
    return vfd_compose_screen(self->layout, self->screen, vfd_link_get_model(self->link), context);
}

/* Such a layout is left alone, so that its motion and its fields wake nobody. */
static gboolean is_covered(const VfdPlayer *self)
{
    return self->lcdproc != NULL && (vfd_layout_screen_count(self->layout) == 0 ||
                                     vfd_lcd_server_covers_layout(self->lcdproc));
}

static VfdFrame compose_playlist(VfdPlayer *self, VfdComposeContext *context, VfdDarkness *darkness)
{
    VfdScreenProtection protection = self->layout->protection;
    if (self->state != VFD_PLAYER_PLAYING)
        context->motion_time = self->paused_at;
    if (self->state == VFD_PLAYER_PAUSED)
        protection.night = VFD_NIGHT_OFF;
    const VfdModel *model = vfd_link_get_model(self->link);
    VfdFrame frame = vfd_frame_dark(model);
    if (!is_covered(self)) {
        frame = vfd_timeline_compose(&self->playlist, self->layout, model,
                                     context->motion_time - self->origin, context);
        self->screen = self->playlist.screen;
    }
    if (self->lcdproc != NULL) {
        vfd_lcd_server_set_layout_shows(
            self->lcdproc, self->screen >= 0 && vfd_layout_screen_count(self->layout) > 0);
        vfd_lcd_server_draw(self->lcdproc, &frame, &context->motion_wait);
    }
    if (vfd_screen_protection_apply(&protection, &self->drift, &frame, context)) {
        *darkness = VFD_DARKNESS_NIGHT;
        /* Nothing moves in the dark, but rounds that are counted must still end on time. */
        if (self->playlist.rounds_left > 0)
            context->motion_wait = self->playlist.turn_end - self->playlist.position;
    } else if (self->screen < 0) {
        *darkness = VFD_DARKNESS_NO_SCREEN;
    }
    return frame;
}

static void announce(VfdPlayer *self, VfdDarkness darkness)
{
    const int playing_screen = self->state == VFD_PLAYER_PLAYING ? self->screen : -1;
    if (playing_screen != self->playing_screen) {
        self->playing_screen = playing_screen;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PLAYING_SCREEN]);
    }
    if (darkness != self->darkness) {
        self->darkness = darkness;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_DARKNESS]);
    }
}

static void wake_at(VfdPlayer *self, gint64 due)
{
    const gint64 wait = due - vfd_link_now(self->link).monotonic;
    g_source_set_ready_time(self->timer,
                            due != VFD_NEVER ? g_get_monotonic_time() + MAX(wait, 0) : -1);
}

gint64 vfd_player_tick(VfdPlayer *self)
{
    const VfdInstant now = self->last_tick = vfd_link_now(self->link);
    self->has_new_values = FALSE;
    gint64 due = is_covered(self) ? VFD_NEVER : vfd_sources_update(self->sources, now);
    VfdComposeContext context =
        vfd_compose_context_new(now, vfd_sources_get_context(self->sources).values);
    context.warnings = self->warnings;
    VfdDarkness darkness = VFD_DARKNESS_NONE;
    const VfdFrame frame = self->state == VFD_PLAYER_STOPPED || self->state == VFD_PLAYER_ANIMATING
                               ? compose_one_screen(self, &context)
                               : compose_playlist(self, &context, &darkness);
    if (!vfd_frame_equal(&frame, &self->shown))
        vfd_link_show(self->link, &frame);
    self->shown = frame;
    vfd_sources_set_needs_sound(self->sources, context.needs_sound);

    const gboolean finished = self->state == VFD_PLAYER_PLAYING && self->playlist.has_finished;
    if (finished) {
        self->state = VFD_PLAYER_FINISHED;
        self->paused_at = now.monotonic;
    }
    const gint64 motion_wait =
        is_moving(self) ? MAX(context.motion_wait, VFD_SHORTEST_FRAME) : VFD_NEVER;
    const gint64 wait = MIN(context.clock_wait, motion_wait);
    if (wait != VFD_NEVER)
        due = MIN(due, now.monotonic + wait);
    wake_at(self, due);

    announce(self, darkness);
    g_signal_emit(self, ticked_signal, 0);
    if (finished)
        g_signal_emit(self, finished_signal, 0);
    return due;
}

static void on_timer(gpointer self)
{
    vfd_player_tick(self);
}

/* A value shows at once, even just after another, but a flood of them makes no more frames than
 * motion does. */
static void on_values_changed(VfdPlayer *self)
{
    const gint64 now = vfd_link_now(self->link).monotonic;
    if (!self->has_new_values)
        self->values_due =
            CLAMP(self->values_due, now - 2 * VFD_SHORTEST_FRAME, now) + VFD_SHORTEST_FRAME;
    self->has_new_values = TRUE;
    wake_at(self, self->values_due);
}

/* Our timer sleeps through a suspend. The link notices one within a second, and repaints. */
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
    const VfdPlayer *self = VFD_PLAYER(object);
    g_value_set_int(value, id == PROP_DARKNESS ? (int)self->darkness : self->playing_screen);
}

static void finalize(GObject *object)
{
    VfdPlayer *self = VFD_PLAYER(object);
    vfd_timer_free(self->timer);
    g_clear_object(&self->lcdproc);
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
    properties[PROP_PLAYING_SCREEN] =
        g_param_spec_int("playing-screen", NULL, NULL, -1, G_MAXINT, -1, VFD_PARAM_READABLE);
    properties[PROP_DARKNESS] =
        g_param_spec_int("darkness", NULL, NULL, 0, VFD_DARKNESS_NO_SCREEN, 0, VFD_PARAM_READABLE);
    g_object_class_install_properties(G_OBJECT_CLASS(klass), PROP_COUNT, properties);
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
    self->timer = vfd_timer_new(on_timer, self);
    self->warnings = vfd_warnings_new(on_warning, self);
}

VfdPlayer *vfd_player_new(VfdLink *link, VfdSources *sources, const VfdLayout *layout)
{
    VfdPlayer *self = g_object_new(VFD_TYPE_PLAYER, NULL);
    self->link = g_object_ref(link);
    self->sources = g_object_ref(sources);
    g_signal_connect_object(sources, "changed", G_CALLBACK(on_values_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "notify::model", G_CALLBACK(on_timer), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "idle", G_CALLBACK(on_link_idle), self, G_CONNECT_SWAPPED);
    vfd_player_set_layout(self, layout);
    return self;
}

void vfd_player_set_layout(VfdPlayer *self, const VfdLayout *layout)
{
    g_autoptr(VfdLayout) old G_GNUC_UNUSED = self->layout;
    self->layout = vfd_layout_ref((VfdLayout *)layout);
    vfd_sources_set_layout(self->sources, layout);
    g_source_set_ready_time(self->timer, 0);
}

const VfdLayout *vfd_player_get_layout(const VfdPlayer *self)
{
    return self->layout;
}

void vfd_player_set_samples(VfdPlayer *self, const VfdSamples *samples)
{
    self->samples = samples;
}

void vfd_player_set_lcdproc(VfdPlayer *self, VfdLcdServer *server)
{
    self->lcdproc = g_object_ref(server);
    g_signal_connect_object(server, "changed", G_CALLBACK(on_values_changed), self,
                            G_CONNECT_SWAPPED);
}

void vfd_player_stop_at(VfdPlayer *self, int screen)
{
    self->state = VFD_PLAYER_STOPPED;
    self->screen = screen;
    vfd_player_tick(self);
}

void vfd_player_animate(VfdPlayer *self, int screen)
{
    self->state = VFD_PLAYER_ANIMATING;
    self->screen = screen;
    self->origin = vfd_link_now(self->link).monotonic;
    vfd_player_tick(self);
}

void vfd_player_play(VfdPlayer *self, int screen, int loops)
{
    self->state = VFD_PLAYER_PLAYING;
    self->playlist = vfd_playlist_start(self->layout, screen, loops);
    self->origin = vfd_link_now(self->link).monotonic - self->playlist.position;
    vfd_player_tick(self);
}

void vfd_player_pause(VfdPlayer *self)
{
    g_return_if_fail(self->state == VFD_PLAYER_PLAYING);
    self->state = VFD_PLAYER_PAUSED;
    self->paused_at = vfd_link_now(self->link).monotonic;
    vfd_player_tick(self); /* catches up first, since nothing wakes the player at night */
    self->playlist.is_held = TRUE;
}

void vfd_player_resume(VfdPlayer *self)
{
    g_return_if_fail(self->state == VFD_PLAYER_PAUSED);
    self->state = VFD_PLAYER_PLAYING;
    self->playlist.is_held = FALSE;
    self->origin += vfd_link_now(self->link).monotonic - self->paused_at;
    vfd_player_tick(self);
}

VfdPlayerState vfd_player_get_state(const VfdPlayer *self)
{
    return self->state;
}

VfdDarkness vfd_player_get_darkness(const VfdPlayer *self)
{
    return self->darkness;
}

int vfd_player_get_screen(const VfdPlayer *self)
{
    return self->screen;
}
