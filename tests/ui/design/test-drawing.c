/* The Design page, judged by what the module receives. */

#include "layers/text.h"
#include "support/desktop.h"

static void test_draw(void)
{
    start_blank();

    point_at_dot(10, 3);
    xdotool("mousedown 1");
    point_at_dot(49, 3);
    AWAIT(lit() == 40); /* without gaps, and with the button still down */
    xdotool("mouseup 1");
    g_assert_cmphex(fake_usb_state(0).ram[20], ==, 0x10);
    g_assert_true(is_modified());

    point_at_dot(20, 3);
    xdotool("click 3");
    AWAIT(lit() == 39);
    xdotool("key i");
    AWAIT(lit() == 96 * 16 - 39);
    xdotool("key ctrl+z ctrl+z");
    AWAIT(lit() == 40);
    xdotool("key ctrl+z");
    AWAIT(lit() == 0 && !is_modified());
    xdotool("key ctrl+shift+z");
    AWAIT(lit() == 40);
}

static void test_type(void)
{
    start_with("{'layers':[{'type':'pixels','x':10,'y':3,'dots':['########']}]}");
    xdotool("key t type Lie"); /* "i" and "e" are shortcuts elsewhere */
    AWAIT(fake_usb_state(0).ram[1] == 0xFE && fake_usb_state(0).ram[25] == 0x1C);
    point_at_dot(2, 10);
    xdotool("mousedown 1");
    point_at_dot(7, 10);
    xdotool("mouseup 1");
    AWAIT(fake_usb_state(0).ram[11] == 0xFE && fake_usb_state(0).ram[1] == 0);
    click("Align Right");
    AWAIT(fake_usb_state(0).ram[2 * 78 + 1] == 0xFE);
}

static void test_toggle(void)
{
    start_with("{'layers':[{'type':'pixels','x':10,'y':3,'dots':['#']}]}");
    click("Record");
    AWAIT(fake_usb_state(0).symbols[0x02] == 2);
    click("Volume bar 1");
    AWAIT(fake_usb_state(0).symbols[0x0B] == 1);
    click("win.brightness(1)");
    AWAIT(fake_usb_state(0).brightness == 1);
    click("win.clock(2)");
    AWAIT(fake_usb_state(0).clock == 2);
    xdotool("key ctrl+z");
    AWAIT(fake_usb_state(0).clock == 0 && fake_usb_state(0).ram[20] == 0x10 && lit() == 1);
}

static void test_keyboard_and_clipboard(void)
{
    start_blank();
    point_at_dot(0, 0);
    xdotool("click 3 key r Return Right Right Down Down");
    AWAIT(lit() == 8); /* a square of three, previewed on the module */
    xdotool("key Escape");
    AWAIT(lit() == 0);
    xdotool("key shift+f Return Left Up Return");
    AWAIT(lit() == 4 && fake_usb_state(0).ram[2] == 0x60);

    xdotool("key ctrl+a ctrl+x");
    AWAIT(lit() == 0);
    xdotool("key ctrl+v");
    AWAIT(lit() == 4);
    xdotool("key Down Escape h");
    AWAIT(lit() == 4 && fake_usb_state(0).ram[188] == 0x30);
    xdotool("key Escape");
}

static void import_dots(void)
{
    write_home_file("dots.pbm", "P1 3 1 101");
    xdotool("key ctrl+i");
    choose_file("Import Picture", "dots.pbm");
    AWAIT(lit() == 2);
}

static void test_import(void)
{
    start_blank();
    import_dots();
    focus("^Add Picture$", "Add Picture");
    xdotool("key Return");
    AWAIT(!vfd_editor_is_pressed(editor));
    g_assert_cmpstr(vfd_editor_get_layer(editor)->kind->name, ==, "picture");
    g_assert_cmpint(lit(), ==, 2);
}

static void test_cancelled_import(void)
{
    start_blank();
    import_dots();
    focus("^Add Picture$", "Add Picture");
    xdotool("key Escape");
    AWAIT(lit() == 0);
    g_assert_false(is_modified());
}

static void test_import_of_a_bad_file(void)
{
    write_home_file("cut.pbm", "P1 3 2 101");
    xdotool("key ctrl+i");
    choose_file("Import Picture", "cut.pbm");
    AWAIT(find("Could not import*cut.pbm: *") != NULL);
    g_assert_false(is_modified());
}

static void test_font_chooser_starts_afresh(void)
{
    click("Font");
    click("Search Fonts");
    xdotool("type tall");
    xdotool("key Return");
    AWAIT(g_str_equal(vfd_layer_get_text(vfd_editor_get_layer(editor))->font, "tall"));
    click("Font");
    AWAIT(find("Search Fonts") != NULL);
    g_assert_cmpstr(gtk_editable_get_text(find("Search Fonts")), ==, "");
    xdotool("key Escape");
}

static void test_click_after_a_popover(void)
{
    start_with("{'layers':[{'type':'text','text':' '}]}");
    for (int i = 0; i < 8; i++) { /* GTK alone loses about every other click */
        click("Font");
        point_at_dot(10 + 2 * i, 12);
        xdotool("key Escape");
        xdotool("click 1");
        AWAIT(lit() == i + 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/drawing/draw", test_draw);
    add_window_test("/drawing/type", test_type);
    add_window_test("/drawing/toggle", test_toggle);

    add_window_test("/drawing/keyboard-and-clipboard", test_keyboard_and_clipboard);
    add_window_test("/drawing/import", test_import);
    add_window_test("/drawing/cancelled-import", test_cancelled_import);
    add_window_test("/drawing/import-of-a-bad-file", test_import_of_a_bad_file);
    add_window_test("/drawing/font-chooser-starts-afresh", test_font_chooser_starts_afresh);
    add_window_test("/drawing/click-after-a-popover", test_click_after_a_popover);
    return run_window_tests();
}
