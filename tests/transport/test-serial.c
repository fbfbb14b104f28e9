/* An M202MD20CY behind a serial adapter, through the real libserialport. */

#include <fcntl.h>
#include <signal.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "device/link.h"
#include "support/character-reference.h"
#include "support/fake-serial.h"
#include "support/harness.h"
#include "support/layouts.h"
#include "support/programs.h"

#define ON_PORT " --device serial:/dev/ttyUSB0 --model m202md20cy"

static M202Reference module;

static void power_up(void)
{
    g_autoptr(GByteArray) lost = g_byte_array_new();
    fake_serial_plug();
    fake_serial_collect(lost);
    module = m202_reference_new();
}

static gboolean shows(const char *expected)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    fake_serial_collect(bytes);
    m202_reference_take(&module, bytes->data, (int)bytes->len);
    g_autofree char *text = reference_cells_text(module.cells, 40);
    return g_str_equal(text, expected);
}

static void expect_line_settings(tcflag_t flow_control)
{
    struct termios line;
    g_assert_no_errno(tcgetattr(fake_serial_far_end(), &line));
    g_assert_cmpint(cfgetospeed(&line), ==, B9600);
    g_assert_cmphex(line.c_cflag & (CSTOPB | CRTSCTS), ==, flow_control);
}

static void test_command_line(void)
{
    power_up();
    vfdctl("list", 0, "*/dev/ttyUSB0*");
    vfdctl("text 'Grüße'" ON_PORT, 0, "");
    AWAIT(shows("Gr##e"));
    expect_line_settings(0);

    /* 0A is a command here, and must not be taken for a newline. */
    vfdctl("text Hi --blink --flow-control --brightness 40" ON_PORT, 0, "");
    AWAIT(shows("Hi") && module.cells[1].blinks);
    g_assert_cmphex(module.dimming, ==, 0x40);
    expect_line_settings(CRTSCTS);
    vfdctl("clear" ON_PORT, 0, "");
    expect_line_settings(0);
}

static void test_sharing(void)
{
    power_up();
    write_text_layout("played.vfd", "Layout");
    write_text_layout("other.vfd", "Other");
    g_autoptr(GSubprocess) player = start_vfdctl("play played.vfd" ON_PORT);
    AWAIT(shows("Layout"));
    vfdctl("text Doorbell --for 0", 0, "");
    AWAIT(shows("Doorbell"));
    vfdctl("show other.vfd --screen 1 --for 0" ON_PORT, 0, "*");
    AWAIT(shows("Other"));
    vfdctl("resume", 0, "");
    AWAIT(shows("Layout"));

    g_autoptr(GSubprocess) borrower = start_vfdctl("play other.vfd --loops 999" ON_PORT);
    AWAIT(shows("Other"));
    end_process(borrower, SIGKILL);
    AWAIT(shows("Layout"));
    end_process(player, SIGTERM);
}

static void test_refusals(void)
{
    power_up();
    vfdctl("text Hi --device serial:/dev/ttyUSB0", 2, "*--model*");
    vfdctl("text Hi --device serial:/dev/ttyUSB0 --model mdm166aa", 2, "*MDM166AA*");
    vfdctl("text Hi --device serial:/dev/ttyUSB7 --model m202md20cy", 1, "*ttyUSB7*");
    vfdctl("text Hi --device serial:/dev/ttyUSB0 --model us16my02aa", 1, "*no bridge answers*");
}

static void show_letter(VfdLink *link, char letter)
{
    VfdFrame frame = vfd_frame_blank(vfd_link_get_model(link));
    frame.cells[0].code = 'A';
    frame.cells[1].code = letter;
    vfd_link_show(link, &frame);
}

static void test_unplugging(void)
{
    VfdDeviceSelector selector;
    g_assert_true(vfd_device_selector_parse(&selector, "serial:/dev/ttyUSB0", "m202md20cy", NULL));
    power_up();
    fake_serial_unplug();
    g_autoptr(VfdLink) link = vfd_link_new(&selector, vfd_instant_now);
    show_letter(link, 'B');
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_WAITING);
    power_up();
    AWAIT(shows("AB"));
    vfdctl("clear" ON_PORT, 1, "*in use by*");

    for (int letter = 'C'; letter <= 'D'; letter++) {
        fake_serial_unplug();
        show_letter(link, letter);
        AWAIT(vfd_link_get_status(link)->state == VFD_LINK_WAITING);
        power_up();
        AWAIT(shows((const char[]){'A', letter, '\0'}));
    }
    vfd_link_close(link, VFD_AT_QUIT_NOTHING);
    AWAIT(shows(""));
}

static void test_listing_opens_nothing(void)
{
    power_up();
    g_autofree char *present = fake_serial_add_uart("ttyS0", 4);
    g_autofree char *absent = fake_serial_add_uart("ttyS1", 0);
    const int watch = inotify_init1(IN_NONBLOCK);
    g_assert_no_errno(inotify_add_watch(watch, present, IN_OPEN));
    g_assert_no_errno(inotify_add_watch(watch, absent, IN_OPEN));
    vfdctl("list 2>&1 | grep -o '^serial:[^ ]*'", 0, "serial:/dev/ttyS0\nserial:/dev/ttyUSB0\n");
    char events[256];
    g_assert_cmpint(read(watch, events, sizeof events), ==, -1);
    close(watch);
}

