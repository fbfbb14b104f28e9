/* Follows docs/tutorial.md in the real window. If VFD_PICTURES names a folder, the manual's
 * pictures are written there on the way. */

#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>

#include "support/desktop.h"

static void take_picture(const char *name)
{
    const char *folder = g_getenv("VFD_PICTURES");
    if (folder == NULL)
        return;
    xdotool("mousemove 1360 760 sleep 0.7");
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
    cairo_surface_t *screen = cairo_xlib_surface_create(
        display, DefaultRootWindow(display), DefaultVisual(display, DefaultScreen(display)),
        gdk_surface_get_width(surface), gdk_surface_get_height(surface));
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_cmpint(cairo_surface_write_to_png(screen, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(screen);
}

static void add_the_time(void)
{
    start_blank();
    xdotool("key t sleep 0.2 key BackSpace");
    click("field_button");

    click("Time");
    AWAIT(g_str_equal(vfd_editor_get_layer(editor)->text.content, "{time}"));

    click("font_button");
    click("search");
    xdotool("type tall");
    xdotool("key Return");
    AWAIT(g_str_equal(vfd_editor_get_layer(editor)->text.font, "tall"));
    take_picture("tutorial-time.png");
}

static void add_the_seconds(void)
{
    click("add_button");
    click("Bar");
    click("field_button");
    click("Second of the minute");
    AWAIT(g_str_equal(vfd_editor_get_layer(editor)->gauge.field, "second"));

    const VfdPoint corner = vfd_editor_get_layer(editor)->at;
    point_at_dot(corner.x + 20, corner.y + 3);
    xdotool("mousedown 1");
    point_at_dot(60, 6);
    xdotool("mouseup 1");
}

static void test_clock(void)
{
    take_picture("window.png");
    add_the_time();
    add_the_seconds();

    xdotool("key ctrl+s");
    choose_file("Save Layout", "clock.vfd");
    AWAIT(!is_modified());
    focus_main_window();
    take_picture("tutorial-clock.png");

    close_window();
    fake_usb_plug(0);
    g_autoptr(GSubprocess) command = start_command("exec \"$VFDCTL\" play clock.vfd </dev/null");
    AWAIT(fake_usb_state(0).ram[191] == 0 && lit() > 200);
    g_subprocess_send_signal(command, SIGINT);
    expect_end(command, 0, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/tutorial/clock", test_clock);
    return run_window_tests();
}
