#include "device/refresher.h"

/* A little under the 10 s within which a module should be right again after stand-by. */
#define REFRESH_INTERVAL (9500 * G_TIME_SPAN_MILLISECOND)
#define TIME_TOLERANCE (2 * G_TIME_SPAN_SECOND)

struct VfdRefresher {
    VfdConnector *connector;
    VfdSentFunc on_sent;
    gpointer data;

    VfdFrame frame; /* its model is NULL until there is one */
    VfdShowOptions options;
    gboolean is_suspended; /* from raw reports until the next frame */

    /* Monotonic. */
    gint64 refresh_due;
    gint64 time_due;
    gint64 time_offset; /* local minus monotonic at the last update */
};

VfdRefresher *vfd_refresher_new(VfdConnector *connector, VfdSentFunc on_sent, gpointer data)
{
    return g_memdup2(&(VfdRefresher){connector, on_sent, data}, sizeof(VfdRefresher));
}

void vfd_refresher_free(VfdRefresher *self)
{
    g_free(self);
}

static VfdDisplayState *get_display_state(const VfdRefresher *self)
{
    return &self->connector->connection->display_state;
}

void vfd_refresher_set_frame(VfdRefresher *self, const VfdFrame *frame, VfdShowOptions options)
{
    /* Raw bytes may have done anything, whatever our decoder makes of them. */
    if (self->is_suspended)
        vfd_display_state_invalidate(get_display_state(self));
    self->frame = *frame;
    self->options = options;
    self->is_suspended = FALSE;
}

static gboolean deliver(VfdRefresher *self, const GArray *reports, VfdInstant now)
{
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        g_autoptr(GError) error = NULL;
        if (!vfd_connection_send(self->connector->connection, report, now, &error)) {
            vfd_connector_disconnect(self->connector, error);
            return FALSE;
        }
        if (self->on_sent != NULL)
            self->on_sent(report, self->connector->connection, self->data);
    }
    return TRUE;
}

void vfd_refresher_send(VfdRefresher *self, const GArray *reports, VfdInstant now)
{
    vfd_refresher_update(self, now);
    VfdDisplayState after = *get_display_state(self);
    vfd_display_state_decode_all(&after, reports, now);
    self->frame = vfd_display_state_to_frame(&after);
    self->options = (VfdShowOptions){0};
    self->is_suspended = TRUE;
    deliver(self, reports, now);
}

/* The monotonic clock stands still during a suspend, so waking up looks like a jump of the time.
 * Where it runs on, the refresh is long overdue instead. */
static gboolean has_slept(const VfdRefresher *self, VfdInstant now)
{
    return ABS(now.local - now.monotonic - self->time_offset) > TIME_TOLERANCE ||
           now.monotonic > self->refresh_due + REFRESH_INTERVAL;
}

/* Setting the time zeroes the seconds, so it is exact only at the start of a minute. */
static void schedule_time(VfdRefresher *self, VfdInstant now)
{
    const gint64 into_minute = now.local % G_TIME_SPAN_MINUTE;
    const gint64 interval = into_minute < TIME_TOLERANCE ? G_TIME_SPAN_HOUR : G_TIME_SPAN_MINUTE;
    self->time_due = now.monotonic - into_minute + interval;
}

static void invalidate_stale_parts(VfdRefresher *self, VfdInstant now)
{
    VfdDisplayState *state = get_display_state(self);
    const gboolean is_real = self->connector->connection->device != NULL;
    if (self->connector->connection_is_new) {
        vfd_display_state_invalidate(state);
        self->is_suspended = FALSE;
        self->refresh_due = now.monotonic + REFRESH_INTERVAL;
    } else if (has_slept(self, now)) {
        if (is_real && self->frame.model != NULL && !self->is_suspended)
            g_debug("repainting the module, since the computer has slept or its clock has changed");
        vfd_display_state_invalidate(state);
        self->is_suspended = FALSE;
        self->refresh_due = 0;
    }
    self->connector->connection_is_new = FALSE;
    self->time_offset = now.local - now.monotonic;

    if (now.monotonic >= self->refresh_due) {
        /* After stand-by the module shows "POWER ON", and we cannot read that back. */
        if (is_real)
            vfd_display_state_mark_stale(state);
        self->refresh_due = now.monotonic + REFRESH_INTERVAL;
    }
    if (now.monotonic >= self->time_due)
        state->known.time = false;
}

gint64 vfd_refresher_update(VfdRefresher *self, VfdInstant now)
{
    invalidate_stale_parts(self, now);
    const VfdDisplayState *state = get_display_state(self);
    if (self->is_suspended || self->frame.model != state->frame.model)
        return G_MAXINT64;

    const gboolean has_clock = self->frame.clock.size != VFD_CLOCK_OFF;
    const VfdFrame frame =
        self->options.upside_down ? vfd_frame_upside_down(&self->frame, now) : self->frame;
    if (has_clock && self->options.upside_down)
        self->time_due = now.monotonic + G_TIME_SPAN_MINUTE - now.local % G_TIME_SPAN_MINUTE;
    else if (has_clock && !state->known.time)
        schedule_time(self, now);

    g_autoptr(GArray) reports = vfd_display_state_plan(
        state, &frame, self->options.is_partial ? &self->options.parts : NULL, now);
    if (!deliver(self, reports, now))
        return now.monotonic;
    return has_clock ? MIN(self->refresh_due, self->time_due) : self->refresh_due;
}
