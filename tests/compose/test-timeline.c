/* What a layout shows at a given time and with given values. */

#include "compose/compose.h"
#include "compose/screen-protection.h"
#include "support/layouts.h"

#define MS G_TIME_SPAN_MILLISECOND

/* 20 letters are 120 dots: 24 too many. */
#define LONG_TEXT "ABCDEFGHIJKLMNOPQRST"

static void assert_scrolled(const VfdLayout *layout, gint64 position, int offset,
                            gint64 expected_wait)
{
    gint64 wait = 0;
    const VfdFrame frame = frame_at(layout, position, &wait);
    const VfdFrame expected = frame_of_text(LONG_TEXT "   " LONG_TEXT, -offset);
    g_assert_true(same_dots(&frame, &expected));
    g_assert_cmpint(wait, ==, expected_wait);
}

static void test_scrolling(void)
{
    g_autoptr(VfdLayout) loop = layout_from("{'layers':[{'type':'text','text':'" LONG_TEXT
                                            "','scroll':'loop','speed':10,'pause':500}]}",
                                            "");
    assert_scrolled(loop, 0, 0, 600 * MS);
    assert_scrolled(loop, 650 * MS, 1, 50 * MS);
    assert_scrolled(loop, 2900 * MS, 24, 600 * MS); /* the end shows, and rests */
    assert_scrolled(loop, 3500 * MS, 25, 100 * MS);
    assert_scrolled(loop, 14700 * MS, 137, 100 * MS);
    assert_scrolled(loop, 14800 * MS + 5800L * 14800 * MS, 0, 600 * MS); /* a day on, no drift */

    g_autoptr(VfdLayout) bounce = layout_from("{'layers':[{'type':'text','text':'" LONG_TEXT
                                              "','scroll':'bounce','speed':10,'pause':500}]}",
                                              "");
    assert_scrolled(bounce, 3400 * MS, 24, 100 * MS);
    assert_scrolled(bounce, 3500 * MS, 23, 100 * MS);
    assert_scrolled(bounce, 5800 * MS, 0, 600 * MS);

    /* What fits stays where its alignment puts it, and never wakes anyone. */
    g_autoptr(VfdLayout) fits = layout_from(
        "{'layers':[{'type':'text','text':'AB','x':90,'align':'right','scroll':'loop'}]}", "");
    gint64 wait = 0;
    const VfdFrame frame = frame_at(fits, 5000 * MS, &wait);
    const VfdFrame expected = frame_of_text("AB", 78);
    g_assert_true(same_dots(&frame, &expected));
    g_assert_cmpint(wait, ==, VFD_NEVER);

    g_autoptr(VfdLayout) boxed = layout_from(
        "{'layers':[{'type':'text','text':'HHHHH','x':10,'width':12,'scroll':'loop'}]}", "");
    const VfdFrame inside = frame_at(boxed, 1100 * MS, NULL);
    g_assert_cmpint(inside.columns[9], ==, 0);
    g_assert_cmpint(inside.columns[10], !=, 0);
    g_assert_cmpint(inside.columns[21], !=, 0);
    g_assert_cmpint(inside.columns[22], ==, 0);
}

#define DOT_AT(x, more) "{" more "'layers':[{'type':'pixels','x':" #x ",'dots':['#']}]}"

static void test_playlist(void)
{
    g_autoptr(VfdLayout) layout = layout_from(
        DOT_AT(50, "'duration':1000,'transition':'wipe',") "," DOT_AT(
            10,
            "'duration':2000,'transition':'slide','brightness':50,") "," DOT_AT(60,
                                                                                "'duration':30,"),
        "");
    gint64 wait = 0;
    g_assert_cmpint(frame_at(layout, 0, &wait).columns[50], !=, 0);
    g_assert_cmpint(wait, ==, 1000 * MS);
    VfdFrame frame = frame_at(layout, 1250 * MS, &wait);
    g_assert_cmpint(frame.columns[2], !=, 0);
    g_assert_cmpint(frame.columns[58], !=, 0);
    g_assert_cmpint(frame.brightness, ==, 1);
    g_assert_cmpint(wait, ==, 25 * MS);
    g_assert_cmpint(frame_at(layout, 1500 * MS, &wait).columns[10], !=, 0);
    g_assert_cmpint(wait, ==, 1500 * MS);
    frame_at(layout, 3029 * MS, &wait);
    g_assert_cmpint(wait, ==, 1 * MS);

    frame = frame_at(layout, (3030 + 250) * MS, NULL);
    g_assert_cmpint(frame.columns[50], ==, 0);
    g_assert_cmpint(frame.columns[60], !=, 0);
    frame = frame_at(layout, (3030 + 300) * MS, NULL);
    g_assert_cmpint(frame.columns[50], !=, 0);
    g_assert_cmpint(frame.columns[60], !=, 0);

    g_autoptr(VfdLayout) fading = layout_from(
        "{'layers':[]},{'transition':'dissolve','layers':[{'type':'bar','field':'second','minimum':-1,'maximum':-0.5,'width':96,'height':16}]}",
        "");
    const VfdFrame early = frame_at(fading, 5100 * MS, NULL);
    const VfdFrame half = frame_at(fading, 5250 * MS, NULL);
    int lit = 0;
    for (int i = 0; i < 96 * 16; i++) {
        lit += vfd_frame_get_dot(&half, i % 96, i / 96);
        g_assert_cmpint(vfd_frame_get_dot(&early, i % 96, i / 96), <=,
                        vfd_frame_get_dot(&half, i % 96, i / 96));
    }
    g_assert_cmpint(ABS(lit - 768), <, 80);
}

