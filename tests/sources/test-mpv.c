/* An album in the real mpv, shown on the fake USB module by the player and by the window. */

#include <signal.h>

#include "support/fake-usb.h"
#include "support/harness.h"
#include "support/layouts.h"

static void write_noise(const char *name, int seconds, const char *tags)
{
    g_autofree char *command = g_strdup_printf(
        "head -c %d /dev/urandom | flac -s -f --force-raw-format --endian=little --sign=signed --channels=1 --bps=8 "
        "--sample-rate=8000 %s -o %s -",
        8000 * seconds, tags, name);
    run_command(command, "");
}

/* mpv's MPRIS plug-in logs a critical if a file loads before it has reached the bus, which must not
 * end mpv. */
static GSubprocess *start_mpv(const char *files)
{
    g_autofree char *command = g_strconcat(
        "exec env -u LD_PRELOAD -u G_DEBUG mpv --really-quiet --no-terminal --ao=null --vo=null --keep-open ",
        files, NULL);
    return start_command(command);
}

static void write_layout(void)
{
    g_autofree char *text = layout_text(
        "{'layers':[{'type':'text','text':'{artist} · {title}\\n{position}/{length}'}]}", "");
    write_home_file("music.vfd", text);
}

/* The second of the track that shows, or -1. */
static int find_second(const char *heading, const char *length)
{
    for (int second = 0; second < 60; second++) {
        g_autofree char *text = g_strdup_printf("%s\n0:%02d/%s", heading, second, length);
        if (fake_usb_shows_text(0, text))
            return second;
    }
    return -1;
}

static void test_album(gconstpointer command)
{
    fake_usb_plug(0);
    write_layout();
    write_noise("1.flac", 5, "-T ARTIST=Duo -T TITLE=One");
    write_noise("2.flac", 5, "-T ARTIST=Duo -T TITLE=Two");
    write_noise("3.flac", 6, "");
    g_autoptr(GSubprocess) viewer = start_command(command);
    /* The window is for designing, so it shows samples where there is no value. */
    const char *silence = strstr(command, "VFDCTL") != NULL
                              ? "- · -\n-/-"
                              : "Artist · The Title of a Long Track\n1:24/3:35";
    AWAIT(fake_usb_shows_text(0, silence));
    g_autoptr(GSubprocess) mpv = start_mpv("1.flac 2.flac 3.flac");
    AWAIT(find_second("Duo · One", "0:05") > 0);
    AWAIT(find_second("Duo · Two", "0:05") > 0);
    AWAIT(find_second(strstr(command, "VFDCTL") != NULL ? "3.flac" : "Artist · 3.flac", "0:06") >
          0);
    end_process(mpv, SIGKILL);
    AWAIT(fake_usb_shows_text(0, silence));
    g_subprocess_send_signal(viewer, SIGTERM);
    expect_end(viewer, 0, "");
}

static int ask_mpv_for_second(void)
{
    g_autoptr(GSubprocess) question = start_command(
        "gdbus call -e -d org.mpris.MediaPlayer2.mpv -o /org/mpris/MediaPlayer2 "
        "-m org.freedesktop.DBus.Properties.Get org.mpris.MediaPlayer2.Player Position");
    g_autofree char *answer = await_output(question);
    return (int)(g_ascii_strtoll(strrchr(answer, ' '), NULL, 10) / G_USEC_PER_SEC);
}

/* mpv is stopped for long enough that a count of our own would be seconds ahead. */
static void test_stall(void)
{
    fake_usb_plug(0);
    write_layout();
    write_noise("long.flac", 4500, "-T TITLE=Long");
    g_autoptr(GSubprocess) player = start_command("exec \"$VFDCTL\" play music.vfd </dev/null");
    g_autoptr(GSubprocess) mpv = start_mpv("long.flac");
    AWAIT(find_second("Long", "1:15:00") > 0);
    g_subprocess_send_signal(mpv, SIGSTOP);
    g_usleep(5 * G_TIME_SPAN_SECOND);
    g_subprocess_send_signal(mpv, SIGCONT);
    const int resumed = ask_mpv_for_second();
    AWAIT(find_second("Long", "1:15:00") > resumed + 1 &&
          find_second("Long", "1:15:00") == ask_mpv_for_second());
    end_process(mpv, SIGKILL);
    end_process(player, SIGTERM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/mpv/album-in-the-player", "exec \"$VFDCTL\" play music.vfd </dev/null",
                         test_album);
    g_test_add_data_func("/mpv/album-in-the-window", "exec \"$VFD_PANEL\" music.vfd", test_album);
    g_test_add_func("/mpv/stall", test_stall);
    return g_test_run();
}
