/* Conditions, samples and shared layers in the window. */

#include "edit/commands/playing.h"
#include "edit/commands/select.h"
#include "layers/text.h"
#include "support/desktop.h"
#include "support/layouts.h"

#define TEXT(content) "{'layers':[{'type':'text','text':'" content "'}]}"

static const VfdScreen *screen_at(int index)
{
    return vfd_layout_screen(vfd_editor_get_layout(editor), index);
}

static void test_a_preset_is_one_step(void)
{
    start_with(TEXT("Hi"));
    click("Condition");
    click("When the volume changes");
    assert_condition(screen_at(0)->condition, "changed system-volume");
    g_assert_true(screen_at(0)->has_priority);
    g_assert_cmpint(screen_at(0)->timing.duration, ==, 2000);
    xdotool("key Escape");
    activate("undo");
    g_assert_false(is_modified());
}

static void test_a_rule_is_built_and_tried(void)
{
    start_with(TEXT("Hi"));
    click("Condition");
    click("When the processor’s load is above…");
    click("Value");
    xdotool("key ctrl+a type 150");
    assert_condition(screen_at(0)->condition, "cpu > 150");
    g_assert_cmpint(screen_at(0)->condition->hold, ==, 10000);
    AWAIT(find("*can never hold*counts percent*") != NULL);
    click("While the sound is muted");
    AWAIT(find("This is not true now.*To try it*") != NULL);
    click("When the processor’s load is above…");

    xdotool("key Escape");
    click("Samples");
    click("CPU load");
    xdotool("type 151");
    xdotool("key Escape");
    click("Condition");
    AWAIT(find("This is true now. Your sample is “151”.*") != NULL);
    xdotool("key Escape");
}

static void test_between_two_times(void)
{
    start_with(TEXT("Hi"));
    click("Condition");
    click("Between two times…");
    assert_condition(screen_at(0)->condition, "time >= 18:00 and time < 23:00");
    click("Value");
    xdotool("key ctrl+a type 11:30pm");
    assert_condition(screen_at(0)->condition, "time >= 11:30pm or time < 23:00");
    xdotool("key ctrl+a type 7");
    assert_condition(screen_at(0)->condition, "time >= 7 and time < 23:00");
    xdotool("key Escape");
    g_assert_nonnull(find("From 7 until 23:00"));

    click("Samples");
    click("Rehearse");
    click("Time");
    xdotool("type 6:59");
    AWAIT(lit() == 0);
    xdotool("key ctrl+a type 7am");
    AWAIT(fake_usb_shows_text(0, "Hi"));
    xdotool("key Escape");
}

static void test_comparisons_are_joined_and_held(void)
{
    start_with("{'when':'time >= 18:00'}");
    click("Condition");
    g_assert_null(find("Any"));
    click("Add a Comparison");
    assert_condition(screen_at(0)->condition, "time >= 18:00 and playing");
    click("Any");
    click("Then stay for");
    xdotool("key ctrl+a 1 0 m i n Return");
    assert_condition(screen_at(0)->condition, "time >= 18:00 or playing");
    g_assert_cmpint(screen_at(0)->condition->hold, ==, 600000);
    click("Remove This Comparison");
    assert_condition(screen_at(0)->condition, "playing");
    g_assert_cmpint(screen_at(0)->condition->hold, ==, 600000);
    click("Remove This Comparison");
    g_assert_null(screen_at(0)->condition);
    xdotool("key Escape");
    activate("undo");
    g_assert_false(is_modified());
}

