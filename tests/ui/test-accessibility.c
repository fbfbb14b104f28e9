/* Every control has a name over AT-SPI, and the keyboard reaches it. */

#include "support/desktop.h"

#define FAIL(...) (g_test_message(__VA_ARGS__), g_test_fail())

static char *read_screen(void)
{
    g_autoptr(GSubprocess) reader = start_command("exec env -u LD_PRELOAD \"$SCREEN_READER\"");
    char *told = await_output(reader);
    g_assert_true(g_subprocess_get_successful(reader));
    return told;
}

static void expect_told(const char *line)
{
    g_autofree char *told = read_screen();
    if (strstr(told, line) == NULL)
        g_error("“%s” is not among:\n%s", line, told);
}

/* For want of a name, GTK gives a type's. An underscore is a mnemonic read out. */
static void expect_names(void)
{
    g_autofree char *told = read_screen();
    g_auto(GStrv) lines = g_strsplit(told, "\n", -1);
    g_assert_cmpint(g_strv_length(lines), >, 20);
    for (int i = 0; lines[i] != NULL; i++) {
        if (g_regex_match_simple("^[^|]*\\|(\\||Gtk|Adw|Vfd|[^|]*_[^|])", lines[i], 0, 0))
            FAIL("badly named, after %s: %s", lines[MAX(i - 1, 0)], lines[i]);
    }
}

/* What Tab must stop at for this widget; the arrow keys move within a list or among radio buttons,
 * and step a number. */
static GtkWidget *get_stop(GtkWidget *widget)
{
    const GType containers[] = {GTK_TYPE_SPIN_BUTTON, GTK_TYPE_LIST_BOX,  GTK_TYPE_LIST_VIEW,
                                GTK_TYPE_GRID_VIEW,   GTK_TYPE_DROP_DOWN, ADW_TYPE_VIEW_SWITCHER};
    for (gsize i = 0; i < G_N_ELEMENTS(containers); i++) {
        if (gtk_widget_get_ancestor(widget, containers[i]) != NULL)
            return gtk_widget_get_ancestor(widget, containers[i]);
    }
    const gboolean is_radio =
        GTK_IS_CHECK_BUTTON(widget) &&
        g_str_equal(gtk_widget_get_css_name(gtk_widget_get_first_child(widget)), "radio");
    return is_radio ? gtk_widget_get_parent(widget) : widget;
}

static gboolean is_control(GtkWidget *widget)
{
    if (!gtk_widget_is_sensitive(widget) ||
        gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS) != NULL)
        return FALSE;
    return GTK_IS_BUTTON(widget) || GTK_IS_SCALE(widget) ||
           (gtk_widget_get_focusable(widget) && !GTK_IS_SCROLLED_WINDOW(widget));
}

static void on_focus_moved(GtkWindow *toplevel, GParamSpec *spec, GHashTable *stops)
{
    if (gtk_window_get_focus(toplevel) != NULL)
        g_hash_table_remove(stops, get_stop(gtk_window_get_focus(toplevel)));
}

static void expect_reach(gpointer within)
{
    g_autoptr(GHashTable) stops = g_hash_table_new(NULL, NULL);
    GtkRoot *root = gtk_widget_get_root(within);
    g_autoptr(GPtrArray) shown = list_shown(within);
    for (guint i = 0; i < shown->len; i++) {
        if (is_control(shown->pdata[i]))
            g_hash_table_add(stops, get_stop(shown->pdata[i]));
    }
    g_assert_cmpint(g_hash_table_size(stops), >, 0);
    on_focus_moved(GTK_WINDOW(root), NULL, stops);
    g_signal_connect(root, "notify::focus-widget", G_CALLBACK(on_focus_moved), stops);
    xdotool("key --delay 1 --repeat %u Tab", g_hash_table_size(stops) + 10);
    g_signal_handlers_disconnect_by_data(root, stops);

    g_autoptr(GList) missed = g_hash_table_get_keys(stops);
    for (const GList *at = missed; at != NULL; at = at->next)
        FAIL("Tab misses the %s %s", G_OBJECT_TYPE_NAME(at->data),
             gtk_buildable_get_buildable_id(at->data));
}

static void check_window(void)
{
    settle();
    expect_names();
    expect_reach(window);
}

static void check_popover(GtkWidget *popover)
{
    expect_names();
    expect_reach(popover);
}

static void test_design_page(void)
{
    check_window();
    visit_popovers(check_popover);
    activate("add-graph");
    check_window();
    start_with("{'layers':[{'type':'picture','dots':['#']}]}");
    activate("select-all");
    check_window();
}

static void test_states_are_told(void)
{
    point_at_dot(0, 0);
    xdotool("key Right");
    expect_told("image|Canvas|x 1, y 0, dark\n");
    xdotool("key space");
    expect_told("image|Canvas|x 1, y 0, lit\n");

    xdotool("key ctrl+a");
    expect_told("image|Canvas|Selected: 3 layers, at x 1, y 0, 95 by 16 dots\n");

    gtk_widget_grab_focus(find("Volume bar 1"));
    xdotool("key space");
    AWAIT(fake_usb_state(0).symbols[0x0B] == 0);
    xdotool("key space");
    AWAIT(fake_usb_state(0).symbols[0x0B] == 1);
    expect_told("button|Volume bar 1|Half\n");
    expect_told("|MDM166AA · Connected|");
}

static void test_device_page(void)
{
    xdotool("key alt+2");
    click("Border");
    check_window();
    click("Check");
    click("Start Check");
    check_window();
    click("Console");
    check_window();
    click("Recording");
    check_window();
}

static void test_character_modules(void)
{
    choose_model("m202md20cy");
    check_window();
    choose_model("us16my02aa");
    check_window();
}

/* The font and the list of icons are short, since reading hundreds of cells is slow. */
static void test_fonts_and_frames(void)
{
    start_with("{'layers':[{'type':'text','text':'ab'}]}");
    activate("new-font");
    check_window();
    activate("close-font");
    activate("add-drawing");
    activate("add-frame");
    check_window();
    xdotool("key shift+i");
    AWAIT(GTK_IS_EDITABLE(gtk_window_get_focus(GTK_WINDOW(window))));
    xdotool("type battery");
    expect_names();
    xdotool("key Escape");
}

static void test_import_dialog(void)
{
    write_home_file("dots.pbm", "P1 3 1 101");
    g_autofree char *path = home_path("dots.pbm");
    g_auto(GValue) dropped = G_VALUE_INIT;
    g_value_take_object(g_value_init(&dropped, G_TYPE_FILE), g_file_new_for_path(path));
    g_assert_true(vfd_window_take_value(window, &dropped));
    GtkWindow *dialog = focus("^Add Picture$", "Add Picture");
    expect_names();
    expect_reach(dialog);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_window_test("/accessibility/design-page", test_design_page);
    add_window_test("/accessibility/states-are-told", test_states_are_told);
    add_window_test("/accessibility/device-page", test_device_page);
    add_window_test("/accessibility/character-modules", test_character_modules);
    add_window_test("/accessibility/import-dialog", test_import_dialog);
    add_window_test("/accessibility/fonts-and-frames", test_fonts_and_frames);
    return run_window_tests();
}
