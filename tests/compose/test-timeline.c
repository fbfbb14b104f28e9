/* What a layout shows at a given time and with given values. */

#include <math.h>

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "compose/timeline.h"
#include "edit/editor.h"
#include "edit/examples.h"
#include "layout/layout-file.h"
#include "layout/template.h"
#include "support/layouts.h"

#define MS G_TIME_SPAN_MILLISECOND

/* On Saturday, 28 March 2026, an hour east of Greenwich. */
static VfdInstant at(int hour, int minute, int second)
{
    return (VfdInstant){0,
                        (1774656000L + hour * 3600L + minute * 60L + second) * G_TIME_SPAN_SECOND,
                        G_TIME_SPAN_HOUR};
}

static void test_templates(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, "Load", "7.26 of 8", 0, NULL);
    vfd_values_set_script_value(values, "odd", "{time} %s", 0, NULL);
    static const char *const cases[][2] = {
        {"{time} {date}", "09:05 2026-03-28"},
        {"{TIME:%T %z}|{date:%a %e %b}|{second:02}", "09:05:07 +0100|Sat 28 Mar|07"},
        {"{time:%k}|{time:%Q}", " 9|-"},
        {"{load}|{load:.1}|{load:6.0}|{load:x}", "7.26 of 8|7.3|     7|-"},
        {"{odd}", "{time} %s"},
        {"{{time}} {{{second}}}", "{time} {7}"},
        {"{ } {1} {time {a:{b}", "{ } {1} {time {a:-"},
        {"{cpu:3}%", "  -%"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        VfdComposeContext context = vfd_compose_context_new(at(9, 5, 7), values);
        g_autofree char *text = vfd_compose_context_expand(&context, cases[i][0], NULL);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static void test_any_text_can_be_literal(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(123);
    for (int round = 0; round < 2000; round++) {
        char text[12] = {0};
        for (gsize i = 0; i < sizeof text - 1; i++)
            text[i] = "{{}}a:%"[g_rand_int_range(random, 0, 7)];
        g_autofree char *template = vfd_template_escape(text);
        g_autofree char *shown =
            vfd_compose_context_expand(&(VfdComposeContext){0}, template, NULL);
        g_assert_cmpstr(shown, ==, text);
        g_assert_cmpint(vfd_template_length(template), ==, sizeof text - 1);
    }
}

static VfdFrame play(const VfdLayout *layout, gint64 position, gint64 *wait)
{
    VfdComposeContext context = vfd_compose_context_new(at(12, 0, 0), NULL);
    const VfdFrame frame = vfd_timeline_compose(layout, vfd_model_default(), position, &context);
    if (wait != NULL)
        *wait = context.motion_wait;
    return frame;
}

/* 20 letters are 120 dots: 24 too many. */
#define LONG_TEXT "ABCDEFGHIJKLMNOPQRST"

static void assert_scrolled(const VfdLayout *layout, gint64 position, int offset,
                            gint64 expected_wait)
{
    gint64 wait = 0;
    const VfdFrame frame = play(layout, position, &wait);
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
    const VfdFrame frame = play(fits, 5000 * MS, &wait);
    const VfdFrame expected = frame_of_text("AB", 78);
    g_assert_true(same_dots(&frame, &expected) && wait == VFD_NEVER);

    g_autoptr(VfdLayout) boxed = layout_from(
        "{'layers':[{'type':'text','text':'HHHHH','x':10,'width':12,'scroll':'loop'}]}", "");
    const VfdFrame inside = play(boxed, 1100 * MS, NULL);
    g_assert_true(inside.columns[9] == 0 && inside.columns[10] != 0 && inside.columns[21] != 0 &&
                  inside.columns[22] == 0);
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
    g_assert_true(play(layout, 0, &wait).columns[50] != 0 && wait == 1000 * MS);
    VfdFrame frame = play(layout, 1250 * MS, &wait);
    g_assert_true(frame.columns[2] != 0 && frame.columns[58] != 0 && frame.brightness == 1 &&
                  wait == 25 * MS);
    g_assert_true(play(layout, 1500 * MS, &wait).columns[10] != 0 && wait == 1500 * MS);
    g_assert_cmpint(vfd_timeline_screen_at(layout, 3029 * MS), ==, 2);

    frame = play(layout, (3030 + 250) * MS, NULL);
    g_assert_true(frame.columns[50] == 0 && frame.columns[60] != 0);
    frame = play(layout, (3030 + 300) * MS, NULL);
    g_assert_true(frame.columns[50] != 0 && frame.columns[60] != 0);

    g_autoptr(VfdLayout) fading = layout_from(
        "{'layers':[]},{'transition':'dissolve','layers':[{'type':'bar','field':'second','minimum':-1,'maximum':-0.5,'width':96,'height':16}]}",
        "");
    const VfdFrame early = play(fading, 5100 * MS, NULL);
    const VfdFrame half = play(fading, 5250 * MS, NULL);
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
        const VfdFrame frame = play(layout, position, &wait);
        const VfdFrame later = play(layout, position + wait - 1, NULL);
        g_assert_true(wait > 0 && vfd_frame_equal(&frame, &later));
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
    g_assert_true(play(blinking, 499 * MS, NULL).columns[0] != 0 &&
                  play(blinking, 500 * MS, NULL).columns[0] == 0);
}

static void test_gauges_and_bindings(void)
{
    g_autoptr(VfdLayout) layout = layout_from(
        "{'symbols':{'play':'on'},'bindings':{'play':'off','mail':'word','volume':'x','signal':'x'},'layers':["
        "{'type':'bar','field':'x','width':20,'height':1},"
        "{'type':'bar','field':'x','x':30,'width':1,'height':16,'minimum':20,'maximum':40},"
        "{'type':'graph','field':'x','x':40,'width':4,'height':16},"
        "{'type':'bar','field':'word','x':50,'width':9,'height':5,'outline':true}]}",
        "");
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, "x", "25%", 0, NULL);
    vfd_values_set_script_value(values, "off", "No", 0, NULL);
    vfd_values_set_script_value(values, "word", "nan", 0, NULL);
    const double samples[] = {NAN, 200, 100, 1};
    for (int i = 0; i < 4; i++)
        vfd_values_add_sample(values, "x", 1, samples[i]);

    VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), values);
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    const VfdFrame frame = vfd_compose(screen, vfd_model_default(), &context);
    g_assert_true(frame.columns[4] == 0x8000 && frame.columns[5] == 0 &&
                  frame.columns[30] == 0x000F);
    g_assert_cmpmem(frame.columns + 40, 8, ((const guint16[]){0, 0xFFFF, 0x00FF, 0x0001}), 8);
    g_assert_true(frame.columns[50] == 0xF800 && frame.columns[52] == 0x8800);
    g_assert_true(frame.symbols[0] == VFD_LEVEL_OFF && frame.symbols[3] == VFD_LEVEL_FULL);
    g_assert_true(vfd_frame_get_meter(&frame, VFD_SYMBOL_VOLUME) == 7 &&
                  vfd_frame_get_meter(&frame, VFD_SYMBOL_SIGNAL) == 1);
    g_autofree char *note = vfd_layer_warning(vfd_screen_layer(screen, 3), frame.model, &context);
    g_assert_cmpstr(note, ==, "{word} is not a number.");
}

