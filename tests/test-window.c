/* The Design page, judged by what the module receives.
 * The tests are the chapters of one story and run in order. */

#include <gdk/x11/gdkx.h>

#include "support/desktop.h"

static void test_draw(void)
{
    AWAIT(fake_usb_state(0).symbols[0] == 2); /* the example */
    focus_main_window();
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);

    point_at_dot(10, 3);
    xdotool("mousedown 1");
    point_at_dot(49, 3);
    AWAIT(lit() == 40); /* without gaps, and with the button still down */
    xdotool("mouseup 1");
    g_assert_true(fake_usb_state(0).ram[20] == 0x10 && is_modified());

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
    xdotool("key t sleep 0.2 type Lie"); /* "i" and "e" are shortcuts elsewhere */
    AWAIT(fake_usb_state(0).ram[1] == 0xFE && fake_usb_state(0).ram[25] == 0x1C);
    point_at_dot(2, 10);
    xdotool("mousedown 1");
    point_at_dot(7, 10);
    xdotool("mouseup 1");
    AWAIT(fake_usb_state(0).ram[11] == 0xFE && fake_usb_state(0).ram[1] == 0);
    click("align_right");
    AWAIT(fake_usb_state(0).ram[2 * 78 + 1] == 0xFE);
}

static void test_toggle(void)
{
    click("record");
    AWAIT(fake_usb_state(0).symbols[0x02] == 2);
    click("volume-1");
    AWAIT(fake_usb_state(0).symbols[0x0B] == 1);
    click("half_button");
    AWAIT(fake_usb_state(0).brightness == 1);
    click("big_clock_button");
    AWAIT(fake_usb_state(0).clock == 2);
    xdotool("key ctrl+z");
    AWAIT(fake_usb_state(0).clock == 0 && fake_usb_state(0).ram[20] == 0x10 && lit() < 100);
}

static void test_save_and_reopen(void)
{
    const Reference saved = fake_usb_state(0);
    xdotool("key ctrl+s");
    choose_file("Save Layout", "mine.vfd");
    AWAIT(!is_modified());

    focus_main_window();
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);
    xdotool("key ctrl+o");
    choose_file("Open Layout", "mine.vfd");
    AWAIT(memcmp(fake_usb_state(0).ram, saved.ram, sizeof saved.ram) == 0);
    AWAIT(fake_usb_state(0).symbols[0x02] == 2 && fake_usb_state(0).brightness == 1);
}

static void test_keyboard_and_clipboard(void)
{
    focus_main_window();
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);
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
    xdotool("key Down h");
    AWAIT(lit() == 4 && fake_usb_state(0).ram[188] == 0x30);
    xdotool("key Escape");
}

static void test_import(void)
{
    write_home_file("dots.pbm", "P1 3 1 101");
    xdotool("key ctrl+i");
    choose_file("Import Picture", "dots.pbm");
    AWAIT(lit() == 6);
    focus("^Add Picture$", "Add Picture");
    xdotool("key Return");
    AWAIT(!vfd_editor_is_pressed(window->editor));
    g_assert_cmpint(vfd_editor_get_layer(window->editor)->kind, ==, VFD_LAYER_PICTURE);
}

static void test_work_is_kept(void)
{
    focus_main_window();
    click("play");
    AWAIT(is_modified());
    vfd_window_open(window, g_test_get_filename(G_TEST_DIST, "data", "one-letter.bdf", NULL));
    g_assert_nonnull(strstr(gtk_label_get_text(window->file_notice_label), "one-letter.bdf: "));
    xdotool("key ctrl+q");
    AWAIT(window->after_saving != NULL); /* the question is open */
    g_assert_true(is_modified());

    GtkWindow *question = NULL;
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *at = windows; at != NULL; at = at->next)
        question = ADW_IS_MESSAGE_DIALOG(at->data) ? at->data : question;
    AWAIT(gtk_widget_get_mapped(GTK_WIDGET(question)));
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    xdotool("sleep 0.3 windowfocus --sync %lu sleep 0.3 key alt+d",
            gdk_x11_surface_get_xid(gtk_native_get_surface(GTK_NATIVE(question))));
    AWAIT(window == NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/window/draw", test_draw);
    g_test_add_func("/window/type", test_type);
    g_test_add_func("/window/toggle", test_toggle);
    g_test_add_func("/window/save-and-reopen", test_save_and_reopen);
    g_test_add_func("/window/keyboard-and-clipboard", test_keyboard_and_clipboard);
    g_test_add_func("/window/import", test_import);
    g_test_add_func("/window/work-is-kept", test_work_is_kept);
    fake_usb_plug(0);
    return run_tests_in_window(argv);
}
