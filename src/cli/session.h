#pragma once

/* A command's use of a module: the link, the main loop, signals, --record, and what the terminal is
 * told. Every command reaches the hardware through a session. For the main thread only. */

#include "cli/options.h"
#include "control/control.h"

typedef struct Session Session;

/* What happens while the module cannot be had. A module that is in use is borrowed, or else awaited
 * for a second. */
typedef enum {
    SESSION_NEEDS_MODULE,       /* the command fails */
    SESSION_STARTS_WITH_MODULE, /* the command fails at its start, but waits later */
    SESSION_WAITS,
    SESSION_PLAYS_FOR_EVER, /* the command waits, and lends rather than borrows */
} SessionWaitPolicy;

/* For a command that keeps running. The options must outlive the session. The virtual module's
 * model is that of --model, or else `default_model`, which may be NULL. */
Session *session_new(const Options *options, const VfdModel *default_model,
                     SessionWaitPolicy wait_policy);

/* For a command that sends one thing: session_run() returns as soon as the link is idle, and
 * signals end the process in their usual way. */
Session *session_new_one_shot(const Options *options, const VfdDeviceSelector *selector);

/* If another program has the module, it is sent this request instead of being asked for a loan.
 * Once it has agreed, the session ends with success. */
void session_set_request(Session *self, const VfdRequest *request);

/* The session owns these. A one-shot session has only the link. */
VfdLink *session_get_link(const Session *self);
VfdPlayer *session_get_player(const Session *self);
VfdControl *session_get_control(const Session *self);

/* These run the main loop, and return FALSE once the session has ended early. */
gboolean session_await_module(Session *self);
gboolean session_run(Session *self);

/* Makes session_run() return TRUE. */
void session_stop(Session *self);

/* Ends the session with this error, which it takes over. Only the first failure is kept. */
void session_fail(Session *self, GError *error);

/* Closes the module, frees the session, and returns whether the command has succeeded. After a
 * signal, the module shows what --at-quit asks for; otherwise it keeps the last picture. */
gboolean session_finish(Session *self, GError **error);
