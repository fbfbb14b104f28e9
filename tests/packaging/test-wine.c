/* The packages for Windows, under Wine. This program runs on Linux, where it decodes what they
 * send. build-aux/windows/test sets the variables that it reads. */

#define _XOPEN_SOURCE 700

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/character-reference.h"
#include "support/harness.h"
#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/reference.h"

#define FOLDER "Mein Ördner 表"
#define BIN "\"$WINEPREFIX/drive_c/" FOLDER "/bin\""
#define CTL "wine " BIN "/vfdctl.exe "
#define PROFILE "\"$WINEPREFIX/drive_c/users/$(id -un)\""
#define SETTINGS PROFILE "/AppData/Local/vfd-panel"
#define RUN_KEY "'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Run'"
#define INSTALL "wine \"$PACKAGE-setup.exe\" /S /D=C:\\\\" FOLDER

enum {
    REPORT_SIZE = 65
};

static Reference module;
static gsize bytes_decoded;

static void plug_in(void)
{
    write_home_file("module.bin", "");
    module = reference_new(96);
    bytes_decoded = 0;
}

/* Feeds the strict decoder with what the stand-in for hidapi has written. */
static const Reference *decode(void)
{
    g_autofree char *path = home_path("module.bin");
    g_autofree char *bytes = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    for (; bytes_decoded + REPORT_SIZE <= size; bytes_decoded += REPORT_SIZE) {
        const guint8 *report = (const guint8 *)bytes + bytes_decoded;
        g_assert_cmpint(report[0], ==, 0);
        reference_take(&module, report + 2, report[1]);
    }
    return &module;
}

static gboolean shows(const char *text)
{
    const VfdFrame frame = frame_of_text(text, 0);
    decode();
    for (int i = 0; i < 96 * 16; i++) {
        if (reference_dot(&module, i % 96, i / 96) != vfd_frame_get_dot(&frame, i % 96, i / 96))
            return FALSE;
    }
    return TRUE;
}

/* The output goes through a file, since whatever Wine starts on the side would keep a pipe open.
 * Some of Wine's own programs print no UTF-8. */
static char *wrap(const char *command)
{
    return g_strdup_printf(
        "(%s\n) >.output 2>&1; status=$?; iconv -c -t UTF-8 .output; rm .output; exit $status",
        command);
}

static void expect(const char *command, int status, const char *pattern)
{
    g_autofree char *line = wrap(command);
    expect_command(line, status, pattern);
}

static void run(const char *command, const char *pattern)
{
    expect(command, 0, pattern);
}

static gboolean succeeds(const char *command)
{
    g_autofree char *line = wrap(command);
    g_autoptr(GSubprocess) process = start_command(line);
    g_free(await_output(process));
    return g_subprocess_get_successful(process);
}

/* Each test starts with the program installed, no settings, and a fresh module. */
static void start(void)
{
    run("rm -rf go " SETTINGS "; test -f " BIN "/vfdctl.exe || " INSTALL "\n"
        "cmp -s \"$HELPERS/libhidapi.dll\" " BIN "/libhidapi.dll || "
        "cp \"$HELPERS/libhidapi.dll\" " BIN,
        "");
    plug_in();
}

static void end(GSubprocess *process, const char *program, const char *printed)
{
    g_autofree char *command = g_strconcat("wine taskkill /im ", program, NULL);
    run(command, "*");
    expect_end(process, 0, "");
    run("cat player.log", printed);
}

static void test_zip_runs_anywhere(void)
{
    run("unzip -q \"$PACKAGE.zip\" -d 'Zip ✓ é' && mv 'Zip ✓ é'/* 'Zip ✓ é/moved' && cd / && "
        "wine ~/'Zip ✓ é/moved/bin/vfdctl.exe' --version",
        "vfdctl " VFD_VERSION "\n");
    run("LANGUAGE=de wine 'Zip ✓ é/moved/bin/vfdctl.exe' text Hi --device virtual", "*Helligkeit*");
    expect("wine 'Zip ✓ é/moved/bin/vfdctl.exe' text Hi", 1, "*no *module*");
    run("cd 'Zip ✓ é/moved'; for name in vfdctl vfdctlw vfd-panel; do "
        "x86_64-w64-mingw32-objdump -p bin/$name.exe | grep -o 'Windows [CG]UI' | head -n 1; "
        "strings -el bin/$name.exe | grep -A1 ProductVersion | tail -n 1; done; "
        "ls licenses/gtk4.txt share/vfd-panel/examples/welcome.vfd >/dev/null",
        "Windows CUI\n" VFD_VERSION "\nWindows GUI\n" VFD_VERSION "\nWindows GUI\n" VFD_VERSION
        "\n");
}

