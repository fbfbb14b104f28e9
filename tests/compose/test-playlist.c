/* Which screen plays when, as values change. */

#include "compose/conditions.h"
#include "compose/timeline.h"
#include "support/layouts.h"

#define MS G_TIME_SPAN_MILLISECOND

/* Twenty cells of 6 dots in a box of 60: it rests 1 s, runs 2 s, and rests 1 s at its end. */
#define LONG_TEXT(text) "{'type':'text','text':'" text "','width':60,'scroll':'loop'}"
#define TWENTY "ABCDEFGHIJKLMNOPQRST"

typedef struct {
    VfdLayout *layout;
    VfdValues *values;
    VfdHolds *holds;
    VfdPlaylist playlist;
    VfdFrame frame;
    gint64 wait; /* until the last frame changes */
} Show;

static void show_clear(Show *show)
{
    vfd_layout_unref(show->layout);
    vfd_values_free(show->values);
    vfd_holds_free(show->holds);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Show, show_clear)

static VfdComposeContext context_at(const Show *show, gint64 milliseconds)
{
    VfdInstant now = instant_at(12, 0, 0);
    now.monotonic += milliseconds * MS;
    now.local += milliseconds * MS;
    return vfd_compose_context_new(now, show->values);
}

static int screen_at(Show *show, gint64 milliseconds)
{
    VfdComposeContext context = context_at(show, milliseconds);
    context.holds = show->holds;
    vfd_layout_update_holds(show->layout, show->holds, &context);
    show->frame =
        vfd_timeline_compose(&show->playlist, show->layout, vfd_model_find(show->layout->model),
                             milliseconds * MS, &context);
    show->wait = MIN(context.motion_wait, context.clock_wait);
    return show->playlist.screen;
}

static Show start(const char *screens, const char *more, int rounds)
{
    Show show = {layout_from(screens, more), vfd_values_new(), vfd_holds_new()};
    show.playlist = vfd_playlist_start(show.layout, 0, rounds);
    return show;
}

/* Returns the screen that then shows. */
static int set_at(Show *show, gint64 milliseconds, const char *name, const char *text)
{
    g_assert_true(vfd_values_set_script_value(show->values, name, text, milliseconds * MS, NULL));
    return screen_at(show, milliseconds);
}

static void test_failing_screens_are_skipped_and_left(void)
{
    g_auto(Show) show = start("{'duration':1000},{'when':'a'},{'duration':2000}", "", 0);
    g_assert_cmpint(screen_at(&show, 0), ==, 0);
    g_assert_cmpint(screen_at(&show, 1000), ==, 2);
    g_assert_cmpint(set_at(&show, 1500, "a", "1"), ==, 2);
    g_assert_cmpint(screen_at(&show, 3000), ==, 0);
    g_assert_cmpint(screen_at(&show, 4000), ==, 1);
    g_assert_cmpint(set_at(&show, 4200, "a", "0"), ==, 2);
    g_assert_cmpint(show.wait, ==, 2000 * MS);
}

static void test_dark_without_a_screen(void)
{
    g_auto(Show) show =
        start("{'when':'a','symbols':{'play':'on'}}", "'layers':[{'type':'text','text':'Hi'}],", 0);
    const VfdFrame blank = vfd_frame_blank(vfd_model_default());
    g_assert_cmpint(screen_at(&show, 0), ==, -1);
    g_assert_true(same_dots(&show.frame, &blank));
    g_assert_cmpint(show.frame.brightness, ==, 0);
    g_assert_cmpint(show.wait, ==, VFD_NEVER);
    g_assert_cmpint(set_at(&show, 9000, "a", "1"), ==, 0);
    g_assert_cmpint(show.frame.symbols[0], ==, VFD_LEVEL_FULL);
}

static void test_a_lone_screen_sleeps(void)
{
    g_auto(Show) show = start("{'duration':1000,'wait-for-text':true},{'when':'a'}", "", 0);
    g_assert_cmpint(screen_at(&show, 0), ==, 0);
    g_assert_cmpint(show.wait, ==, VFD_NEVER);
    const gint64 month = 30 * G_TIME_SPAN_DAY / MS;
    g_assert_cmpint(set_at(&show, month + 300, "a", "1"), ==, 0);
    g_assert_cmpint(show.wait, ==, 700 * MS);
    g_assert_cmpint(screen_at(&show, month + 1000), ==, 1);
}

