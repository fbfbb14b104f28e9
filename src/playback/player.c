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
    VfdLayout *layout; /* or NULL */
    VfdProvider providers[VFD_RANK_COUNT];
    GSource *timer;
    VfdWarnings *warnings;
    const VfdSamples *samples;
    gboolean is_rehearsing;
    VfdHolds *holds;
    gboolean has_holds; /* the layout has */

    VfdPlayerState state;
    VfdPlaylist playlist;
    VfdDrift drift;
    int screen;         /* the one that shows */
    int playing_screen; /* as last announced */
    VfdDarkness darkness;
    gint64 origin, paused_at; /* monotonic */
    VfdPartialFrame shown;    /* as last given to the link */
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

static gboolean follows_playlist(const VfdPlayer *self)
{
    return self->state != VFD_PLAYER_STOPPED && self->state != VFD_PLAYER_ANIMATING;
}

void vfd_player_prepare_context(const VfdPlayer *self, VfdComposeContext *context)
{
    context->samples = self->is_rehearsing || !follows_playlist(self) ? self->samples : NULL;
    context->holds = self->holds;
}

static gboolean keeps_holds(const VfdPlayer *self)
{
    return self->has_holds && follows_playlist(self);
}

static VfdFrame compose_one_screen(VfdPlayer *self, const VfdModel *model,
                                   VfdComposeContext *context)
{
    context->is_moving = self->state == VFD_PLAYER_ANIMATING;
    if (context->is_moving)
        context->elapsed = context->shared_elapsed = context->motion_time - self->origin;
    self->screen = MIN(self->screen, vfd_layout_screen_count(self->layout) - 1);
    /* The editor shows which conditions hold, so the player must wake when one changes. */
    vfd_layout_find_failing_screens(self->layout, context);
    return vfd_compose_screen(self->layout, self->screen, model, context);
}

static VfdFrame provide_layout(gpointer data, VfdFrameRequest *request)
{
    VfdPlayer *self = data;
    VfdComposeContext *context = &request->context;
    if (vfd_layout_screen_count(self->layout) == 0)
        return vfd_frame_dark(request->model);
    vfd_frame_request_update_values(request);
    vfd_player_prepare_context(self, context);
    if (!follows_playlist(self))
        return compose_one_screen(self, request->model, context);

    if (self->state != VFD_PLAYER_PLAYING)
        context->motion_time = self->paused_at;
    const VfdFrame frame = vfd_timeline_compose(&self->playlist, self->layout, request->model,
                                                context->motion_time - self->origin, context);
    self->screen = self->playlist.screen;
    request->layout_shows = self->screen >= 0;
    if (!request->layout_shows)
        self->darkness = VFD_DARKNESS_NO_SCREEN;
    return frame;
}

static VfdFrame provide_protection(gpointer data, VfdFrameRequest *request)
{
    VfdPlayer *self = data;
    VfdFrame frame = vfd_frame_request_ask_below(request);
    VfdScreenProtection protection = self->layout->protection;
    if (self->state == VFD_PLAYER_PAUSED)
        protection.night = VFD_NIGHT_OFF;
    if (follows_playlist(self) &&
        vfd_screen_protection_apply(&protection, &self->drift, &frame, &request->context)) {
        self->darkness = VFD_DARKNESS_NIGHT;
        /* Nothing moves in the dark, but rounds that are counted must still end on time. */
        if (self->playlist.rounds_left > 0)
            request->context.motion_wait = self->playlist.turn_end - self->playlist.position;
    }
    return frame;
}

static void announce(VfdPlayer *self, VfdDarkness old_darkness)
{
    const int playing_screen = self->state == VFD_PLAYER_PLAYING ? self->screen : -1;
    if (playing_screen != self->playing_screen) {
        self->playing_screen = playing_screen;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PLAYING_SCREEN]);
    }
    if (self->darkness != old_darkness)
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_DARKNESS]);
}

static void wake_at(VfdPlayer *self, gint64 due)
{
    const gint64 wait = due - vfd_link_now(self->link).monotonic;
    g_source_set_ready_time(self->timer,
                            due != VFD_NEVER ? g_get_monotonic_time() + MAX(wait, 0) : -1);
}

static void show(VfdPlayer *self, const VfdFrame *frame, const VfdFrameParts *parts)
{
    if (!vfd_frame_equal(frame, &self->shown.frame) ||
        memcmp(parts, &self->shown.parts, sizeof *parts) != 0) {
        vfd_link_include_parts(self->link, parts);
        vfd_link_show(self->link, frame);
    }
    self->shown = (VfdPartialFrame){*frame, *parts};
}

