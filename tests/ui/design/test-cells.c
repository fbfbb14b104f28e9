/* The character modules in the real window. */

#include "layers/text.h"
#include "support/desktop.h"
#include "ui/design/fonts/glyph-grid.h"
#include "ui/widgets/glass-view.h"

static const VfdFrame *module_frame(void)
{
    return &vfd_link_get_display_state(vfd_window_get_link(window))->frame;
}

static gboolean is_enabled(const char *action)
{
    return g_action_group_get_action_enabled(G_ACTION_GROUP(window), action);
}

static void start_with_text(const char *text)
{

    gtk_widget_grab_focus(GTK_WIDGET(canvas));
    xdotool("key ctrl+n key t");
    AWAIT(module_frame()->cells[0].code == 'T');
    xdotool("type %s", text);
}

static void test_glyphs(void)
{
    choose_model("m202md20cy");
    g_assert_null(find("Symbols"));
    start_with_text("3.1");
    AWAIT(module_frame()->cells[2].code == '1');
    click("Attach . and ,");
    AWAIT(module_frame()->cells[0].marks == VFD_MARK_PERIOD &&
          module_frame()->cells[1].code == '1');

    gtk_widget_grab_focus(find_type(VFD_TYPE_GLYPH_GRID));
    xdotool("key Right");
    click("Insert in Text");
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->content, ==, "3.1{glyph:2}");
    click("Draw");
    click_dot(1, 0);
    AWAIT(module_frame()->cells[2].glyph == 0x8000000000);
    activate("clear");
    AWAIT(module_frame()->cells[2].glyph == 0);
    xdotool("key ctrl+z");
    AWAIT(module_frame()->cells[2].glyph == 0x8000000000);
}

static void test_drawing_and_settings(void)
{
    choose_model("m202md20cy");
    xdotool("key ctrl+n key p");
    point_at_dot(7, 8);
    xdotool("click 1");
    AWAIT(module_frame()->cells[21].glyph == 0x4000000000);

    gtk_widget_grab_focus(find("Brightness"));
    xdotool("key Left key Left");
    AWAIT(module_frame()->brightness == 3);
    gtk_drop_down_set_selected(find("Cursor"), VFD_CURSOR_STEADY);
    click("Position of the Cursor");
    xdotool("key ctrl+a type 25");
    xdotool("key Return");
    AWAIT(module_frame()->cursor.mode == VFD_CURSOR_STEADY &&
          vfd_link_get_display_state(vfd_window_get_link(window))->address == 24);
}

static void test_segments(void)
{
    choose_model("us16my02aa");
    g_assert_false(is_enabled("import"));
    g_assert_false(is_enabled("add-drawing"));
    g_assert_false(find("win.tool::pencil") != NULL);
    start_with_text("a.b");
    AWAIT(module_frame()->cells[0].marks == VFD_MARK_PERIOD &&
          module_frame()->cells[1].code == 'B');
    click("Digits in Use");
    xdotool("key ctrl+a type 8");
    xdotool("key Return");
    AWAIT(module_frame()->digits == 8);
}

static void test_guided_check(void)
{
    choose_model("us16my02aa");
    xdotool("key alt+2");
    click("Check");
    click("Start Check");
    g_assert_nonnull(find("1 of 8: All Off"));
    const graphene_rect_t third =
        vfd_glass_view_get_cell(find_type(VFD_TYPE_GLASS_VIEW), 2 * VFD_CELL_WIDTH, 0);
    point_at(find_type(VFD_TYPE_GLASS_VIEW), third.origin.x + third.size.width / 2,
             third.origin.y + 8);
    xdotool("click 1");
    g_assert_nonnull(find("1 character with segments stuck on"));
    click("Yes");
    g_assert_nonnull(find("2 of 8: Brightness Steps"));

    choose_model("mdm166aa");
    g_assert_true(is_enabled("import"));
    activate_with("page", "design");
    AWAIT(find("Symbols") != NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/cells/glyphs", test_glyphs);
    add_window_test("/cells/drawing-and-settings", test_drawing_and_settings);
    add_window_test("/cells/segments", test_segments);
    add_window_test("/cells/guided-check", test_guided_check);
    return run_window_tests();
}
