/* The link on its own thread and timers, through the real hidapi. */

#include <signal.h>

#include "base/lock.h"
#include "device/link.h"
#include "diagnostics/speed-test.h"
#include "diagnostics/traffic.h"
#include "support/fake-usb.h"
#include "support/harness.h"

static VfdLinkState state_of(const VfdLink *link)
{
    return vfd_link_get_status(link)->state;
}

static VfdFrame frame_with(guint16 first_column)
{
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    frame.columns[0] = first_column;
    return frame;
}

static void show(VfdLink *link, VfdFrame frame)
{
    vfd_link_show(link, &frame);
    AWAIT(vfd_link_is_idle(link));
}

static VfdLink *connect_to_one(VfdTimeSource now)
{
    fake_usb_plug(0);
    fake_usb_unplug(1);
    VfdLink *link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, now);
    show(link, frame_with(0xAB00));
    g_assert_cmpint(state_of(link), ==, VFD_LINK_CONNECTED);
    return link;
}

static void test_notices_by_itself(void)
{
    fake_usb_unplug(0);
    g_autoptr(VfdLink) link =
        vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, vfd_instant_now);
    show(link, frame_with(0xAB00));
    g_assert_cmpint(state_of(link), ==, VFD_LINK_VIRTUAL);
    g_assert_cmphex(vfd_link_get_display_state(link)->frame.columns[0], ==, 0xAB00);

    fake_usb_plug(0);
    AWAIT(state_of(link) == VFD_LINK_CONNECTED);
    g_assert_cmphex(fake_usb_state(0).ram[0], ==, 0xAB);
    fake_usb_unplug(0);
    AWAIT(state_of(link) == VFD_LINK_WAITING);
    fake_usb_plug(1);
    AWAIT(state_of(link) == VFD_LINK_CONNECTED);
    g_assert_cmphex(fake_usb_state(1).ram[0], ==, 0xAB);
}

static void test_stuck_module(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    const int before = fake_usb_state(0).reports;
    fake_usb_hold(TRUE);
    VfdFrame frame = frame_with(0);
    vfd_link_show(link, &frame);
    AWAIT(state_of(link) == VFD_LINK_STALLED);
    for (int i = 1; i <= 200; i++) {
        frame.columns[0] = i << 8;
        vfd_link_show(link, &frame);
    }
    g_assert_cmphex(vfd_link_get_display_state(link)->frame.columns[0], ==, 200 << 8);
    fake_usb_hold(FALSE);
    AWAIT(state_of(link) == VFD_LINK_CONNECTED && vfd_link_is_idle(link));
    g_assert_cmpint(fake_usb_state(0).ram[0], ==, 200);
    g_assert_cmpint(fake_usb_state(0).reports - before, ==, 2);
}

static void test_at_quit(void)
{
    for (VfdAtQuit choice = 0; choice <= VFD_AT_QUIT_NOTHING; choice++) {
        g_autoptr(VfdLink) link = connect_to_one(fake_now);
        const VfdFrame pattern = frame_with(0xFF00);
        vfd_link_show_test(link, &pattern);
        vfd_link_close(link, choice);
        const Reference module = fake_usb_state(0);
        g_assert_cmpint(module.clock, ==, choice == VFD_AT_QUIT_CLOCK ? 2 : 0);
        g_assert_cmpint(module.ram[0], ==, ((const int[]){0xAB, UNDEFINED, 0})[choice]);
        g_assert_cmpint(module.time, ==, choice == VFD_AT_QUIT_CLOCK ? 0x1200 : UNDEFINED);
    }
}

