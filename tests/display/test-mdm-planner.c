#include "display/display-state.h"
#include "support/optimum.h"
#include "support/reference.h"

typedef struct {
    VfdDisplayState module;
    Reference reference;
} Pair;

/* Sends the frame, checks that it shows, and returns the number of reports. */
static int show(Pair *pair, const VfdFrame *frame)
{
    g_autoptr(GArray) reports = vfd_display_state_plan(&pair->module, frame, NULL, (VfdInstant){0});
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        reference_take(&pair->reference, report->bytes, report->length);
        vfd_display_state_decode(&pair->module, report, (VfdInstant){0});
    }
    const VfdFrame view = vfd_display_state_get_view(&pair->module, (VfdInstant){0});
    for (int i = 0; i < pair->reference.ram_size; i++) {
        if (i % 2 * 8 >= vfd_frame_clock_rows(frame)) {
            g_assert_cmpint(pair->reference.ram[i], ==, byte_of(frame, i));
            g_assert_cmpint(byte_of(&view, i), ==, byte_of(frame, i));
        }
    }
    for (int i = 0; i < frame->model->symbol_count; i++) {
        g_assert_cmpint(pair->reference.symbols[i], ==, (int)frame->symbols[i]);
        g_assert_cmpint(view.symbols[i], ==, frame->symbols[i]);
    }
    g_assert_cmpint(pair->reference.brightness, ==, frame->brightness);
    g_assert_cmpint(view.brightness, ==, frame->brightness);
    g_assert_cmpint(pair->reference.clock, ==, (int)frame->clock.size);
    g_assert_cmpint(view.clock.size, ==, frame->clock.size);
    return (int)reports->len;
}

static void mutate(VfdFrame *frame, GRand *random, int symbol_changes)
{
    const double density = g_rand_double(random) * g_rand_double(random);
    for (int i = g_rand_int_range(random, 0, 60); i < 2 * frame->model->width; i++) {
        if (g_rand_double(random) < density)
            frame->columns[i / 2] ^= g_rand_int_range(random, 1, 256) << (i % 2 * 8);
    }
    while (symbol_changes-- > 0)
        vfd_frame_set_symbol(frame, g_rand_int_range(random, 0, frame->model->symbol_count),
                             g_rand_int_range(random, 0, 3));
    frame->brightness = g_rand_int_range(random, 0, 3);
}

static void test_model(gconstpointer data)
{
    const VfdModel *model = data;
    Pair pair = {vfd_display_state_new(model), reference_new(model->width)};
    VfdFrame frame = vfd_frame_blank(model);
    show(&pair, &frame);
    g_assert_cmpint(show(&pair, &frame), ==, 0);
    for (int x = 0; x < model->width; x++) {
        vfd_frame_set_dot(&frame, x, x % 16, TRUE);
        g_assert_cmpint(show(&pair, &frame), ==, 1);
    }
    memset(frame.columns, 0x5A, sizeof frame.columns);
    g_assert_cmpint(show(&pair, &frame), ==, 4);

    g_autoptr(GRand) random = g_rand_new_with_seed(166);
    for (int round = 0; round < 100; round++) {
        const VfdFrame old = frame;
        mutate(&frame, random, round % 25 == 0 ? 25 : round % 4);
        g_assert_cmpint(show(&pair, &frame), ==, optimum(&old, &frame));
    }
    for (int round = 0; round < 1000; round++) {
        mutate(&frame, random, round % 8);
        frame.clock = (VfdClock){g_rand_int_range(random, 0, 3), g_rand_boolean(random)};
        show(&pair, &frame);
        g_assert_cmpint(show(&pair, &frame), ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/mdm-planner/mdm166aa", vfd_model_find("mdm166aa"), test_model);
    g_test_add_data_func("/mdm-planner/mdm140aa", vfd_model_find("mdm140aa"), test_model);
    return g_test_run();
}
