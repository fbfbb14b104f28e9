/* vfdctl's long-running commands and its animations, with no display server. */

#include <signal.h>

#include "compose/compose.h"
#include "layout/layout-file.h"
#include "support/fake-usb.h"
#include "support/harness.h"
#include "support/layouts.h"

static gboolean module_shows_at(const char *text, int x)
{
    const Reference module = fake_usb_state(0);
    const VfdFrame expected = frame_of_text(text, x);
    for (int i = 0; i < 96 * 16; i++) {
        if (reference_dot(&module, i % 96, i / 96) != vfd_frame_get_dot(&expected, i % 96, i / 96))
            return FALSE;
    }
    return TRUE;
}

static gboolean module_shows(const char *text)
{
    return module_shows_at(text, 0);
}

static void write_layout(const char *name, const char *screens)
{
    g_autofree char *text = layout_text(screens, "");
    write_home_file(name, text);
}

static void shell(const char *command)
{
    run_command(command, "");
}

static void test_play(void)
{
    fake_usb_unplug(0);
    write_layout("real.vfd", "{'layers':[{'type':'text','text':'{a} {b}'}]}");
    shell("ln -s real.vfd link.vfd; mkfifo input");
    g_autoptr(GSubprocess) player =
        start_command("exec \"$VFDCTL\" play link.vfd --at-quit nothing <>input 2>log");
    shell(
        "printf 'nonsense\\r\\na=1\\r\\n' >input; until grep -qs 'waiting for' log; do sleep 0.05; done");
    fake_usb_plug(0);
    AWAIT(module_shows("1 -"));
    vfdctl("set b=two", 0, "");
    AWAIT(module_shows("1 two"));
    fake_usb_plug(0);
    AWAIT(module_shows("1 two"));

    write_home_file("real.vfd", "{ broken");
    shell(
        "until grep -q 'link.vfd: .*last good version' log; do sleep 0.05; done; echo a=3 >input");
    AWAIT(module_shows("3 two"));
    write_layout("real.vfd", "{'layers':[{'type':'text','text':'New {a}'}]}");
    AWAIT(module_shows("New 3"));

    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, "");
    g_assert_true(module_shows(""));
    shell("grep -q 'not “nonsense”' log");
}

static void test_loops(void)
{
    fake_usb_plug(0);
    write_layout(
        "two.vfd",
        "{'duration':50,'layers':[]},{'duration':50,'layers':[{'type':'text','text':'End'}]}");
    vfdctl("play two.vfd --loops 2 </dev/null", 0, "");
    g_assert_true(module_shows("End"));
    vfdctl("play absent.vfd", 1, "*absent.vfd: No such file*");
}

static void test_text(void)
{
    fake_usb_plug(0);
    vfdctl("text '{time} {{'", 0, "");
    g_assert_true(module_shows("{time} {{"));

    shell("mkfifo lines");
    g_autoptr(GSubprocess) follower = start_command("exec \"$VFDCTL\" text - <>lines");
    shell("printf '\\357\\273\\277{a}\\r\\n' >lines");
    AWAIT(module_shows("{a}"));
    shell("seq 100000 >lines");
    AWAIT(module_shows("99999\n100000"));
    g_subprocess_send_signal(follower, SIGTERM);
    expect_end(follower, 0, "");

    shell("printf 'one\\ntwo\\nno end' | \"$VFDCTL\" text -");
    g_assert_true(module_shows("two\nno end"));
    vfdctl("text Short --scroll", 0, "");
    g_assert_true(module_shows("Short"));

    g_autoptr(GSubprocess) scroller =
        start_command("exec \"$VFDCTL\" text 'Just a bit too long' --scroll");
    AWAIT(module_shows_at("Just a bit too long", 96 - 19 * 6));
    g_subprocess_send_signal(scroller, SIGINT);
    expect_end(scroller, 0, "");
    g_assert_cmpint(fake_usb_state(0).brightness, ==, UNDEFINED);
    g_assert_cmpint(fake_usb_state(0).symbols[0], ==, UNDEFINED);
}

static VfdLayout *load(const char *name)
{
    g_autofree char *path = home_path(name);
    return vfd_layout_load(path, NULL);
}

static VfdFrame frame_of(const VfdLayout *layout, int screen)
{
    return vfd_compose(vfd_layout_screen(layout, screen), vfd_model_default(), NULL);
}