static void test_upside_down(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    vfd_link_set_upside_down(link, TRUE);
    show(link, frame_with(0xC000));
    Reference module = fake_usb_state(0);
    g_assert_cmphex(module.ram[191], ==, 0x03);
    g_assert_cmpint(reference_count_lit(&module), ==, 2);

    /* The module's own clock cannot turn, so we draw it: the "1" of 12:00, and later 12:01. */
    VfdFrame frame = frame_with(0);
    frame.clock.size = VFD_CLOCK_SMALL;
    show(link, frame);
    module = fake_usb_state(0);
    g_assert_cmpint(module.clock, ==, 0);
    g_assert_cmphex(module.ram[2 * (95 - 35) + 1], ==, 0x7F);
    const int lit = reference_count_lit(&module);
    fake_time_pass(G_TIME_SPAN_MINUTE);
    show(link, frame);
    module = fake_usb_state(0);
    g_assert_cmpint(reference_count_lit(&module), ==, lit - 19 + 10);
}

static void test_refresh_spares_the_clock(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    VfdFrame frame = frame_with(0x00AA);
    frame.clock.size = VFD_CLOCK_SMALL;
    show(link, frame);
    fake_usb_stand_by(0);
    fake_time_pass(10 * G_TIME_SPAN_SECOND);
    show(link, frame);
    const Reference module = fake_usb_state(0);
    g_assert_cmpint(module.brightness, ==, 2);
    g_assert_cmpint(module.symbols[24], ==, 0);
    g_assert_cmpint(module.ram[1], ==, UNDEFINED);
}

static void test_second_program_is_told(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    const int before = fake_usb_state(0).reports;
    g_autofree char *pattern =
        g_strdup_printf("*/dev/hidraw0 is in use by test-link (process %d)*", getpid());
    vfdctl("text Hi", 1, pattern);
    vfdctl("test border", 1, pattern);
    g_assert_cmpint(fake_usb_state(0).reports, ==, before);
    vfd_link_close(link, VFD_AT_QUIT_SCREEN);
    run_command("\"$VFDCTL\" text L & \"$VFDCTL\" brightness 50 && wait $!", "");
}

static void test_two_modules(void)
{
    g_autoptr(VfdLink) link = connect_to_one(vfd_instant_now);
    fake_usb_plug(1);
    AWAIT(vfd_link_get_devices(link)->len == 2);
    vfdctl("test all-on", 0, "All On\n");
    g_assert_cmphex(fake_usb_state(0).ram[0], ==, 0xAB);
    g_assert_cmphex(fake_usb_state(1).ram[0], ==, 0xFF);

    /* Ours goes away, and we leave the other alone. */
    fake_usb_unplug(0);
    AWAIT(state_of(link) == VFD_LINK_WAITING);
    fake_usb_plug(2);
    AWAIT(fake_usb_state(2).ram[0] == 0xAB);
    g_assert_cmphex(fake_usb_state(1).ram[0], ==, 0xFF);
    fake_usb_unplug(2);
}

static void test_signals(void)
{
    fake_usb_unplug(1);
    g_assert_true(vfd_preferences_set_at_quit(VFD_AT_QUIT_CLOCK, NULL));
    const int signals[] = {SIGTERM, SIGINT, SIGHUP};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++) {
        fake_usb_plug(0);
        g_autoptr(GSubprocess) process = start_command("exec \"$VFDCTL\" test dot --loops 0");
        AWAIT(fake_usb_state(0).reports > 6);
        g_subprocess_send_signal(process, signals[i]);
        expect_end(process, 0, "Walking Dot: x 0, y 0\n*");
        g_assert_cmpint(fake_usb_state(0).clock, ==, 2);
    }

    fake_usb_plug(0);
    g_autoptr(GSubprocess) detached =
        start_command("trap '' HUP; exec \"$VFDCTL\" test dot --loops 0");
    AWAIT(fake_usb_state(0).reports > 6);
    g_subprocess_send_signal(detached, SIGHUP);
    const int reports = fake_usb_state(0).reports;
    AWAIT(fake_usb_state(0).reports > reports + 10);
    g_subprocess_send_signal(detached, SIGTERM);
    expect_end(detached, 0, "*");

    /* The write is never released while the program lives. */
    g_autoptr(GSubprocess) process = start_command("exec \"$VFDCTL\" test dot --loops 0");
    fake_usb_hold(TRUE);
    AWAIT(fake_usb_is_blocking());
    g_subprocess_send_signal(process, SIGTERM);
    expect_end(process, 0, "*");
    fake_usb_hold(FALSE);
}

