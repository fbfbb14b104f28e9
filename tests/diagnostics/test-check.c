/* The verdicts and the report of the guided check. */

#include "diagnostics/check.h"
#include "raster/bitmap.h"
#include "support/harness.h"

static VfdCheck all_yes(const char *model)
{
    VfdCheck check = {.faults.model = vfd_model_find(model)};
    for (int i = 0; i < VFD_PATTERN_COUNT; i++)
        check.answers[i] = VFD_ANSWER_YES;
    return check;
}

/* Marks as a drag does, which passes over the gaps between cells. */
static void mark(VfdCheck *check, VfdFault fault, VfdRect block)
{
    for (int x = block.x; x < block.x + block.width; x++) {
        for (int y = block.y; y < block.y + block.height; y++) {
            if (vfd_model_has_dot(check->faults.model, x, y))
                check->faults.dots[x][y] = fault;
        }
    }
}

static void assert_report(const VfdCheck *check, const char *pattern)
{
    g_autoptr(GDateTime) date = g_date_time_new_utc(2026, 1, 2, 3, 4, 5);
    g_autofree char *report = vfd_check_report(check, NULL, "100%s\x1B", date);
    assert_matches(report, pattern);
}

static void test_answers(void)
{
    VfdCheck check = all_yes("mdm166aa");
    assert_report(&check, "*MDM166AA*2026-01-02 03:04*virtual*\nResult: No fault was seen.\n\n"
                          "All On: passed\n*Both Clocks: passed\n\nNotes: 100%s\uFFFD\n");
    check.answers[0] = VFD_ANSWER_NO;
    check.answers[1] = VFD_ANSWER_NONE;
    assert_report(&check, "*Result: 1 pattern failed, 1 pattern skipped.\n\n"
                          "All On: FAILED\nAll Off: skipped\n*");
}

static void test_marks_overrule_yes(void)
{
    VfdCheck check = all_yes("mdm166aa");
    mark(&check, VFD_FAULT_DEAD, (VfdRect){41, 1, 1, 14});
    assert_report(&check, "*Result: 14 dead dots, 6 patterns failed.\n\n"
                          "All On: FAILED by the faults below, though the answer was Yes\n"
                          "All Off: passed\n*\nBorder: passed\nWalking Column: FAILED*"
                          "Each Symbol: passed\n*");
    mark(&check, VFD_FAULT_DEAD, (VfdRect){95, 8, 1, 1});
    assert_report(&check, "*\nBorder: FAILED*");

    check = all_yes("mdm166aa");
    check.faults.symbols[5] = VFD_FAULT_STUCK_ON;
    assert_report(&check, "*Result: 1 symbol stuck on, *\n\nAll On: passed\nAll Off: FAILED*"
                          "Checkerboard: passed*Each Symbol: FAILED*\nSymbols\nStuck on: mute\n*");

    check = all_yes("mdm166aa");
    mark(&check, VFD_FAULT_DIM, (VfdRect){3, 3, 2, 1});
    assert_report(&check, "*Result: 2 dim dots, 1 pattern failed.\n\nAll On: FAILED*");
}

/* Whatever is marked, and on whichever model, not every pattern can have passed. */
static void test_every_mark_fails_a_pattern(void)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        for (VfdFault fault = VFD_FAULT_DEAD; fault < VFD_FAULT_COUNT; fault++) {
            VfdCheck check = all_yes(vfd_model_at(i)->id);
            check.faults.dots[6][0] = fault;
            assert_report(&check, "*: FAILED by*");
        }
    }
}

static void test_lines_are_named(void)
{
    VfdCheck check = all_yes("mdm166aa");
    mark(&check, VFD_FAULT_DEAD, (VfdRect){41, 0, 1, 16});
    mark(&check, VFD_FAULT_DEAD, (VfdRect){0, 7, 96, 1});
    mark(&check, VFD_FAULT_DEAD, (VfdRect){2, 1, 1, 1});
    mark(&check, VFD_FAULT_STUCK_ON, (VfdRect){0, 9, 1, 7});
    mark(&check, VFD_FAULT_DIM, (VfdRect){1, 14, 3, 2});
    assert_report(&check, "*\nDead: column 41; (2, 1); row 7\nStuck on: column 0 in rows 9 to 15\n"
                          "Dim: columns 1 to 3 in rows 14 to 15\n*\n..X.*\nOddd.*");
}

/* The M202MD20CY has two lines of seven rows, and five columns in a cell. */
static void test_lines_cross_the_gaps_between_cells(void)
{
    VfdCheck check = all_yes("m202md20cy");
    mark(&check, VFD_FAULT_DEAD, (VfdRect){13, 0, 1, 16});
    mark(&check, VFD_FAULT_DIM, (VfdRect){24, 8, 5, 7});
    mark(&check, VFD_FAULT_STUCK_ON, (VfdRect){35, 6, 1, 1}); /* a period */
    assert_report(&check, "*14 dead dots*\nDead: column 13\nStuck on: (35, 6)\n"
                          "Dim: columns 24 to 28 in rows 8 to 14\n*");

    check = all_yes("m202md20cy");
    mark(&check, VFD_FAULT_DEAD, (VfdRect){0, 2, 120, 1});
    assert_report(&check, "*100 dead dots*\nDead: row 2\n*");
}

static void test_segments(void)
{
    VfdCheck check = all_yes("us16my02aa");
    check.faults.dots[12][0] = check.faults.dots[18][0] = VFD_FAULT_DEAD;
    assert_report(&check, "*Result: 2 characters with dead segments*All Segments: FAILED*"
                          "\nDead: position 3; position 4\n\nNotes*");
}

static void test_stopped_check_never_passes(void)
{
    VfdCheck check = all_yes("mdm166aa");
    check.dropout = VFD_DROPOUT_UNPLUGGED;
    check.stopped_at = 1;
    assert_report(&check,
                  "*Result: The check was stopped at “All Off”. The module was unplugged.\n\n"
                  "All On: passed\nAll Off: not checked\n*Both Clocks: not checked\n*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/check/answers", test_answers);
    g_test_add_func("/check/marks-overrule-yes", test_marks_overrule_yes);
    g_test_add_func("/check/every-mark-fails-a-pattern", test_every_mark_fails_a_pattern);
    g_test_add_func("/check/lines-are-named", test_lines_are_named);
    g_test_add_func("/check/lines-cross-the-gaps-between-cells",
                    test_lines_cross_the_gaps_between_cells);
    g_test_add_func("/check/segments", test_segments);
    g_test_add_func("/check/stopped-check-never-passes", test_stopped_check_never_passes);
    return g_test_run();
}
