/* What the real program does with the files on its command line. */

#include <signal.h>

#include "support/fake-usb.h"
#include "support/harness.h"

static void write_one_dot(const char *name, int x)
{
    g_autofree char *text = g_strdup_printf(
        "{\"format\":\"vfd-panel-layout\",\"version\":2,\"model\":\"mdm166aa\","
        "\"screens\":[{\"layers\":[{\"type\":\"pixels\",\"x\":%d,\"dots\":[\"#\"]}]}]}",
        x);
    write_home_file(name, text);
}

static gboolean shows_dot(int port, int x)
{
    const Reference module = fake_usb_state(port);
    return module.brightness == 2 && module.ram[191] == 0 && reference_dot(&module, x, 0);
}

/* The symbols and the dots take five reports, so any earlier picture would add to them. */
static void test_nothing_comes_before_the_file(void)
{
    fake_usb_plug(0);
    fake_usb_unplug(1);
    write_one_dot("a.vfd", 3);
    g_autoptr(GSubprocess) panel = start_command("exec \"$VFD_PANEL\" a.vfd");
    AWAIT(shows_dot(0, 3));
    g_subprocess_send_signal(panel, SIGHUP);
    expect_end(panel, 0, "");
    g_assert_cmpint(fake_usb_state(0).reports, ==, 5);
}

static void test_each_file_gets_a_window(void)
{
    fake_usb_plug(0);
    fake_usb_plug(1);
    write_one_dot("a.vfd", 3);
    write_one_dot("b.vfd", 5);
    g_autoptr(GSubprocess) panel = start_command("exec \"$VFD_PANEL\" a.vfd b.vfd");
    AWAIT(shows_dot(0, 3) && shows_dot(1, 5));
    run_command(
        "unset LD_PRELOAD; "
        "kill $(for name in a b; do until xdotool search --name \"^$name.vfd\" getwindowpid 2>/dev/null; do sleep 0.1; done; done)",
        "");
    expect_end(panel, 0, "");
}

static void test_last_layout_comes_back(void)
{
    const char *const commands[] = {"exec \"$VFD_PANEL\" last.vfd", "exec \"$VFD_PANEL\"",
                                    "exec \"$VFD_PANEL\" --new"};
    fake_usb_unplug(1);
    write_one_dot("last.vfd", 9);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        fake_usb_plug(0);
        g_autoptr(GSubprocess) panel = start_command(commands[i]);
        AWAIT(i < 2 ? shows_dot(0, 9) : fake_usb_state(0).symbols[0] == 2);
        g_subprocess_send_signal(panel, SIGHUP);
        expect_end(panel, 0, "");
    }
}

static void test_version(void)
{
    run_command("env -u DISPLAY \"$VFD_PANEL\" --version", "vfd-panel " VFD_VERSION "\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/start-up/nothing-comes-before-the-file", test_nothing_comes_before_the_file);
    g_test_add_func("/start-up/each-file-gets-a-window", test_each_file_gets_a_window);
    g_test_add_func("/start-up/last-layout-comes-back", test_last_layout_comes_back);
    g_test_add_func("/start-up/version", test_version);
    return g_test_run();
}