static void set_true(gboolean *flag)
{
    *flag = TRUE;
}

static void test_speed(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    const int before = fake_usb_state(0).reports;
    g_autoptr(VfdSpeedTest) test = vfd_speed_test_start(link);
    gboolean finished = FALSE;
    g_signal_connect_swapped(test, "finished", G_CALLBACK(set_true), &finished);
    AWAIT(finished);
    g_autofree char *result = vfd_speed_test_describe(test, NULL);
    g_assert_true(
        g_pattern_match_simple("* ms a report: * reports or * whole frames a second.", result));
    g_assert_cmpint(fake_usb_state(0).reports - before, ==, 1004 /* four for each of 251 frames */);

    g_autoptr(VfdSpeedTest) spoilt = vfd_speed_test_start(link);
    fake_usb_plan_mishap(0, MISHAP_UNPLUG, 9);
    finished = FALSE;
    g_signal_connect_swapped(spoilt, "finished", G_CALLBACK(set_true), &finished);
    AWAIT(finished);
    g_assert_null(vfd_speed_test_describe(spoilt, NULL));
}

static void close_and_count(VfdLink *link, const VfdSentReport *sent, int *count)
{
    vfd_link_close(link, VFD_AT_QUIT_NOTHING);
    *count += sent->report.length > 0;
}

static void test_closing_from_a_handler(void)
{
    g_autoptr(VfdLink) link = connect_to_one(fake_now);
    const int before = fake_usb_state(0).reports;
    int count = 0;
    g_signal_connect(link, "sent", G_CALLBACK(close_and_count), &count);
    VfdFrame frame = frame_with(0);
    memset(frame.columns, 0x55, 96 * sizeof *frame.columns);
    vfd_link_show(link, &frame);
    AWAIT(count > 0);
    g_assert_cmpint(count, ==, 8); /* four for the frame, and four to put it out */
    g_assert_cmpint(fake_usb_state(0).reports - before, ==, count);
}

static void test_no_traffic_while_in_use(void)
{
    fake_usb_plug(0);
    fake_usb_unplug(1);
    int lock = vfd_lock_take("/dev/hidraw0", FALSE);
    g_autoptr(VfdLink) link =
        vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, vfd_instant_now);
    g_autoptr(VfdTraffic) traffic = vfd_traffic_new(link);
    show(link, frame_with(0xAB00));
    g_assert_cmpint(state_of(link), ==, VFD_LINK_IN_USE);
    g_assert_cmpuint(vfd_traffic_get_entries(traffic)->length, ==, 0);
    vfd_lock_release(&lock);
    AWAIT(state_of(link) == VFD_LINK_CONNECTED);
    g_assert_cmpuint(vfd_traffic_get_entries(traffic)->length, ==, fake_usb_state(0).reports);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/link/notices-by-itself", test_notices_by_itself);
    g_test_add_func("/link/stuck-module", test_stuck_module);
    g_test_add_func("/link/at-quit", test_at_quit);
    g_test_add_func("/link/upside-down", test_upside_down);
    g_test_add_func("/link/refresh-spares-the-clock", test_refresh_spares_the_clock);
    g_test_add_func("/link/speed", test_speed);
    g_test_add_func("/link/second-program-is-told", test_second_program_is_told);
    g_test_add_func("/link/two-modules", test_two_modules);
    g_test_add_func("/link/closing-from-a-handler", test_closing_from_a_handler);
    g_test_add_func("/link/no-traffic-while-in-use", test_no_traffic_while_in_use);
    g_test_add_func("/link/signals", test_signals);
    return g_test_run();
}