/* The promised waits must be true, or the player would show stale frames. */
static void test_nothing_changes_unannounced(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(30);
    g_autoptr(VfdLayout) layout = layout_from(
        "{'duration':3333,'transition':'dissolve','layers':[{'type':'text','text':'" LONG_TEXT
        "','scroll':'bounce','speed':37,'pause':333}]},"
        "{'duration':70,'transition':'slide','layers':[{'type':'pixels','blink':90,'dots':['#']}]},"
        "{'duration':1111,'transition':'wipe','layers':[{'type':'text','text':'" LONG_TEXT
        "','scroll':'loop','speed':200,'pause':0,'blink':777}]}",
        "");
    for (int round = 0; round < 3000; round++) {
        const gint64 position = g_rand_int_range(random, 0, 20000 * MS);
        gint64 wait = 0;
        const VfdFrame frame = frame_at(layout, position, &wait);
        const VfdFrame later = frame_at(layout, position + wait - 1, NULL);
        g_assert_cmpint(wait, >, 0);
        g_assert_true(vfd_frame_equal(&frame, &later));
    }
}

static void test_motion_carries_across_an_animation(void)
{
#define FRAME                                                                                      \
    "{'duration':100,'layers':[{'type':'text','text':'" LONG_TEXT                                  \
    "','scroll':'loop','speed':10,'pause':0}]}"
    g_autoptr(VfdLayout) layout = layout_from(FRAME "," FRAME, "");
    assert_scrolled(layout, 1550 * MS, 15, 50 * MS);

    g_autoptr(VfdLayout) blinking =
        layout_from("{'layers':[{'type':'pixels','blink':1000,'dots':['#']}]}", "");
    g_assert_cmpint(frame_at(blinking, 499 * MS, NULL).columns[0], !=, 0);
    g_assert_cmpint(frame_at(blinking, 500 * MS, NULL).columns[0], ==, 0);
}

static VfdFrame cared_for(const VfdLayout *layout, int hour, int minute)
{
    VfdComposeContext context = vfd_compose_context_new(instant_at(hour, minute, 20), NULL);
    VfdFrame frame = vfd_compose(vfd_layout_screen(layout, 0), vfd_model_default(), &context);
    vfd_screen_protection_apply(&layout->protection, &(VfdDrift){0}, &frame, &context);
    g_assert_cmpint(context.clock_wait, ==, 40 * G_TIME_SPAN_SECOND);
    return frame;
}

static void test_night_and_drift(void)
{
    g_autoptr(VfdLayout) dim =
        layout_from(DOT_AT(0, ""), "'night':'dim','night-from':'23:30','night-until':'6:15',");
    g_assert_cmpint(cared_for(dim, 23, 29).brightness, ==, 2);
    g_assert_cmpint(cared_for(dim, 23, 30).brightness, ==, 1);
    g_assert_cmpint(cared_for(dim, 24, 0).brightness, ==, 1);
    g_assert_cmpint(cared_for(dim, 6, 14).brightness, ==, 1);
    g_assert_cmpint(cared_for(dim, 6, 15).brightness, ==, 2);

    g_autoptr(VfdLayout) blank = layout_from(
        DOT_AT(0, ""), "'night':'blank','night-from':'01:00','night-until':'05:00','drift':true,");
    g_assert_cmpint(cared_for(blank, 1, 0).brightness, ==, 0);
    g_assert_cmpint(cared_for(blank, 4, 59).columns[0], ==, 0);
    g_assert_cmphex(cared_for(blank, 5, 0).columns[0], ==, 0x8000);
    g_assert_cmphex(cared_for(blank, 5, 1).columns[1], ==, 0x8000);
    g_assert_cmphex(cared_for(blank, 5, 2).columns[1], ==, 0x4000);
    g_assert_cmphex(cared_for(blank, 5, 3).columns[0], ==, 0x4000);
}

static void test_right_to_left_scrolling(void)
{
    const VfdModel *model = vfd_model_default();
    for (int moved = 0; moved <= 10; moved += 10) {
        g_autoptr(VfdLayout) scrolling = layout_from(
            "{'layers':[{'type':'text','font':'Sans 12','text':'1 אחת שתיים שלוש ארבע חמש','scroll':'loop','speed':10}]}",
            "");
        g_autofree char *screen = g_strdup_printf(
            "{'layers':[{'type':'text','font':'Sans 12','text':'1 אחת שתיים שלוש ארבע חמש','align':'right','x':%d}]}",
            96 + moved);
        g_autoptr(VfdLayout) still = layout_from(screen, "");
        VfdComposeContext context = vfd_compose_context_new(instant_at(0, 0, 0), NULL);
        const VfdFrame frame = play_until(scrolling, model, (1000 + 100 * moved) * MS, &context);
        const VfdFrame expected = vfd_compose(vfd_layout_screen(still, 0), model, NULL);
        g_assert_true(same_dots(&frame, &expected));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/scrolling", test_scrolling);
    g_test_add_func("/timeline/playlist", test_playlist);
    g_test_add_func("/timeline/nothing-changes-unannounced", test_nothing_changes_unannounced);
    g_test_add_func("/timeline/motion-carries-across-an-animation",
                    test_motion_carries_across_an_animation);
    g_test_add_func("/timeline/night-and-drift", test_night_and_drift);
    g_test_add_func("/timeline/right-to-left-scrolling", test_right_to_left_scrolling);
    return g_test_run();
}