static void test_a_change_interrupts_for_its_duration(void)
{
    g_auto(Show) show = start("{},{},{'when':'changed v','priority':true,'duration':2000}", "", 0);
    screen_at(&show, 0);
    g_assert_cmpint(screen_at(&show, 6000), ==, 1);
    g_assert_cmpint(set_at(&show, 6100, "v", "10"), ==, 2);
    g_assert_cmpint(set_at(&show, 7000, "v", "11"), ==, 2);
    g_assert_cmpint(show.wait, ==, 2000 * MS);
    g_assert_cmpint(set_at(&show, 8999, "v", "11"), ==, 2);
    g_assert_cmpint(screen_at(&show, 9000), ==, 1);
    g_assert_cmpint(show.wait, ==, 3900 * MS);
}

static void test_priority_over_priority(void)
{
    g_auto(Show) show = start("{},{'when':'music','priority':true},{'when':'hot','priority':true},"
                              "{'when':'changed v','priority':true,'duration':2000}",
                              "", 0);
    screen_at(&show, 0);
    g_assert_cmpint(set_at(&show, 100, "music", "1"), ==, 1);
    g_assert_cmpint(screen_at(&show, 60000), ==, 1);
    g_assert_cmpint(set_at(&show, 60500, "v", "1"), ==, 3);
    g_assert_cmpint(set_at(&show, 61000, "hot", "1"), ==, 2);
    g_assert_cmpint(set_at(&show, 61500, "v", "2"), ==, 3);
    g_assert_cmpint(screen_at(&show, 63500), ==, 1);
    /* The music's turn began at 60100, and had run for 400 ms. */
    g_assert_cmpint(screen_at(&show, 68099), ==, 1);
    g_assert_cmpint(screen_at(&show, 68100), ==, 2);
    g_assert_cmpint(screen_at(&show, 73100), ==, 1);
    g_assert_cmpint(set_at(&show, 74000, "music", "0"), ==, 2);
    g_assert_cmpint(set_at(&show, 75000, "hot", "0"), ==, 0);
}

/* Plays for a minute while `n` changes every two seconds, and returns how often that screen showed.
 */
static int count_tenths_of_seconds(Show *show, int screen)
{
    int count = 0;
    for (int now = 0; now < 60000; now += 100) {
        g_autofree char *number = g_strdup_printf("%d", now / 2000);
        count += set_at(show, now, "n", number) == screen;
    }
    return count;
}

static void test_no_screen_starves(void)
{
#define NEWS ",{'when':'changed n','priority':true,'duration':500}"
    static const char *const layouts[] = {
        "{'duration':2500},{'duration':2500},{'duration':2500}" NEWS,
        "{'duration':2500,'priority':true},{'duration':2500,'priority':true},"
        "{'duration':2500,'priority':true}" NEWS,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        for (int screen = 0; screen < 4; screen++) {
            g_auto(Show) show = start(layouts[i], "", 0);
            /* The news take a quarter of the time, and the others share the rest. */
            g_assert_cmpfloat_with_epsilon(count_tenths_of_seconds(&show, screen), 150, 5.5);
        }
    }
}

static void test_an_interrupted_screen_is_deleted(void)
{
    g_auto(Show) show =
        start("{'when':'b','priority':true},{},{'when':'a','priority':true}", "", 0);
    set_at(&show, 0, "a", "1");
    g_assert_cmpint(set_at(&show, 100, "b", "1"), ==, 0);
    vfd_layout_unref(show.layout);
    show.layout = layout_from("{},{}", "");
    g_assert_cmpint(screen_at(&show, 200), ==, 0);
    g_assert_cmpint(screen_at(&show, 6000), ==, 1);
}

static void test_an_interrupted_text_scrolls_on(void)
{
    g_auto(Show) show = start("{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT(
                                  TWENTY) "]},{},{'when':'a','priority':true}",
                              "", 0);
    screen_at(&show, 0);
    g_assert_cmpint(set_at(&show, 2000, "a", "1"), ==, 2);
    g_assert_cmpint(set_at(&show, 9000, "a", "0"), ==, 0);
    const VfdFrame halfway = frame_of_text("FGHIJKLMNO", 0);
    g_assert_true(same_dots(&show.frame, &halfway));
    g_assert_cmpint(screen_at(&show, 10999), ==, 0);
    g_assert_cmpint(screen_at(&show, 11000), ==, 1);
    /* Its next turn is whole again. */
    g_assert_cmpint(screen_at(&show, 16000), ==, 0);
    g_assert_cmpint(screen_at(&show, 19999), ==, 0);
}

