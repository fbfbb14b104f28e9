/* What playing costs: vfdctl from outside, and a day of the player on a clock that we move. */

#include <signal.h>

#include "playback/player.h"
#include "support/fake-usb.h"
#include "support/figures.h"
#include "support/harness.h"
#include "support/layouts.h"

enum {
    SECONDS = 20
};

#define MARQUEE(text) "{'type':'text','text':'" text "','scroll':'loop','speed':30,'pause':0}"

static void measure_vfdctl(const char *name, const char *screens)
{
    g_autofree char *layout = layout_text(screens, "");
    write_home_file("played.vfd", layout);
    fake_usb_plug(0);
    g_autoptr(GSubprocess) process = start_command("exec \"$VFDCTL\" play played.vfd </dev/null");
    const char *pid = g_subprocess_get_identifier(process);
    g_usleep(2 * G_TIME_SPAN_SECOND);
    const double before = cpu_seconds(pid);
    const int reports = fake_usb_state(0).reports;
    g_usleep(SECONDS * G_TIME_SPAN_SECOND);

    g_print("%s, sending %d reports a second\n", name,
            (fake_usb_state(0).reports - reports) / SECONDS);
    figure("  CPU", 100 * (cpu_seconds(pid) - before) / SECONDS, "%", 1);
    figure("  Resident memory", resident_megabytes(pid), "MB", 25);
    g_subprocess_send_signal(process, SIGTERM);
    expect_end(process, 0, "");
}

typedef struct {
    int wakings;
    double growth; /* megabytes after the first hour */
} Day;

static Day simulate_day(const char *screens)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, "");
    g_autoptr(VfdLink) link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL}, fake_now);
    g_autoptr(VfdSources) sources = vfd_sources_new(fake_now);
    g_autoptr(VfdPlayer) player = vfd_player_new(link, sources);
    vfd_player_set_layout(player, layout);
    vfd_player_play(player, 0, 0);
    Day day = {0};
    double settled = 0;
    const gint64 start = fake_now().monotonic;
    for (gint64 due = start; due < start + G_TIME_SPAN_DAY; day.wakings++) {
        fake_time_pass(due - fake_now().monotonic);
        due = vfd_player_tick(player);
        if (day.wakings % 100 == 0)
            AWAIT(vfd_link_is_idle(link));
        if (settled == 0 && due > start + G_TIME_SPAN_HOUR)
            settled = resident_megabytes("self");
    }
    day.growth = resident_megabytes("self") - settled;
    return day;
}

int main(void)
{
    measure_vfdctl("A marquee at 30 frames a second",
                   "{'layers':[" MARQUEE("Now playing: Kind of Blue, by Miles Davis (1959)") "]}");
    measure_vfdctl("A still screen", "{'layers':[{'type':'text','text':'Still'}]}");
    fake_usb_unplug(0);

    const Day busy = simulate_day("{'layers':[" MARQUEE(
        "{date} {time:%T}, CPU {cpu}%, memory {memory}%") ",{'type':'graph','field':'cpu','y':8,'width':96,'height':8}]}");
    figure("A day of a marquee with fields and a graph: frames", busy.wakings, "frames", NO_LIMIT);
    figure("  Growth of memory after the first hour", busy.growth, "MB", 0.5);
    figure("The player's wakings in a day of {time}",
           simulate_day("{'layers':[{'type':'text','text':'{time}'}]}").wakings, "wakings", 1441);
    figure("The player's wakings in a day of fixed text",
           simulate_day("{'layers':[{'type':'text','text':'Still'}]}").wakings, "wakings", 1);
    return verdict();
}
