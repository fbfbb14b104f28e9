/* The real program on Wayland. Weston shows it in an X window, which passes xdotool's events on. */

#include <signal.h>

#include "support/layouts.h"
#include "support/programs.h"

static gboolean file_has(const char *name, const char *text)
{
    g_autofree char *contents = home_has(name) ? read_home_file(name) : NULL;
    return contents != NULL && strstr(contents, text) != NULL;
}

/* Counts the events or requests of one kind in the window's log of the protocol. */
static int count_in_protocol(const char *name)
{
    g_autofree char *log = home_has("protocol.log") ? read_home_file("protocol.log") : g_strdup("");
    g_auto(GStrv) parts = g_strsplit(log, name, -1);
    return MAX((int)g_strv_length(parts) - 1, 0);
}

static gboolean menu_is_open(void)
{
    g_autofree char *log = read_home_file("protocol.log");
    return g_regex_match_simple("xdg_popup.\\d+\\.configure", log, 0, 0);
}

static void send_and_await(const char *words, const char *event)
{
    const int before = count_in_protocol(event);
    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    run_command(command, "");
    AWAIT(count_in_protocol(event) > before);
}

/* Weston moves its own pointer by as much as X's has moved, so the two agree only after both have
 * been to the corners. */
static gboolean draw_dot(void)
{
    send_and_await("mousemove 1365 767 mousemove 0 0 mousemove 683 360", ".motion(");
    send_and_await("click 1", ".button(");
    return fake_usb_count_lit(0) > 0;
}

static void test_smoke(void)
{
    fake_usb_plug(0);
    g_autofree char *blank = layout_text("{'layers':[]}", "");
    write_home_file("mine.vfd", blank);

    g_autoptr(GSubprocess) weston = start_command(
        "exec setpriv --pdeathsig KILL env -u LD_PRELOAD weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so "
        "--width=1366 --height=768 --socket=wayland-test --no-config --log=weston.log");
    AWAIT(home_has("wayland-test"));
    g_autoptr(GSubprocess) window = start_command(
        "unset DISPLAY; GDK_BACKEND=wayland WAYLAND_DISPLAY=wayland-test WAYLAND_DEBUG=client "
        "exec \"$VFD_PANEL\" mine.vfd 2>protocol.log");
    run_command("xdotool search --sync --class weston windowfocus --sync mousemove 5 5", "");
    AWAIT(count_in_protocol(".enter(") > 0);

    AWAIT(fake_usb_count_lit(0) == 0);
    AWAIT(draw_dot());
    const int drawn = fake_usb_count_lit(0);
    run_command("xdotool key t", "");
    AWAIT(fake_usb_count_lit(0) > drawn);
    const int placeholder = fake_usb_count_lit(0);
    run_command("xdotool type Wayland", "");
    AWAIT(fake_usb_count_lit(0) > placeholder);
    run_command("xdotool key ctrl+s", "");
    AWAIT(file_has("mine.vfd", "\"Wayland\""));

    /* A menu is a surface of its own there, which must go before the window does. Weston refuses it
     * if the key is up by then, and GTK leaks the layout of a popup that is refused. */
    run_command("xdotool keydown F10", "");
    AWAIT(menu_is_open());
    run_command("xdotool keyup F10", "");
    g_subprocess_send_signal(window, SIGTERM);
    g_free(await_output(window));
    run_command("sed '/^\\[/d' protocol.log", ""); /* what is left would be warnings */
    g_assert_true(g_subprocess_get_successful(window));
    end_process(weston, SIGTERM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/wayland/smoke", test_smoke);
    return g_test_run();
}
