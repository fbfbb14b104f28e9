/* Messages, hand-overs and replugging between real processes, and what a waiting player costs. The
 * times end when the fake module has the whole picture, which is later than the first hid_write. */

#include <signal.h>

#include "support/figures.h"
#include "support/layouts.h"
#include "support/player-figures.h"

static void measure_messages(void)
{
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 50; i++) {
        const gint64 start = g_get_monotonic_time();
        g_autoptr(GSubprocess) command = start_vfdctl(i % 2 == 0 ? "text A" : "text B");
        samples_add(times, time_until_shown(start, i % 2 == 0 ? "A" : "B"));
        expect_end(command, 0, "");
    }
    vfdctl("resume", 0, "");
    figure("A message, from the command's start, median", percentile(times, 50), "ms", 30);
}

static void measure_hand_overs(void)
{
    g_autoptr(GArray) loans = samples_new();
    g_autoptr(GArray) returns = samples_new();
    write_text_layout("borrower.vfd", "Borrower");
    for (int i = 0; i < 20; i++) {
        gint64 start = g_get_monotonic_time();
        g_autoptr(GSubprocess) borrower = start_command(
            "VFD_PANEL_HOTPLUG=poll exec \"$VFDCTL\" play borrower.vfd --loops 9 </dev/null");
        samples_add(loans, time_until_shown(start, "Borrower"));
        start = g_get_monotonic_time();
        g_subprocess_force_exit(borrower);
        samples_add(returns, time_until_shown(start, "Layout"));
    }
    figure("Lending, from the borrower's start, worst", percentile(loans, 100), "ms", 200);
    figure("Handing back after kill -9, worst", percentile(returns, 100), "ms", 200);
}

static void measure_replugging(void)
{
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 20; i++) {
        fake_usb_unplug(0);
        fake_usb_announce(0, "remove");
        g_usleep(100 * G_TIME_SPAN_MILLISECOND);
        fake_usb_plug(0);
        const gint64 start = g_get_monotonic_time();
        fake_usb_announce(0, "add");
        samples_add(times, time_until_shown(start, "Layout"));
    }
    figure("From udev's event to the whole state, worst", percentile(times, 100), "ms", 200);
}

static void measure_frozen_peer(GSubprocess *player)
{
    freeze_process(player);
    const gint64 start = g_get_monotonic_time();
    vfdctl("text Hi", 1, "*does not answer*");
    figure("Naming a frozen holder", milliseconds_since(start) / 1000, "s", 2);
    g_subprocess_send_signal(player, SIGCONT);
}

static void measure_memory(void)
{
    write_text_layout("clock.vfd", "{time}");
    fake_usb_plug(0);
    g_autoptr(GSubprocess) player = start_vfdctl("play clock.vfd");
    await_status("*Held by*");
    g_usleep(G_TIME_SPAN_SECOND);
    figure("Private memory with a clock layout", sum_in_proc(player, "RssAnon", "status") / 1024,
           "MB", 2);
    end_process(player, SIGTERM);
}

int main(void)
{
    g_setenv("VFD_PANEL_HOTPLUG", "udev", TRUE);
    g_autoptr(GSubprocess) player = start_player("Layout");
    measure_replugging();
    measure_messages();
    measure_hand_overs();
    measure_frozen_peer(player);
    figure_wakings(player);
    end_process(player, SIGTERM);
    measure_memory();
    return verdict();
}
