#include "cli/session.h"

#include <glib/gi18n.h>

#include "base/alarm.h"
#include "base/error.h"
#include "base/signals.h"
#include "cli/advice.h"
#include "cli/terminal.h"
#include "diagnostics/recorder.h"

/* Long enough for a burst of reports to become one picture. */
#define DRAW_DELAY (10 * G_TIME_SPAN_MILLISECOND)

/* Scripts may run two commands at once, and each is done in a moment. */
#define BUSY_TIMEOUT G_TIME_SPAN_SECOND
#define BUSY_RETRY_INTERVAL (20 * G_TIME_SPAN_MILLISECOND)

struct Session {
    const Options *options;
    SessionWaitPolicy wait_policy;
    VfdLink *link;
    gboolean is_one_shot;
    VfdRecorder *recorder; /* opened with the module, when the model is known */
    GSource *retry_alarm;
    gint64 busy_deadline; /* monotonic */
    GSource *draw_alarm;
    gboolean needs_drawing;
    int lines_drawn;
    char *last_warning; /* about the link; NULL while that has no problem */
    gboolean has_had_module;
    gboolean stopped, interrupted;
    GError *failure;
};

static gboolean is_virtual(const Session *self)
{
    return self->options->selector.kind == VFD_SELECTOR_VIRTUAL;
}

void session_fail(Session *self, GError *error)
{
    if (self->failure == NULL)
        self->failure = error;
    else
        g_error_free(error);
}

static void on_sent(Session *self, const VfdSentReport *sent)
{
    /* A one-shot command's reports belong together, so its recording has no pauses. */
    if (self->recorder != NULL && self->failure == NULL && sent->is_virtual == is_virtual(self))
        vfd_recorder_add(self->recorder, &sent->report, self->is_one_shot ? 0 : sent->time,
                         &self->failure);
}

static void start_recording(Session *self)
{
    const VfdModel *model = vfd_link_get_model(self->link);
    const VfdFraming framing = vfd_framing_for(model, vfd_link_get_status(self->link)->device);
    if (self->options->record != NULL && self->failure == NULL)
        self->recorder = vfd_recorder_new(self->options->record, model, framing, &self->failure);
}

static void draw(gpointer data)
{
    Session *self = data;
    const VfdDisplayState *state = vfd_link_get_display_state(self->link);
    const VfdInstant now = vfd_link_now(self->link);
    const VfdFrame view = self->is_one_shot ? vfd_display_state_get_still_view(state, now)
                                            : vfd_display_state_get_view(state, now);
    terminal_erase(self->lines_drawn);
    self->lines_drawn = terminal_draw(&view);
    self->needs_drawing = FALSE;
    if (self->failure == NULL && !self->interrupted)
        terminal_check_output(&self->failure);
    const gint64 tick = vfd_display_state_time_to_change(state, now);
    g_source_set_ready_time(self->draw_alarm, tick >= 0 ? g_get_monotonic_time() + tick : -1);
}

static void queue_draw(Session *self)
{
    if (!self->needs_drawing)
        g_source_set_ready_time(self->draw_alarm, g_get_monotonic_time() + DRAW_DELAY);
    self->needs_drawing = TRUE;
}

/* Why the module cannot be had, with advice. */
static GError *explain_status(const Session *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    GError *error = NULL;
    if (status->device == NULL && !self->has_had_module)
        vfd_device_selector_find(&self->options->selector, vfd_link_get_devices(self->link),
                                 &error);
    if (error == NULL)
        vfd_fail(&error,
                 status->state == VFD_LINK_NO_PERMISSION ? VFD_ERROR_PERMISSION : VFD_ERROR_FAILED,
                 "%s", status->problem);
    advice_append(error, status->device);
    return error;
}