static void test_a_rehearsal_plays_the_samples(void)
{
    start_with("{'duration':200,'layers':[{'type':'text','text':'{artist}'}]},"
               "{'duration':200,'layers':[{'type':'text','text':'Two'}]},"
               "{'when':'heat > 80','hold':60000,'priority':true,"
               "'layers':[{'type':'text','text':'Hot'}]}");
    click("Samples");
    click("Rehearse");
    AWAIT(find("Rehearsal: *") != NULL);
    AWAIT(fake_usb_shows_text(0, "Two"));
    AWAIT(fake_usb_shows_text(0, "Artist"));
    click("heat");
    xdotool("type 81");
    AWAIT(fake_usb_shows_text(0, "Hot"));
    click("Reset the Samples");
    AWAIT(fake_usb_shows_text(0, "Two"));
    g_assert_false(is_modified());

    activate("rehearse");
    AWAIT(find("Rehearsal: *") == NULL);
    activate("play");
    AWAIT(fake_usb_shows_text(0, "-"));
}

static void test_no_rehearsal_stays_after_quitting(void)
{
    start_with("{'layers':[{'type':'text','text':'Calm'}]},"
               "{'when':'heat > 80','hold':60000,'priority':true,"
               "'layers':[{'type':'text','text':'Hot'}]}");
    click("Samples");
    click("heat");
    xdotool("type 81");
    xdotool("key Escape");
    xdotool("key ctrl+F5");
    AWAIT(fake_usb_shows_text(0, "Hot"));
    close_window();
    g_assert_true(fake_usb_shows_text(0, "Calm"));
}

static void test_a_layer_gets_a_condition(void)
{
    start_with(TEXT("Hi"));
    activate("layer-condition");
    settle();
    click("While music plays");
    assert_condition(layer_at(0)->condition, "playing");
    AWAIT(lit() == 0);
    xdotool("key Escape");
    g_assert_null(find_type(GTK_TYPE_POPOVER));
    g_assert_nonnull(find("While music plays: not true now"));
}

static void test_samples_show_only_while_designing(void)
{
    start_with(TEXT("{artist}"));
    AWAIT(fake_usb_shows_text(0, "Artist"));
    AWAIT(find("Samples") != NULL);
    click("Samples");
    click("Artist");
    xdotool("type Nina");
    AWAIT(fake_usb_shows_text(0, "Nina"));
    g_assert_false(is_modified());
    xdotool("key Escape");
    activate("play");
    AWAIT(fake_usb_shows_text(0, "-"));
    AWAIT(find("Playing uses the real values*") != NULL);
}

static void test_no_sample_stays_after_quitting(void)
{
    start_with(TEXT("{artist}"));
    AWAIT(fake_usb_shows_text(0, "Artist"));
    close_window();
    g_assert_true(fake_usb_shows_text(0, "-"));
}

static void test_scrolling_shows_at_once(void)
{
    start_with(TEXT("Other") "," TEXT("{title}"));
    vfd_command_select_screen(editor, 1);
    click("Scrolling");
    click("Scroll");
    AWAIT(fake_usb_shows_text(0, " of a Long Track"));
    xdotool("key Escape");
}

static void test_darkness_is_explained(void)
{
    start_with("{'when':'a','layers':[{'type':'text','text':'Hi'}]}");
    activate("play");
    AWAIT(find("No screen’s condition holds*") != NULL);
    activate("play");
    AWAIT(fake_usb_shows_text(0, "Hi"));

    vfd_command_set_screen_condition(editor, NULL, FALSE);
    const int minute = (int)(vfd_instant_now().local % G_TIME_SPAN_DAY / G_TIME_SPAN_MINUTE);
    vfd_command_set_protection(
        editor, (VfdScreenProtection){VFD_NIGHT_BLANK, minute, (minute + 60) % (24 * 60)});
    activate("play");
    AWAIT(lit() == 0);
    AWAIT(find("The night hours keep the display dark until*") != NULL);
    activate("play");
    AWAIT(fake_usb_shows_text(0, "Hi"));
    g_assert_null(find("The night hours*"));
}

