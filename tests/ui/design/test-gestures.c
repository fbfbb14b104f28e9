/* Layers as objects on the canvas, with the pointer and the keyboard. */

#include "layers/text.h"
#include "support/desktop.h"
#include "ui/design/inspector/layer-panel.h"

static void start(void)
{
    start_with("{'layers':[{'type':'text','text':'{a}%'},"
               "{'type':'bar','field':'a','outline':true,'x':30,'y':2,'width':10,'height':4},"
               "{'type':'picture','x':60,'y':10,'dots':['##..','..##']}]}");
    vfd_preview_choose_sample(vfd_window_get_preview(window), "a", "-");
    click("win.tool::move");
}

/* The top left corner of that dot. */
static void point_at_corner(int x, int y)
{
    const graphene_rect_t cell = vfd_canvas_get_dot_area(canvas, (VfdPoint){x, y});
    point_at(canvas, cell.origin.x, cell.origin.y);
}

static void drag_handle(VfdPoint from, VfdPoint to)
{
    point_at_corner(from.x, from.y);
    xdotool("mousedown 1");
    point_at_corner(to.x, to.y);
    xdotool("mouseup 1");
}

static void assert_one_step(void)
{
    xdotool("key ctrl+z");
    g_assert_false(is_modified());
}

static void test_selecting(void)
{
    start();
    point_at_dot(33, 3);
    g_assert_cmpstr(gdk_cursor_get_name(gtk_widget_get_cursor(GTK_WIDGET(canvas))), ==, "move");
    xdotool("click 1");
    assert_selected("1");
    point_at_dot(3, 3);
    xdotool("keydown shift click 1 keyup shift");
    assert_selected("0 1");
    point_at_dot(33, 3);
    xdotool("keydown shift click 1 keyup shift");
    assert_selected("0");
    click_dot(80, 3);
    assert_selected("");
    drag_dots((VfdPoint){70, 14}, (VfdPoint){25, 1});
    assert_selected("1 2");
    xdotool("key ctrl+a");
    assert_selected("0 1 2");
    g_assert_false(is_modified());
}

static void test_dragging_snaps(void)
{
    start();
    point_at_dot(33, 3);
    xdotool("mousedown 1");
    point_at_dot(47, 3);
    assert_bounds("43,2 10x4");
    g_assert_true(vfd_tool_get_guides(editor).has_x);
    xdotool("keydown ctrl mousemove_relative 1 0 mouseup 1 keyup ctrl");
    assert_bounds("44,2 10x4");
    AWAIT(fake_usb_state(0).ram[88] == 0x3C);
    assert_one_step();
}

static void test_marquee_moves_a_live_text(void)
{
    start();
    xdotool("key s");
    drag_dots((VfdPoint){20, 9}, (VfdPoint){0, 0});
    drag_dots((VfdPoint){5, 3}, (VfdPoint){9, 11});
    g_assert_cmpint(count_layers(), ==, 3);
    g_assert_cmpstr(vfd_layer_get_text(layer_at(0))->content, ==, "{a}%");
    g_assert_cmpint(layer_at(0)->at.x, ==, 4);
    g_assert_cmpint(layer_at(0)->at.y, ==, 8);
    assert_one_step();
}

static void test_handles(void)
{
    start();
    click_dot(33, 3);
    drag_handle((VfdPoint){40, 6}, (VfdPoint){52, 14});
    assert_bounds("30,2 22x12");
    assert_one_step();

    click_dot(62, 11);
    drag_handle((VfdPoint){60, 10}, (VfdPoint){52, 10});
    assert_bounds("52,6 12x6");
    g_assert_cmpstr(layer_at(2)->kind->name, ==, "picture");
    assert_one_step();

    click_dot(3, 3);
    drag_handle((VfdPoint){12, 4}, (VfdPoint){22, 4});
    g_assert_cmpint(vfd_layer_get_box(layer_at(0))->width, ==, 22);
}

static void test_keys(void)
{
    start();
    click_dot(33, 3);
    xdotool("key Right shift+Down ctrl+Right");
    assert_bounds("31,10 11x4");
    xdotool("key shift+r");
    assert_bounds("* 4x11");
    xdotool("key ctrl+d ctrl+bracketright");
    assert_selected("3");
    g_assert_cmpstr(layer_at(3)->kind->name, ==, "bar");
    xdotool("key Delete");
    g_assert_cmpint(count_layers(), ==, 3);
}

