/* The window on a screen of 1024x600, in the language that it is started in. */

#include <glib/gi18n.h>

#include "base/language.h"
#include "edit/glyph-editor.h"
#include "support/desktop.h"

static void expect_window_to_fit(gpointer toplevel, const char *state)
{
    int width = 0;
    int height = 0;
    settle();
    gtk_widget_measure(toplevel, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    gtk_widget_measure(toplevel, GTK_ORIENTATION_VERTICAL,
                       CLAMP(gtk_widget_get_width(toplevel), width, MAX(width, 1024)), &height,
                       NULL, NULL, NULL);
    g_test_message("%s, %s: %dx%d", vfd_link_get_model(vfd_window_get_link(window))->name, state,
                   width, height);
    if (width > 1024 || height > 600)
        g_test_fail();
}

/* Only the names that users give may be cut short, and they are not on buttons. */
static void expect_whole_labels(void)
{
    g_autoptr(GPtrArray) shown = list_shown(window);
    for (guint i = 0; i < shown->len; i++) {
        GtkWidget *widget = shown->pdata[i];
        if (GTK_IS_LABEL(widget) && gtk_widget_get_ancestor(widget, GTK_TYPE_BUTTON) != NULL &&
            pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget)))) {
            g_test_message("cut short: %s", gtk_label_get_text(GTK_LABEL(widget)));
            g_test_fail();
        }
    }
}

static void expect_fit(const char *state)
{
    expect_window_to_fit(window, state);
    expect_whole_labels();
}

/* GTK closes a popover that has no room, or cuts off its end. */
static void expect_open(GtkWidget *popover)
{
    g_assert_true(gtk_widget_get_mapped(popover));
    int needed = 0;
    gtk_widget_measure(popover, GTK_ORIENTATION_VERTICAL, gtk_widget_get_allocated_width(popover),
                       &needed, NULL, NULL, NULL);
    g_assert_cmpint(gtk_widget_get_allocated_height(popover), >=, needed);
}

/* The window that has just been opened, which this closes. */
static void expect_dialog_to_fit(const char *name)
{
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWindow) dialog =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    g_assert_true(gtk_window_get_transient_for(dialog) == GTK_WINDOW(window));
    AWAIT(gtk_widget_get_width(GTK_WIDGET(dialog)) > 0);
    expect_window_to_fit(dialog, name);
    gtk_window_destroy(dialog);
}

static void test_folded_cards(void)
{
    g_assert_cmpint(g_str_has_prefix(g_getenv("LC_ALL"), "en"), ==,
                    g_str_equal(_("Layers"), "Layers"));

    g_assert_null(find("win.brightness(1)"));
    click("win.card::module");
    click("win.brightness(1)");
    AWAIT(fake_usb_state(0).brightness == 1);
    click("win.card::symbols");
    click("Record");
    AWAIT(fake_usb_state(0).symbols[0x02] == 2);
}

static void test_popovers_and_shortcuts_fit(void)
{
    visit_popovers(expect_open);
    start_with("{'when':'a and b and c and d and e and f and g and memory > 2 GB'}");
    visit_popovers(expect_open);
    activate("show-help-overlay");
    expect_dialog_to_fit("the shortcuts");
}

static void test_every_model_fits(void)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        choose_model(vfd_model_at(i)->id);
        activate("adopt-model");
        activate("add-text");
        expect_fit("a text");
        activate("add-bar");
        expect_fit("a bar");
        activate_with("page", "device");
        expect_fit("the Device page");
        g_signal_emit_by_name(find("Nothing Lights Up?"), "clicked");
        expect_dialog_to_fit("the help");
        activate_with("page", "design");
    }
}

static void test_fonts_and_frames_fit(void)
{
    start_with("{'layers':[{'type':'text','text':'a','font':'tall'}]}");
    activate("edit-letter");
    expect_fit("the font editor");
    activate("close-font");
    activate("add-drawing");
    for (int i = 0; i < 40; i++)
        activate("add-frame");
    expect_fit("many frames");

    choose_model("m202md20cy");
    activate("adopt-model");
    vfd_glyph_editor_open_user_glyph(editor, 0);
    expect_fit("a user glyph");
}

static void test_trouble_fits(void)
{
    fake_usb_unplug(0);
    fake_usb_plug(0);
    fake_usb_set_permitted(0, FALSE);
    vfd_link_set_selector(vfd_window_get_link(window), &(VfdDeviceSelector){VFD_SELECTOR_AUTO});
    AWAIT(vfd_link_get_status(vfd_window_get_link(window))->state == VFD_LINK_NO_PERMISSION);
    activate("adopt-model");
    expect_fit("no permission");
    activate("permission-help");
    expect_dialog_to_fit("the permission help");
    activate_with("page", "device");
    expect_fit("no permission, the Device page");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    vfd_init_locale();
    add_window_test("/small-screen/folded-cards", test_folded_cards);
    add_window_test("/small-screen/popovers-and-shortcuts-fit", test_popovers_and_shortcuts_fit);
    add_window_test("/small-screen/every-model-fits", test_every_model_fits);
    add_window_test("/small-screen/trouble-fits", test_trouble_fits);
    add_window_test("/small-screen/fonts-and-frames-fit", test_fonts_and_frames_fit);
    return run_window_tests();
}
