/* vfdctl and the worker thread, through the real hidapi. */

#include <gio/gio.h>

#include "device/link.h"
#include "support/fake-usb.h"

/* Runs in the home folder; `pattern` must match all that it prints. */
static void vfdctl(const char *arguments, int status, const char *pattern)
{
    g_autofree char *line = g_strconcat("cd; exec \"$VFDCTL\" 2>&1 ", arguments, NULL);
    const char *argv[] = {"/bin/sh", "-c", line, NULL};
    g_autofree char *output = NULL;
    int result = 0;
    /* This flag lets GLib use posix_spawn, which is safe beside umockdev's thread. */
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL,
                               NULL, &output, NULL, &result, NULL));
    if (result != status << 8 || !g_pattern_match_simple(pattern, output))
        g_test_fail_printf("vfdctl %s ended with %#x: %s", arguments, (unsigned)result, output);
}

static void test_commands_change_only_what_they_name(void)
{
    fake_usb_plug("19C2", "6A11", 96);
    vfdctl("list", 0, "/dev/hidraw0 *19c2:6a11*mdm166aa*");
    vfdctl("list --json", 0, "*\"model\" : \"mdm166aa\"*");
    vfdctl("text L", 0, "");
    Reference state = fake_usb_state();
    g_assert_true(state.reports == 4 && state.ram[0] == 0xFE && state.ram[2] == 0x02);
    g_assert_true(state.brightness == UNDEFINED && state.symbols[0] == UNDEFINED);

    vfdctl("symbol play=on volume=25 signal=1", 0, "");
    vfdctl("brightness 1", 0, "");
    state = fake_usb_state();
    g_assert_true(state.symbols[0x00] == 2 && state.symbols[0x01] == UNDEFINED &&
                  state.symbols[0x07] == 2);
    g_assert_true(state.symbols[0x0D] == 2 && state.symbols[0x0E] == 1 && state.symbols[0x0F] == 0);
    g_assert_true(state.brightness == 1 && state.ram[0] == 0xFE);

    vfdctl("clock big --12h", 0, "");
    g_assert_cmpint(fake_usb_state().clock, ==, 2);
    vfdctl("clear", 0, "");
    state = fake_usb_state();
    g_assert_true(reference_count_lit(&state) == 0 && state.symbols[0] == 0 &&
                  state.brightness == 1);
}

static void test_never_guesses(void)
{
    fake_usb_plug("1234", "5678", 112);
    vfdctl("text Hi", 1, "*no module found*");
    vfdctl("text Hi --device 1234:5678", 2, "*--model*");
    g_assert_cmpint(fake_usb_state().reports, ==, 0);
    vfdctl("text L --align right --device 1234:5678 --model mdm140aa", 0, "");
    g_assert_cmpint(fake_usb_state().ram[212], ==, 0xFE);
}

static void test_settings_version_1(void)
{
    g_autofree char *sample = NULL;
    g_autofree char *folder = g_build_filename(g_get_user_config_dir(), "vfd-panel", NULL);
    g_autofree char *path = g_build_filename(folder, "settings.ini", NULL);
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "data", "settings-1.ini", NULL), &sample, NULL, NULL));
    g_assert_true(g_mkdir_with_parents(folder, 0700) == 0 &&
                  g_file_set_contents(path, sample, -1, NULL));
    g_assert_true(vfd_device_assign_model((VfdUsbId){0xABCD, 2}, vfd_model_default(), NULL));

    fake_usb_plug("ABCD", "0001", 112);
    vfdctl("text L --align right", 0, "");
    g_assert_cmpint(fake_usb_state().ram[212], ==, 0xFE);
    g_assert_true(vfd_device_recognise((VfdUsbId){0xABCD, 2}) == vfd_model_default());
}

static void test_messages_and_files(void)
{
    fake_usb_plug("19C2", "6A11", 96);
    fake_usb_set_permitted(FALSE);
    vfdctl("clear", 1, "*no permission*\"19c2\"*\"6a11\"*uaccess*/etc/udev/rules.d/70-*");
    fake_usb_set_permitted(TRUE);
    vfdctl("--help", 0, "*convert IN OUT*");
    vfdctl("text --help", 0, "*--font*");
    vfdctl("text '-5 mph' --device virtual", 0, "*Virtual MDM166AA*");
    vfdctl("text Hi --bold", 2, "*--bold*");
    vfdctl("symbol nope=on", 2, "*nope*");
    vfdctl("brightness 101", 2, "*101*");
    vfdctl("show absent.vfd", 1, "*absent.vfd: No such file*");
    vfdctl("reset --device virtual --record r.hex", 0, "*brightness 50%*");
    g_autofree char *path = g_build_filename(g_get_home_dir(), "r.hex", NULL);
    g_autofree char *recording = NULL;
    g_assert_true(g_file_get_contents(path, &recording, NULL, NULL));
    g_assert_true(g_str_has_suffix(recording, "\n01 1f\n"));

    vfdctl("convert \"$G_TEST_SRCDIR/data/version-1.vfd\" a.PNG --screen 2", 0, "*No Such Font*");
    vfdctl("convert a.PNG a.vfd --model mdm140aa", 0, "");
    vfdctl("show a.vfd", 0, "*made for the MDM140AA*");
    g_assert_cmphex(fake_usb_state().ram[6], ==, 0x08);
}

static void test_link(void)
{
    fake_usb_unplug();
    VfdWorker *worker = vfd_worker_new();
    g_autoptr(VfdLink) link = vfd_link_new(worker, &(VfdTarget){VFD_TARGET_AUTO});
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    frame.columns[0] = 0xAB00;
    vfd_link_show(link, &frame);
    AWAIT(vfd_link_get_module(link)->held.columns[0] == 0xAB00);

    fake_usb_set_permitted(FALSE);
    fake_usb_plug("19C2", "6A11", 96);
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_NO_PERMISSION);
    fake_usb_set_permitted(TRUE);
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_CONNECTED);
    g_assert_cmphex(fake_usb_state().ram[0], ==, 0xAB);
    fake_usb_unplug();
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_VIRTUAL);
    fake_usb_plug("19C2", "6A11", 96);
    AWAIT(vfd_link_get_status(link)->state == VFD_LINK_CONNECTED);
    g_assert_cmphex(fake_usb_state().ram[0], ==, 0xAB);

    /* A stuck module blocks nobody, and gets the newest frame, even at quitting time. */
    const int before = fake_usb_state().reports;
    fake_usb_hold(TRUE);
    for (int i = 1; i <= 200; i++) {
        frame.columns[0] = i << 8;
        vfd_link_show(link, &frame);
    }
    vfd_link_close(link);
    fake_usb_hold(FALSE);
    vfd_worker_stop(worker);
    g_assert_cmpint(fake_usb_state().ram[0], ==, 200);
    g_assert_cmpint(fake_usb_state().reports - before, <=, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/usb/commands-change-only-what-they-name",
                    test_commands_change_only_what_they_name);
    g_test_add_func("/usb/never-guesses", test_never_guesses);
    g_test_add_func("/usb/settings-version-1", test_settings_version_1);
    g_test_add_func("/usb/messages-and-files", test_messages_and_files);
    g_test_add_func("/usb/link", test_link);
    return g_test_run();
}
