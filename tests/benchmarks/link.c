/* From an edit to the module, through the worker and the real hidapi. */

#include <signal.h>
#include <stdatomic.h>

#include "device/link.h"
#include "edit/commands/layers.h"
#include "edit/editor.h"
#include "edit/tools/tool.h"
#include "playback/player.h"
#include "support/fake-usb.h"
#include "support/figures.h"
#include "support/harness.h"
#include "support/layouts.h"

static _Atomic gint64 first_write;

/* The linker sends our calls through here. */
int __real_hid_write(void *device, const guint8 *data, size_t size);
int __wrap_hid_write(void *device, const guint8 *data, size_t size);
int __wrap_hid_write(void *device, const guint8 *data, size_t size)
{
    if (first_write == 0)
        first_write = g_get_monotonic_time();
    return __real_hid_write(device, data, size);
}

static void on_edited(VfdEditor *editor, VfdLink *link)
{
    vfd_link_show(link, vfd_editor_get_frame(editor));
}

static void measure_latency(VfdLink *link)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    g_signal_connect(editor, "changed", G_CALLBACK(on_edited), link);
    vfd_command_add_text(editor, "Some text");
    vfd_command_add_drawing(editor);
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 3000; i++) {
        AWAIT(vfd_link_is_idle(link));
        g_usleep(1000); /* lets the thread fall asleep, as it would between a user's edits */
        const VfdPoint dot = {i % 96, i / 96 % 16};
        const gboolean lit = vfd_frame_get_dot(vfd_editor_get_frame(editor), dot.x, dot.y);
        first_write = 0;
        const gint64 start = g_get_monotonic_time();
        vfd_tool_press(editor, (VfdBrush){&vfd_pencil_tool, lit}, dot);
        AWAIT(first_write != 0);
        samples_add(times, (double)(first_write - start) / G_TIME_SPAN_MILLISECOND);
        vfd_editor_release(editor);
    }
    figure("From edit to hid_write, median", percentile(times, 50), "ms", NO_LIMIT);
    figure("From edit to hid_write, 99th percentile", percentile(times, 99), "ms", 2);
}

/* Another field changes just before, so that the player has only just made a frame. */
static void measure_conditions(VfdLink *link)
{
    g_autoptr(VfdLayout) layout =
        layout_from("{'layers':[{'type':'text','text':'Idle {other}'}]},"
                    "{'when':'alarm','priority':true,'layers':[{'type':'text','text':'Alarm'}]}",
                    "");
    g_autoptr(VfdSources) sources = vfd_sources_new(vfd_instant_now);
    g_autoptr(VfdPlayer) player = vfd_player_new(link, sources);
    vfd_player_set_layout(player, layout);
    vfd_player_play(player, 0, 0);
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 500; i++) {
        g_usleep(30 * G_TIME_SPAN_MILLISECOND);
        vfd_sources_set_script_value(sources, "alarm", "0", NULL);
        vfd_sources_set_script_value(sources, "other", i % 2 == 0 ? "a" : "b", NULL);
        AWAIT(vfd_player_get_screen(player) == 0 && vfd_link_is_idle(link));
        first_write = 0;
        const gint64 start = g_get_monotonic_time();
        vfd_sources_set_script_value(sources, "alarm", "1", NULL);
        AWAIT(first_write != 0 && vfd_link_is_idle(link));
        samples_add(times, (double)(first_write - start) / G_TIME_SPAN_MILLISECOND);
    }
    figure("From a condition that turns true to hid_write, median", percentile(times, 50), "ms",
           NO_LIMIT);
    figure("  99th percentile", percentile(times, 99), "ms", 5);
}

/* Each frame carries its number in its last column, which goes out last. Behind by two means that
 * the frame which answers an edit is the second to be completed after it. */
static void measure_lag(VfdLink *link)
{
    enum {
        EDITS = 5000
    };
    g_autofree int *completed_before = g_new0(int, EDITS + 1);
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    vfd_link_show(link, &frame);
    AWAIT(vfd_link_is_idle(link));
    fake_usb_set_delay(10 * G_TIME_SPAN_MILLISECOND);

    int shown = 0;
    int completed = 0;
    int worst = 0;
    const gint64 start = g_get_monotonic_time();
    for (int edit = 1; shown < EDITS; edit++) {
        const Reference module = fake_usb_state(0);
        const int number = module.ram[190] << 8 | module.ram[191];
        if (number != shown) {
            completed++;
            worst = MAX(worst, completed - completed_before[shown + 1]);
            shown = number;
        }
        if (edit <= EDITS) {
            for (int x = 0; x < 96; x++)
                frame.columns[x] = x == 95 ? edit : g_random_int_range(0, 0x10000);
            completed_before[edit] = completed;
            vfd_link_show(link, &frame);
        }
        g_main_context_iteration(NULL, FALSE);
        g_usleep(MAX(start + edit * G_TIME_SPAN_MILLISECOND - g_get_monotonic_time(), 0));
    }
    fake_usb_set_delay(0);
    figure("Most frames behind, at 10 ms a report and 1,000 edits/s", worst, "frames", 2);
}

static void measure_return(VfdLink *link)
{
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 8; i++) {
        fake_usb_unplug(0);
        AWAIT(vfd_link_get_status(link)->state == VFD_LINK_WAITING);
        const gint64 start = g_get_monotonic_time();
        fake_usb_plug(0); /* just after a poll, which is the worst moment */
        AWAIT(vfd_link_get_status(link)->state == VFD_LINK_CONNECTED);
        samples_add(times, milliseconds_since(start) / 1000);
    }
    figure("From replugging to the whole state, worst", percentile(times, 100), "s", 2);
}

static void measure_commands(void)
{
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 50; i++) {
        const gint64 start = g_get_monotonic_time();
        g_autoptr(GSubprocess) process = start_command("exec \"$VFDCTL\" text Hi");
        expect_end(process, 0, "");
        samples_add(times, milliseconds_since(start));
    }
    figure("vfdctl text Hi, median", percentile(times, 50), "ms", 30);

    fake_usb_hold(TRUE);
    g_autoptr(GSubprocess) process = start_command("exec \"$VFDCTL\" test dot");
    AWAIT(fake_usb_is_blocking());
    const gint64 start = g_get_monotonic_time();
    g_subprocess_send_signal(process, SIGTERM);
    expect_end(process, 0, "*");
    figure("Quitting with a stuck module", milliseconds_since(start) / 1000, "s", 2);
    fake_usb_hold(FALSE);
}

int main(void)
{
    fake_usb_plug(0);
    VfdLink *link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, vfd_instant_now);
    measure_latency(link);
    measure_conditions(link);
    measure_lag(link);
    measure_return(link);
    g_object_unref(link);
    measure_commands();
    return verdict();
}
