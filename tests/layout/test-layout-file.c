#include <signal.h>

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "compose/timeline.h"
#include "layers/gauge.h"
#include "layers/picture.h"
#include "layers/text.h"
#include "layout/layout-file.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

#define HEAD "{\"format\":\"vfd-panel-layout\",\"version\":1,\"model\":\"mdm166aa\",\"screens\":"

static const char *sample_path(void)
{
    return g_test_get_filename(G_TEST_DIST, "data", "version-1.vfd", NULL);
}

static void test_version_1(void)
{
    g_autoptr(VfdLayout) layout = vfd_layout_load(sample_path(), NULL);
    const VfdModel *model = vfd_model_find("mdm140aa");
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    const VfdFrame frame = vfd_compose(screen, model, NULL);
    g_assert_cmpint(frame.brightness, ==, 1);
    g_assert_cmpint(frame.clock.size, ==, VFD_CLOCK_SMALL);
    g_assert_true(frame.clock.twelve_hours);
    g_assert_cmpint(frame.symbols[0x00], ==, VFD_LEVEL_FULL);
    g_assert_cmpint(frame.symbols[0x0C], ==, VFD_LEVEL_HALF);
    g_assert_cmpint(frame.columns[0], ==, 0);
    g_assert_cmphex(frame.columns[110], ==, 0x0040);
    g_assert_cmphex(frame.columns[111], ==, 0x0080);
    g_assert_true(vfd_text_equal(vfd_layer_get_text(vfd_screen_layer(screen, 2)),
                                 &(VfdText){"Grüße {{1}}", "5x7", VFD_ALIGN_CENTER, 1, -1, TRUE}));

    /* Its font is missing, so the saved dots show. */
    g_assert_cmphex(vfd_compose(vfd_layout_screen(layout, 1), model, NULL).columns[3], ==, 0x0800);

    g_autofree char *note = vfd_layout_warning(layout, vfd_model_default());
    g_assert_true(
        g_pattern_match_simple("*MDM140AA*dots: a & <b>.*lacks: dvd.*No Such Font 9*", note));
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
    g_autoptr(VfdLayout) again = vfd_layout_from_bytes(saved, NULL);
    g_assert_true(vfd_layout_equal(layout, again));
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"};
    g_autoptr(VfdLayout) plain = vfd_layout_load(sample_path(), NULL);
    g_autofree char *sample = NULL;
    g_assert_true(g_file_get_contents(sample_path(), &sample, NULL, NULL));
    g_autoptr(GString) text = g_string_append(g_string_new("\uFEFF"), sample);
    g_string_replace(text, "\n", "\r\n", 0);
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size = 0;
        g_autofree char *encoded =
            g_convert(text->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) bytes = g_bytes_new(encoded, size);
        g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(bytes, NULL);
        g_assert_true(vfd_layout_equal(layout, plain));
    }
}

static void expect_refusal(const char *contents, const char *message)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "bad.vfd", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_true(g_file_set_contents(path, contents, -1, NULL));
    g_assert_null(vfd_layout_load(path, &error));
    if (!g_str_has_prefix(error->message, path) || strstr(error->message, message) == NULL)
        g_test_fail_printf("“%s” does not say “%s”", error->message, message);
}

static void test_refusals(void)
{
    expect_refusal("", "empty");
    expect_refusal("{\"name\":1}", "not a VFD Panel layout");
    expect_refusal("{\"format\":\"vfd-panel-layout\",\"version\": 99,\"new\":1}", "newer");
    expect_refusal("{\n\"a\" 1}", "line 2");
    expect_refusal(HEAD "[{", "ends too early");
    expect_refusal(HEAD "[{}]}\n{}", "line 2: there is more after the end");
    expect_refusal(HEAD "[\n// none\n{}]}", "line 2: JSON has neither comments");
    expect_refusal(HEAD "[{\"clock\":\"big\n}]}", "a string is not closed");
    expect_refusal(HEAD "[{\"clock\":\"\\u0000\"}]}", "U+0000");
    expect_refusal(HEAD "[{},\n]}", "line 2, column 1: ");
    expect_refusal(HEAD "[{\"brightness\":99999999999999999999}]}", "screens[0].brightness: ");
    expect_refusal(HEAD "[{\"brightness\":1,\"brightness\":2}]}", "“brightness” is given twice");
    expect_refusal(HEAD "[{\"brightnes\":1}]}", "screens[0].brightnes: ");
    expect_refusal(HEAD "[{},{\"brightness\":101}]}", "screens[1].brightness: ");
    expect_refusal(HEAD "[{\"layers\":[{\"type\":\"pixels\",\"dots\":[\"##\",\"#x\"]}]}]}",
                   "screens[0].layers[0].dots[1]: column 2");

    g_autoptr(GString) many = g_string_new(HEAD "[{}");
    g_autoptr(GString) deep = g_string_new(HEAD);
    for (int i = 0; i < 1000; i++) {
        g_string_append(many, ",{}");
        g_string_append(deep, "[[[[[[[[[[");
    }
    expect_refusal(g_string_append(many, "]}")->str, "limit of 1000");
    expect_refusal(deep->str, "nested deeper");
    g_autofree char *large = g_strnfill(16 * 1024 * 1024 + 1, ' ');
    expect_refusal(large, "16 MB");
}