static void test_examples_are_as_on_linux(void)
{
    start();
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "data", "examples", NULL);
    g_autoptr(GDir) examples = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *name = NULL; (name = g_dir_read_name(examples)) != NULL; count++) {
        g_test_message("%s", name);
        g_setenv("EXAMPLE", name, TRUE);
        run("sh \"$G_TEST_SRCDIR/windows/compare-example\" " BIN
            "/../share/vfd-panel/examples/\"$EXAMPLE\" " BIN "/vfdctl.exe",
            "");
    }
    g_assert_cmpint(count, >, 10);
}

static void test_hid(void)
{
    start();
    run(CTL "list", "*19c2:6a11*mdm166aa*Stand-in 📺*");
    run(CTL "text 'Größe Ж'", "");
    g_assert_true(shows("Größe Ж"));

    write_text_layout("a.vfd", "Again");
    g_autoptr(GSubprocess) player =
        start_command("exec " CTL "play a.vfd </dev/null >player.log 2>&1");
    AWAIT(shows("Again"));
    run("rm module.bin", "");
    AWAIT(succeeds(CTL "status | grep -q Waiting"));
    plug_in();
    AWAIT(shows("Again"));
    end(player, "vfdctl.exe", "*");
}

static int terminal;
static M202Reference characters;

/* The reference takes whole commands, so it is fed when the line has gone quiet. */
static gboolean shows_characters(const char *text)
{
    guint8 bytes[4096];
    int size = 0;
    for (GPollFD line = {terminal, G_IO_IN}; g_poll(&line, 1, 200) > 0;)
        size += (int)read(terminal, bytes + size, sizeof bytes - size);
    m202_reference_take(&characters, bytes, size);
    g_autofree char *shown = reference_cells_text(characters.cells, 20);
    return g_str_equal(shown, text);
}

#define COM1 " --device serial:COM1 --model m202md20cy "

static void test_com_port(void)
{
    start();
    terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    g_assert_no_errno(unlockpt(terminal));
    const int far_end = open(ptsname(terminal), O_RDWR | O_NOCTTY | O_CLOEXEC); /* keeps it open */
    g_setenv("TERMINAL", ptsname(terminal), TRUE);
    run("ln -sf \"$TERMINAL\" \"$WINEPREFIX/serial-port\"; "
        "test \"$(readlink -f \"$WINEPREFIX/dosdevices/com1\")\" = \"$TERMINAL\"",
        "");
    characters = m202_reference_new();
    run(CTL "list", "*COM1*");
    run(CTL "text 'Zoë on COM1'" COM1, "");
    AWAIT(shows_characters("Zo# on COM1"));

    write_text_layout("a.vfd", "Playing");
    g_autoptr(GSubprocess) player =
        start_command("exec " CTL "play a.vfd" COM1 "</dev/null >player.log 2>&1");
    AWAIT(shows_characters("Playing"));
    run(CTL "text Message --for 0" COM1, "");
    AWAIT(shows_characters("Message"));
    run(CTL "resume", "");
    AWAIT(shows_characters("Playing"));
    end(player, "vfdctl.exe", "*made for the MDM166AA*");
    close(far_end);
    close(terminal);
}

static void test_sharing(void)
{
    start();
    write_text_layout("a.vfd", "A{mood}");
    write_text_layout("b.vfd", "Borrower");
    g_autoptr(GSubprocess) player =
        start_command("exec " CTL "play a.vfd </dev/null >player.log 2>&1");
    AWAIT(shows("A-"));
    run(CTL "set mood=süß", "");
    AWAIT(shows("Asüß"));
    run(CTL "text Doorbell --for 0", "");
    AWAIT(shows("Doorbell"));
    run(CTL "resume", "");
    AWAIT(shows("Asüß"));
    run(CTL "status", "*Held by: vfdctl*a.vfd*mood=süß*");

    g_autoptr(GSubprocess) borrower =
        start_command("exec " CTL "play b.vfd --loops 99 </dev/null >/dev/null 2>&1");
    AWAIT(shows("Borrower"));
    expect(CTL "test border", 1, "*in use*");
    g_subprocess_force_exit(borrower);
    AWAIT(shows("Asüß"));
    write_text_layout("a.vfd", "Saved");
    AWAIT(shows("Saved"));
    end(player, "vfdctl.exe", "*");
}

