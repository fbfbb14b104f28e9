#include "support/desktop.h"

#include <gdk/x11/gdkx.h>
#include <glib/gi18n.h>

#include "edit/view.h"
#include "support/layouts.h"
#include "support/live-objects.h"
#include "ui/application.h"

VfdWindow *window;
VfdEditor *editor;
VfdPlayer *player;
VfdCanvas *canvas;

static gboolean is_open(void)
{
    return window != NULL && gtk_widget_get_mapped(GTK_WIDGET(window));
}

void settle(void)
{
    gdk_display_sync(gdk_display_get_default());
    if (!is_open())
        return;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_begin_updating(clock);
    AWAIT(!is_open() || gdk_frame_clock_get_frame_counter(clock) > frame + 1);
    gdk_frame_clock_end_updating(clock);
}

void send_at_once(const char *words)
{
    g_autofree char *line = g_strconcat("env -u LD_PRELOAD xdotool ", words, NULL);
    g_autoptr(GSubprocess) sender = start_command(line);
    g_assert_true(g_subprocess_wait_check(sender, NULL, NULL));
    settle();
}

/* GTK 4.8 asks the server for the pointer's state after a new layout, and drops a click whose
 * release it has yet to read. A hand rarely hits that moment, but xdotool on a busy machine does.
 */
static gboolean releases_button(const char *words)
{
    return strstr(words, "click") != NULL || strstr(words, "mouseup") != NULL;
}

void xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_test_message("xdotool %s", words);
    if (releases_button(words)) {
        send_at_once(words);
        return;
    }
    g_autofree char *line = g_strconcat("env -u LD_PRELOAD xdotool ", words, NULL);
    run_command(line, "*");
    settle();
}

/* Without a window manager, the window is at the screen's origin. */
static VfdPoint to_screen(gpointer widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double left = 0;
    double top = 0;
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
    for (GdkSurface *surface = gtk_native_get_surface(native); GDK_IS_POPUP(surface);
         surface = gdk_popup_get_parent(GDK_POPUP(surface))) {
        left += gdk_popup_get_position_x(GDK_POPUP(surface));
        top += gdk_popup_get_position_y(GDK_POPUP(surface));
    }
    return (VfdPoint){(int)(left + x), (int)(top + y)};
}

/* It follows a widget that is still moving, such as a popover on its way to its place. */
void point_at(gpointer widget, double x, double y)
{
    VfdPoint aim;
    VfdPoint place = to_screen(widget, x, y);

    do {
        aim = place;
        xdotool("mousemove %d %d", aim.x, aim.y);
        place = to_screen(widget, x, y);
    } while (place.x != aim.x || place.y != aim.y);
}

void point_at_dot(int x, int y)
{
    const graphene_rect_t cell = vfd_canvas_get_dot_area(canvas, (VfdPoint){x, y});
    point_at(canvas, cell.origin.x + cell.size.width / 2, cell.origin.y + cell.size.height / 2);
}

void drag_dots(VfdPoint from, VfdPoint to)
{
    point_at_dot(from.x, from.y);
    xdotool("mousedown 1");
    point_at_dot(to.x, to.y);
    xdotool("mouseup 1");
}

void click_dot(int x, int y)
{
    point_at_dot(x, y);
    xdotool("click 1");
}

const VfdLayer *layer_at(int index)
{
    return vfd_screen_layer(vfd_editor_get_screen(editor), index);
}

int count_layers(void)
{
    return vfd_screen_layer_count(vfd_editor_get_screen(editor));
}

void assert_selected(const char *pattern)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_layers(editor), &i);)
        g_string_append_printf(text, text->len > 0 ? " %d" : "%d", i);
    assert_matches(text->str, pattern);
}

void assert_bounds(const char *pattern)
{
    const VfdRect box = vfd_view_get_selection_bounds(editor);
    g_autofree char *text = g_strdup_printf("%d,%d %dx%d", box.x, box.y, box.width, box.height);
    assert_matches(text, pattern);
}

