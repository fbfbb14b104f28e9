#include "support/harness.h"

#include <stdatomic.h>

static _Atomic gint64 monotonic = G_TIME_SPAN_HOUR;
static _Atomic gint64 offset = 1774699200 * G_TIME_SPAN_SECOND - G_TIME_SPAN_HOUR;

#define TIMEOUT (30 * G_TIME_SPAN_SECOND)

static gboolean keep_waking(gpointer unused)
{
    return G_SOURCE_CONTINUE;
}

/* The longer a wait has lasted, the less often it looks, which leaves the processor to other tests.
 * An event of the main loop still ends the pause at once. */
gboolean await_step(gboolean done, gint64 start, const char *what)
{
    if (done)
        return FALSE;
    const gint64 waited = g_get_monotonic_time() - start;
    if (waited > TIMEOUT)
        g_error("never came true: %s", what);
    const guint milliseconds = MIN(waited / 16 / G_TIME_SPAN_MILLISECOND, 4);
    if (milliseconds > 0) {
        const guint timer =
            g_timeout_add_full(G_PRIORITY_LOW, milliseconds, keep_waking, NULL, NULL);
        g_main_context_iteration(NULL, TRUE);
        g_source_remove(timer);
    } else if (!g_main_context_iteration(NULL, FALSE)) {
        g_usleep(100);
    }
    return TRUE;
}

void check_match(const char *text, const char *pattern, const char *place)
{
    if (text == NULL || !g_pattern_match_simple(pattern, text))
        g_error("%s: “%s” does not match “%s”", place, text != NULL ? text : "(null)", pattern);
}

VfdInstant fake_now(void)
{
    const gint64 now = monotonic;
    return (VfdInstant){now, now + offset};
}

void fake_time_pass(gint64 span)
{
    monotonic += span;
}

void fake_time_jump(gint64 span)
{
    offset += span;
}

void run_command(const char *command, const char *pattern)
{
    expect_command(command, 0, pattern);
}

char *read_command(const char *command)
{
    g_autofree char *line = g_strdup_printf("{ %s\n} >.printed", command);
    run_command(line, "");
    return read_home_file(".printed");
}

void vfdctl(const char *arguments, int status, const char *pattern)
{
    g_autofree char *line = g_strconcat("exec \"$VFDCTL\" ", arguments, NULL);
    expect_command(line, status, pattern);
}

char *home_path(const char *name)
{
    return g_build_filename(g_get_home_dir(), name, NULL);
}

gboolean home_has(const char *name)
{
    g_autofree char *path = home_path(name);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

char *read_home_file(const char *name)
{
    g_autofree char *path = home_path(name);
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

void write_home_file(const char *name, const char *text)
{
    g_autofree char *path = home_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}