static void test_lcdproc(void)
{
    start();
    g_autofree char *number = g_strdup_printf("%d", find_free_port());
    g_setenv("PORT", number, TRUE);
    write_text_layout("a.vfd", "Layout");
    g_autoptr(GSubprocess) player =
        start_command("exec " CTL "play a.vfd --lcdproc $PORT </dev/null >player.log 2>&1");
    AWAIT(shows("Layout"));
    g_autoptr(GSubprocess) clock =
        start_command("exec lcdproc -f -c /dev/null -s 127.0.0.1 -p $PORT !C !M !L !T !A K");
    AWAIT(reference_count_lit(decode()) > 180);
    run(CTL "status", "*Client on show: LCDproc *");
    g_subprocess_force_exit(clock);
    AWAIT(shows("Layout"));

    /* Windows' sockets can wait on only 64 at once, unless GLib is asked for more. */
    g_autoptr(GPtrArray) crowd = g_ptr_array_new_with_free_func(g_object_unref);
    for (int i = 0; i < 100; i++)
        g_ptr_array_add(crowd, lcd_greet((int)g_ascii_strtoll(number, NULL, 10)));
    lcd_command(crowd->pdata[99], "screen_add s\nwidget_add s w string\nwidget_set s w 1 1 Last");
    AWAIT(shows("Last"));
    end(player, "vfdctl.exe", "");
}

#define IN_CONSOLE(action, arguments)                                                              \
    "exec wine \"$HELPERS/console-driver.exe\" " action " '\"C:\\" FOLDER                          \
    "\\bin\\vfdctl.exe\" " arguments "'"

static void test_console(void)
{
    start();
    expect(IN_CONSOLE("wait", "show Größe-Ж.vfd"), 1, "vfdctl: Größe-Ж.vfd: *");
    run(IN_CONSOLE("wait", "text Hi --device virtual"), "╭──*▀*Virtual MDM166AA*");
    run("touch go; " IN_CONSOLE("type=Ωmega", "text -"), "*");
    g_assert_true(shows("Ωmega"));
}

static void test_quitting(gconstpointer action)
{
    start();
    write_text_layout("a.vfd", "Playing");
    g_setenv("ACTION", action, TRUE);
    g_autoptr(GSubprocess) player =
        start_command(IN_CONSOLE("$ACTION", "play a.vfd --at-quit clock") " >/dev/null 2>&1");
    AWAIT(shows("Playing"));
    write_home_file("go", "");
    expect_end(player, 0, "*");
    g_assert_cmpint(decode()->clock, !=, 0);
}

static void test_keeping_upgrading_and_uninstalling(void)
{
    start();
    run("test -f " PROFILE "'/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/VFD Panel.lnk'",
        "");
    write_text_layout("Ühr.vfd", "Kept");
    run(CTL "keep Ühr.vfd", "");
    AWAIT(shows("Kept"));
    write_text_layout("Ühr.vfd", "Saved");
    AWAIT(shows("Saved"));
    run(CTL "status; ls " SETTINGS, "Kept on display: *Ühr.vfd\n*settings.ini*");
    run("wine reg query " RUN_KEY " /v 'VFD Panel'", "*vfdctlw.exe\" \"play\"*");
    run(CTL "keep --off", "");
    AWAIT(shows(""));
    expect("wine reg query " RUN_KEY " /v 'VFD Panel'", 1, "*");

    /* An upgrade ends the player and starts it again, now with the real hidapi. */
    run(CTL "keep Ühr.vfd", "");
    run(INSTALL, "");
    run("! cmp -s \"$HELPERS/libhidapi.dll\" " BIN "/libhidapi.dll", "");
    AWAIT(succeeds(CTL "status | grep -q 'Kept file'"));

    run("touch " BIN "/../mine.vfd; wine " BIN "/../uninstall.exe /S", "");
    AWAIT(!succeeds(
        "wine reg query 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\VfdPanel'"));
    run("ls \"$WINEPREFIX/drive_c/" FOLDER "\" " SETTINGS "/settings.ini",
        "*settings.ini\n*:\nmine.vfd\n");
    expect("wine reg query " RUN_KEY " /v 'VFD Panel'", 1, "*");
    expect("wine reg query 'HKCU\\Software\\Classes\\.vfd'", 1, "*");
}

static void take_screenshot(const char *name)
{
    g_autofree char *command = g_strdup_printf("import -window root \"$SCREENSHOTS/%s.png\"", name);
    run(command, "");
}

static char *read_screen_checksum(void)
{
    return read_command("import -window root ppm:- | cksum");
}

/* Whether the screen differs from `before`, and is the same as at the last call. */
static gboolean has_settled(const char *before, char **last)
{
    g_autofree char *previous = *last;
    *last = read_screen_checksum();
    return g_strcmp0(*last, before) != 0 && g_strcmp0(*last, previous) == 0;
}

/* GTK has no accessibility on Windows, so only the screen tells that the window has reacted. */
static void xdotool_and_settle(const char *arguments)
{
    g_autofree char *before = read_screen_checksum();
    g_autofree char *command = g_strconcat("xdotool ", arguments, NULL);
    run(command, "");
    g_autofree char *last = NULL;
    AWAIT(has_settled(before, &last));
}