/* A test that runs in another language still gives the English name. */
static gboolean matches(const char *text, const char *name)
{
    return text != NULL && (g_pattern_match_simple(name, text) || g_str_equal(text, gettext(name)));
}

/* GTK has no getter, but its check returns the real value whenever that differs. */
static char *get_accessible_label(GtkWidget *widget)
{
    GtkAccessible *accessible = GTK_ACCESSIBLE(widget);
    if (gtk_accessible_get_accessible_role(accessible) == GTK_ACCESSIBLE_ROLE_NONE ||
        !gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL))
        return NULL;
    return gtk_test_accessible_check_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, "");
}

static char *get_action(GtkWidget *widget)
{
    GtkActionable *actionable = GTK_IS_ACTIONABLE(widget) ? GTK_ACTIONABLE(widget) : NULL;
    if (actionable == NULL || gtk_actionable_get_action_name(actionable) == NULL)
        return NULL;
    return g_action_print_detailed_name(gtk_actionable_get_action_name(actionable),
                                        gtk_actionable_get_action_target_value(actionable));
}

static gboolean is_control_named(GtkWidget *widget, const char *name)
{
    g_autofree char *action = get_action(widget);
    g_autofree char *label = GTK_IS_LABEL(widget) ? NULL : get_accessible_label(widget);
    g_autoptr(GList) captions = gtk_widget_list_mnemonic_labels(widget);
    return g_strcmp0(action, name) == 0 || matches(label, name) ||
           matches(gtk_widget_get_tooltip_text(widget), name) ||
           (captions != NULL && matches(gtk_label_get_text(captions->data), name));
}

static gboolean is_label_of(GtkWidget *widget, const char *text)
{
    return GTK_IS_LABEL(widget) && matches(gtk_label_get_text(GTK_LABEL(widget)), text);
}

static GtkWidget *find_first(const GPtrArray *widgets,
                             gboolean (*is_wanted)(GtkWidget *, const char *), const char *name)
{
    for (guint i = 0; i < widgets->len; i++) {
        if (is_wanted(widgets->pdata[i], name))
            return widgets->pdata[i];
    }
    return NULL;
}

gpointer find_in(gpointer widget, const char *name)
{
    g_autoptr(GPtrArray) shown = list_shown(widget);
    GtkWidget *control = find_first(shown, is_control_named, name);
    return control != NULL ? control : find_first(shown, is_label_of, name);
}

gpointer find(const char *name)
{
    GtkWidget *popover = gtk_window_get_focus(GTK_WINDOW(window));
    popover = popover != NULL ? gtk_widget_get_ancestor(popover, GTK_TYPE_POPOVER) : NULL;
    GtkWidget *found = popover != NULL ? find_in(popover, name) : NULL;
    return found != NULL ? found : find_in(GTK_WIDGET(window), name);
}

gpointer find_type(GType type)
{
    g_autoptr(GPtrArray) shown = list_shown(window);
    for (guint i = 0; i < shown->len; i++) {
        if (G_TYPE_CHECK_INSTANCE_TYPE(shown->pdata[i], type))
            return shown->pdata[i];
    }
    return NULL;
}

static void collect_shown(GtkWidget *widget, GPtrArray *shown)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    g_ptr_array_add(shown, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        collect_shown(child, shown);
}

GPtrArray *list_shown(gpointer within)
{
    GPtrArray *shown = g_ptr_array_new();
    collect_shown(within, shown);
    return shown;
}

GtkWidget *find_toast(void)
{
    g_autoptr(GPtrArray) shown = list_shown(window);
    for (guint i = 0; i < shown->len; i++) {
        if (g_str_equal(gtk_widget_get_css_name(shown->pdata[i]), "toast"))
            return shown->pdata[i];
    }
    return NULL;
}