static void test_typed_bounds(void)
{
    start();
    click_dot(33, 3);
    click("Left Edge");
    xdotool("key ctrl+a type '5\t9\t40\t3'");
    xdotool("key Return");
    assert_bounds("5,9 40x3");
    xdotool("key Right");
    assert_bounds("6,9 40x3");
}

static void test_typed_cells(void)
{
    choose_model("m202md20cy");
    activate("add-text");
    xdotool("key Escape");
    click("Left Edge");
    xdotool("key ctrl+a type '3\t1'");
    xdotool("key Return");
    g_assert_cmpint(vfd_editor_get_frame(editor)->cells[23].code, ==, 'T');
}

static void test_editing_text(void)
{
    start();
    xdotool("key p");
    point_at_dot(11, 7);
    send_at_once("click --repeat 2 --delay 20 1");
    xdotool("type hello");
    g_assert_cmpstr(vfd_layer_get_text(layer_at(0))->content, ==, "hello");
    g_assert_cmpint(count_layers(), ==, 3);
    xdotool("key Escape Return");
    xdotool("type hive");
    g_assert_cmpstr(vfd_layer_get_text(layer_at(0))->content, ==, "hive");
}

static void test_text_tool(void)
{
    start();
    click("win.tool::text");
    click_dot(70, 1);
    xdotool("type Hi");
    assert_bounds("70,1 12x8");
}

static void test_menu(void)
{
    start();
    point_at_dot(33, 3);
    xdotool("click 3");
    xdotool("key Escape");
    xdotool("click 3");
    assert_selected("1");
    click("Duplicate");
    g_assert_cmpint(count_layers(), ==, 4);
    xdotool("key shift+F10");
    click("Align");
    click("Right");
    assert_bounds("86,2 10x4");
}

static void test_picture_card(void)
{
    start();
    xdotool("key F9");
    point_at_dot(62, 11);
    send_at_once("click --repeat 2 --delay 20 1");
    AWAIT(find_type(VFD_TYPE_LAYER_PANEL) != NULL);
    settle();
    click_widget(find_in(find_type(VFD_TYPE_LAYER_PANEL), "Invert"));
    g_assert_true(vfd_frame_get_dot(vfd_editor_get_frame(editor), 60, 11));
    g_assert_false(vfd_frame_get_dot(vfd_editor_get_frame(editor), 60, 10));
}

static void test_eraser_says_why_not(void)
{
    start();
    xdotool("key e");
    click_dot(30, 2);
    g_assert_false(is_modified());
    assert_matches(get_toast_text(), "*changes with time*");
}

static void test_brush_options(void)
{
    start_blank();
    xdotool("key bracketright");
    click("Mirror Drawing Left and Right");
    click_dot(10, 4);
    AWAIT(lit() == 8);
}

static void test_wheel_zooms(void)
{
    const float before = vfd_canvas_get_dot_area(canvas, (VfdPoint){0, 0}).size.width;
    point_at_dot(10, 4);
    xdotool("keydown ctrl click 4 keyup ctrl");
    g_assert_cmpfloat(vfd_canvas_get_dot_area(canvas, (VfdPoint){0, 0}).size.width, >, before);
}

static void test_room_is_remembered(void)
{
    const int before = gtk_widget_get_height(GTK_WIDGET(canvas));
    xdotool("key F8 F9");
    const int after = gtk_widget_get_height(GTK_WIDGET(canvas));
    g_assert_cmpint(after / before, >=, 3);
    close_window();
    open_window(NULL);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(canvas)), ==, after);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/gestures/selecting", test_selecting);
    add_window_test("/gestures/dragging-snaps", test_dragging_snaps);
    add_window_test("/gestures/marquee-moves-a-live-text", test_marquee_moves_a_live_text);
    add_window_test("/gestures/handles", test_handles);
    add_window_test("/gestures/keys", test_keys);
    add_window_test("/gestures/typed-bounds", test_typed_bounds);
    add_window_test("/gestures/typed-cells", test_typed_cells);
    add_window_test("/gestures/editing-text", test_editing_text);
    add_window_test("/gestures/text-tool", test_text_tool);
    add_window_test("/gestures/menu", test_menu);
    add_window_test("/gestures/picture-card", test_picture_card);
    add_window_test("/gestures/eraser-says-why-not", test_eraser_says_why_not);
    add_window_test("/gestures/brush-options", test_brush_options);
    add_window_test("/gestures/room-is-remembered", test_room_is_remembered);
    add_window_test("/gestures/wheel-zooms", test_wheel_zooms);
    return run_window_tests();
}
