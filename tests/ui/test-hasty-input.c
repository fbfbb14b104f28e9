/* Particular ways in which hasty input has upset GTK or libadwaita. Animations are on, as they are
 * for users, since they keep things alive that have been closed. */

#include "layers/text.h"
#include "support/desktop.h"

#define LOCKED "The layer is locked*"

static void open_example(const char *name)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "..", "data", "examples", name, NULL);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    vfd_window_open(window, path);
}

static void await_no_toast(void)
{
    AWAIT(get_toast_text() == NULL);
}

static void test_keys_held_on_a_locked_layer(void)
{
    open_example("marquee.vfd");
    xdotool("key m ctrl+a ctrl+shift+l");
    const int layers = count_layers();
    xdotool("key --delay 25 --repeat 30 Delete");
    xdotool("key --delay 25 --repeat 30 Left");
    assert_matches(get_toast_text(), LOCKED);
    g_assert_cmpint(count_layers(), ==, layers);
    await_no_toast();
}

static void dismiss_toast(void)
{
    g_autoptr(GPtrArray) shown = list_shown(find_toast());
    for (guint i = shown->len; i-- > 0;) {
        if (GTK_IS_BUTTON(shown->pdata[i])) {
            g_signal_emit_by_name(shown->pdata[i], "clicked");
            return;
        }
    }
}

static void test_refusal_while_a_toast_fades(void)
{
    open_example("marquee.vfd");
    xdotool("key m ctrl+a ctrl+shift+l Delete");
    dismiss_toast();
    activate("erase-selection");
    dismiss_toast();
    GtkWidget *first = find_toast();
    g_object_add_weak_pointer(G_OBJECT(first), (gpointer *)&first);
    AWAIT(first == NULL && get_toast_text() != NULL);
    assert_matches(get_toast_text(), LOCKED);
    dismiss_toast();
    await_no_toast();
}

static void test_drawing_and_playing_between_refusals(void)
{
    open_example("media-centre.vfd");
    xdotool("key ctrl+a ctrl+shift+l keydown Delete");
    AWAIT(get_toast_text() != NULL);
    xdotool("key F5");
    AWAIT(vfd_player_get_state(player) == VFD_PLAYER_PLAYING);
    xdotool("keyup Delete key Escape p");
    drag_dots((VfdPoint){0, 15}, (VfdPoint){7, 15});
    AWAIT((fake_usb_state(0).ram[1] & fake_usb_state(0).ram[15] & 1) == 1);
}

static GtkWidget *find_file_list(GtkWindow *chooser)
{
    g_autoptr(GPtrArray) shown = list_shown(chooser);
    for (guint i = 0; i < shown->len; i++) {
        if (g_strcmp0(gtk_buildable_get_buildable_id(shown->pdata[i]), "browse_files_swin") == 0 &&
            gtk_widget_get_width(shown->pdata[i]) > 0)
            return shown->pdata[i];
    }
    return NULL;
}

/* With no window manager, GDK may believe that a window which closed under the pointer still has
 * the focus, and then never makes it active. Only a focus that comes from the root corrects that.
 */
static void forget_focus_by_pointer(const char *pattern)
{
    xdotool("search --sync --onlyvisible --name '%s' mousemove --window %%1 50 20", pattern);
    xdotool("search --maxdepth 0 --name '' windowfocus");
    xdotool("search --onlyvisible --name '%s' windowfocus --sync", pattern);
    focus_main_window();
}

/* Returns the chooser, with the pointer on one of the examples. */
static GtkWindow *point_at_a_file(void)
{
    open_example("marquee.vfd");
    xdotool("key ctrl+o");
    forget_focus_by_pointer("^Open Layout$");
    GtkWindow *chooser = focus("^Open Layout$", "Open Layout");
    xdotool("getwindowfocus windowmove 1 1 windowmove 0 0");
    AWAIT(find_file_list(chooser) != NULL);
    for (g_autoptr(GFile) file = NULL; file == NULL;
         file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))) {
        point_at(find_file_list(chooser), 150, 110);
        xdotool("key Down");
    }
    return chooser;
}

static void expect_saving_to_work(void)
{
    focus_main_window();
    xdotool("key n ctrl+shift+s");
    choose_file("Save Layout", "after.vfd");
    AWAIT(!is_modified());
    vfdctl("convert after.vfd after.pbm", 0, "*");
}

static gboolean escape_from(const char *title)
{
    if (find_window(title) != NULL)
        xdotool("key Escape");
    return find_window(title) == NULL;
}

static void test_chooser_closed_after_a_drag(void)
{
    point_at_a_file();
    xdotool("mousedown 1");
    xdotool("mousemove_relative 15 5");
    xdotool("mousemove_relative 15 5");
    xdotool("mouseup 1 key Escape Escape");
    AWAIT(escape_from("Open Layout"));
    expect_saving_to_work();
}

