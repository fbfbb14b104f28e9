/* The font editor, the icon picker and the frames of a layer, as they are used in the window. */

#include "edit/glyph-editor.h"
#include "layers/animation.h"
#include "layers/text.h"
#include "support/desktop.h"
#include "ui/design/fonts/glyph-grid.h"

#define HYPHENS "{'layers':[{'type':'text','text':'a--'}]}"

static gboolean is_enabled(const char *action)
{
    return g_action_group_get_action_enabled(G_ACTION_GROUP(window), action);
}

static void start_with_text(const char *text)
{
    start_blank();
    xdotool("key t");
    xdotool("type -- %s", text);
}

static void test_drawing_a_letter(void)
{
    start_with_text("--");
    AWAIT(lit() == 6);
    xdotool("key ctrl+e");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, '-');
    const VfdPoint pen = vfd_glyph_editor_get_metrics(editor).pen;
    click_dot(pen.x, pen.y - 1);
    AWAIT(lit() == 8);
    g_assert_false(is_enabled("add-screen"));
    xdotool("key t");
    g_assert_cmpstr(vfd_canvas_get_brush(canvas).tool->name, ==, "pencil");

    click("Letter’s width");
    xdotool("key ctrl+a type 9");
    xdotool("key Return");
    g_assert_cmpint(vfd_glyph_editor_get_metrics(editor).advance, ==, 9);
    click("Done");
    g_assert_false(vfd_glyph_editor_is_open(editor));
    g_assert_true(is_enabled("add-screen"));
    xdotool("key ctrl+z key ctrl+z");
    AWAIT(lit() == 6);
}

static void test_letter_under_the_pointer(void)
{
    start_with(HYPHENS);
    xdotool("key m");
    click_dot(8, 3);
    xdotool("key ctrl+e");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, '-');
}

static void test_font_by_keyboard(void)
{
    start_with_text("a");
    xdotool("key ctrl+e");
    gtk_widget_grab_focus(find_type(VFD_TYPE_GLYPH_GRID));
    xdotool("key Right");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, 'b');
    gtk_widget_grab_focus(find("Letters to add or find"));
    xdotool("type _");
    xdotool("key Return");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, '_');
    xdotool("key Page_Down");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, '`');
    xdotool("key Escape");
    g_assert_false(vfd_glyph_editor_is_open(editor));
}

static void test_export_and_import(void)
{
    start_with_text("--");
    xdotool("key ctrl+e");
    activate("export-font");
    choose_file("Export Font", "hyphens.bdf");
    g_autofree char *path = home_path("hyphens.bdf");
    AWAIT(g_file_test(path, G_FILE_TEST_EXISTS));
    activate("delete-font");
    activate("import-font");
    choose_file("Import Font", "hyphens.bdf");
    AWAIT(vfd_glyph_editor_is_open(editor));
    activate("close-font");
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->font, ==, "hyphens");
    AWAIT(lit() == 6);
}

static void test_icon_by_keyboard(void)
{
    start_blank();
    xdotool("key shift+i");
    AWAIT(GTK_IS_EDITABLE(gtk_window_get_focus(GTK_WINDOW(window))));
    xdotool("type umbr");
    xdotool("key Return");
    AWAIT(count_layers() == 2);
    g_assert_cmpstr(layer_at(1)->name, ==, "Umbrella");
    AWAIT(lit() > 64); /* the large one */
}

static void test_frames(void)
{
    start_blank();
    xdotool("key p");
    click_dot(1, 1);
    xdotool("key a");
    click_dot(3, 1);
    xdotool("key shift+a");
    g_assert_cmpint(vfd_animation_length(layer_at(0)), ==, 3);
    AWAIT(lit() == 0);
    xdotool("key comma");
    AWAIT(lit() == 2);

    xdotool("key shift+F5");
    AWAIT(lit() == 0);
    AWAIT(lit() == 1);
    xdotool("key shift+F5");
    g_assert_cmpint(vfd_player_get_state(player), ==, VFD_PLAYER_STOPPED);
    AWAIT(lit() == 2);
}

static void test_keys_after_a_submenu(void)
{
    start_with("{'layers':[{'type':'pixels','dots':['##']}]}");
    xdotool("key ctrl+a");
    click("Layer Menu");
    click("Flip and Turn");
    click("Turn Right");
    assert_bounds("*1x2");
    xdotool("key ctrl+z");
    assert_bounds("*2x1");
}

static void test_gif_as_one_layer(void)
{
    g_autofree char *command = g_strdup_printf(
        "cp '%s' moving.gif", g_test_get_filename(G_TEST_DIST, "data", "disposals.gif", NULL));
    run_command(command, "");
    start_with(HYPHENS);
    activate("import");
    choose_file("Import Picture", "moving.gif");
    focus("^Add 4 Frames$", "Add 4 Frames");

    xdotool("key alt+a");
    focus_main_window();
    g_assert_cmpint(vfd_layout_screen_count(vfd_editor_get_layout(editor)), ==, 1);
    g_assert_cmpint(vfd_animation_length(layer_at(1)), ==, 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/fonts-and-frames/drawing-a-letter", test_drawing_a_letter);
    add_window_test("/fonts-and-frames/letter-under-the-pointer", test_letter_under_the_pointer);
    add_window_test("/fonts-and-frames/font-by-keyboard", test_font_by_keyboard);
    add_window_test("/fonts-and-frames/export-and-import", test_export_and_import);
    add_window_test("/fonts-and-frames/icon-by-keyboard", test_icon_by_keyboard);
    add_window_test("/fonts-and-frames/frames", test_frames);
    add_window_test("/fonts-and-frames/gif-as-one-layer", test_gif_as_one_layer);
    add_window_test("/fonts-and-frames/keys-after-a-submenu", test_keys_after_a_submenu);
    return run_window_tests();
}
