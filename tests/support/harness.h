#pragma once

#include <gio/gio.h>

#include "base/instant.h"

/* Runs the main loop until the condition holds. Its timeout only ends a failing test. */
#define AWAIT(condition)                                                                           \
    for (const gint64 await_start = g_get_monotonic_time();                                        \
         await_step(condition, await_start, G_STRLOC ": " #condition);)                            \
    continue
gboolean await_step(gboolean done, gint64 start, const char *what);

/* The pattern, with * and ?, must match the whole text. A failure shows both. */
#define assert_matches(text, pattern) check_match(text, pattern, G_STRLOC)
void check_match(const char *text, const char *pattern, const char *place);

/* A time source that stands still until it is moved. It starts at noon on 28 March 2026. */
VfdInstant fake_now(void);
void fake_time_pass(gint64 span);

/* Only the local time moves, as it does in a suspend or when daylight saving begins. */
void fake_time_jump(gint64 span);

/* Runs a shell command in the home folder; its output and errors go to one pipe. This and the next
 * three are not there on Windows. */
GSubprocess *start_command(const char *command);

/* Waits for its end with the main loop running. A crash fails the test. */
char *await_output(GSubprocess *process);

/* The same; `pattern` must match all that it printed. */
void expect_end(GSubprocess *process, int status, const char *pattern);

/* Sends the signal, and waits for the end. SIGKILL must find the process still running, and after
 * any other signal it must exit with 0. */
void end_process(GSubprocess *process, int signal_number);

/* Starting and ending at once: for any command, for one that must succeed, and for vfdctl. */
void expect_command(const char *command, int status, const char *pattern);
void run_command(const char *command, const char *pattern);
void vfdctl(const char *arguments, int status, const char *pattern);

/* Returns what a command prints that must succeed. */
char *read_command(const char *command);

/* Of a file in the home folder. */
char *home_path(const char *name);
gboolean home_has(const char *name);
char *read_home_file(const char *name);
void write_home_file(const char *name, const char *text);