static void test_a_value_that_hovers_raises_one_alarm(void)
{
    g_auto(Show) show = start("{},{'when':'heat > 80','hold':2000,'priority':true}", "", 0);
    g_assert_cmpint(set_at(&show, 0, "heat", "80"), ==, 0);
    for (int now = 500; now <= 5000; now += 500)
        g_assert_cmpint(set_at(&show, now, "heat", now % 1000 != 0 ? "81" : "80"), ==, 1);
    g_assert_cmpint(show.wait, ==, 2000 * MS);
    g_assert_cmpint(screen_at(&show, 6999), ==, 1);
    g_assert_cmpint(screen_at(&show, 7000), ==, 0);
}

static void test_a_screen_stays_and_then_leaves_darkness(void)
{
    g_auto(Show) show = start("{'when':'playing','hold':600000}", "", 0);
    g_assert_cmpint(screen_at(&show, 0), ==, -1);
    g_assert_cmpint(set_at(&show, 1000, "playing", "1"), ==, 0);
    g_assert_cmpint(show.wait, ==, VFD_NEVER);
    g_assert_cmpint(set_at(&show, 4000000, "playing", "0"), ==, 0);
    g_assert_cmpint(show.wait, ==, 600000 * MS);

    /* The hold outlasts a reloading that moves its screen. */
    vfd_layout_unref(show.layout);
    show.layout = layout_from("{'when':'a'},{'when':'playing','hold':600000}", "");
    g_assert_cmpint(screen_at(&show, 4599999), ==, 1);
    g_assert_cmpint(screen_at(&show, 4600000), ==, -1);
    g_assert_cmpint(show.wait, ==, VFD_NEVER);
}

static void test_a_layer_is_held_while_its_screen_is_away(void)
{
    g_auto(Show) show =
        start("{'duration':1000},{'duration':9000,'layers':"
              "[{'type':'pixels','dots':['#'],'when':'a','hold':3000}]}",
              "'layers':[{'type':'pixels','dots':['.#'],'when':'b','hold':500}],", 0);
    set_at(&show, 0, "a", "1");
    set_at(&show, 100, "a", "0");
    set_at(&show, 200, "b", "1");
    set_at(&show, 900, "b", "0");
    g_assert_cmpint(screen_at(&show, 1399), ==, 1);
    g_assert_cmphex(show.frame.columns[1], ==, 0x8000);
    screen_at(&show, 3099);
    g_assert_cmphex(show.frame.columns[0], ==, 0x8000);
    g_assert_cmphex(show.frame.columns[1], ==, 0);
    screen_at(&show, 3100);
    g_assert_cmphex(show.frame.columns[0], ==, 0);
}

static void test_only_a_deciding_comparison_wakes(void)
{
    g_auto(Show) show = start("{'when':'not playing and time >= 12:01'}", "", 0);
    g_assert_cmpint(set_at(&show, 0, "playing", "1"), ==, -1);
    g_assert_cmpint(show.wait, ==, VFD_NEVER);
    g_assert_cmpint(set_at(&show, 1000, "playing", "0"), ==, -1);
    g_assert_cmpint(show.wait, ==, 59000 * MS);
    g_assert_cmpint(screen_at(&show, 60000), ==, 0);
}

static void test_any_joined_change_interrupts_afresh(void)
{
    g_auto(Show) show = start("{},{'when':'changed a or changed b','priority':true},"
                              "{'when':'c','priority':true}",
                              "", 0);
    screen_at(&show, 0);
    g_assert_cmpint(set_at(&show, 100, "a", "1"), ==, 1);
    g_assert_cmpint(set_at(&show, 200, "c", "1"), ==, 2);
    g_assert_cmpint(set_at(&show, 300, "b", "1"), ==, 1);
}

static void test_a_first_reading_is_no_change(void)
{
    g_auto(Show) show = start("{},{'when':'changed system-volume','priority':true}", "", 0);
    vfd_values_set_whole(show.values, "system-volume", 40, 0);
    g_assert_cmpint(screen_at(&show, 0), ==, 0);
    vfd_values_set_absent(show.values, "system-volume", "The server has gone.");
    vfd_values_set_whole(show.values, "system-volume", 50, 100 * MS);
    g_assert_cmpint(screen_at(&show, 100), ==, 0);
    vfd_values_set_whole(show.values, "system-volume", 51, 200 * MS);
    g_assert_cmpint(screen_at(&show, 200), ==, 1);
}