static VfdFrame cared_for(const VfdLayout *layout, int hour, int minute)
{
    VfdComposeContext context = vfd_compose_context_new(at(hour, minute, 20), NULL);
    VfdFrame frame = vfd_compose(vfd_layout_screen(layout, 0), vfd_model_default(), &context);
    vfd_screen_protection_apply(&layout->protection, &frame, &context);
    g_assert_cmpint(context.clock_wait, ==, 40 * G_TIME_SPAN_SECOND);
    return frame;
}

static void test_night_and_drift(void)
{
    g_autoptr(VfdLayout) dim =
        layout_from(DOT_AT(0, ""), "'night':'dim','night-from':'23:30','night-until':'6:15',");
    g_assert_true(cared_for(dim, 23, 29).brightness == 2 && cared_for(dim, 23, 30).brightness == 1);
    g_assert_true(cared_for(dim, 24, 0).brightness == 1 && cared_for(dim, 6, 14).brightness == 1 &&
                  cared_for(dim, 6, 15).brightness == 2);

    g_autoptr(VfdLayout) blank = layout_from(
        DOT_AT(0, ""), "'night':'blank','night-from':'01:00','night-until':'05:00','drift':true,");
    g_assert_true(cared_for(blank, 1, 0).brightness == 0 &&
                  cared_for(blank, 4, 59).columns[0] == 0);
    g_assert_true(cared_for(blank, 5, 0).columns[0] == 0x8000 &&
                  cared_for(blank, 5, 1).columns[1] == 0x8000);
    g_assert_true(cared_for(blank, 5, 2).columns[1] == 0x4000 &&
                  cared_for(blank, 5, 3).columns[0] == 0x4000);
}

static VfdLayout *save_and_reopen(const VfdLayout *layout)
{
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
    VfdLayout *again = vfd_layout_from_bytes(saved, NULL);
    g_assert_true(again != NULL && vfd_layout_equal(layout, again));
    return again;
}