const char *get_toast_text(void)
{
    g_autoptr(GPtrArray) shown = find_toast() != NULL ? list_shown(find_toast()) : NULL;
    for (guint i = 0; shown != NULL && i < shown->len; i++) {
        if (GTK_IS_LABEL(shown->pdata[i]))
            return gtk_label_get_text(shown->pdata[i]);
    }
    return NULL;
}

void visit_popovers(void (*visit)(GtkWidget *popover))
{
    g_autoptr(GPtrArray) shown = list_shown(window);
    g_autoptr(GPtrArray) buttons = g_ptr_array_new();
    for (guint i = 0; i < shown->len; i++) {
        if (GTK_IS_MENU_BUTTON(shown->pdata[i]) &&
            gtk_widget_is_sensitive(gtk_widget_get_first_child(shown->pdata[i])))
            g_ptr_array_add(buttons, shown->pdata[i]);
    }
    g_assert_cmpint(buttons->len, >=, 10);
    for (guint i = 0; i < buttons->len; i++) {
        g_test_message("popover of %s", gtk_buildable_get_buildable_id(buttons->pdata[i]));
        gtk_widget_grab_focus(buttons->pdata[i]);
        xdotool("key space");
        GtkWidget *popover = GTK_WIDGET(gtk_menu_button_get_popover(buttons->pdata[i]));
        AWAIT(gtk_widget_get_width(popover) > 0);
        settle();
        visit(popover);
        gtk_menu_button_popdown(buttons->pdata[i]);
    }
}

void click_widget(gpointer widget)
{
    point_at(widget, MIN(gtk_widget_get_width(widget) / 2.0, 12),
             gtk_widget_get_height(widget) / 2.0);
    xdotool("click 1");
}

void click(const char *name)
{
    g_test_message("click %s", name);
    AWAIT(find(name) != NULL && gtk_widget_get_width(find(name)) > 0);
    settle();
    click_widget(find(name));
}

GtkWindow *find_window(const char *title)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *at = windows; at != NULL; at = at->next) {
        if (g_strcmp0(gtk_window_get_title(at->data), title) == 0 &&
            gtk_widget_get_mapped(at->data))
            return at->data;
    }
    return NULL;
}

static gboolean has_focus(const char *title)
{
    return find_window(title) != NULL && gtk_window_is_active(find_window(title));
}

GtkWindow *focus(const char *pattern, const char *title)
{
    xdotool("search --sync --onlyvisible --name '%s' windowfocus --sync", pattern);
    AWAIT(has_focus(title != NULL ? title : gtk_window_get_title(GTK_WINDOW(window))));
    return title != NULL ? find_window(title) : GTK_WINDOW(window);
}

void choose_model(const char *id)
{
    const VfdModel *model = vfd_model_find(id);
    vfd_link_set_selector(vfd_window_get_link(window),
                          &(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL, .model = model});
    AWAIT(vfd_link_get_display_state(vfd_window_get_link(window))->frame.model == model &&
          vfd_editor_get_model(editor) == model);
}

int lit(void)
{
    return fake_usb_count_lit(0);
}

gboolean is_modified(void)
{
    return g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(window)), "•");
}

void focus_main_window(void)
{
    focus(". VFD Panel$", NULL);
}

/* The path is not typed, since typing would race with the chooser's completion. */
void choose_file(const char *title, const char *name)
{
    g_autofree char *pattern = g_strconcat("^", title, "$", NULL);
    g_autofree char *path = home_path(name);
    GtkWindow *chooser = focus(pattern, title);
    /* With no window manager, GTK 4.18 waits for a ConfigureNotify before it draws the chooser. */
    xdotool("getwindowfocus windowmove 1 1");
    AWAIT(gtk_widget_get_width(GTK_WIDGET(chooser)) > 0);
    if (!GTK_IS_EDITABLE(gtk_window_get_focus(chooser)))
        xdotool("key ctrl+l");
    AWAIT(GTK_IS_EDITABLE(gtk_window_get_focus(chooser)));
    gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(chooser)), path);
    AWAIT(gtk_widget_is_sensitive(gtk_window_get_default_widget(chooser)));
    xdotool("key Return");
    AWAIT(find_window(title) == NULL);
}