static void test_an_example_is_added(void)
{
    start_with("{'brightness':50,'layers':[{'type':'text','text':'Mine'}]},{'duration':700}");
    click("New Layout");
    click("Add");
    g_assert_cmpint(vfd_layout_screen_count(vfd_editor_get_layout(editor)), ==, 6);
    g_assert_cmpint(screen_at(1)->timing.duration, ==, 700);
    g_assert_cmpint(screen_at(5)->brightness, ==, 50);

    g_assert_cmpstr(vfd_layer_get_text(vfd_screen_layer(screen_at(0), 0))->content, ==, "Mine");
    assert_condition(screen_at(2)->condition, "playing");
    activate("undo");
    g_assert_false(is_modified());
}

static void test_settings_for_all_screens(void)
{
    start_with("{'brightness':50,'clock-hours':12,'layers':[{'type':'text','text':'Hi'}]},{}");
    click("Which Screens These Settings Belong To");
    click("Use This Brightness for All Screens");
    g_assert_cmpint(screen_at(1)->brightness, ==, 50);
    g_assert_false(screen_at(1)->clock.twelve_hours);
    activate("share-clock-hours");
    g_assert_true(screen_at(1)->clock.twelve_hours);

    click("Layer Menu");
    click("Show on All Screens");
    xdotool("key Escape");
    vfd_command_select_screen(editor, 1);
    AWAIT(fake_usb_shows_text(0, "Hi"));
    g_assert_nonnull(find("Shared: shows on all screens"));
    activate("shared-layers");
    AWAIT(lit() == 0);
    click("Shared layers are left out");
    AWAIT(fake_usb_shows_text(0, "Hi"));
}

static void test_the_spectrum_says_why_it_is_silent(void)
{
    start_blank();
    activate("add-spectrum");
    settle();
    click("Gap in dots");
    xdotool("key ctrl+a 3 Return");
    g_assert_cmpint(vfd_layer_get_setting(layer_at(1), "gap"), ==, 3);
    g_assert_nonnull(find("* sound s*"));
    AWAIT(lit() > 0);
}

static void test_night_hours_take_am_and_pm(void)
{
    start_blank();
    click("Night Hours and Burn-In");
    click("Dim");
    click("Night begins");
    xdotool("key ctrl+a 1 1 p m Return");
    click("Night ends");
    xdotool("key ctrl+a 1 2 colon 3 0 space A M Return Escape");
    g_assert_cmpint(vfd_editor_get_layout(editor)->protection.night_from, ==, 1380);
    g_assert_cmpint(vfd_editor_get_layout(editor)->protection.night_until, ==, 30);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/conditions/a-preset-is-one-step", test_a_preset_is_one_step);
    add_window_test("/conditions/a-rule-is-built-and-tried", test_a_rule_is_built_and_tried);
    add_window_test("/conditions/a-layer-gets-a-condition", test_a_layer_gets_a_condition);
    add_window_test("/conditions/samples-show-only-while-designing",
                    test_samples_show_only_while_designing);
    add_window_test("/conditions/no-sample-stays-after-quitting",
                    test_no_sample_stays_after_quitting);
    add_window_test("/conditions/scrolling-shows-at-once", test_scrolling_shows_at_once);
    add_window_test("/conditions/darkness-is-explained", test_darkness_is_explained);
    add_window_test("/conditions/an-example-is-added", test_an_example_is_added);
    add_window_test("/conditions/settings-for-all-screens", test_settings_for_all_screens);
    add_window_test("/conditions/the-spectrum-says-why-it-is-silent",
                    test_the_spectrum_says_why_it_is_silent);
    add_window_test("/conditions/night-hours-take-am-and-pm", test_night_hours_take_am_and_pm);
    add_window_test("/conditions/between-two-times", test_between_two_times);
    add_window_test("/conditions/comparisons-are-joined-and-held",
                    test_comparisons_are_joined_and_held);
    add_window_test("/conditions/a-rehearsal-plays-the-samples",
                    test_a_rehearsal_plays_the_samples);
    add_window_test("/conditions/no-rehearsal-stays-after-quitting",
                    test_no_rehearsal_stays_after_quitting);
    return run_window_tests();
}