gint64 vfd_player_tick(VfdPlayer *self)
{
    const VfdInstant now = self->last_tick = vfd_link_now(self->link);
    const VfdDarkness old_darkness = self->darkness;
    self->darkness = VFD_DARKNESS_NONE;
    self->has_new_values = FALSE;
    VfdFrameRequest request = {
        .providers = self->providers,
        .sources = self->sources,
        .model = vfd_link_get_model(self->link),
        .context = vfd_compose_context_new(now, vfd_sources_get_context(self->sources).values),
        .due = VFD_NEVER};
    request.context.warnings = self->warnings;
    /* A hold starts when its condition fails, also while something else hides the layout. */
    if (keeps_holds(self)) {
        vfd_frame_request_update_values(&request);
        vfd_player_prepare_context(self, &request.context);
        vfd_layout_update_holds(self->layout, self->holds, &request.context);
    }
    const VfdFrame frame = vfd_frame_request_ask_below(&request);
    show(self, &frame, &request.parts);
    vfd_sources_set_needs_sound(self->sources, request.context.needs_sound);

    const gboolean finished = self->state == VFD_PLAYER_PLAYING && self->playlist.has_finished;
    if (finished) {
        self->state = VFD_PLAYER_FINISHED;
        self->paused_at = now.monotonic;
    }
    vfd_frame_request_renew_after(&request, request.context.clock_wait);
    if (is_moving(self))
        vfd_frame_request_renew_after(&request,
                                      MAX(request.context.motion_wait, VFD_SHORTEST_FRAME));
    wake_at(self, request.due);

    announce(self, old_darkness);
    g_signal_emit(self, ticked_signal, 0);
    if (finished)
        g_signal_emit(self, finished_signal, 0);
    return request.due;
}

static void on_timer(gpointer self)
{
    vfd_player_tick(self);
}

void vfd_player_queue_tick(VfdPlayer *self)
{
    const gint64 now = vfd_link_now(self->link).monotonic;
    if (!self->has_new_values)
        self->values_due =
            CLAMP(self->values_due, now - 2 * VFD_SHORTEST_FRAME, now) + VFD_SHORTEST_FRAME;
    self->has_new_values = TRUE;
    wake_at(self, self->values_due);
}

/* A value may change again before the next frame, and must start a hold all the same. */
static void on_values_changed(VfdPlayer *self)
{
    if (keeps_holds(self)) {
        VfdComposeContext context = vfd_compose_context_new(
            vfd_link_now(self->link), vfd_sources_get_context(self->sources).values);
        vfd_player_prepare_context(self, &context);
        vfd_layout_update_holds(self->layout, self->holds, &context);
    }
    vfd_player_queue_tick(self);
}

/* The player's timer stands still during a suspend. The link repaints within a second of waking,
 * which is our chance to notice that the time has jumped. */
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
    vfd_warnings_free(self->warnings);
    vfd_holds_free(self->holds);
    g_clear_pointer(&self->layout, vfd_layout_unref);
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
    self->holds = vfd_holds_new();
}

VfdPlayer *vfd_player_new(VfdLink *link, VfdSources *sources)
{
    VfdPlayer *self = g_object_new(VFD_TYPE_PLAYER, NULL);
    self->link = g_object_ref(link);
    self->sources = g_object_ref(sources);
    g_signal_connect_object(sources, "changed", G_CALLBACK(on_values_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "notify::model", G_CALLBACK(on_timer), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "idle", G_CALLBACK(on_link_idle), self, G_CONNECT_SWAPPED);
    return self;
}

VfdLink *vfd_player_get_link(const VfdPlayer *self)
{
    return self->link;
}

VfdSources *vfd_player_get_sources(const VfdPlayer *self)
{
    return self->sources;
}

void vfd_player_set_provider(VfdPlayer *self, VfdRank rank, VfdProvider provider)
{
    g_return_if_fail(rank < VFD_RANK_COUNT);
    self->providers[rank] = provider;
    const VfdLayout *layouts[VFD_RANK_COUNT];
    for (int i = 0; i < VFD_RANK_COUNT; i++)
        layouts[i] = self->providers[i].layout;
    vfd_sources_set_layouts(self->sources, layouts, VFD_RANK_COUNT);
    g_source_set_ready_time(self->timer, 0);
}

void vfd_player_set_layout(VfdPlayer *self, const VfdLayout *layout)
{
    g_autoptr(VfdLayout) old G_GNUC_UNUSED = self->layout;
    self->layout = vfd_layout_ref((VfdLayout *)layout);
    self->has_holds = vfd_layout_has_holds(layout);
    if (!self->has_holds)
        vfd_holds_reset(self->holds);
    self->providers[VFD_RANK_PROTECTION] = (VfdProvider){provide_protection, self};
    vfd_player_set_provider(self, VFD_RANK_LAYOUT, (VfdProvider){provide_layout, self, layout});
}

const VfdLayout *vfd_player_get_layout(const VfdPlayer *self)
{
    return self->layout;
}

void vfd_player_set_samples(VfdPlayer *self, const VfdSamples *samples)
{
    self->samples = samples;
}

void vfd_player_set_rehearsing(VfdPlayer *self, gboolean is_rehearsing)
{
    vfd_holds_reset(self->holds);
    self->is_rehearsing = is_rehearsing;
}

gboolean vfd_player_is_rehearsing(const VfdPlayer *self)
{
    return self->is_rehearsing;
}

void vfd_player_stop_at(VfdPlayer *self, int screen)
{
    self->state = VFD_PLAYER_STOPPED;
    vfd_player_set_rehearsing(self, FALSE);
    self->screen = screen;
    vfd_player_tick(self);
}

void vfd_player_animate(VfdPlayer *self, int screen)
{
    self->state = VFD_PLAYER_ANIMATING;
    vfd_player_set_rehearsing(self, FALSE);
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
    vfd_player_tick(self); /* the playlist lags at night, when nothing wakes the player */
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
