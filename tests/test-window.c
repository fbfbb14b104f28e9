/* The real window, driven by X events from xdotool, judged by what the module receives.
 * The tests are the chapters of one story and run in order. */

#include <gdk/x11/gdkx.h>

#include "support/fake-usb.h"
#include "ui/application.h"
#include "ui/window-private.h"

static VfdWindow *window;

static void G_GNUC_PRINTF(1, 2) xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("env -u LD_PRELOAD xdotool ", words, NULL);
    /* This flag lets GLib use posix_spawn; a fork could copy one of umockdev's locks while held. */
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL, "/bin/sh", "-c", line, NULL);
    AWAIT(g_subprocess_get_identifier(process) == NULL);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

/* Without a window manager, the window is at the screen's origin. */
static void point_at(gpointer widget, double x, double y)
{
    double left = 0;
    double top = 0;
    gtk_native_get_surface_transform(GTK_NATIVE(window), &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(window), x, y, &x, &y));
    xdotool("mousemove %d %d sleep 0.05", (int)(left + x), (int)(top + y));
}

static void point_at_dot(int x, int y)
{
    const graphene_rect_t cell = vfd_canvas_get_cell(window->canvas, (VfdPoint){x, y});
    point_at(window->canvas, cell.origin.x + cell.size.width / 2,
             cell.origin.y + cell.size.height / 2);
}

static GtkWidget *find(GtkWidget *widget, const char *name)
{
    if (g_str_equal(gtk_widget_get_name(widget), name) ||
        g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), name) == 0)
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = find(child, name);
    return found;
}

static void click(const char *name)
{
    point_at(find(GTK_WIDGET(window), name), 4, 4);
    xdotool("click 1");
}

static gboolean has_focus(const char *title)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *at = windows; at != NULL; at = at->next) {
        if (g_strcmp0(gtk_window_get_title(at->data), title) == 0 &&
            gtk_widget_get_mapped(at->data))
            return gtk_window_is_active(at->data);
    }
    return FALSE;
}

static void focus(const char *pattern, const char *title)
{
    xdotool("search --sync --onlyvisible --name '%s' windowfocus --sync sleep 0.3", pattern);
    AWAIT(has_focus(title != NULL ? title : gtk_window_get_title(GTK_WINDOW(window))));
}

static int lit(void)
{
    const Reference state = fake_usb_state();
    return reference_count_lit(&state);
}

static gboolean is_modified(void)
{
    return g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(window)), "•");
}

static void test_draw(void)
{
    AWAIT(fake_usb_state().symbols[0] == 2); /* the example */
    focus(". VFD Panel$", NULL);
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);

    point_at_dot(10, 3);
    xdotool("mousedown 1");
    point_at_dot(49, 3);
    AWAIT(lit() == 40); /* without gaps, and with the button still down */
    xdotool("mouseup 1");
    g_assert_true(fake_usb_state().ram[20] == 0x10 && is_modified());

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
    AWAIT(fake_usb_state().ram[1] == 0xFE && fake_usb_state().ram[25] == 0x1C);
    point_at_dot(2, 10);
    xdotool("mousedown 1");
    point_at_dot(7, 10);
    xdotool("mouseup 1");
    AWAIT(fake_usb_state().ram[11] == 0xFE && fake_usb_state().ram[1] == 0);
    click("align_right");
    AWAIT(fake_usb_state().ram[2 * 78 + 1] == 0xFE);
}

static void test_toggle(void)
{
    click("record");
    AWAIT(fake_usb_state().symbols[0x02] == 2);
    click("volume-1");
    AWAIT(fake_usb_state().symbols[0x0B] == 1);
    click("half_button");
    AWAIT(fake_usb_state().brightness == 1);
    click("big_clock_button");
    AWAIT(fake_usb_state().clock == 2);
    xdotool("key ctrl+z");
    AWAIT(fake_usb_state().clock == 0 && fake_usb_state().ram[20] == 0x10 && lit() < 100);
}

static void test_save_and_reopen(void)
{
    const Reference saved = fake_usb_state();
    xdotool("key ctrl+s");
    focus("^Save Layout$", "Save Layout");
    xdotool("key ctrl+a type %s/mine.vfd", g_get_home_dir());
    xdotool("sleep 0.5 key Return");
    AWAIT(!is_modified());

    focus(". VFD Panel$", NULL);
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);
    xdotool("key ctrl+o");
    focus("^Open Layout$", "Open Layout");
    xdotool("key ctrl+l sleep 0.3 type %s/mine.vfd", g_get_home_dir());
    xdotool("sleep 0.5 key Return");
    AWAIT(memcmp(fake_usb_state().ram, saved.ram, sizeof saved.ram) == 0);
    AWAIT(fake_usb_state().symbols[0x02] == 2 && fake_usb_state().brightness == 1);
}

static void test_keyboard_and_clipboard(void)
{
    focus(". VFD Panel$", NULL);
    xdotool("key ctrl+n");
    AWAIT(lit() == 0);
    point_at_dot(0, 0);
    xdotool("click 3 key r Return Right Right Down Down");
    AWAIT(lit() == 8); /* a square of three, previewed on the module */
    xdotool("key Escape");
    AWAIT(lit() == 0);
    xdotool("key shift+f Return Left Up Return");
    AWAIT(lit() == 4 && fake_usb_state().ram[2] == 0x60);

    xdotool("key ctrl+a ctrl+x");
    AWAIT(lit() == 0);
    xdotool("key ctrl+v");
    AWAIT(lit() == 4);
    xdotool("key Down h");
    AWAIT(lit() == 4 && fake_usb_state().ram[188] == 0x30);
    xdotool("key Escape");
}

static void test_import(void)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "dots.pbm", NULL);
    g_assert_true(g_file_set_contents(path, "P1 3 1 101", -1, NULL));
    xdotool("key ctrl+i");
    focus("^Import Picture$", "Import Picture");
    xdotool("key ctrl+l sleep 0.3 type %s", path);
    xdotool("sleep 0.5 key Return");
    AWAIT(lit() == 6);
    focus("^Add Picture$", "Add Picture");
    xdotool("key Return");
    AWAIT(!vfd_editor_is_pressed(window->editor));
    g_assert_cmpint(vfd_editor_get_layer(window->editor)->kind, ==, VFD_LAYER_PICTURE);
}

static void test_work_is_kept(void)
{
    focus(". VFD Panel$", NULL);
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

static void run_tests(gpointer status)
{
    GApplication *application = g_application_get_default();
    window = VFD_WINDOW(gtk_application_get_active_window(GTK_APPLICATION(application)));
    *(int *)status = g_test_run();
    g_application_quit(application);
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

    int status = EXIT_FAILURE;
    fake_usb_plug("19C2", "6A11", 96);
    g_autoptr(VfdApplication) application = vfd_application_new();
    g_idle_add_once(run_tests, &status);
    g_application_run(G_APPLICATION(application), 1, argv);
    return status;
}
