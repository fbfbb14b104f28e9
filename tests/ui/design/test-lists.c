/* Selecting and reordering in the list of layers and in the strip of screens. */

#include "layers/text.h"
#include "support/desktop.h"
#include "ui/design/layers/layer-row.h"
#include "ui/design/screens/screen-strip.h"

#define NAMED(name) "{'type':'text','text':'" name "'}"
#define LASTING(duration) "{'duration':" #duration ",'layers':[]}"

static void start_with_layers(void)
{
    start_with("{'layers':[" NAMED("low") "," NAMED("mid") "," NAMED("top") "]}");
}

static GtkWidget *find_row(int layer)
{
    return GTK_WIDGET(
        gtk_list_box_get_row_at_index(find_type(GTK_TYPE_LIST_BOX), count_layers() - 1 - layer));
}

static void point_at_row(int layer)
{
    point_at(find_row(layer), 80, 5);
}

static void test_selecting_layers(void)
{
    start_with_layers();
    point_at_row(2);
    xdotool("click 1");
    point_at_row(0);
    xdotool("keydown shift click 1 keyup shift");
    assert_selected("0 1 2");
    point_at_row(1);
    xdotool("keydown ctrl click 1 keyup ctrl");
    assert_selected("0 2");
    gtk_widget_grab_focus(find("Layer Menu"));
    xdotool("key Tab Tab");
    assert_selected("0 2");

    point_at(find_row(0), 80, gtk_widget_get_height(find_row(0)) + 20);
    xdotool("mousedown 1");
    point_at_row(1);
    xdotool("mouseup 1");
    assert_selected("0 1");
    point_at_row(2);
    xdotool("click 1 key ctrl+a");
    assert_selected("0 1 2");
    xdotool("key Delete");
    g_assert_cmpint(count_layers(), ==, 0);
}

static void test_dragging_a_row(void)
{
    start_with_layers();
    point_at_row(0);
    xdotool("mousedown 1");
    point_at_row(2);
    xdotool("mouseup 1");
    g_assert_cmpstr(vfd_layer_get_text(layer_at(2))->content, ==, "low");
    assert_selected("2");
    xdotool("key ctrl+z");
    g_assert_false(is_modified());
}

static void test_toggles_and_menu_of_a_row(void)
{
    start_with_layers();
    click("Hide");
    click("Lock");
    g_assert_true(layer_at(2)->hidden && layer_at(2)->locked);
    point_at_row(0);
    xdotool("click 3");
    click("Delete");
    g_assert_cmpstr(vfd_layer_get_text(layer_at(0))->content, ==, "mid");
}

static void test_menu_leaves_no_highlight(void)
{
    start_with_layers();
    point_at_row(1);
    xdotool("click 3");
    AWAIT(find("Delete") != NULL);
    xdotool("key Escape");
    AWAIT(find("Delete") == NULL);
    point_at_row(2);
    xdotool("click 1");
    g_assert_cmphex(gtk_widget_get_state_flags(find_row(1)) &
                        (GTK_STATE_FLAG_ACTIVE | GTK_STATE_FLAG_PRELIGHT),
                    ==, 0);
}

static void test_keys_after_a_click_on_a_row(void)
{
    start_with_layers();
    /* GTK misses a double click that comes just after a click elsewhere, so this one is first. */
    point_at_row(0);
    send_at_once("click --repeat 2 --delay 20 1");
    xdotool("type hi");
    g_assert_cmpstr(vfd_layer_get_text(layer_at(0))->content, ==, "hi");
    point_at_row(1);
    xdotool("click 1");
    xdotool("key Right Down");
    assert_bounds("1,1 *");
}

static void point_at_screen(double place)
{
    VfdScreenStrip *strip = find("Screens");
    point_at(strip, (place + 0.5) * vfd_screen_strip_get_pitch(strip), 12);
}

static void assert_durations(const char *pattern)
{
    const VfdLayout *layout = vfd_editor_get_layout(editor);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        g_string_append_printf(text, "%d ", vfd_layout_screen(layout, i)->timing.duration);
    assert_matches(text->str, pattern);
}

static void test_selecting_screens(void)
{
    start_with(LASTING(100) "," LASTING(200) "," LASTING(300) "," LASTING(400));
    point_at_screen(1);
    xdotool("keydown shift click 1 keyup shift mousedown 1");
    point_at_screen(2.3);
    xdotool("mouseup 1");
    assert_durations("300 100 200 400 ");

    point_at_screen(4.2);
    xdotool("mousedown 1");
    point_at_screen(2);
    xdotool("mouseup 1 key Delete");
    assert_durations("300 100 ");

    xdotool("key ctrl+a click 3");
    click("Duplicate");
    assert_durations("300 100 300 100 ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/lists/selecting-layers", test_selecting_layers);
    add_window_test("/lists/dragging-a-row", test_dragging_a_row);
    add_window_test("/lists/toggles-and-menu-of-a-row", test_toggles_and_menu_of_a_row);
    add_window_test("/lists/selecting-screens", test_selecting_screens);
    add_window_test("/lists/menu-leaves-no-highlight", test_menu_leaves_no_highlight);
    add_window_test("/lists/keys-after-a-click-on-a-row", test_keys_after_a_click_on_a_row);
    return run_window_tests();
}