static void test_version_2(void)
{
    g_autoptr(VfdLayout) sample =
        vfd_layout_load(g_test_get_filename(G_TEST_DIST, "data", "version-2.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    const VfdLayer *text = vfd_screen_layer(screen, 0);
    const VfdGauge *bar = &vfd_screen_layer(screen, 1)->gauge;
    g_assert_true(vfd_screen_protection_equal(
        layout->protection, (VfdScreenProtection){VFD_NIGHT_BLANK, 1410, 375, TRUE}));
    g_assert_true(screen->timing.duration == 2500 &&
                  screen->timing.transition == VFD_TRANSITION_WIPE);
    g_assert_cmpstr(vfd_screen_get_binding(screen, "volume"), ==, "level");
    g_assert_cmpmem(&text->box, sizeof text->box, (&(VfdTextBox){20, VFD_SCROLL_BOUNCE, 10, 250}),
                    sizeof text->box);
    g_assert_true(text->blink == 800 && bar->minimum == -0.5 && bar->maximum == 99.5 &&
                  bar->outline && bar->width == 24);
    g_assert_true(vfd_screen_layer(screen, 2)->gauge.interval == 5 &&
                  vfd_layout_screen(layout, 1)->timing.duration == 40);
    VfdComposeContext context = vfd_compose_context_new(at(9, 0, 0), NULL);
    g_autofree char *shown = vfd_compose_context_expand(&context, text->text.content, NULL);
    g_assert_cmpstr(shown, ==, "{09}   -");
}

static void test_version_1_text_stays_literal(void)
{
    g_autofree char *braces = g_strnfill(VFD_MAX_TEXT - 6, '{');
    g_autofree char *literal = g_strconcat("{time}", braces, NULL);
    g_autofree char *screen = g_strdup_printf("{'layers':[{'type':'text','text':'%s'}]}", literal);
    g_autofree char *file = layout_text(screen, "");
    *strchr(file, '2') = '1';
    g_autoptr(GBytes) bytes = g_bytes_new(file, strlen(file));
    g_autoptr(VfdLayout) old = vfd_layout_from_bytes(bytes, NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(old);
    const VfdFrame frame = play(layout, 0, NULL);
    const VfdFrame expected = frame_of_text(literal, 0);
    g_assert_true(same_dots(&frame, &expected));
}

static void test_editing_screens(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    g_autoptr(VfdLayout) three =
        layout_from(DOT_AT(0, "'duration':70,") "," DOT_AT(1, "") "," DOT_AT(2, ""), "");
    vfd_editor_insert_screens(editor, three);
    g_assert_true(vfd_layout_equal(vfd_editor_get_layout(editor), three));

    vfd_editor_duplicate_screen(editor);
    vfd_editor_invert(editor);
    vfd_editor_move_screen(editor, 99);
    vfd_editor_add_screen(editor);
    g_assert_true(vfd_editor_get_screen_index(editor) == 4 &&
                  vfd_editor_get_screen(editor)->timing.duration == 70);
    vfd_editor_delete_screen(editor);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], ==, 0x7FFF);
    vfd_editor_share_timing(editor);
    vfd_editor_select_screen(editor, 0);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], ==, 0x8000);
    g_assert_cmpint(vfd_timeline_start(vfd_editor_get_layout(editor), 4), ==, 280 * MS);

    vfd_editor_bind_symbol(editor, "volume", "cpu");
    vfd_editor_set_meter(editor, VFD_SYMBOL_VOLUME, 3);
    g_assert_null(vfd_screen_get_binding(vfd_editor_get_screen(editor), "volume"));
    for (int i = 0; i < 8; i++)
        vfd_editor_undo(editor);
    g_assert_true(vfd_layout_equal(vfd_editor_get_layout(editor), three));
}

static void test_examples(void)
{
    for (int m = 0; m < vfd_model_count(); m++) {
        for (const VfdExample *example = vfd_examples; example->name != NULL; example++) {
            g_autoptr(VfdLayout) layout = vfd_example_load(example->name, vfd_model_at(m));
            const VfdFrame preview =
                vfd_example_preview(example->name, vfd_model_at(m), at(9, 0, 0));
            const VfdFrame blank = vfd_frame_blank(preview.model);
            g_assert_false(same_dots(&preview, &blank));
            g_assert_null(vfd_layout_warning(layout, preview.model));
        }
    }
}

static void expect_expansion(const char *template, const char *name, const char *value,
                             const char *expected)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, name, value, 0, NULL);
    VfdComposeContext context = vfd_compose_context_new(at(9, 5, 7), values);
    g_autofree char *text = vfd_compose_context_expand(&context, template, NULL);
    g_assert_cmpstr(text, ==, expected);
}

static void test_signs_and_separators(void)
{
    expect_expansion("{v:03}|{v:4}|{v:06.1}", "v", "-5", "-05|  -5|-005.0");
    expect_expansion("{v:.0}|{v:03.0}|{v:.1}", "v", "-0.2", "0|000|-0.2");
    expect_expansion("{v:.1}", "v", "−4,5 °C", "-4.5");
    expect_expansion("{v:.1}", "v", "1,234.5", "1234.5");
    expect_expansion("{v:.1}", "v", "1.234.567", "1234567.0");
    expect_expansion("{v:04}", "v", "n/a", " n/a");
}

