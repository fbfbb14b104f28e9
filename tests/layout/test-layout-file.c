#include <signal.h>
#include <sys/resource.h>

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "layout/layout-file.h"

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
    g_assert_true(frame.brightness == 1 && frame.clock.size == VFD_CLOCK_SMALL &&
                  frame.clock.twelve_hours);
    g_assert_true(frame.symbols[0x00] == VFD_LEVEL_FULL && frame.symbols[0x0C] == VFD_LEVEL_HALF);
    g_assert_true(frame.columns[0] == 0 && frame.columns[110] == 0x0040 &&
                  frame.columns[111] == 0x0080);
    g_assert_true(vfd_text_equal(&vfd_screen_layer(screen, 2)->text,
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
    expect_refusal(HEAD "[{\"brightness\":1,\"brightness\":2}]}", "twice");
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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/version-1", test_version_1);
    g_test_add_func("/layout/encodings", test_encodings);
    g_test_add_func("/layout/refusals", test_refusals);
    g_test_add_data_func("/layout/full-disk", NULL, test_interrupted_save);
    g_test_add_data_func("/layout/killed", "killed", test_interrupted_save);
    return g_test_run();
}