static void test_chooser_closed_after_a_right_click(void)
{
    point_at_a_file();
    send_at_once("click 3 key Escape");
    AWAIT(escape_from("Open Layout"));
    expect_saving_to_work();
}

static GtkWidget *find_menu(GtkWindow *chooser)
{
    g_autoptr(GPtrArray) shown = list_shown(chooser);
    for (guint i = 0; i < shown->len; i++) {
        if (GTK_IS_POPOVER_MENU(shown->pdata[i]))
            return shown->pdata[i];
    }
    return NULL;
}

static GtkWidget *open_file_menu(GtkWindow *chooser)
{
    xdotool("click 3");
    AWAIT(find_menu(chooser) != NULL);
    return find_menu(chooser);
}

/* GTK opens the file list's menu from an idle callback, which may run after the chooser has closed.
 */
static void test_menu_opens_in_a_closed_chooser(void)
{
    GtkWindow *chooser = point_at_a_file();
    GtkWidget *menu = open_file_menu(chooser);
    AWAIT(escape_from("Open Layout"));
    gtk_popover_popup(GTK_POPOVER(menu));
    expect_saving_to_work();
}

static void test_chooser_closes_under_its_menu(void)
{
    GtkWindow *chooser = point_at_a_file();
    open_file_menu(chooser);
    gtk_dialog_response(GTK_DIALOG(chooser), GTK_RESPONSE_CANCEL);
    expect_saving_to_work();
}

static void test_chooser_opens_over_a_menu(void)
{
    xdotool("key F10");
    activate("open");
    GtkWindow *chooser = NULL;
    AWAIT((chooser = find_window("Open Layout")) != NULL);
    settle();
    gtk_dialog_response(GTK_DIALOG(chooser), GTK_RESPONSE_CANCEL);
    xdotool("key Escape");
    expect_saving_to_work();
}

static void await_frame(GtkWindow *chooser)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(chooser));
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gtk_widget_queue_draw(GTK_WIDGET(chooser));
    AWAIT(gdk_frame_clock_get_frame_counter(clock) > frame);
}

static void test_chooser_column_dragged_shut(void)
{
    GtkWindow *chooser = point_at_a_file();
    GtkWidget *list = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(find_file_list(chooser)));
    g_autoptr(GList) columns = gtk_tree_view_get_columns(GTK_TREE_VIEW(list));
    for (const GList *at = columns->next; at != NULL; at = at->next)
        gtk_tree_view_column_set_fixed_width(at->data, 1);
    await_frame(chooser);
    AWAIT(escape_from("Open Layout"));
}

/* A click in the side bar can hide the entry in this way, and Ctrl+L still gives it the focus. */
static void test_hidden_location_entry_gets_the_focus(void)
{
    GtkWindow *chooser = point_at_a_file();
    GtkWidget *list = gtk_window_get_focus(chooser);
    xdotool("key ctrl+l z z");
    GtkWidget *entry = gtk_window_get_focus(chooser);
    gtk_widget_grab_focus(list);
    gtk_stack_set_visible_child_name(GTK_STACK(gtk_widget_get_ancestor(entry, GTK_TYPE_STACK)),
                                     "pathbar");
    AWAIT(!gtk_widget_get_mapped(entry));
    xdotool("key ctrl+l");
    g_assert_true(gtk_window_get_focus(chooser) == entry);
    await_frame(chooser);
    gtk_dialog_response(GTK_DIALOG(chooser), GTK_RESPONSE_CANCEL);
    expect_saving_to_work();
}

/* GTK hides a bookmark while it drags it, and logs criticals if that drag cannot begin. */
static void test_bookmarks_are_not_dragged(void)
{
    run_command("mkdir -p .config/gtk-3.0", "");
    write_home_file(".config/gtk-3.0/bookmarks", "file:///usr Marked\n");
    GtkWindow *chooser = point_at_a_file();
    AWAIT(find_in(chooser, "Marked") != NULL &&
          gtk_widget_get_width(find_in(chooser, "Marked")) > 0);
    point_at(find_in(chooser, "Marked"), 10, 5);
    xdotool("mousedown 1");
    xdotool("mousemove_relative 15 0");
    xdotool("mousemove_relative 15 0");
    g_assert_nonnull(find_in(chooser, "Marked"));
    xdotool("mouseup 1");
    AWAIT(escape_from("Open Layout"));
    expect_saving_to_work();
}

static GtkDragSource *find_drag_source(GtkWindow *chooser)
{
    g_autoptr(GPtrArray) shown = list_shown(chooser);
    for (guint i = shown->len; i-- > 0;) {
        g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(shown->pdata[i]);
        for (guint j = 0; j < g_list_model_get_n_items(controllers); j++) {
            g_autoptr(GObject) controller = g_list_model_get_item(controllers, j);
            if (GTK_IS_BUTTON(shown->pdata[i]) && GTK_IS_DRAG_SOURCE(controller))
                return GTK_DRAG_SOURCE(controller);
        }
    }
    return NULL;
}