static void test_missing_tags(void)
{
    expect_expansion("{artist} · {title}", "title", "name", "name");
    expect_expansion("> {artist} - {album} - {title} <", "title", "name", "> name <");
    expect_expansion("{title} ({album}) {cpu}", "title", "name", "name -");
    expect_expansion("{artist}\n{title}", "title", "name", "-\nname");
    expect_expansion("{artist} · {title}", "other", "", "- · -");
}

static int count_columns_lit(const char *layer, double number)
{
    g_autofree char *screen =
        g_strdup_printf("{'layers':[{'field':'v','width':80,'height':8,%s}]}", layer);
    g_autoptr(VfdLayout) original = layout_from(screen, "");
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(original, NULL);
    g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(saved, NULL);
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set(values, "v", &(VfdValue){"", number});
    vfd_values_add_sample(values, "v", 1, number);
    VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), values);
    const VfdFrame frame = vfd_compose(vfd_layout_screen(layout, 0), vfd_model_default(), &context);
    int count = 0;
    for (int x = 0; x < 96; x++)
        count += frame.columns[x] != 0;
    return count;
}

static void test_gauges_below_zero(void)
{
    g_assert_cmpint(count_columns_lit("'type':'bar','minimum':-20,'maximum':0", -5), ==, 60);
    g_assert_cmpint(count_columns_lit("'type':'bar','minimum':-20", -5), ==, 10);
    g_assert_cmpint(count_columns_lit("'type':'bar','maximum':0", 50), ==, 40);
    g_assert_cmpint(count_columns_lit("'type':'graph'", -5), ==, 1);
    g_assert_cmpint(count_columns_lit("'type':'graph','maximum':40", -5), ==, 0);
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
        VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), NULL);
        const VfdFrame frame =
            vfd_timeline_compose(scrolling, model, (1000 + 100 * moved) * MS, &context);
        const VfdFrame expected = vfd_compose(vfd_layout_screen(still, 0), model, NULL);
        g_assert_true(same_dots(&frame, &expected));
    }
}

static void test_long_tracks_fit_the_examples(void)
{
    static const char *const examples[][2] = {{"now-playing", "mdm166aa"},
                                              {"two-lines", "m202md20cy"}};
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set(values, "position", &(VfdValue){"1:15:08", 1, 1});
    vfd_values_set(values, "length", &(VfdValue){"12:15:08", 1, 1});
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), values);
        context.model = vfd_model_find(examples[i][1]);
        g_autoptr(VfdLayout) layout = vfd_example_load(examples[i][0], context.model);
        const VfdScreen *screen = vfd_layout_screen(layout, vfd_layout_screen_count(layout) - 1);
        VfdRect inks[8];
        for (int layer = 0; layer < vfd_screen_layer_count(screen); layer++) {
            g_auto(VfdPatch) patch = vfd_layer_render(vfd_screen_layer(screen, layer), &context);
            inks[layer] = vfd_patch_ink(&patch);
            g_assert_true(vfd_rect_covers(vfd_model_area(context.model), inks[layer]));
            for (int other = 0; other < layer; other++)
                g_assert_true(vfd_rect_is_empty(vfd_rect_intersect(inks[layer], inks[other])));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/templates", test_templates);
    g_test_add_func("/timeline/any-text-can-be-literal", test_any_text_can_be_literal);
    g_test_add_func("/timeline/scrolling", test_scrolling);
    g_test_add_func("/timeline/playlist", test_playlist);
    g_test_add_func("/timeline/nothing-changes-unannounced", test_nothing_changes_unannounced);
    g_test_add_func("/timeline/motion-carries-across-an-animation",
                    test_motion_carries_across_an_animation);
    g_test_add_func("/timeline/gauges-and-bindings", test_gauges_and_bindings);
    g_test_add_func("/timeline/night-and-drift", test_night_and_drift);
    g_test_add_func("/timeline/version-2", test_version_2);
    g_test_add_func("/timeline/version-1-text-stays-literal", test_version_1_text_stays_literal);
    g_test_add_func("/timeline/editing-screens", test_editing_screens);
    g_test_add_func("/timeline/examples", test_examples);
    g_test_add_func("/timeline/signs-and-separators", test_signs_and_separators);
    g_test_add_func("/timeline/missing-tags", test_missing_tags);
    g_test_add_func("/timeline/gauges-below-zero", test_gauges_below_zero);
    g_test_add_func("/timeline/right-to-left-scrolling", test_right_to_left_scrolling);
    g_test_add_func("/timeline/long-tracks-fit-the-examples", test_long_tracks_fit_the_examples);
    return g_test_run();
}
