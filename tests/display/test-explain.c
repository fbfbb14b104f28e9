/* Hex, and the explanation of commands in words. */

#include "display/explain.h"
#include "display/hex.h"
#include "support/harness.h"

static void test_hex(void)
{
    static const char *const good[] = {"1b 40 02", "1B4002", "0x1b, 0X40,0x2", "1Bh 40H 02h",
                                       "1b:40\t# 99\n02 #"};
    for (gsize i = 0; i < G_N_ELEMENTS(good); i++) {
        g_autoptr(GByteArray) bytes = vfd_hex_parse(good[i], NULL);
        g_assert_cmpmem(bytes->data, bytes->len, "\x1B\x40\x02", 3);
    }
    static const char *const bad[][2] = {{"1b 4", "“4” ends in half*"},
                                         {"1b 4g", "“4g” is not hex*"},
                                         {"0x", "“0x” is not hex*"},
                                         {"h", "“h” is not hex*"},
                                         {"%s\x1B", "“%s\uFFFD” is not hex*"}};
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(vfd_hex_parse(bad[i][0], &error));
        g_assert_true(g_pattern_match_simple(bad[i][1], error->message));
    }
}

static VfdReport report_from(const char *hex)
{
    g_autoptr(GByteArray) bytes = vfd_hex_parse(hex, NULL);
    VfdReport report = {bytes->len};
    memcpy(report.bytes, bytes->data, bytes->len);
    return report;
}

static void test_explanations(void)
{
    static const char *const cases[][2] = {
        {"1b 00 59 23 1b 02 00", "Set the time to 23:59; Show the big clock, 12 hours"},
        {"1b 30 02 01 1b 30 0b 01 1b 40 01 1f",
         "Record on; Volume bar 1 half; Brightness 50%; Reset"},
        {"1b 60 05 1b 70 01 1b", "Go to column 2, lower half; Write 1 byte"},
        {"1b f0", "Light the even columns (undocumented)"},
        {"1b 00 3a 10", "Set the time to 10:3a (*BCD*)"},
        {"1b 30 19 02", "Switch a symbol (the symbols are 00 to 18)"},
        {"1b 40 03", "Set the brightness (the levels are 00 to 02)"},
        {"1b 60 c0", "Go to column 96, upper half (*up to bf)"},
        {"1b 70 31", "Write 49 bytes (*1 to 48*)"},
        {"1b 30 01", "Switch a symbol (incomplete: 1 more byte must follow)"},
        {"1b 70", "Write dots (incomplete*)"},
        {"1b", "Start of a command (incomplete*)"},
        {"03 1b 99", "Stray byte (*); Unknown command (*)"},
    };
    VfdDisplayState module = vfd_display_state_new(vfd_model_default());
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        const VfdReport report = report_from(cases[i][0]);
        g_autofree char *words = vfd_explain_report(&module, &report, VFD_LANGUAGE_USER);
        if (!g_pattern_match_simple(cases[i][1], words))
            g_test_fail_printf("%s: %s", cases[i][0], words);
    }
    const VfdReport start = report_from("1b 70 03 01");
    const VfdReport rest = report_from("1b 1f 1f");
    vfd_display_state_decode(&module, &start, fake_now());
    g_autofree char *words = vfd_explain_report(&module, &rest, VFD_LANGUAGE_USER);
    g_assert_cmpstr(words, ==, "Write 3 bytes, continued; Reset");
}

/* However raw bytes have left a module, the next plan puts it right, and a copy carries on alike.
 */
static void test_after_any_bytes(void)
{
    static const guint8 likely[] = {0x1B, 0x1B, 0x1B, 0x00, 0x01, 0x02,
                                    0x30, 0x40, 0x60, 0x70, 0x70, 0xC5};
    g_autoptr(GRand) random = g_rand_new_with_seed(27);
    const VfdInstant now = fake_now();
    for (int round = 0; round < 500; round++) {
        VfdFrame frame = vfd_frame_blank(vfd_model_at(round % 2));
        frame.columns[round % 96] = 0x1B1F;
        VfdDisplayState module = vfd_display_state_new_for_frame(&frame, now);
        VfdReport report = {g_rand_int_range(random, 1, 20)};
        for (int i = 0; i < report.length; i++)
            report.bytes[i] = likely[g_rand_int_range(random, 0, sizeof likely)];
        g_free(vfd_explain_report(&module, &report, VFD_LANGUAGE_USER));
        vfd_display_state_decode(&module, &report, now);

        VfdDisplayState copy = vfd_display_state_new(frame.model);
        g_autoptr(GArray) copying = vfd_display_state_plan_copy(&copy, &module, now);
        vfd_display_state_decode_all(&copy, copying, now);
        g_assert_cmpmem(copy.pending, copy.pending_size, module.pending, module.pending_size);
        g_assert_cmpint(copy.address, ==, module.address);

        vfd_display_state_invalidate(&module);
        g_autoptr(GArray) reports = vfd_display_state_plan(&module, &frame, NULL, now);
        vfd_display_state_decode_all(&module, reports, now);
        const VfdFrame view = vfd_display_state_get_view(&module, now);
        g_assert_cmpint(module.pending_size, ==, 0);
        g_assert_cmpint(view.clock.size, ==, VFD_CLOCK_OFF);
        g_assert_cmpmem(view.columns, sizeof view.columns, frame.columns, sizeof frame.columns);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explain/hex", test_hex);
    g_test_add_func("/explain/explanations", test_explanations);
    g_test_add_func("/explain/after-any-bytes", test_after_any_bytes);
    return g_test_run();
}
