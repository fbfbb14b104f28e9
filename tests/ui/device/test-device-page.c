/* The Device page, judged by what the module receives. */

#include <signal.h>

#include "support/desktop.h"
#include "transport/device-node.h"

/* Returns how many dots the example has lit. */
static int open_device_page(void)
{
    xdotool("key alt+2");
    AWAIT(find("Patterns") != NULL);
    return lit();
}

static void test_patterns(void)
{
    const int example_lit = open_device_page();
    AWAIT(find("Test <b>display</b> & co") != NULL && find("19c2:6a11, /dev/hidraw0") != NULL);

    click("Border");
    AWAIT(lit() == 220);
    xdotool("key i ctrl+d");
    g_assert_false(is_modified());
    click("Walking Row");
    AWAIT(fake_usb_state(0).ram[0] == 0x40); /* it walks by itself */
    click("Pause");
    AWAIT(vfd_link_is_idle(vfd_window_get_link(window)));
    const Reference paused = fake_usb_state(0);
    click("Step On");
    AWAIT(memcmp(fake_usb_state(0).ram, paused.ram, sizeof paused.ram) != 0);
    click("Step Back");
    AWAIT(memcmp(fake_usb_state(0).ram, paused.ram, sizeof paused.ram) == 0);

    click("Module’s Rows");
    AWAIT(fake_usb_state(0).self_test == 0xF1);
    xdotool("key alt+1");
    AWAIT(lit() == example_lit && fake_usb_state(0).symbols[0] == 2);
    xdotool("key alt+2");
    click("Test Speed");
    AWAIT(find("*whole frames a second.") != NULL);
    AWAIT(lit() == example_lit);
}

static void test_console_and_log(void)
{
    const int example_lit = open_device_page();
    click("Console");
    click("Command bytes in hex");
    xdotool("type '1b 40 01 1b 30'");
    AWAIT(find("⚠ incomplete: 2 more bytes must follow") != NULL && find("Send Anyway") != NULL);
    xdotool("key Return type ' 00 00'");
    AWAIT(find("Play off") != NULL);
    g_assert_cmpint(fake_usb_state(0).brightness, ==, 2);
    xdotool("key Return");
    AWAIT(fake_usb_state(0).brightness == 1 &&
          vfd_link_get_display_state(vfd_window_get_link(window))->frame.brightness == 1);

    click("Pause the Log");
    click("Show Layout");
    AWAIT(lit() == example_lit && fake_usb_state(0).brightness == 2);
    click("Save as a Recording");
    choose_file("Save Recording", "log.hex");
    AWAIT(home_has("log.hex"));
    g_autofree char *log = read_home_file("log.hex");
    g_assert_true(g_str_has_suffix(log, "07 1b 40 01 1b 30 00 00  # Brightness 50%; Play off\n"));
    vfdctl("convert log.hex log.pbm", 0, "");
}

static void test_recording(void)
{
    write_home_file("two.hex", "07 1b 60 00 1b 70 01 80\n+20 04 1b 70 01 ff\n");
    const int example_lit = open_device_page();
    click("Recording");
    click("Open Recording…");
    choose_file("Open Recording", "two.hex");
    AWAIT(lit() == 9);
    focus_main_window();
    click("Step Back");
    click("Step Back");
    AWAIT(lit() == 0);
    click("Step On");
    AWAIT(lit() == 1 && find("Go to column 0, upper half; Write 1 byte") != NULL);
    click("Run");
    AWAIT(lit() == 9);
    click("Show Layout");
    AWAIT(lit() == example_lit);
}

static void test_upside_down(void)
{
    open_device_page();
    const Reference upright = fake_usb_state(0);
    click("Mounted upside down");
    AWAIT(vfd_preferences_get_upside_down() && vfd_link_is_idle(vfd_window_get_link(window)));
    const Reference turned = fake_usb_state(0);
    for (int i = 0; i < 96 * 16; i++)
        g_assert_cmpint(reference_dot(&turned, 95 - i / 16, 15 - i % 16), ==,
                        reference_dot(&upright, i / 16, i % 16));
    click("Mounted upside down");
    AWAIT(!vfd_preferences_get_upside_down());
}

static void test_second_window(void)
{
    open_device_page();
    fake_usb_plug(1);
    xdotool("key ctrl+shift+n");
    AWAIT(fake_usb_state(1).symbols[0] == 2);
    g_autofree char *holder = vfd_device_node_find_holder("/dev/hidraw1");
    g_autofree char *state = g_strconcat("In use by ", holder, NULL);
    AWAIT(find(state) != NULL);
    g_assert_cmpstr(vfd_link_get_status(vfd_window_get_link(window))->device->path, ==,
                    "/dev/hidraw0");

    g_assert_true(vfd_preferences_set_at_quit(VFD_AT_QUIT_NOTHING, NULL));
    g_assert_no_errno(kill((int)g_ascii_strtoll(strrchr(holder, ' '), NULL, 10), SIGTERM));
    AWAIT(fake_usb_state(1).symbols[0] == 0);
    AWAIT(find("Free") != NULL);
}

static void test_troubles_are_told(void)
{
    open_device_page();
    fake_usb_hold(TRUE);
    click("All On");
    AWAIT(find("MDM166AA · Not Responding") != NULL);
    click("Border"); /* the window is alive */
    fake_usb_hold(FALSE);
    AWAIT(lit() == 220 && find("MDM166AA · Connected") != NULL);
    fake_usb_unplug(0);
    AWAIT(find("Only the preview is showing: the module has been unplugged") != NULL);
    AWAIT(find("Border (preview only)") != NULL && find("Nothing is being sent") != NULL);
    click("Show Layout");
    AWAIT(find("Only the preview shows the layout") != NULL);
}

static void test_assigning_a_model(void)
{
    open_device_page();
    fake_usb_plug_as(0, "1008", "0001", 112);
    AWAIT(find("Not Recognised") != NULL);
    g_assert_cmpint(fake_usb_state(0).reports, ==, 0);
    gtk_drop_down_set_selected(find("Model"), 2);
    AWAIT(find("MDM140AA · Connected") != NULL && fake_usb_state(0).ram[223] == 0);
    vfdctl("list", 0, "*1008:0001  mdm140aa*");
}

/* GTK would draw a placeholder and say nothing. */
static void test_icons_exist(void)
{
    g_autoptr(GSubprocess) search =
        start_command("grep -rhoE '[a-z-]+-symbolic' \"$G_TEST_SRCDIR/../src\" | sort -u");
    g_autofree char *output = await_output(search);
    g_auto(GStrv) names = g_strsplit(g_strchomp(output), "\n", -1);
    g_assert_cmpuint(g_strv_length(names), >, 40);
    GtkIconTheme *theme = gtk_icon_theme_get_for_display(gdk_display_get_default());
    for (int i = 0; names[i] != NULL; i++) {
        if (!gtk_icon_theme_has_icon(theme, names[i]))
            g_test_fail_printf("there is no icon %s", names[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/device-page/patterns", test_patterns);
    add_window_test("/device-page/console-and-log", test_console_and_log);
    add_window_test("/device-page/recording", test_recording);
    add_window_test("/device-page/upside-down", test_upside_down);
    add_window_test("/device-page/second-window", test_second_window);
    add_window_test("/device-page/troubles-are-told", test_troubles_are_told);
    add_window_test("/device-page/assigning-a-model", test_assigning_a_model);
    add_window_test("/device-page/icons-exist", test_icons_exist);
    return run_window_tests();
}