/* GTK warns if such a drag meets what is left of an earlier one. */
static void test_the_path_bar_is_not_dragged(void)
{
    GtkWindow *chooser = point_at_a_file();
    GtkDragSource *source = find_drag_source(chooser);
    point_at(gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(source)), 8, 8);
    xdotool("mousedown 1");
    for (int i = 0; i < 3; i++)
        xdotool("sleep 0.06 mousemove_relative 0 15"); /* GTK begins no drag within 100 ms */
    g_assert_null(gtk_drag_source_get_drag(source));
    xdotool("mouseup 1");
    AWAIT(escape_from("Open Layout"));
}

static void test_chooser_accepted_without_focus(void)
{
    xdotool("key ctrl+shift+s");
    GtkWindow *chooser = focus("^Save Layout$", "Save Layout");
    g_autofree char *path = home_path("unfocused.vfd");
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), path);
    AWAIT(gtk_widget_is_sensitive(gtk_window_get_default_widget(chooser)));
    gtk_window_set_focus(chooser, NULL);
    gtk_dialog_response(GTK_DIALOG(chooser), GTK_RESPONSE_ACCEPT);
    AWAIT(home_has("unfocused.vfd"));
}

/* This toast is made as those of libadwaita's About window are. */
static void test_toast_dismissed_as_it_slides_in(void)
{
    open_example("marquee.vfd");
    xdotool("key m ctrl+a ctrl+shift+l Delete");
    GtkWidget *overlay = gtk_widget_get_parent(find_toast());
    dismiss_toast();
    await_no_toast();
    AdwToast *toast = adw_toast_new("Brief");
    adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
    adw_toast_dismiss(toast);
    await_no_toast();
    settle();
}

static gboolean is_on_screen(GtkWidget *popover, int window_y)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(popover));
    const int top = window_y + gdk_popup_get_position_y(GDK_POPUP(surface));
    const int shadow = 50;
    return top > -shadow && top + gdk_surface_get_height(surface) < 768 + shadow;
}

static GtkWidget *get_focused_popover(void)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    return focus != NULL ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
}

static void test_popovers_of_widgets_off_the_screen(void)
{
    static const struct {
        const char *key;
        int window_y;
    } cases[] = {{"F2", 400}, {"shift+i", 400}, {"shift+F10", 700}, {"F10", -200}, {"F2", 0}};
    xdotool("key ctrl+a");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        xdotool("getwindowfocus windowmove -- 0 %d", cases[i].window_y);
        activate("focus-canvas");
        xdotool("key %s", cases[i].key);
        AWAIT(get_focused_popover() != NULL);
        settle();
        GtkWidget *popover = get_focused_popover();
        g_assert_true(is_on_screen(popover, cases[i].window_y));
        gtk_popover_popdown(GTK_POPOVER(popover));
        settle();
    }
}

static void test_return_in_a_popover_without_focus(void)
{
    xdotool("key F10");
    AWAIT(get_focused_popover() != NULL);
    GtkWidget *menu = get_focused_popover();
    gtk_window_set_focus(GTK_WINDOW(window), NULL);
    xdotool("key Return");
    g_assert_true(gtk_widget_get_mapped(menu));
}

static void test_press_on_a_menu_that_has_closed(void)
{
    xdotool("key m");
    point_at_dot(10, 2);
    send_at_once("click 3");
    send_at_once("key Escape mousemove_relative 60 30 mousedown 1");
    xdotool("mousemove_relative 5 5");
    xdotool("mouseup 1 key p");
    click_dot(0, 15);
    g_assert_true(vfd_frame_get_dot(vfd_editor_get_frame(editor), 0, 15));
}

static void test_focused_field_becomes_insensitive(void)
{
    open_example("marquee.vfd");
    xdotool("key m ctrl+a");
    gtk_widget_grab_focus(find("Left Edge"));
    xdotool("key End");
    GtkWidget *field = gtk_window_get_focus(GTK_WINDOW(window));
    g_assert_true(GTK_IS_TEXT(field));
    gtk_widget_set_sensitive(gtk_widget_get_parent(field), FALSE);
    settle();
    g_assert_false(gtk_widget_has_focus(field));
}

static void test_font_clicked_while_its_size_is_typed(void)
{
    start_with("{'layers':[{'type':'text','text':'Hi','font':'DejaVu Sans 10'}]}");
    click("Font");
    click("Size in Dots");
    xdotool("key ctrl+a 1 2");
    click("5×7 Proportional");
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->font, ==, "5x7-proportional");
}