void activate(const char *action)
{
    g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
}

void activate_with(const char *action, const char *target)
{
    g_action_group_activate_action(G_ACTION_GROUP(window), action, g_variant_new_string(target));
}

void start_blank(void)
{
    xdotool("key ctrl+n");
    AWAIT(lit() == 0 && vfd_link_is_idle(vfd_window_get_link(window)));
}

void start_with(const char *screens)
{
    g_autofree char *text = layout_text(screens, "");
    g_autofree char *path = home_path("start.vfd");
    write_home_file("start.vfd", text);
    vfd_window_open(window, path);
    g_assert_cmpstr(vfd_document_get_path(vfd_window_get_document(window)), ==, path);
    AWAIT(vfd_link_is_idle(vfd_window_get_link(window)));
    settle();
}

static GtkWidget *find_question(const char *heading)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *at = windows; at != NULL; at = at->next) {
        if (ADW_IS_MESSAGE_DIALOG(at->data) && find_in(at->data, heading) != NULL)
            return at->data;
    }
    return NULL;
}

void answer(const char *heading, const char *label)
{
    AWAIT(find_question(heading) != NULL && find_in(find_question(heading), label) != NULL);
    GtkWidget *button =
        gtk_widget_get_ancestor(find_in(find_question(heading), label), GTK_TYPE_BUTTON);
    g_signal_emit_by_name(button, "clicked");
    AWAIT(find_question(heading) == NULL);
    settle();
}

void close_window(void)
{
    if (window != NULL)
        gtk_window_destroy(GTK_WINDOW(window));
    AWAIT(window == NULL);
}

void open_window(const VfdDeviceSelector *selector)
{
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    window = vfd_window_new(GTK_APPLICATION(g_application_get_default()), selector, NULL);
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    editor = vfd_document_get_editor(vfd_window_get_document(window));
    player = vfd_preview_get_player(vfd_window_get_preview(window));
    gtk_window_present(GTK_WINDOW(window));
    AWAIT(is_open() && vfd_link_is_idle(vfd_window_get_link(window)));
    canvas = find_type(VFD_TYPE_CANVAS);
    xdotool("mousemove 300 30 windowfocus --sync %lu",
            gdk_x11_surface_get_xid(gtk_native_get_surface(GTK_NATIVE(window))));
    AWAIT(gtk_window_is_active(GTK_WINDOW(window)));
}

static void run_without_window(gconstpointer test)
{
    (*(const GTestFunc *)test)();
    close_window();
    await_no_live_objects();
    run_command("rm -rf ./*.* .config/vfd-panel .local/state/vfd-panel", "");
}

static void run_with_window(gconstpointer test)
{
    fake_usb_unplug(1);
    fake_usb_plug(0);
    fake_usb_set_permitted(0, TRUE);
    open_window(NULL);
    AWAIT(fake_usb_state(0).symbols[0] == 2 && vfd_link_is_idle(vfd_window_get_link(window)));
    run_without_window(test);
}

void add_window_test(const char *path, GTestFunc test)
{
    g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_with_window, g_free);
}

void add_test_without_window(const char *path, GTestFunc test)
{
    g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_without_window, g_free);
}

int run_window_tests(void)
{
    /* Without any accessibility backend, GTK does not keep the widgets' names. */
    if (g_strcmp0(g_getenv("GTK_A11Y"), "none") == 0)
        g_setenv("GTK_A11Y", "test", TRUE);
    /* The handler of the tests may keep these from the log that the window shows. */
    g_log_set_handler("vfd-transport", G_LOG_LEVEL_DEBUG, g_log_default_handler, NULL);
    g_log_set_handler("vfd-device", G_LOG_LEVEL_DEBUG, g_log_default_handler, NULL);
    g_autoptr(VfdApplication) application = vfd_application_new(g_getenv("VFD_PANEL"));
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    watch_objects();
    return g_test_run();
}
