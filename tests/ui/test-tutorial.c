/* Follows docs/tutorial.md in the real window. If VFD_PICTURES names a folder, the manual's
 * pictures are written there on the way. */

#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>

#include "edit/glyph-editor.h"
#include "edit/view.h"
#include "layers/animation.h"
#include "layers/gauge.h"
#include "layers/text.h"
#include "support/desktop.h"

static void write_picture(const char *folder, const char *name)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
    cairo_surface_t *screen = cairo_xlib_surface_create(
        display, DefaultRootWindow(display), DefaultVisual(display, DefaultScreen(display)),
        gdk_surface_get_width(surface), gdk_surface_get_height(surface));
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_cmpint(cairo_surface_write_to_png(screen, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(screen);
}

static void take_picture(const char *name)
{
    if (g_getenv("VFD_PICTURES") == NULL)
        return;
    xdotool("mousemove 1360 760 sleep 0.7");
    write_picture(g_getenv("VFD_PICTURES"), name);
}

/* Adds that many frames to the README's animation, which shows eight in a second. */
static void film(int count)
{
    static int frames;
    for (int i = 0; g_getenv("VFD_PICTURES") != NULL && i < count; i++) {
        g_autofree char *name = g_strdup_printf("frame-%03d.png", frames++);
        xdotool("mousemove 1360 760 sleep 0.07");
        write_picture(g_getenv("VFD_PICTURES"), name);
    }
}

static void add_the_time(void)
{
    start_blank();
    xdotool("key t BackSpace");
    click("Insert a Field");

    click("Time");
    AWAIT(g_str_equal(vfd_layer_get_text(vfd_editor_get_layer(editor))->content, "{time}"));

    click("Font");
    click("Search Fonts");
    xdotool("type seven");
    xdotool("key Return");
    AWAIT(g_str_equal(vfd_layer_get_text(vfd_editor_get_layer(editor))->font, "seven-segment"));

    xdotool("key ctrl+e");
    g_assert_true(g_unichar_isdigit(vfd_glyph_editor_get_character(editor)));
    take_picture("tutorial-font.png");
    film(10);
    click("Done");
}

static void add_the_disc(void)
{
    click("Add Layer");
    click("Icon…");
    AWAIT(GTK_IS_EDITABLE(gtk_window_get_focus(GTK_WINDOW(window))));
    xdotool("type disc");
    xdotool("key Return");
    xdotool("key a key shift+r");
    const VfdLayer *disc = vfd_editor_get_layer(editor);
    g_assert_cmpint(vfd_view_get_selection_bounds(editor).x, >=, 46); /* clear of the time */
    g_assert_cmpint(vfd_animation_length(disc), ==, 2);
    g_assert_false(vfd_bitmap_equal(vfd_animation_get(disc, 0).patch.dots, disc->dots));
    click("Run");
    g_assert_cmpint(vfd_player_get_state(player), ==, VFD_PLAYER_ANIMATING);
    click("Run");
}

static void add_the_seconds(void)
{
    click("Add Layer");
    click("Bar");
    click("Field");
    click("Second of the minute");
    AWAIT(g_str_equal(vfd_layer_get_gauge(vfd_editor_get_layer(editor))->field, "second"));

    click("Width");
    xdotool("key ctrl+a type 28");
    xdotool("key Return");
    const VfdPoint corner = vfd_editor_get_layer(editor)->at;
    drag_dots((VfdPoint){corner.x + 10, corner.y + 3}, (VfdPoint){78, 8});
    assert_bounds("68,* 28x7");
}

static void test_clock(void)
{
    take_picture("window.png");
    film(12);
    add_the_time();
    film(8);
    add_the_disc();
    film(8);
    add_the_seconds();

    xdotool("key ctrl+s");
    choose_file("Save Layout", "clock.vfd");
    AWAIT(!is_modified());
    focus_main_window();
    take_picture("tutorial-clock.png");
    xdotool("key F5");
    film(32);

    click("Keep on Display");
    click("*Keep This Layout*");
    AWAIT(find("Stop Playing in the Background") != NULL);
    xdotool("key Escape");
    close_window();
    fake_usb_plug(0);
    AWAIT(fake_usb_state(0).ram[191] == 0xF0 && lit() > 200); /* the end of the bar */
    vfdctl("text Doorbell", 0, "");
    AWAIT(fake_usb_shows_text(0, "Doorbell"));
    vfdctl("keep --off", 0, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/tutorial/clock", test_clock);
    return run_window_tests();
}