static GtkWidget *find_tooltip(void)
{
    g_autoptr(GPtrArray) shown = list_shown(window);
    for (guint i = 0; i < shown->len; i++) {
        if (g_str_equal(gtk_widget_get_css_name(shown->pdata[i]), "tooltip"))
            return shown->pdata[i];
    }
    return NULL;
}

/* GTK gives a tooltip a new parent when a motion on another surface overtakes the pointer's
 * leaving. That order cannot be forced from outside, so the test takes GTK's steps itself. */
static void test_tooltip_changes_its_parent(void)
{
    if (gtk_get_minor_version() >= 18) {
        g_test_skip("this GTK can place a tooltip whose anchor is off the screen");
        return;
    }
    point_at(find("Keep on Display"), 5, 5);
    point_at(find("Keep on Display"), 8, 8);
    AWAIT(find_tooltip() != NULL);
    g_autoptr(GtkWidget) tooltip = g_object_ref(find_tooltip());
    gtk_widget_unparent(tooltip);
    gtk_widget_set_parent(tooltip, GTK_WIDGET(window));
    g_assert_null(find_tooltip());

    point_at(find("Main Menu"), 5, 5);
    point_at(find("Main Menu"), 8, 8);
    AWAIT(find_tooltip() != NULL);
    point_at_dot(0, 0);
}

static void test_focus_passes_the_other_devices(void)
{
    fake_usb_plug_as(1, "1234", "5678", 96);
    xdotool("key alt+2");
    AWAIT(find("Other Devices and Ports") != NULL);
    static const char *const keys[] = {"Tab", "Down", "Right", "shift+Tab", "Up", "Left"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        gtk_widget_grab_focus(find("Other Devices and Ports"));
        xdotool("key %s %s", keys[i], keys[(i + 3) % G_N_ELEMENTS(keys)]);
        g_assert_true(gtk_widget_get_mapped(gtk_window_get_focus(GTK_WINDOW(window))));
    }
    gtk_widget_grab_focus(find("Other Devices and Ports"));
    xdotool("key space");
    AWAIT(find("1234:5678, /dev/hidraw1") != NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/hasty-input/keys-held-on-a-locked-layer", test_keys_held_on_a_locked_layer);
    add_window_test("/hasty-input/refusal-while-a-toast-fades", test_refusal_while_a_toast_fades);
    add_window_test("/hasty-input/drawing-and-playing-between-refusals",
                    test_drawing_and_playing_between_refusals);
    add_window_test("/hasty-input/chooser-closed-after-a-drag", test_chooser_closed_after_a_drag);
    add_window_test("/hasty-input/chooser-closed-after-a-right-click",
                    test_chooser_closed_after_a_right_click);
    add_window_test("/hasty-input/chooser-accepted-without-focus",
                    test_chooser_accepted_without_focus);
    add_window_test("/hasty-input/toast-dismissed-as-it-slides-in",
                    test_toast_dismissed_as_it_slides_in);
    add_window_test("/hasty-input/popovers-of-widgets-off-the-screen",
                    test_popovers_of_widgets_off_the_screen);
    add_window_test("/hasty-input/return-in-a-popover-without-focus",
                    test_return_in_a_popover_without_focus);
    add_window_test("/hasty-input/press-on-a-menu-that-has-closed",
                    test_press_on_a_menu_that_has_closed);
    add_window_test("/hasty-input/focused-field-becomes-insensitive",
                    test_focused_field_becomes_insensitive);
    add_window_test("/hasty-input/font-clicked-while-its-size-is-typed",
                    test_font_clicked_while_its_size_is_typed);
    add_window_test("/hasty-input/focus-passes-the-other-devices",
                    test_focus_passes_the_other_devices);
    add_window_test("/hasty-input/tooltip-changes-its-parent", test_tooltip_changes_its_parent);
    add_window_test("/hasty-input/menu-opens-in-a-closed-chooser",
                    test_menu_opens_in_a_closed_chooser);
    add_window_test("/hasty-input/chooser-closes-under-its-menu",
                    test_chooser_closes_under_its_menu);
    add_window_test("/hasty-input/chooser-opens-over-a-menu", test_chooser_opens_over_a_menu);
    /* These faults, and what works round them, belong to the chooser before GTK 4.10. */
    if (gtk_get_minor_version() < 10) {
        add_window_test("/hasty-input/bookmarks-are-not-dragged", test_bookmarks_are_not_dragged);
        add_window_test("/hasty-input/the-path-bar-is-not-dragged",
                        test_the_path_bar_is_not_dragged);
        add_window_test("/hasty-input/hidden-location-entry-gets-the-focus",
                        test_hidden_location_entry_gets_the_focus);
        add_window_test("/hasty-input/chooser-column-dragged-shut",
                        test_chooser_column_dragged_shut);
    }
    return run_window_tests();
}