static void on_status_changed(Session *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    if (status->state == VFD_LINK_CONNECTING)
        return;
    if (is_virtual(self) || status->state == VFD_LINK_CONNECTED) {
        if (self->last_warning != NULL) {
            g_autofree char *message = g_strdup_printf(_("connected to %s"), status->device->path);
            terminal_warn(message);
        }
        g_clear_pointer(&self->last_warning, g_free);
        if (!self->has_had_module)
            start_recording(self);
        self->has_had_module = TRUE;
        return;
    }
    g_autoptr(GError) error = explain_status(self);
    const gboolean is_temporary = status->state == VFD_LINK_STALLED;
    const gboolean waits =
        self->wait_policy == SESSION_WAITS ||
        (self->wait_policy == SESSION_STARTS_WITH_MODULE && self->has_had_module);
    if (!waits && status->state == VFD_LINK_IN_USE &&
        g_get_monotonic_time() < self->busy_deadline) {
        g_source_set_ready_time(self->retry_alarm, g_get_monotonic_time() + BUSY_RETRY_INTERVAL);
    } else if (error->code == VFD_ERROR_USAGE || (!waits && !is_temporary)) {
        session_fail(self, g_steal_pointer(&error));
    } else if (g_strcmp0(error->message, self->last_warning) != 0) {
        g_free(self->last_warning);
        self->last_warning = g_strdup(error->message);
        terminal_warn(self->last_warning);
        terminal_warn(_("waiting for the module"));
    }
}

static gboolean on_signal(gpointer data)
{
    ((Session *)data)->interrupted = TRUE;
    return G_SOURCE_CONTINUE;
}

static Session *open_session(const Options *options, const VfdDeviceSelector *selector,
                             SessionWaitPolicy wait_policy)
{
    Session *self = g_new0(Session, 1);
    self->options = options;
    self->wait_policy = wait_policy;
    self->link = vfd_link_new(selector, vfd_instant_now);
    self->draw_alarm = vfd_alarm_new(draw, self);
    self->retry_alarm = vfd_alarm_new((GSourceOnceFunc)vfd_link_rescan, self->link);
    self->busy_deadline = g_get_monotonic_time() + BUSY_TIMEOUT;
    vfd_link_set_upside_down(self->link, options->upside_down);
    g_signal_connect_swapped(self->link, "sent", G_CALLBACK(on_sent), self);
    g_signal_connect_swapped(self->link, "status-changed", G_CALLBACK(on_status_changed), self);
    return self;
}

Session *session_new(const Options *options, const VfdModel *default_model,
                     SessionWaitPolicy wait_policy)
{
    VfdDeviceSelector selector = options->selector;
    if (selector.kind == VFD_SELECTOR_VIRTUAL && selector.model == NULL)
        selector.model = default_model;
    Session *self = open_session(options, &selector, wait_policy);
    vfd_add_quit_handler(on_signal, self);
    if (is_virtual(self))
        g_signal_connect_swapped(self->link, "sent", G_CALLBACK(queue_draw), self);
    return self;
}

Session *session_new_one_shot(const Options *options, const VfdDeviceSelector *selector)
{
    Session *self = open_session(options, selector, SESSION_NEEDS_MODULE);
    self->is_one_shot = TRUE;
    return self;
}

VfdLink *session_get_link(const Session *self)
{
    return self->link;
}

static gboolean run_until(const Session *self, const gboolean *condition)
{
    while (!*condition && !self->interrupted && self->failure == NULL)
        g_main_context_iteration(NULL, TRUE);
    return !self->interrupted && self->failure == NULL;
}

gboolean session_await_module(Session *self)
{
    return run_until(self, &self->has_had_module);
}

gboolean session_run(Session *self)
{
    if (self->is_one_shot)
        g_signal_connect_swapped(self->link, "idle", G_CALLBACK(session_stop), self);
    return run_until(self, &self->stopped);
}

void session_stop(Session *self)
{
    self->stopped = TRUE;
}

gboolean session_finish(Session *self, GError **error)
{
    vfd_link_close(self->link, self->interrupted ? self->options->at_quit : VFD_AT_QUIT_SCREEN);
    if (self->needs_drawing || (self->is_one_shot && is_virtual(self) && self->failure == NULL))
        draw(self);
    vfd_alarm_free(self->retry_alarm);

    g_signal_handlers_disconnect_by_data(self->link, self);
    g_object_unref(self->link);
    vfd_alarm_free(self->draw_alarm);
    while (g_source_remove_by_user_data(self))
        continue;
    g_clear_pointer(&self->recorder, vfd_recorder_free);
    g_free(self->last_warning);
    GError *failure = self->failure;
    g_free(self);
    if (failure != NULL)
        g_propagate_error(error, failure);
    return failure == NULL;
}
