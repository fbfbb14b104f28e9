/* The guided check in the real window, and what it and the traffic log make of a module that drops
 * out. */

#include "support/desktop.h"
#include "ui/widgets/glass-view.h"

/* Returns how many dots the example has lit. */
static int start_check(void)
{
    const int example_lit = lit();
    xdotool("key alt+2");
    click("Check");
    click("Start Check");
    AWAIT(lit() == 96 * 16);
    return example_lit;
}

static void point_at_glass(int x, int y)
{
    const graphene_rect_t cell = vfd_glass_view_get_cell(find_type(VFD_TYPE_GLASS_VIEW), x, y);
    point_at(find_type(VFD_TYPE_GLASS_VIEW), cell.origin.x + 2, cell.origin.y + 2);
}

static void answer_yes_to_the_rest(void)
{
    while (find("Yes") != NULL)
        xdotool("key alt+y");
}

static void assert_saved(const char *button, const char *title, const char *pattern)
{
    click(button);
    choose_file(title, "saved.txt");
    AWAIT(home_has("saved.txt"));
    g_autofree char *text = read_home_file("saved.txt");
    assert_matches(text, pattern);
    focus_main_window();
    run_command("rm saved.txt", "");
}

static void assert_report(const char *pattern)
{
    assert_saved("Save Report…", "Save Report", pattern);
}

static void test_marks(void)
{
    const int example_lit = start_check();
    point_at_glass(41, 0);
    xdotool("mousedown 1");
    point_at_glass(41, 15);
    xdotool("mouseup 1");
    click("Dim");
    gtk_widget_grab_focus(GTK_WIDGET(find_type(VFD_TYPE_GLASS_VIEW)));
    xdotool("key Page_Down Page_Down space");
    AWAIT(find("16 dead dots, 1 dim symbol") != NULL);
    click("No");
    AWAIT(lit() == 0);
    point_at_glass(3, 4);
    xdotool("click 1");
    AWAIT(find("16 dead dots, 1 dot stuck on, 1 dim symbol") != NULL);
    answer_yes_to_the_rest();
    AWAIT(lit() == example_lit);
    assert_report("*/dev/hidraw0*All On: FAILED\nAll Off: FAILED by*Both Clocks: passed*"
                  "Dim: pause\n*Dead: column 41\nStuck on: (3, 4)\n*");
}

static void test_no_pattern_is_left_to_burn_in(void)
{
    const int example_lit = start_check();
    click("Back");
    AWAIT(lit() == example_lit);
    click("Start Check");
    AWAIT(lit() == 96 * 16);
    click("Console");
    AWAIT(lit() == example_lit);
    click("Check");
    AWAIT(lit() == 96 * 16);
    answer_yes_to_the_rest();
    AWAIT(lit() == example_lit && find("No fault was seen.") != NULL);
}

static void test_unplugging(void)
{
    const int example_lit = start_check();
    click("Yes");
    AWAIT(lit() == 0);
    fake_usb_unplug(0);
    AWAIT(find("MDM166AA · Waiting") != NULL);
    g_assert_null(find("Yes"));
    AWAIT(find("The module was unplugged.") != NULL); /* in the traffic */
    fake_usb_plug(0);
    AWAIT(lit() == example_lit && find("MDM166AA · Connected") != NULL);
    g_assert_false(gtk_widget_is_sensitive(find("Back")));
    assert_report("*Device: *hidraw0\nResult: The check was stopped at “All Off”. The module was "
                  "unplugged.\n\nAll On: passed\nAll Off: not checked\n*");
    assert_saved("Save as a Recording", "Save Recording",
                 "*# Write*\n# * ms later: The module was unplugged.\n"
                 "# * ms later: The module is back.\n*1b 70*");
}

static void test_unplugging_before_the_last_answer(void)
{
    start_check();
    while (find("13 of 13: Both Clocks") == NULL)
        xdotool("key alt+y");
    AWAIT(fake_usb_state(0).clock != 0 && vfd_link_is_idle(vfd_window_get_link(window)));
    fake_usb_unplug(0);
    g_signal_emit_by_name(find("Yes"), "clicked");
    AWAIT(find("MDM166AA · Waiting") != NULL);
    assert_report("*stopped at “Both Clocks”*Both Clocks: not checked\n*");

    click("Start Again");
    g_assert_false(gtk_widget_is_sensitive(find("Start Check")));
    fake_usb_plug(0);
    AWAIT(gtk_widget_is_sensitive(find("Start Check")));
}

static void test_stalling(void)
{
    start_check();
    fake_usb_hold(TRUE);
    click("Yes");
    AWAIT(find("Save Report…") != NULL);
    fake_usb_hold(FALSE);
    assert_report("*The module stopped taking data.*");
}

static void test_going_over_to_another_model(void)
{
    start_check();
    click("No");
    choose_model("m202md20cy");
    assert_report("*MDM166AA*another took its place. 1 pattern failed.*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/guided-check/marks", test_marks);
    add_window_test("/guided-check/no-pattern-is-left-to-burn-in",
                    test_no_pattern_is_left_to_burn_in);
    add_window_test("/guided-check/unplugging", test_unplugging);
    add_window_test("/guided-check/unplugging-before-the-last-answer",
                    test_unplugging_before_the_last_answer);
    add_window_test("/guided-check/stalling", test_stalling);
    add_window_test("/guided-check/going-over-to-another-model", test_going_over_to_another_model);
    return run_window_tests();
}