static void test_rounds_end(void)
{
    static const struct {
        const char *screens;
        int milliseconds;
    } cases[] = {
        {"{'duration':1000},{'when':'a'},{'duration':500}", 3000},
        {"{'when':'a','duration':1000}", 2000},
        {"{'duration':100,'wait-for-text':true,'layers':[" LONG_TEXT(TWENTY) "]}", 10600},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Show) show = start(cases[i].screens, "", 2);
        screen_at(&show, 0);
        screen_at(&show, cases[i].milliseconds - 1);
        g_assert_false(show.playlist.has_finished);
        screen_at(&show, cases[i].milliseconds);
        g_assert_true(show.playlist.has_finished);
    }
}

static void test_waiting_for_text(void)
{
    static const struct {
        const char *screens, *model;
        int milliseconds;
    } cases[] = {
        {"{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT(TWENTY) "]},{}", "mdm166aa",
         4000},
        {"{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT(TWENTY) "]},{}", "m202md20cy",
         4000},
        {"{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT(TWENTY) "]},{}", "us16my02aa",
         4000},
        {"{'duration':9000,'wait-for-text':true,'layers':[" LONG_TEXT(TWENTY) "]},{}", "mdm166aa",
         9000},
        {"{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT("Short") "]},{}", "mdm166aa",
         1000},
        {"{'duration':1000,'layers':[" LONG_TEXT(TWENTY) "]},{}", "mdm166aa", 1000},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Show) show = start(cases[i].screens, "", 0);
        vfd_layout_set_model(show.layout, vfd_model_find(cases[i].model));
        screen_at(&show, 0);
        g_assert_cmpint(screen_at(&show, cases[i].milliseconds - 1), ==, 0);
        g_assert_cmpint(screen_at(&show, cases[i].milliseconds), ==, 1);
    }
}

static void test_a_new_title_is_read_to_its_end(void)
{
    g_auto(Show) show = start(
        "{'duration':1000,'wait-for-text':true,'layers':[" LONG_TEXT("{title}") "]},{}", "", 0);
    set_at(&show, 0, "title", TWENTY);
    g_assert_cmpint(set_at(&show, 3000, "title", "abcdefghijklmnopqrst"), ==, 0);
    g_assert_cmpint(screen_at(&show, 6999), ==, 0);
    const VfdFrame end = frame_of_text("klmnopqrst", 0);
    g_assert_true(same_dots(&show.frame, &end));
    g_assert_cmpint(screen_at(&show, 7000), ==, 1);
}

static void test_shared_motion_carries_on(void)
{
    g_auto(Show) show = start("{'duration':1500},{'duration':1000},{'shared-layers':false}",
                              "'layers':[" LONG_TEXT(TWENTY) "],", 0);
    screen_at(&show, 0);
    g_assert_cmpint(screen_at(&show, 2000), ==, 1);
    const VfdFrame halfway = frame_of_text("FGHIJKLMNO", 0);
    g_assert_true(same_dots(&show.frame, &halfway));
    screen_at(&show, 2500);
    const VfdFrame blank = vfd_frame_blank(vfd_model_default());
    g_assert_true(same_dots(&show.frame, &blank));
}

static void test_shared_layers_stay_through_a_transition(void)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        g_auto(Show) show = start("{'duration':1000},{'transition':'slide'}",
                                  "'layers':[{'type':'text','text':'AB','x':12}],", 0);
        vfd_layout_set_model(show.layout, vfd_model_at(i));
        screen_at(&show, 0);
        const VfdFrame before = show.frame;
        g_assert_cmphex(before.columns[12], !=, 0);
        g_assert_cmpint(screen_at(&show, 1250), ==, 1);
        g_assert_cmpint(show.wait, ==, 25 * MS);
        g_assert_true(vfd_frame_equal(&show.frame, &before));
    }
}

static void test_a_layer_shows_while_its_condition_holds(void)
{
    g_auto(Show) show = start(
        "{'duration':700,'layers':[{'type':'pixels','dots':['#'],'when':'changed a'}]}", "", 0);
    screen_at(&show, 0);
    g_assert_cmphex(show.frame.columns[0], ==, 0);
    set_at(&show, 100, "a", "x");
    g_assert_cmphex(show.frame.columns[0], ==, 0x8000);
    g_assert_cmpint(show.wait, ==, 700 * MS);
    screen_at(&show, 800);
    g_assert_cmphex(show.frame.columns[0], ==, 0);
}