static void test_gif_round_trip(void)
{
    write_layout(
        "three.vfd",
        "{'duration':70,'layers':[{'type':'text','text':'A'}]},{'duration':20,'layers':[]},"
        "{'duration':1230,'layers':[{'type':'text','text':'C'}]}");
    shell("\"$VFDCTL\" convert three.vfd three.GIF && \"$VFDCTL\" convert three.GIF back.vfd");
    g_autoptr(VfdLayout) original = load("three.vfd");
    g_autoptr(VfdLayout) back = load("back.vfd");
    g_assert_cmpint(vfd_layout_screen_count(back), ==, 3);
    for (int i = 0; i < 3; i++) {
        const VfdFrame expected = frame_of(original, i);
        const VfdFrame frame = frame_of(back, i);
        g_assert_true(same_dots(&frame, &expected));
        g_assert_cmpint(vfd_layout_screen(back, i)->timing.duration, ==,
                        vfd_layout_screen(original, i)->timing.duration);
    }

    fake_usb_plug(0);
    vfdctl("play three.GIF --loops 1", 0, "");
    g_assert_true(module_shows("C"));
    g_assert_cmpint(fake_usb_state(0).brightness, ==, UNDEFINED);
    shell("head -c 200 three.GIF >cut.gif");
    vfdctl("convert cut.gif cut.vfd", 1, "*cut.gif: the picture is damaged*");

    /* A lone screen is exported for as long as its text takes to come round. */
    write_layout(
        "bounce.vfd",
        "{'layers':[{'type':'text','text':'ABC','width':12,'scroll':'bounce','speed':10,'pause':0}]}");
    shell("\"$VFDCTL\" convert bounce.vfd b.gif && \"$VFDCTL\" convert b.gif b.vfd");
    g_autoptr(VfdLayout) bounce = load("b.vfd");
    g_assert_cmpint(vfd_layout_screen_count(bounce), ==, 12);
    g_assert_cmpint(vfd_layout_screen(bounce, 11)->timing.duration, ==, 100);
}

/* Made by ImageMagick, 4x16: a white bar on black, then white patches that are disposed of to the
 * previous picture and to the background, then a patch without a delay. All are interlaced. */
static void test_gif_from_elsewhere(void)
{
    static const guint16 columns[4][4] = {
        {0xFF00, 0, 0, 0}, {0xFF00, 0x0FF0, 0, 0}, {0xFF00, 0, 0xFFFF, 0}, {0xFF00, 0, 0, 0x0001}};
    vfdctl("convert \"$G_TEST_SRCDIR/data/disposals.gif\" d.vfd", 0, "");
    g_autoptr(VfdLayout) layout = load("d.vfd");
    for (int i = 0; i < 4; i++) {
        const VfdFrame frame = frame_of(layout, i);
        g_assert_cmpmem(frame.columns, sizeof columns[i], columns[i], sizeof columns[i]);
        g_assert_cmpint(vfd_layout_screen(layout, i)->timing.duration, ==,
                        ((const int[]){50, 200, 30, 100})[i]);
    }
}

static gboolean shows_top_row(int dots)
{
    const Reference module = fake_usb_state(0);
    for (int x = 0; x < 8; x++) {
        if (reference_dot(&module, x, 0) != (dots >> (7 - x) & 1))
            return FALSE;
    }
    return TRUE;
}

/* A kept layout is played through a link in another folder, as this one is. */
static void test_font_beside_the_layout(void)
{
    static const char screen[] = "{'layers':[{'type':'text','text':'{a}','font':'./f.bdf'}]}";
    fake_usb_plug(0);
    write_dash_font("layouts/f.bdf", "A8");
    write_dash_font("f.bdf", "FF");
    write_layout("layouts/a.vfd", screen);
    shell("ln -s layouts/a.vfd kept.vfd");
    g_autoptr(GSubprocess) player = start_command("exec \"$VFDCTL\" play kept.vfd </dev/null");
    AWAIT(shows_top_row(0xA8));
    write_dash_font("layouts/f.bdf", "D8");
    write_layout("layouts/a.vfd", screen);
    AWAIT(shows_top_row(0xD8));
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, "");

    /* A font that is not beside the layout is looked for in the working folder. */
    shell("rm layouts/f.bdf");
    vfdctl("show layouts/a.vfd", 0, "");
    g_assert_true(shows_top_row(0xFF));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/play/layout", test_play);
    g_test_add_func("/play/loops", test_loops);
    g_test_add_func("/play/text", test_text);
    g_test_add_func("/play/gif-round-trip", test_gif_round_trip);
    g_test_add_func("/play/gif-from-elsewhere", test_gif_from_elsewhere);
    g_test_add_func("/play/font-beside-the-layout", test_font_beside_the_layout);
    return g_test_run();
}
