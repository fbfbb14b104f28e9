/* Hex, its explanation, patterns, recordings and the traffic log, on the virtual module. */

#include "diagnostics/stepper.h"
#include "diagnostics/traffic.h"
#include "support/harness.h"

static VfdRecording *parse(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return vfd_recording_parse(bytes, NULL, error);
}

/* A write that is split across reports, padding, a report ID, and an old code page. */
static const char foreign[] =
    "# \xE4\r\n07 1b 60 02 1b 70 03 80 00 00\r\n\r\n+40 02 01 FF # rest\r\n"
    "+2.5 00 03 1b 40 01\r\n041b300202";

static void test_recordings(void)
{
    g_autoptr(VfdRecording) recording = parse(foreign, NULL);
    g_assert_null(recording->model);
    g_assert_cmpint(vfd_recording_length(recording), ==, 4);
    g_assert_cmpint(vfd_recording_line(recording, 3)->time, ==, 42500);
    const VfdFrame last = vfd_recording_replay(recording, vfd_model_default(), 4, fake_now()).frame;
    g_assert_cmphex(last.columns[1], ==, 0x8001);
    g_assert_cmphex(last.columns[2], ==, 0xFF00);
    g_assert_cmpint(last.brightness, ==, 1);
    g_assert_cmpint(last.symbols[2], ==, VFD_LEVEL_FULL);

    static const char *const bad[][2] = {
        {"# nothing\n", "*no report"},
        {"01 1f\n05 1b 50", "line 2: *says 5*has 2*"},
        {"\r\n\r\n01 xx", "line 3: “xx”*"},
        {"+-1 01 1f", "line 1: “+-1” is not a delay*"},
        {"+1e99 01 1f", "line 1: *not a delay*"},
        {"ff 00", "line 1: *says 255*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(bad[i][0], &error));
        if (!g_pattern_match_simple(bad[i][1], error->message))
            g_test_fail_printf("%s", error->message);
    }
}

static int count_lit(const VfdFrame *frame)
{
    int count = 0;
    for (int i = 0; i < VFD_MAX_WIDTH * VFD_MAX_HEIGHT; i++)
        count += vfd_frame_get_dot(frame, i / VFD_MAX_HEIGHT, i % VFD_MAX_HEIGHT);
    return count;
}

static VfdLink *new_link(void)
{
    return vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL}, fake_now);
}

static void count_call(int *count)
{
    ++*count;
}

static const VfdFrame *seek(VfdStepper *stepper, const VfdLink *link, int position)
{
    int shown = 0;
    const gulong handler =
        g_signal_connect_swapped(stepper, "shown", G_CALLBACK(count_call), &shown);
    vfd_stepper_seek(stepper, position);
    AWAIT(shown > 0);
    g_signal_handler_disconnect(stepper, handler);
    return &vfd_link_get_display_state(link)->frame;
}

static void test_patterns(void)
{
    static const struct {
        const char *name;
        int steps, lit;
    } expected[] = {
        {"all-on", 1, 1536},     {"all-off", 1, 0},    {"own-all-on", 1, 1536},
        {"own-columns", 1, 768}, {"own-rows", 1, 768}, {"checkerboard", 2, 768},
        {"border", 1, 220},      {"column", 96, 16},   {"row", 16, 96},
        {"dot", 1536, 1},        {"symbols", 25, 0},   {"brightness", 3, 1536},
        {"clocks", 2, 0},
    };
    g_autoptr(VfdLink) link = new_link();
    g_autoptr(VfdStepper) stepper = vfd_stepper_new(link);
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++) {
        vfd_stepper_load_pattern(stepper, vfd_pattern_find(expected[i].name));
        g_assert_cmpint(vfd_stepper_get_count(stepper), ==, expected[i].steps);
        g_assert_cmpint(count_lit(seek(stepper, link, expected[i].steps - 1)), ==, expected[i].lit);
    }
    g_assert_true(vfd_link_get_display_state(link)->clock_on_show);
}

static void test_stepping_a_recording(void)
{
    g_autoptr(VfdLink) link = new_link();
    g_autoptr(VfdStepper) stepper = vfd_stepper_new(link);
    vfd_stepper_load_recording(stepper, parse(foreign, NULL));
    g_assert_cmpint(seek(stepper, link, 4)->brightness, ==, 1);
    g_assert_cmpint(count_lit(seek(stepper, link, 1)), ==, 0); /* in the middle of the write */
    g_assert_cmphex(seek(stepper, link, 2)->columns[1], ==, 0x8001);
    g_assert_cmpint(seek(stepper, link, 1)->brightness, ==, 2);
    g_assert_cmpint(count_lit(seek(stepper, link, 0)), ==, 0);

    int finished = 0;
    g_signal_connect_swapped(stepper, "finished", G_CALLBACK(count_call), &finished);
    vfd_stepper_run(stepper, 1);
    AWAIT(vfd_stepper_get_position(stepper) == 1 && vfd_link_is_idle(link));
    fake_time_pass(40 * G_TIME_SPAN_MILLISECOND);
    AWAIT(vfd_stepper_get_position(stepper) == 2 && vfd_link_is_idle(link));
    g_assert_cmpint(finished, ==, 0);
    fake_time_pass(3 * G_TIME_SPAN_MILLISECOND);
    AWAIT(finished == 1);
    g_assert_cmpint(vfd_link_get_display_state(link)->frame.symbols[2], ==, VFD_LEVEL_FULL);
}

static void test_traffic(void)
{
    g_autoptr(VfdLink) link = new_link();
    g_autoptr(VfdTraffic) traffic = vfd_traffic_new(link);
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    frame.columns[90] = 0x1234; /* sent only once, in a report that the log then drops */
    for (int i = 0; i < VFD_TRAFFIC_LIMIT + 50; i++) {
        frame.columns[0] = i + 1;
        vfd_link_show(link, &frame);
        AWAIT(vfd_link_is_idle(link));
        fake_time_pass(1500);
    }
    g_assert_cmpint(vfd_traffic_get_entries(traffic)->length, ==, VFD_TRAFFIC_LIMIT);

    g_autofree char *text = vfd_traffic_to_recording(traffic);
    g_autoptr(VfdRecording) recording = parse(text, NULL);
    const int count = vfd_recording_length(recording);
    const VfdFrame last =
        vfd_recording_replay(recording, recording->model, count, fake_now()).frame;
    g_assert_cmpmem(last.columns, sizeof last.columns, frame.columns, sizeof frame.columns);
    g_assert_cmpint(ABS(vfd_recording_line(recording, count - 1)->time - 1999 * 1500L), <=, 1000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/diagnostics/recordings", test_recordings);
    g_test_add_func("/diagnostics/patterns", test_patterns);
    g_test_add_func("/diagnostics/stepping-a-recording", test_stepping_a_recording);
    g_test_add_func("/diagnostics/traffic", test_traffic);
    return g_test_run();
}
