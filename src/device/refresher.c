#include "device/refresher.h"

/* A little under the 10 s within which a module should be right again after stand-by. */
#define REFRESH_INTERVAL (9500 * G_TIME_SPAN_MILLISECOND)
#define TIME_TOLERANCE (2 * G_TIME_SPAN_SECOND)

struct VfdDriver {
    VfdDialer *dialer;
    VfdSentFunc on_sent;
    gpointer data;

    VfdFrame frame; /* its model is NULL until there is one */
    VfdManner manner;
    gboolean hands_off; /* since raw reports went out */

    /* Monotonic. */
    gint64 refresh_due;
    gint64 time_due;
    gint64 time_offset; /* local minus monotonic at the last update */
};

VfdDriver *vfd_driver_new(VfdDialer *dialer, VfdSentFunc on_sent, gpointer data)
{
    return g_memdup2(&(VfdDriver){dialer, on_sent, data}, sizeof(VfdDriver));
}

void vfd_driver_free(VfdDriver *self)
{
    g_free(self);
}

static VfdModule *get_module(const VfdDriver *self)
{
    return &self->dialer->connection->module;
}

void vfd_driver_set_frame(VfdDriver *self, const VfdFrame *frame, VfdManner manner)
{
    /* Raw bytes may have done anything, whatever our decoder makes of them. */
    if (self->hands_off)
        vfd_module_forget(get_module(self));
    self->frame = *frame;
    self->manner = manner;
    self->hands_off = FALSE;
}

static gboolean deliver(VfdDriver *self, const GArray *reports, VfdInstant now)
{
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        g_autoptr(GError) error = NULL;
        if (!vfd_connection_send(self->dialer->connection, report, now, &error)) {
            vfd_dialer_hang_up(self->dialer, error);
            return FALSE;
        }
        if (self->on_sent != NULL)
            self->on_sent(report, self->dialer->connection, self->data);
    }
    return TRUE;
}

void vfd_driver_send(VfdDriver *self, const GArray *reports, VfdInstant now)
{
    vfd_driver_update(self, now);
    VfdModule after = *get_module(self);
    vfd_module_decode_all(&after, reports, now);
    self->frame = vfd_module_to_frame(&after);
    self->manner = (VfdManner){0};
    self->hands_off = TRUE;
    deliver(self, reports, now);
}

/* The monotonic clock stands still during a suspend, so waking up looks like a jump of the time.
 * Where it runs on, the refresh is long overdue instead. */
static gboolean has_slept(const VfdDriver *self, VfdInstant now)
{
    return ABS(now.local - now.monotonic - self->time_offset) > TIME_TOLERANCE ||
           now.monotonic > self->refresh_due + REFRESH_INTERVAL;
}

/* Setting the time zeroes the seconds, so it is exact only at the start of a minute. */
static void schedule_time(VfdDriver *self, VfdInstant now)
{
    const gint64 into_minute = now.local % G_TIME_SPAN_MINUTE;
    const gint64 interval = into_minute < TIME_TOLERANCE ? G_TIME_SPAN_HOUR : G_TIME_SPAN_MINUTE;
    self->time_due = now.monotonic - into_minute + interval;
}

static void doubt_what_is_stale(VfdDriver *self, VfdInstant now)
{
    VfdModule *module = get_module(self);
    if (self->dialer->connection_is_new || has_slept(self, now)) {
        vfd_module_forget(module);
        self->hands_off = FALSE;
        self->refresh_due = 0;
    }
    self->dialer->connection_is_new = FALSE;
    self->time_offset = now.local - now.monotonic;

    if (now.monotonic >= self->refresh_due) {
        /* After stand-by the module shows "POWER ON" and tells nobody. */
        if (self->dialer->connection->device != NULL)
            vfd_module_doubt(module);
        self->refresh_due = now.monotonic + REFRESH_INTERVAL;
    }
    if (now.monotonic >= self->time_due)
        module->known.time = false;
}

gint64 vfd_driver_update(VfdDriver *self, VfdInstant now)
{
    doubt_what_is_stale(self, now);
    const VfdModule *module = get_module(self);
    if (self->hands_off || self->frame.model != module->held.model)
        return G_MAXINT64;

    const gboolean has_clock = self->frame.clock.size != VFD_CLOCK_OFF;
    const VfdFrame frame =
        self->manner.upside_down ? vfd_frame_upside_down(&self->frame, now) : self->frame;
    if (has_clock && self->manner.upside_down)
        self->time_due = now.monotonic + G_TIME_SPAN_MINUTE - now.local % G_TIME_SPAN_MINUTE;
    else if (has_clock && !module->known.time)
        schedule_time(self, now);

    g_autoptr(GArray) reports = vfd_module_plan(
        module, &frame, self->manner.dots_only ? &(VfdFrameParts){.dots = TRUE} : NULL, now);
    if (!deliver(self, reports, now))
        return now.monotonic;
    return has_clock ? MIN(self->refresh_due, self->time_due) : self->refresh_due;
}
