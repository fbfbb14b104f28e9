/* Copying and pasting, within the window and with xclip as the other program. */

#include "layers/text.h"
#include "support/desktop.h"
#include "support/layouts.h"

#define CLOCK "{'type':'text','text':'{time}','x':7,'y':3}"
#define XCLIP "env -u LD_PRELOAD xclip -selection clipboard "

static void run(const char *command, const char *pattern)
{
    run_command(command, pattern);
}

static gboolean is_offered(const char *type)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    return !gdk_clipboard_is_local(clipboard) &&
           gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), type);
}

/* Pastes the file "clip.txt" from another program. */
static void paste_from_outside(const char *type)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "");
    settle();
    g_autofree char *command = g_strdup_printf(XCLIP "-t %s clip.txt >/dev/null 2>&1", type);
    run(command, "");
    AWAIT(is_offered(type));
    xdotool("key ctrl+v");
}

static void assert_clock(const VfdLayer *layer)
{
    g_assert_cmpstr(layer->kind->name, ==, "text");
    g_assert_cmpstr(vfd_layer_get_text(layer)->content, ==, "{time}");
    g_assert_cmpint(layer->at.x, ==, 7);
    g_assert_cmpint(layer->at.y, ==, 3);
}

static void test_layers_between_screens(void)
{
    start_with("{'layers':[" CLOCK "]},{'layers':[]}");
    xdotool("key ctrl+a ctrl+x Page_Down ctrl+v");
    AWAIT(count_layers() == 1);
    assert_clock(layer_at(0));
    assert_selected("0");
    xdotool("key Page_Up");
    g_assert_cmpint(count_layers(), ==, 0);
}

static void test_screens_through_another_program(void)
{
    start_with("{'duration':700,'layers':[" CLOCK "]}");
    gtk_widget_grab_focus(find("Screens"));
    xdotool("key ctrl+c");
    run(XCLIP "-o -t application/x-vfd-panel-screens >clip.txt", "");
    paste_from_outside("application/x-vfd-panel-screens");
    AWAIT(vfd_editor_get_screen_index(editor) == 1);
    g_assert_cmpint(vfd_editor_get_screen(editor)->timing.duration, ==, 700);
    assert_clock(layer_at(0));
}

static void test_layers_between_windows(void)
{
    start_with("{'layers':[" CLOCK "]}");
    xdotool("key ctrl+a ctrl+c");
    close_window();
    open_window(NULL);
    start_blank();
    xdotool("key ctrl+v");
    AWAIT(count_layers() == 2);
    assert_clock(layer_at(1));
}

static void test_other_programs_get_a_picture(void)
{
    start_with("{'layers':[{'type':'pixels','x':5,'dots':['#.#','.#.']}]}");
    xdotool("key ctrl+a ctrl+c");
    run(XCLIP "-o -t image/png >clip.png", "");
    g_autofree char *path = home_path("clip.png");
    g_autoptr(GdkTexture) picture = gdk_texture_new_from_filename(path, NULL);
    g_assert_cmpint(gdk_texture_get_width(picture), ==, 3);
    g_assert_cmpint(gdk_texture_get_height(picture), ==, 2);
}

static void test_pasted_data_is_checked(void)
{
    g_autofree char *text = layout_text("{'layers':[{'type':'text','text':'a','x':99999}]}", "");
    write_home_file("clip.txt", text);
    paste_from_outside("application/x-vfd-panel-layers");
    AWAIT(find("Could not paste. *x*10000*") != NULL);
    g_assert_false(is_modified());
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/clipboard/layers-between-screens", test_layers_between_screens);
    add_window_test("/clipboard/screens-through-another-program",
                    test_screens_through_another_program);
    add_window_test("/clipboard/layers-between-windows", test_layers_between_windows);
    add_window_test("/clipboard/other-programs-get-a-picture", test_other_programs_get_a_picture);
    add_window_test("/clipboard/pasted-data-is-checked", test_pasted_data_is_checked);
    return run_window_tests();
}