#ifdef G_OS_UNIX
#include <sys/resource.h>

/* A size limit stops the write halfway: with an error, as a full disk does, or with a kill. */
static void test_interrupted_save(gconstpointer killed)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "kept.vfd", NULL);
    if (g_test_subprocess()) {
        g_autoptr(VfdLayout) layout = vfd_layout_new_blank(vfd_model_default());
        signal(SIGXFSZ, killed != NULL ? SIG_DFL : SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){500, 500});
        g_assert_false(vfd_layout_save(layout, path, NULL));
        return;
    }
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_test_trap_subprocess(NULL, 0, 0);
    g_assert_cmpint(g_test_trap_has_passed(), ==, killed == NULL);
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "old");
}
#endif

static VfdLayout *save_and_reopen(const VfdLayout *layout)
{
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
    VfdLayout *again = vfd_layout_from_bytes(saved, NULL);
    g_assert_nonnull(again);
    g_assert_true(vfd_layout_equal(layout, again));
    return again;
}

static void test_version_2(void)
{
    g_autoptr(VfdLayout) sample =
        vfd_layout_load(g_test_get_filename(G_TEST_DIST, "data", "version-2.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    const VfdLayer *text = vfd_screen_layer(screen, 0);
    const VfdGauge *bar = vfd_layer_get_gauge(vfd_screen_layer(screen, 1));
    g_assert_true(vfd_screen_protection_equal(
        layout->protection, (VfdScreenProtection){VFD_NIGHT_BLANK, 1410, 375, TRUE}));
    g_assert_cmpint(screen->timing.duration, ==, 2500);
    g_assert_cmpint(screen->timing.transition, ==, VFD_TRANSITION_WIPE);
    g_assert_cmpstr(vfd_screen_get_binding(screen, "volume"), ==, "level");
    g_assert_cmpmem(vfd_layer_get_box(text), sizeof(VfdTextBox),
                    (&(VfdTextBox){20, VFD_SCROLL_BOUNCE, 10, 250}), sizeof(VfdTextBox));
    g_assert_cmpint(text->blink, ==, 800);
    g_assert_cmpfloat(bar->minimum, ==, -0.5);
    g_assert_cmpfloat(bar->maximum, ==, 99.5);
    g_assert_true(bar->outline);
    g_assert_cmpint(bar->width, ==, 24);
    g_assert_cmpint(vfd_layer_get_setting(vfd_screen_layer(screen, 2), "interval"), ==, 5);
    g_assert_cmpint(vfd_layout_screen(layout, 1)->timing.duration, ==, 40);
    VfdComposeContext context = vfd_compose_context_new(instant_at(9, 0, 0), NULL);
    g_autofree char *shown =
        vfd_compose_context_expand(&context, vfd_layer_get_text(text)->content, NULL);
    g_assert_cmpstr(shown, ==, "{09}   -");
}

/* The L is a stem of seven dots on a foot of five, in a cell of 6 by 8. */
static void test_version_3(void)
{
    g_autoptr(VfdLayout) sample =
        vfd_layout_load(g_test_get_filename(G_TEST_DIST, "data", "version-3.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    const VfdFrame frame = frame_at(layout, 0, NULL);
    g_assert_cmphex(frame.columns[1], ==, 0x4000);
    g_assert_cmphex(frame.columns[5], ==, 0x7F00);
    g_assert_cmphex(frame.columns[11], ==, 0x0200);
    g_assert_cmphex(frame.columns[15], ==, 0xFE00);
    g_assert_cmphex(frame.columns[23], ==, 0xC000);
    g_assert_cmphex(frame.columns[30], ==, 0x8000);

    const VfdLayer *picture = vfd_screen_layer(vfd_layout_screen(layout, 0), 3);
    g_assert_cmpint(vfd_layer_get_picture_style(picture)->dither, ==, VFD_DITHER_ORDERED);
    g_assert_cmpint(vfd_layer_get_picture_style(picture)->threshold, ==, 40);
    g_assert_true(vfd_layer_get_picture_style(picture)->inverse);
    g_assert_cmpmem(picture->grey->light, 2, "\x00\xFF", 2);
}

static void test_version_3_playlist(void)
{
    g_autoptr(VfdLayout) sample = vfd_layout_load(
        g_test_get_filename(G_TEST_DIST, "data", "version-3-playlist.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    g_assert_cmphex(frame_at(layout, 0, NULL).columns[95], ==, 0x8000);
    const VfdLayer *shared = layout->shared_layers->pdata[0];
    assert_condition(shared->condition, "not muted");

    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    assert_condition(screen->condition, "cpu > 80");
    g_assert_true(screen->has_priority);
    g_assert_true(screen->timing.waits_for_text);
    g_assert_true(screen->hides_shared_layers);
    g_assert_false(vfd_layout_screen(layout, 1)->timing.waits_for_text);
    g_assert_cmpint(vfd_layer_get_setting(vfd_screen_layer(screen, 0), "bands"), ==, 5);
    g_assert_cmpint(vfd_layer_get_setting(vfd_screen_layer(screen, 0), "gap"), ==, 2);
    g_assert_true(vfd_layer_get_setting(vfd_screen_layer(screen, 0), "peaks"));
}

static void test_version_4(void)
{
    g_autoptr(VfdLayout) sample =
        vfd_layout_load(g_test_get_filename(G_TEST_DIST, "data", "version-4.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    g_assert_null(vfd_layout_warning(sample, vfd_model_default()));
    const VfdLayer *shared = layout->shared_layers->pdata[0];
    assert_condition(shared->condition, "changed door or changed bell");
    g_assert_cmpint(shared->condition->hold, ==, 1500);

    const VfdScreen *evening = vfd_layout_screen(layout, 0);
    assert_condition(evening->condition, "time >= 6 PM and not playing");
    g_assert_cmpint(evening->condition->hold, ==, 0);
    const VfdCondition *weather = vfd_screen_layer(evening, 0)->condition;
    g_assert_cmpint(weather->count, ==, 2);
    g_assert_cmpstr(weather->comparisons[0].operand, ==, "rain or \"snow\"");
    assert_condition(vfd_layout_screen(layout, 1)->condition, "power > 1.2 kW");
    g_assert_cmpint(vfd_layout_screen(layout, 1)->condition->hold, ==, 600000);
}

static void test_version_3_fonts(void)
{
    g_autoptr(VfdLayout) sample = vfd_layout_load(
        g_test_get_filename(G_TEST_DIST, "data", "version-3-fonts.vfd", NULL), NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(sample);
    const VfdFrame first = frame_at(layout, 199 * G_TIME_SPAN_MILLISECOND, NULL);
    assert_frame_ink(&first, "#......#/##....../......../...##...");
    const VfdFrame second = frame_at(layout, 200 * G_TIME_SPAN_MILLISECOND, NULL);
    assert_frame_ink(&second, "#......../##......#/........./...##....");
}

static void test_version_1_text_stays_literal(void)
{
    g_autofree char *braces = g_strnfill(VFD_MAX_TEXT - 6, '{');
    g_autofree char *literal = g_strconcat("{time}", braces, NULL);
    g_autofree char *screen = g_strdup_printf("{'layers':[{'type':'text','text':'%s'}]}", literal);
    g_autofree char *file = layout_text(screen, "");
    *strpbrk(file, G_CSET_DIGITS) = '1';
    g_autoptr(GBytes) bytes = g_bytes_new(file, strlen(file));
    g_autoptr(VfdLayout) old = vfd_layout_from_bytes(bytes, NULL);
    g_autoptr(VfdLayout) layout = save_and_reopen(old);
    const VfdFrame frame = frame_at(layout, 0, NULL);
    const VfdFrame expected = frame_of_text(literal, 0);
    g_assert_true(same_dots(&frame, &expected));
}

/* The expected values are those that the first release read from the same text. */
static void test_numbers_and_escapes_as_in_c(void)
{
    g_autoptr(VfdLayout) layout = layout_from(
        "{'brightness':50.,'layers':[{'type':'text','x':0x10,'y':-010,'text':'a\tb\\101\\q\\u00e9 007'}]}",
        "");
    const VfdLayer *layer = vfd_screen_layer(vfd_layout_screen(layout, 0), 0);
    g_assert_cmpint(vfd_layout_screen(layout, 0)->brightness, ==, 50);
    g_assert_cmpint(layer->at.x, ==, 16);
    g_assert_cmpint(layer->at.y, ==, -8);
    g_assert_cmpstr(vfd_layer_get_text(layer)->content, ==, "a\tbAqé 007");
}

static void test_limit_of_values(void)
{
    g_autoptr(GString) many = g_string_new(HEAD "[0");
    for (int i = 0; i < 1000000; i++)
        g_string_append(many, ",0");
    expect_refusal(g_string_append(many, "]}")->str, "limit of 1000000 values");
}

static void test_what_is_forgiven_gets_a_warning(void)
{
    static const char *const cases[][2] = {
        {"'duration':0500", "*line 2, column 13*“0500”*320*"},
        {"'duration':0x100", "*line 2, column 13*“0x100”*256*"},
        {"'duration':$FF", "*“$FF”*255*"},
        {"'duration':0b100000", "*“0b100000”*32*"},
        {"'duration':500.", "*“500.”*500*"},
        {"'duration':.5e3", "*“.5e3”*500*"},
        {"'layers':[{'type':'text','text':'Hi','x':- 2}]", "*column 43*“- 2”*-2*"},
        {"'layers':[{'type':'text','text':'Ä:\\data\\log'}]", "*column 37*“\\d”*column 42*“\\l”*"},
        {"'layers':[{'type':'text','text':'\\101'}]", "*column 35*“\\101”*"},
        {"'layers':[{'type':'text','text':'a\tb'}]", "*column 36*U+0009*"},
        {"\u00A0\u00A0'duration':500", "*line 2, column 2*U+00A0*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *screen = g_strdup_printf("\n{%s,'brightness':1e2}", cases[i][0]);
        g_autoptr(VfdLayout) layout = layout_from(screen, "");
        g_autofree char *warning = vfd_layout_warning(layout, vfd_model_default());
        assert_matches(warning, cases[i][1]);
        g_assert_null(strstr(warning, "1e2"));
        g_autoptr(VfdLayout) saved = save_and_reopen(layout);
        g_assert_null(vfd_layout_warning(saved, vfd_model_default()));
    }

    g_autoptr(GString) screens = g_string_new("{}");
    for (int i = 0; i < 25; i++)
        g_string_append(screens, ",{'duration':0x20}");
    g_autoptr(VfdLayout) layout = layout_from(screens->str, "");
    g_autofree char *warning = vfd_layout_warning(layout, vfd_model_default());
    assert_matches(warning, "*“0x20”* 15 more places*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout-file/version-1", test_version_1);
    g_test_add_func("/layout-file/encodings", test_encodings);
    g_test_add_func("/layout-file/refusals", test_refusals);
#ifdef G_OS_UNIX
    g_test_add_data_func("/layout-file/full-disk", NULL, test_interrupted_save);
    g_test_add_data_func("/layout-file/killed", "killed", test_interrupted_save);
#endif
    g_test_add_func("/layout-file/version-2", test_version_2);
    g_test_add_func("/layout-file/version-1-text-stays-literal", test_version_1_text_stays_literal);
    g_test_add_func("/layout-file/numbers-and-escapes-as-in-c", test_numbers_and_escapes_as_in_c);
    g_test_add_func("/layout-file/limit-of-values", test_limit_of_values);
    g_test_add_func("/layout-file/version-3", test_version_3);
    g_test_add_func("/layout-file/version-3-playlist", test_version_3_playlist);
    g_test_add_func("/layout-file/version-3-fonts", test_version_3_fonts);
    g_test_add_func("/layout-file/version-4", test_version_4);
    g_test_add_func("/layout-file/what-is-forgiven-gets-a-warning",
                    test_what_is_forgiven_gets_a_warning);
    return g_test_run();
}
