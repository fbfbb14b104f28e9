#include "support/programs.h"

#include <signal.h>

#include "support/layouts.h"

char *night_from_now(const char *mode)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    const int hour = g_date_time_get_hour(now);
    return g_strdup_printf("'night':'%s','night-from':'%02d:00','night-until':'%02d:00',", mode,
                           hour, (hour + 2) % 24);
}

GSubprocess *start_vfdctl(const char *arguments)
{
    g_autofree char *command = g_strdup_printf("exec \"$VFDCTL\" %s </dev/null", arguments);
    return start_command(command);
}

GSubprocess *start_player(const char *text)
{
    fake_usb_plug(0);
    write_text_layout("played.vfd", text);
    GSubprocess *player = start_vfdctl("play played.vfd");
    AWAIT(SHOWS(text));
    return player;
}

static gboolean is_stopped(const char *id)
{
    g_autofree char *path = g_build_filename("/proc", id, "status", NULL);
    g_autofree char *status = NULL;
    return g_file_get_contents(path, &status, NULL, NULL) && strstr(status, "State:\tT") != NULL;
}

void freeze_process(GSubprocess *process)
{
    g_subprocess_send_signal(process, SIGSTOP);
    AWAIT(is_stopped(g_subprocess_get_identifier(process)));
}

void await_status(const char *pattern)
{
    for (const gint64 start = g_get_monotonic_time();;) {
        g_autoptr(GSubprocess) command = start_vfdctl("status");
        g_autofree char *printed = await_output(command);
        g_assert_cmphex(g_subprocess_get_status(command), ==, 0);
        g_autofree char *what = g_strdup_printf("the status “%s”, not: %s", pattern, printed);
        if (!await_step(g_pattern_match_simple(pattern, printed), start, what))
            return;
    }
}