static void test_only_chosen_samples_decide(void)
{
    g_auto(Show) show = start("{'when':'playing'}", "", 0);
    g_autoptr(VfdSamples) samples = vfd_samples_new();
    VfdComposeContext context = context_at(&show, 0);
    context.samples = samples;
    const VfdScreen *screen = vfd_layout_screen(show.layout, 0);
    g_assert_true(vfd_compose_context_is_on(&context, "playing"));
    g_assert_false(vfd_condition_holds(screen->condition, screen, &context));
    vfd_values_set_switch(show.values, "playing", FALSE, 0);
    vfd_samples_choose(samples, "playing", "1", 0);
    g_assert_true(vfd_condition_holds(screen->condition, screen, &context));
}

static void test_the_clock_has_samples(void)
{
    static const char *const cases[][3] = {
        {"6:30 pm", "Dec 24", "2026-12-24 18:30"},
        {"7", "2027", "2027-03-28 07:00"},
        {"7:", "soon", "2026-03-28 12:00"},
        {"99:00", "Feb 29", "2026-02-28 23:00"},
    };
    g_auto(Show) show = start("{'when':'time >= 18:00 and date = 12-24'}", "", 0);
    const VfdScreen *screen = vfd_layout_screen(show.layout, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(VfdSamples) samples = vfd_samples_new();
        vfd_samples_choose(samples, "time", cases[i][0], 0);
        vfd_samples_choose(samples, "date", cases[i][1], 0);
        VfdComposeContext context = context_at(&show, 0);
        context.samples = samples;
        g_autofree char *shown = vfd_compose_context_expand(&context, "{date} {time}", NULL);
        g_assert_cmpstr(shown, ==, cases[i][2]);
        g_assert_cmpint(vfd_condition_holds(screen->condition, screen, &context), ==, i == 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/playlist/failing-screens-are-skipped-and-left",
                    test_failing_screens_are_skipped_and_left);
    g_test_add_func("/playlist/dark-without-a-screen", test_dark_without_a_screen);
    g_test_add_func("/playlist/a-lone-screen-sleeps", test_a_lone_screen_sleeps);
    g_test_add_func("/playlist/a-change-interrupts-for-its-duration",
                    test_a_change_interrupts_for_its_duration);
    g_test_add_func("/playlist/priority-over-priority", test_priority_over_priority);
    g_test_add_func("/playlist/a-first-reading-is-no-change", test_a_first_reading_is_no_change);
    g_test_add_func("/playlist/rounds-end", test_rounds_end);
    g_test_add_func("/playlist/waiting-for-text", test_waiting_for_text);
    g_test_add_func("/playlist/a-new-title-is-read-to-its-end",
                    test_a_new_title_is_read_to_its_end);
    g_test_add_func("/playlist/shared-motion-carries-on", test_shared_motion_carries_on);
    g_test_add_func("/playlist/shared-layers-stay-through-a-transition",
                    test_shared_layers_stay_through_a_transition);
    g_test_add_func("/playlist/a-layer-shows-while-its-condition-holds",
                    test_a_layer_shows_while_its_condition_holds);
    g_test_add_func("/playlist/only-chosen-samples-decide", test_only_chosen_samples_decide);
    g_test_add_func("/playlist/no-screen-starves", test_no_screen_starves);
    g_test_add_func("/playlist/an-interrupted-text-scrolls-on",
                    test_an_interrupted_text_scrolls_on);
    g_test_add_func("/playlist/a-value-that-hovers-raises-one-alarm",
                    test_a_value_that_hovers_raises_one_alarm);
    g_test_add_func("/playlist/a-screen-stays-and-then-leaves-darkness",
                    test_a_screen_stays_and_then_leaves_darkness);
    g_test_add_func("/playlist/a-layer-is-held-while-its-screen-is-away",
                    test_a_layer_is_held_while_its_screen_is_away);
    g_test_add_func("/playlist/only-a-deciding-comparison-wakes",
                    test_only_a_deciding_comparison_wakes);
    g_test_add_func("/playlist/any-joined-change-interrupts-afresh",
                    test_any_joined_change_interrupts_afresh);
    g_test_add_func("/playlist/the-clock-has-samples", test_the_clock_has_samples);
    g_test_add_func("/playlist/an-interrupted-screen-is-deleted",
                    test_an_interrupted_screen_is_deleted);
    return g_test_run();
}
