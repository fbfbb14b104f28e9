/* Saving, opening and closing in the real window, which must never lose the user's work. */

#include "service/kept.h"
#include "support/desktop.h"

static const char one_dot[] = "{'layers':[{'type':'pixels','dots':['#']}]}";

static void draw_second_dot(void)
{
    point_at_dot(5, 5);
    xdotool("click 1");
    AWAIT(lit() == 2 && is_modified());
}

static void test_save_and_reopen(void)
{
    click("Record");
    click("win.brightness(1)");
    AWAIT(fake_usb_state(0).brightness == 1);
    const Reference saved = fake_usb_state(0);
    xdotool("key ctrl+s");
    choose_file("Save Layout", "mine.vfd");
    AWAIT(!is_modified());

    focus_main_window();
    start_blank();
    xdotool("key ctrl+o");
    choose_file("Open Layout", "mine.vfd");
    AWAIT(memcmp(fake_usb_state(0).ram, saved.ram, sizeof saved.ram) == 0);
    AWAIT(fake_usb_state(0).symbols[0x02] == 2 && fake_usb_state(0).brightness == 1);
}

static void test_bad_file_leaves_the_work(void)
{
    start_with(one_dot);
    draw_second_dot();
    vfd_window_open(window, g_test_get_filename(G_TEST_DIST, "data", "one-letter.bdf", NULL));
    AWAIT(find("*one-letter.bdf: *") != NULL);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• start.vfd – VFD Panel");
    g_assert_cmpint(lit(), ==, 2);
}

static void test_quitting_asks(void)
{
    click("Record");
    xdotool("key ctrl+q");
    answer("Save Changes?", "Cancel");
    g_assert_true(is_modified());

    gtk_window_close(GTK_WINDOW(window));
    gtk_window_close(GTK_WINDOW(window)); /* which must not ask a second time */
    answer("Save Changes?", "Discard");
    AWAIT(window == NULL);
    open_window(NULL);
    g_assert_null(find("Restore"));
}

static void test_cancelled_saving_stops_quitting(void)
{
    click("Record");
    xdotool("key ctrl+q");
    answer("Save Changes?", "Save");
    focus("^Save Layout$", "Save Layout");
    xdotool("key Escape");
    focus_main_window();
    g_assert_true(is_modified());

    xdotool("key ctrl+q");
    answer("Save Changes?", "Save");
    choose_file("Save Layout", "kept.vfd");
    AWAIT(window == NULL);
    g_autofree char *kept = read_home_file("kept.vfd");
    assert_matches(kept, "*\"record\": \"on\"*");
}

static void test_changed_on_disk(void)
{
    start_with(one_dot);
    draw_second_dot();
    write_home_file("start.vfd", "theirs");
    activate("new");
    answer("Save Changes?", "Save");
    answer("The File Has Changed", "Cancel");
    g_autofree char *untouched = read_home_file("start.vfd");
    g_assert_cmpstr(untouched, ==, "theirs");
    g_assert_cmpint(lit(), ==, 2);

    activate("save");
    answer("The File Has Changed", "Replace");
    AWAIT(!is_modified());
    vfdctl("convert start.vfd dots.pbm", 0, "");
}

static void test_draft_is_offered(void)
{
    start_with(one_dot);
    draw_second_dot();
    close_window();
    write_home_file("start.vfd", "theirs");

    open_window(NULL);
    click("Restore");
    AWAIT(lit() == 2 && find("Restore") == NULL);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• start.vfd – VFD Panel");
    activate("save");
    answer("The File Has Changed", "Cancel");
    close_window();

    open_window(NULL);
    click("Discard");
    close_window();
    open_window(NULL);
    g_assert_null(find("Restore"));
}

static void test_closing_with_a_question_open(void)
{
    activate("save-as");
    focus("^Save Layout$", "Save Layout");
    close_window();

    open_window(NULL);
    click("Record");
    activate("new");
    settle();
    close_window();
    open_window(NULL);
    AWAIT(find("Restore") != NULL);
}

static void test_model_choice_is_not_a_device_choice(void)
{
    close_window();
    open_window(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL});
    click("MDM166AA · *");
    click("MDM140AA");
    AWAIT(find("MDM140AA · Virtual") != NULL);
    xdotool("key Escape"); /* or the popover's grab would take the next test's first click */
    g_assert_cmpint(vfd_window_load_selector().kind, ==, VFD_SELECTOR_AUTO);
}

/* The button need not show. */
static GtkWidget *find_button(GtkWidget *widget, const char *label)
{
    if (GTK_IS_BUTTON(widget) && g_strcmp0(gtk_button_get_label(GTK_BUTTON(widget)), label) == 0)
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = find_button(child, label);
    return found;
}

static void test_troubleshooting_page(void)
{
    fake_usb_unplug(0);
    AWAIT(find("MDM166AA · Waiting") != NULL);
    fake_usb_plug(0);
    AWAIT(find("MDM166AA · Connected") != NULL);

    g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), "about", NULL);
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(AdwAboutWindow) about =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    assert_matches(adw_about_window_get_debug_info(about),
                   "VFD Panel " VFD_VERSION "\n*GTK 4.*hidapi 0.*State: Connected\n*"
                   "Devices:\nHID device 19c2:6a11, /dev/hidraw0*"
                   "Log:\n*lost HID device*unplugged*found HID device*/dev/hidraw0: Connected\n*");
    if (gtk_get_minor_version() < 10) {
        g_signal_emit_by_name(find_button(GTK_WIDGET(about), "_Save as…"), "clicked");
        choose_file("Save Report", "report.txt");
        AWAIT(home_has("report.txt"));
        run_command("cat report.txt", "VFD Panel *Log:*");
    }
    gtk_window_destroy(GTK_WINDOW(about));
}

static void test_keeping_asks_for_a_name(void)
{
    click("Keep on Display");
    click("*Keep This Layout*");
    choose_file("Save Layout", "kept.vfd");
    AWAIT(find("Stop Playing in the Background") != NULL);
    g_autofree char *kept = vfd_kept_get_layout();
    assert_matches(kept, "*/kept.vfd");
    focus_main_window();
    xdotool("key Escape");
    vfdctl("keep --off", 0, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_window_test("/files/save-and-reopen", test_save_and_reopen);
    add_window_test("/files/bad-file-leaves-the-work", test_bad_file_leaves_the_work);
    add_window_test("/files/quitting-asks", test_quitting_asks);
    add_window_test("/files/cancelled-saving-stops-quitting", test_cancelled_saving_stops_quitting);
    add_window_test("/files/changed-on-disk", test_changed_on_disk);
    add_window_test("/files/draft-is-offered", test_draft_is_offered);
    add_window_test("/files/closing-with-a-question-open", test_closing_with_a_question_open);
    add_window_test("/files/model-choice-is-not-a-device-choice",
                    test_model_choice_is_not_a_device_choice);
    add_window_test("/files/troubleshooting-page", test_troubleshooting_page);
    add_window_test("/files/keeping-asks-for-a-name", test_keeping_asks_for_a_name);
    return run_window_tests();
}
