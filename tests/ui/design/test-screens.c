/* Screens, fields and playing in the real window. */

#include "formats/export.h"
#include "layers/gauge.h"
#include "layers/text.h"
#include "support/desktop.h"
#include "ui/design/screens/screen-strip.h"

static const VfdLayout *get_layout(void)
{
    return vfd_editor_get_layout(editor);
}

static const VfdLayer *get_layer(void)
{
    return vfd_editor_get_layer(editor);
}

static void point_at_screen(int index)
{
    VfdScreenStrip *strip = find("Screens");
    point_at(strip, (index + 0.5) * vfd_screen_strip_get_pitch(strip), 12);
}

static void test_strip(void)
{
    start_blank();
    point_at_dot(0, 0);
    xdotool("click 1 key d");
    point_at_dot(1, 0);
    xdotool("click 1");
    click("Add a Screen");
    AWAIT(vfd_layout_screen_count(get_layout()) == 3 && lit() == 0);

    point_at_screen(1);
    xdotool("mousedown 1");
    AWAIT(lit() == 2);
    point_at_screen(0);
    xdotool("mouseup 1 key Right");
    AWAIT(lit() == 1 && vfd_editor_get_screen_index(editor) == 1);
    gtk_widget_grab_focus(GTK_WIDGET(canvas));
    xdotool("key Page_Up");
    AWAIT(lit() == 2);
    point_at_screen(0);
    xdotool("click 1 key End Delete");
    AWAIT(vfd_layout_screen_count(get_layout()) == 2);

    click("Duration");
    xdotool("key ctrl+a type 0.2");
    xdotool("key Return");
    xdotool("key Down");
    AWAIT(vfd_editor_get_screen(editor)->timing.duration == 150);
    click("How the Screen Comes In");
    click("Use This Timing for All Screens");
    AWAIT(vfd_layout_screen(get_layout(), 0)->timing.duration == 150);
}

static void test_play_and_pause(void)
{
    start_with("{'duration':150,'layers':[{'type':'pixels','dots':['##']}]},"
               "{'duration':150,'layers':[{'type':'pixels','dots':['#']}]}");
    click("win.play");
    for (int i = 0; i < 4; i++)
        AWAIT(lit() == 1 + i % 2);
    xdotool("key F5");
    AWAIT(vfd_player_get_state(player) == VFD_PLAYER_PAUSED &&
          vfd_link_is_idle(vfd_window_get_link(window)));
    g_assert_cmpint(lit(), ==, 2 - vfd_editor_get_screen_index(editor));
    g_assert_cmpint(vfd_link_get_display_state(vfd_window_get_link(window))->frame.columns[1] != 0,
                    ==, lit() - 1);

    xdotool("key F5");
    point_at_dot(9, 9);
    xdotool("click 1");
    AWAIT(vfd_player_get_state(player) == VFD_PLAYER_STOPPED && fake_usb_state(0).ram[19] == 0x40);
}

static void test_fields(void)
{
    start_blank();
    xdotool("key t BackSpace");
    vfdctl("set mood=fine", 0, "");
    click("Insert a Field");
    AWAIT(find("fine") != NULL && find("No music player is running.") != NULL);
    click("mood");
    AWAIT(g_str_equal(vfd_layer_get_text(get_layer())->content, "{mood}"));
    vfdctl("set 'mood=L, and far too long to fit'", 0, "");
    AWAIT(fake_usb_state(0).ram[0] == 0xFE &&
          find("The text does not fit on the display.") != NULL);

    click("Scrolling");
    click("Scroll");
    AWAIT(vfd_layer_get_box(get_layer())->width == 96 &&
          fake_usb_state(0).ram[0] != 0xFE); /* it plays by itself */
    xdotool("key Escape");
    click_widget(find_type(GTK_TYPE_TEXT_VIEW));
    xdotool("key ctrl+a type '{nobody}'");
    AWAIT(find("{nobody}: No script has set it yet: vfdctl set nobody=…") != NULL);
}

static void test_gauge_and_binding(void)
{
    start_blank();
    click("Add Layer");
    click("Bar");
    AWAIT(find("Field") != NULL);
    click("Field");
    click("Name of a script’s field");
    xdotool("type level");
    xdotool("key Return");
    AWAIT(g_str_equal(vfd_layer_get_gauge(get_layer())->field, "level"));

    click("Let Symbols Follow Fields");
    click("Volume bars");
    click("Second of the minute");
    AWAIT(g_strcmp0(vfd_screen_get_binding(vfd_editor_get_screen(editor), "volume"), "second") ==
          0);
    AWAIT(find("Second of the minute") == NULL || find("Search Fonts") == NULL);
    settle();
    xdotool("mousemove 300 30 click 1");
    AWAIT(find("Volume bars") == NULL);
    vfdctl("set level=100", 0, "");
    AWAIT(fake_usb_state(0).ram[90] == 0xBA);
}

static void test_night(void)
{
    click("Night Hours and Burn-In");
    click("Blank");
    click("Night begins");
    xdotool("key ctrl+a type 9:30");
    xdotool("key Return");
    AWAIT(get_layout()->protection.night == VFD_NIGHT_BLANK &&
          get_layout()->protection.night_from == 570);
    click("As by day");
    xdotool("key Escape");
    AWAIT(find("As by day") == NULL);
}

static void test_examples_and_gifs(void)
{
    click("New Layout");
    click("Animation");
    AWAIT(vfd_layout_screen_count(get_layout()) == 24 && vfd_player_get_screen(player) > 3);
    g_action_group_activate_action(G_ACTION_GROUP(window), "export",
                                   g_variant_new_int32(VFD_EXPORT_GIF));
    choose_file("Export Picture", "helix.gif");

    focus_main_window();
    xdotool("key ctrl+n ctrl+i");
    choose_file("Import Picture", "helix.gif");
    focus("^Add 24 Frames$", "Add 24 Frames");
    xdotool("key Return");
    AWAIT(vfd_layout_screen_count(get_layout()) == 24 &&
          vfd_layout_screen(get_layout(), 23)->timing.duration == 50);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/screens/strip", test_strip);
    add_window_test("/screens/play-and-pause", test_play_and_pause);
    add_window_test("/screens/fields", test_fields);
    add_window_test("/screens/gauge-and-binding", test_gauge_and_binding);
    add_window_test("/screens/night", test_night);
    add_window_test("/screens/examples-and-gifs", test_examples_and_gifs);
    return run_window_tests();
}
