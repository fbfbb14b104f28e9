#pragma once

/* A command that keeps running: a link, the main loop, signals, and what the terminal is told. */

#include "cli/options.h"
#include "device/link.h"

typedef struct Session Session;

typedef enum {
    SESSION_NEEDS_MODULE,       /* fails whenever the module cannot be had */
    SESSION_STARTS_WITH_MODULE, /* fails at the start, but waits for it later */
    SESSION_WAITS,
} SessionWaitPolicy;

/* The virtual module is a `preferred` unless --model says otherwise; that may be NULL. */
Session *session_new(const Options *options, const VfdModel *preferred,
                     SessionWaitPolicy wait_policy);

VfdLink *session_get_link(const Session *self);

/* These run the main loop, and return FALSE once a signal or a failure has ended the session. */
gboolean session_await_module(Session *self);
gboolean session_run(Session *self);

/* Makes session_run() return TRUE. */
void session_stop(Session *self);

/* Takes the error. */
void session_fail(Session *self, GError *error);

/* Lets go of the module, frees the session, and returns whether the command has succeeded. What
 * stays on the module is the user's preference after a signal, and else the last picture. */
gboolean session_finish(Session *self, GError **error);
