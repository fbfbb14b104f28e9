#include "cli/session.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/file-watch.h"
#include "base/settings.h"
#include "base/signals.h"
#include "base/timer.h"
#include "cli/advice.h"
#include "cli/terminal.h"
#include "diagnostics/recorder.h"

/* Long enough for a burst of reports to become one picture. */
#define DRAW_DELAY (10 * G_TIME_SPAN_MILLISECOND)

struct Session {
    const Options *options;
    SessionWaitPolicy wait_policy;
    VfdLink *link;
    gboolean is_one_shot;
    VfdRecorder *recorder; /* opened with the module, when the model is known */
    VfdBorrower *borrower;
    VfdControl *control;          /* NULL for a one-shot command */
    VfdFileWatch *settings_watch; /* NULL unless the settings say which way up the module is */
    GSource *draw_timer;
    gboolean needs_drawing;
    int lines_drawn;
    char *last_warning; /* about the link; NULL while that has no problem */
    gboolean has_had_module;
    gboolean stopped, interrupted;
    gboolean is_done_by_holder, is_no_longer_kept;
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
    g_source_set_ready_time(self->draw_timer, tick >= 0 ? g_get_monotonic_time() + tick : -1);
}

static void queue_draw(Session *self)
{
    if (!self->needs_drawing)
        g_source_set_ready_time(self->draw_timer, g_get_monotonic_time() + DRAW_DELAY);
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
                 "%s", vfd_borrower_get_problem(self->borrower));
    if (status->state == VFD_LINK_IN_USE && self->wait_policy == SESSION_PLAYS_FOR_EVER)
        error->code = VFD_ERROR_IN_USE;
    advice_append(error, status->device);
    return error;
}

static void on_status_changed(Session *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    if (status->state == VFD_LINK_CONNECTING || status->state == VFD_LINK_RELEASED ||
        (status->state == VFD_LINK_IN_USE && vfd_borrower_get_problem(self->borrower) == NULL))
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
        self->wait_policy >= SESSION_WAITS ||
        (self->wait_policy == SESSION_STARTS_WITH_MODULE && self->has_had_module);
    if (error->code == VFD_ERROR_USAGE || (!waits && !is_temporary)) {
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

/* The link reports every change of state, but only the borrower reports a holder's refusal. */
static void on_problem_changed(Session *self)
{
    if (vfd_link_get_status(self->link)->state == VFD_LINK_IN_USE)
        on_status_changed(self);
}

static void on_stop(Session *self)
{
    self->interrupted = self->is_no_longer_kept = TRUE;
}

static void on_settings_changed(gpointer data)
{
    const Session *self = data;
    vfd_link_set_upside_down(self->link, vfd_preferences_get_upside_down());
}

static Session *open_session(const Options *options, const VfdDeviceSelector *selector,
                             SessionWaitPolicy wait_policy)
{
    Session *self = g_new0(Session, 1);
    self->options = options;
    self->wait_policy = wait_policy;
    self->link = vfd_link_new(selector, vfd_instant_now);
    self->draw_timer = vfd_timer_new(draw, self);
    vfd_link_set_upside_down(self->link, options->upside_down);
    g_signal_connect_swapped(self->link, "sent", G_CALLBACK(on_sent), self);
    return self;
}

/* Takes over the borrower, which must hear of a new status before the session does. */
static void follow_status(Session *self, VfdBorrower *borrower)
{
    self->borrower = borrower;
    g_signal_connect_swapped(self->link, "status-changed", G_CALLBACK(on_status_changed), self);
    g_signal_connect_swapped(borrower, "notify::problem", G_CALLBACK(on_problem_changed), self);
}

Session *session_new(const Options *options, const VfdModel *default_model,
                     SessionWaitPolicy wait_policy)
{
    VfdDeviceSelector selector = options->selector;
    if (selector.kind == VFD_SELECTOR_VIRTUAL && selector.model == NULL)
        selector.model = default_model;
    Session *self = open_session(options, &selector, wait_policy);
    vfd_add_quit_handler(on_signal, self);
    g_autoptr(VfdSources) sources = vfd_sources_new(vfd_instant_now);
    g_autoptr(VfdPlayer) player = vfd_player_new(self->link, sources);
    self->control = vfd_control_new(
        player, wait_policy == SESSION_PLAYS_FOR_EVER ? VFD_ROLE_PLAYER : VFD_ROLE_COMMAND);
    terminal_warn(vfd_control_get_failure(self->control));
    follow_status(self, g_object_ref(vfd_control_get_borrower(self->control)));
    g_signal_connect_swapped(self->control, "stop", G_CALLBACK(on_stop), self);
    if (options->names_at_quit)
        vfd_control_set_at_sleep(self->control, options->at_quit);
    if (is_virtual(self))
        g_signal_connect_swapped(self->link, "sent", G_CALLBACK(queue_draw), self);
    else if (!options->names_rotation)
        self->settings_watch = vfd_settings_watch(on_settings_changed, self);
    return self;
}

Session *session_new_one_shot(const Options *options, const VfdDeviceSelector *selector)
{
    Session *self = open_session(options, selector, SESSION_NEEDS_MODULE);
    self->is_one_shot = TRUE;
    follow_status(self, vfd_borrower_new(self->link, VFD_ROLE_COMMAND, NULL));
    return self;
}

static void on_granted(Session *self, const VfdPeer *holder)
{
    self->is_done_by_holder = TRUE;
    g_autofree char *warning =
        g_strdup_printf(_("nothing was recorded, since %s has the module"), holder->name);
    if (self->options->record != NULL)
        terminal_warn(warning);
}

void session_set_request(Session *self, const VfdRequest *request)
{
    vfd_borrower_set_request(self->borrower, request);
    g_signal_connect_swapped(self->borrower, "granted", G_CALLBACK(on_granted), self);
}

VfdLink *session_get_link(const Session *self)
{
    return self->link;
}

VfdPlayer *session_get_player(const Session *self)
{
    return vfd_control_get_player(self->control);
}

VfdControl *session_get_control(const Session *self)
{
    return self->control;
}

static gboolean goes_on(const Session *self)
{
    return !self->interrupted && !self->is_done_by_holder && self->failure == NULL;
}

static gboolean run_until(const Session *self, const gboolean *condition)
{
    while (!*condition && goes_on(self))
        g_main_context_iteration(NULL, TRUE);
    return goes_on(self);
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

static void close_module(Session *self)
{
    VfdAtQuit chosen =
        self->options->names_at_quit ? self->options->at_quit : vfd_preferences_get_at_quit();
    if (self->is_no_longer_kept && chosen == VFD_AT_QUIT_SCREEN)
        chosen = VFD_AT_QUIT_NOTHING; /* the last picture might be a clock that has stopped */
    if (self->control != NULL)
        vfd_control_close(self->control, self->interrupted ? chosen : VFD_AT_QUIT_SCREEN);
    vfd_link_close(self->link, VFD_AT_QUIT_SCREEN);
    vfd_borrower_stop(self->borrower);
}

gboolean session_finish(Session *self, GError **error)
{
    close_module(self);
    if (self->needs_drawing || (self->is_one_shot && is_virtual(self) && self->failure == NULL))
        draw(self);

    g_clear_pointer(&self->settings_watch, vfd_file_watch_free);
    g_signal_handlers_disconnect_by_data(self->borrower, self);
    g_object_unref(self->borrower);
    g_clear_object(&self->control);

    g_signal_handlers_disconnect_by_data(self->link, self);
    g_object_unref(self->link);
    vfd_timer_free(self->draw_timer);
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
