#include <signal.h>

#include "support/harness.h"

GSubprocess *start_command(const char *command)
{
    g_autofree char *line = g_strconcat("cd; exec 2>&1; ", command, NULL);
    /* Inheriting lets GLib use posix_spawn, which is much quicker than a fork under a sanitizer. */
    return g_subprocess_new(G_SUBPROCESS_FLAGS_INHERIT_FDS | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                            "/bin/sh", "-c", line, NULL);
}

static void on_ended(GObject *process, GAsyncResult *result, gpointer output)
{
    g_assert_true(
        g_subprocess_communicate_utf8_finish(G_SUBPROCESS(process), result, output, NULL, NULL));
}

/* A shell tells of its command's signal by an exit status above 128. */
static gboolean has_crashed(GSubprocess *process)
{
    const int number = g_subprocess_get_if_signaled(process)
                           ? g_subprocess_get_term_sig(process)
                           : g_subprocess_get_exit_status(process) - 128;
    return number == SIGABRT || number == SIGBUS || number == SIGFPE || number == SIGILL ||
           number == SIGSEGV || number == SIGTRAP;
}

char *await_output(GSubprocess *process)
{
    char *output = NULL;
    g_subprocess_communicate_utf8_async(process, NULL, NULL, on_ended, &output);
    AWAIT(output != NULL);
    if (has_crashed(process))
        g_error("a process crashed with status %#x, after printing: %s",
                (unsigned)g_subprocess_get_status(process), output);
    return output;
}

void expect_end(GSubprocess *process, int status, const char *pattern)
{
    g_autofree char *output = await_output(process);
    if (g_subprocess_get_status(process) != status << 8 || !g_pattern_match_simple(pattern, output))
        g_error("expected %d and “%s”, but got %#x and: %s", status, pattern,
                (unsigned)g_subprocess_get_status(process), output);
}

void end_process(GSubprocess *process, int signal_number)
{
    g_subprocess_send_signal(process, signal_number);
    g_autofree char *output = await_output(process);
    const int expected = signal_number == SIGKILL ? SIGKILL : 0;
    if (g_subprocess_get_status(process) != expected)
        g_error("signal %d should give status %#x, but gave %#x and: %s", signal_number,
                (unsigned)expected, (unsigned)g_subprocess_get_status(process), output);
}

void expect_command(const char *command, int status, const char *pattern)
{
    g_test_message("%s", command);
    g_autoptr(GSubprocess) process = start_command(command);
    expect_end(process, status, pattern);
}