static void test_links(void)
{
    power_up();
    fake_serial_add_link("/dev/ttyVFD", "ttyUSB0");
    fake_serial_add_link("/dev/serial/by-id/adapter", "../../ttyVFD");
    vfdctl("text one --device serial:/dev/ttyVFD --model m202md20cy", 0, "");
    AWAIT(shows("one"));
    vfdctl("text two --device serial:/dev/serial/by-id/adapter --model m202md20cy", 0, "");
    AWAIT(shows("two"));
}

static void test_busy_port(void)
{
    power_up();
    /* Opened from the far end, since umockdev would keep the request from the kernel. */
    const int other = ioctl(fake_serial_far_end(), TIOCGPTPEER, O_RDWR | O_NOCTTY | O_CLOEXEC);
    g_assert_no_errno(ioctl(other, TIOCEXCL));
    vfdctl("test all-on" ON_PORT, 1, "*/dev/ttyUSB0 is in use by another program*");
    g_assert_no_errno(ioctl(other, TIOCNXCL));
    close(other);

    /* flock(1) has ended by then, so the lock's holder cannot be seen, as from a sandbox. */
    expect_command("exec 9<>/dev/ttyUSB0; flock 9; \"$VFDCTL\" test all-on" ON_PORT, 1,
                   "*/dev/ttyUSB0 is in use by another program*");
}

static void test_silent_device(void)
{
    VfdDeviceSelector selector;
    g_assert_true(vfd_device_selector_parse(&selector, "serial:/dev/ttyUSB0", "us16my02aa", NULL));
    power_up();
    g_autoptr(VfdLink) link = vfd_link_new(&selector, vfd_instant_now);
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_CONNECTING);
    for (int letter = 'B'; letter <= 'E'; letter++) {
        show_letter(link, letter);
        AWAIT(vfd_link_is_idle(link));
        g_assert_cmpint(vfd_link_get_display_state(link)->frame.cells[1].code, ==, letter);
    }
    g_assert_cmpint(vfd_link_get_status(link)->state, ==, VFD_LINK_CONNECTING);
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_FAILED);
    g_assert_nonnull(strstr(vfd_link_get_status(link)->problem, "no bridge answers"));
}

static void test_printed_names_are_accepted(void)
{
    static const char *const names[][2] = {{"COM1", "COM1"},
                                           {"com12", "COM12"},
                                           {"COM3:", "COM3"},
                                           {"\\\\.\\COM10", "COM10"},
                                           {"serial:\\\\.\\COM10", "COM10"},
                                           {"/dev/ttyACM7", "/dev/ttyACM7"},
                                           {"/dev/cu.usbserial-1", "/dev/cu.usbserial-1"},
                                           {"/dev/serial/by-id/x", "/dev/serial/by-id/x"}};
    VfdDeviceSelector selector;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_assert_true(vfd_device_selector_parse(&selector, names[i][0], "m202md20cy", NULL));
        g_assert_cmpint(selector.kind, ==, VFD_SELECTOR_SERIAL);
        g_assert_cmpstr(selector.path, ==, names[i][1]);
    }
    g_assert_true(vfd_device_selector_parse(&selector, "/dev/hidraw0", NULL, NULL));
    g_assert_cmpint(selector.kind, ==, VFD_SELECTOR_PATH);

    power_up();
    vfdctl("text Path --device /dev/ttyUSB0 --model m202md20cy", 0, "");
    AWAIT(shows("Path"));
    vfdctl(
        "text ID --model m202md20cy --device \"$(\"$VFDCTL\" list 2>&1 | awk '/ttyUSB0/ { print $2 }')\"",
        0, "");
    AWAIT(shows("ID"));
    vfdctl("text Hi --device /dev/ttyUSB0", 2, "*--model*");

    /* The holder knows the model. */
    write_text_layout("played.vfd", "Layout");
    g_autoptr(GSubprocess) player = start_vfdctl("play played.vfd" ON_PORT);
    AWAIT(shows("Layout"));
    vfdctl("text Held --for 0 --device \"$(\"$VFDCTL\" status | awk '/^Module:/ { print $2 }')\"",
           0, "");
    AWAIT(shows("Held"));
    end_process(player, SIGTERM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/serial/command-line", test_command_line);
    g_test_add_func("/serial/refusals", test_refusals);
    g_test_add_func("/serial/unplugging", test_unplugging);
    g_test_add_func("/serial/listing-opens-nothing", test_listing_opens_nothing);
    g_test_add_func("/serial/links", test_links);
    g_test_add_func("/serial/busy-port", test_busy_port);
    g_test_add_func("/serial/silent-device", test_silent_device);
    g_test_add_func("/serial/sharing", test_sharing);
    g_test_add_func("/serial/printed-names-are-accepted", test_printed_names_are_accepted);
    return g_test_run();
}