static void await_window(const char *title)
{
    g_autofree char *command =
        g_strdup_printf("xdotool search --onlyvisible --name '%s' windowactivate --sync", title);
    AWAIT(succeeds(command));
    g_autofree char *last = NULL;
    AWAIT(has_settled(NULL, &last));
}

/* The pointer comes first, and whatever is under it shows that. */
static void click(int x, int y)
{
    g_autofree char *move = g_strdup_printf("mousemove %d %d", x, y);
    xdotool_and_settle(move);
    xdotool_and_settle("click 1");
}

static void test_window(void)
{
    start();
    g_autofree char *blank = layout_text("{'layers':[]}", "");
    write_home_file("blank.vfd", blank);
    g_autoptr(GSubprocess) window =
        start_command("exec wine " BIN "/vfd-panel.exe blank.vfd >warnings 2>&1");
    await_window("blank.vfd");
    AWAIT(shows(""));
    click(620, 360);
    AWAIT(reference_count_lit(decode()) == 1);
    xdotool_and_settle("key t");
    run("xdotool type --delay 100 Wine", "");
    AWAIT(reference_count_lit(decode()) > 40);
    AWAIT(succeeds("grep -qs '\"Wine\"' " SETTINGS "/drafts/*"));
    take_screenshot("editing");
    const Reference saved = *decode();

    run("xdotool key ctrl+shift+s", "");
    await_window("Save Layout");
    take_screenshot("saving");
    run("xdotool key shift+End type --delay 50 \"Z:$(pwd | tr / '\\\\')\\\\my sign.vfd\"; xdotool key Return",
        "");
    await_window("my sign.vfd");
    click(1084, 78); /* the pin */
    take_screenshot("keeping");
    click(1084, 220);
    AWAIT(succeeds(CTL "status | grep -q 'Kept file:.*my sign.vfd'"));
    run(CTL "keep --off", "");
    xdotool_and_settle("key Escape");
    click(741, 78);
    click(200, 200);
    take_screenshot("device");
    run("xdotool key ctrl+q", "");
    expect_end(window, 0, "");
    /* GTK warns of what Wine lacks: a monitor's details, blurring, a font for menus, and places by
     * URI. */
    run("! grep -avE '^\\s*$|device node property|DwmEnableBlur|font_description_to_string|shell item|^wine:' warnings",
        "");

    /* Wine does not follow a user's own associations, so this does what a double click would. */
    run("wine reg query 'HKCU\\Software\\Classes\\.vfd'; "
        "wine reg query 'HKCU\\Software\\Classes\\VfdPanel.Layout\\shell\\open\\command'",
        "*VfdPanel.Layout*\"C:\\Mein *\\bin\\vfd-panel.exe\" \"%1\"*");
    run("LANGUAGE=de wine " BIN "/vfd-panel.exe --help", "*Aufruf*Mit dem Beispiel*");
    plug_in();
    g_autoptr(GSubprocess) again =
        start_command("LANGUAGE=de ADW_DEBUG_COLOR_SCHEME=prefer-dark exec wine " BIN
                      "/vfd-panel.exe 'my sign.vfd' >/dev/null 2>&1");
    await_window("my sign.vfd");
    AWAIT(memcmp(decode()->ram, saved.ram, sizeof saved.ram) == 0);
    xdotool_and_settle("key F10");
    take_screenshot("dark-german");
    xdotool_and_settle("key Escape");
    run("xdotool key ctrl+q", "");
    expect_end(again, 0, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_setenv("GDK_DEBUG", "gl-disable", TRUE);
    g_setenv("FAKE_HID", g_get_home_dir(), TRUE);
    g_test_add_func("/wine/zip-runs-anywhere", test_zip_runs_anywhere);
    g_test_add_func("/wine/examples-are-as-on-linux", test_examples_are_as_on_linux);
    g_test_add_func("/wine/hid", test_hid);
    g_test_add_func("/wine/com-port", test_com_port);
    g_test_add_func("/wine/sharing", test_sharing);
    g_test_add_func("/wine/lcdproc", test_lcdproc);
    g_test_add_func("/wine/console", test_console);
    g_test_add_data_func("/wine/ctrl-c", "ctrl-c", test_quitting);
    g_test_add_data_func("/wine/closing-the-console", "close", test_quitting);
    g_test_add_data_func("/wine/logging-off", "log-off", test_quitting);
    g_test_add_func("/wine/window", test_window);
    g_test_add_func("/wine/keeping-upgrading-and-uninstalling",
                    test_keeping_upgrading_and_uninstalling);

    g_autoptr(GSubprocess) manager = start_command("exec openbox >/dev/null 2>&1");
    run("wineserver --persistent; wineboot", "*");
    const int status = g_test_run();
    g_subprocess_send_signal(manager, SIGTERM);
    return status;
}
