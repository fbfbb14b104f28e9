/* A seeded random user, who clicks, drags, holds keys and resizes without waiting for the window.
 * It finds its targets among the widgets that show, and its keys in the table of shortcuts. Nothing
 * may crash, warn or hang, and whatever is saved must open again.
 *
 * VFD_GESTURES sets the number of gestures for each model, and VFD_SEED the seed. The window's
 * timing varies, so a seed repeats a run only roughly; the log has the gestures that were made. */

#include <X11/XKBlib.h>
#include <X11/extensions/XTest.h>
#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>
#include <signal.h>

#include "diagnostics/recording.h"
#include "font/font-file.h"
#include "formats/animation.h"
#include "layout/layout-file.h"
#include "support/fake-usb.h"
#include "support/harness.h"
#include "ui/application.h"
#include "ui/window/shortcuts.h"
#include "ui/window/window.h"

enum {
    USUAL_GESTURES = 250,
    GESTURES_PER_WINDOW = 500,
    GESTURES_PER_FILE_CHECK = 25,
    HANG_SECONDS = 120,
};

static GRand *dice;
static Display *display; /* a connection of our own, as another program would have */
static GtkWindow *main_window;
static GHashTable *checked_files; /* the checksums of those that have opened */

static int roll(int count)
{
    return g_rand_int_range(dice, 0, count);
}

static gboolean chance(int percent)
{
    return roll(100) < percent;
}

#define PICK(array) ((array)[roll(G_N_ELEMENTS(array))])

/* Lets the window take the events that have been sent. An animation never leaves it idle. */
static void deliver(void)
{
    XSync(display, False);
    gdk_display_sync(gdk_display_get_default());
    for (int i = 0; i < 40 && g_main_context_iteration(NULL, FALSE); i++)
        continue;
}

static void linger(int milliseconds)
{
    const gint64 end = g_get_monotonic_time() + milliseconds * G_TIME_SPAN_MILLISECOND;
    deliver();
    AWAIT(g_get_monotonic_time() >= end);
}

/* The dialog that the user must deal with first, or else the main window. */
static GtkWindow *find_top_window(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    GtkWindow *top = main_window;
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (window != main_window && gtk_widget_get_mapped(GTK_WIDGET(window)) &&
            (top == main_window || gtk_window_get_transient_for(window) == top ||
             gtk_window_get_modal(window) > gtk_window_get_modal(top)))
            top = window;
    }
    return top;
}

static Window get_xid(gpointer native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

/* GTK may take a window that was minimised from its menu to be active still. */
static gboolean is_viewable(GtkWindow *window)
{
    XWindowAttributes attributes;
    XGetWindowAttributes(display, get_xid(window), &attributes);
    return attributes.map_state == IsViewable;
}

/* This asks the window manager as a task bar would, which also restores a minimised window. */
static void focus_top_window(void)
{
    GtkWindow *top = find_top_window();
    if (top == NULL || (gtk_window_is_active(top) && is_viewable(top)))
        return;
    XEvent request = {.xclient = {ClientMessage, .window = get_xid(top),
                                  XInternAtom(display, "_NET_ACTIVE_WINDOW", False), 32,
                                  .data.l = {2}}};
    XSendEvent(display, DefaultRootWindow(display), False, SubstructureRedirectMask, &request);
    linger(10);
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

/* The innermost open popover of the top window, or else that window. */
static GtkWidget *find_front(void)
{
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    GtkWidget *front = GTK_WIDGET(find_top_window());
    collect_shown(front, shown);
    for (guint i = 0; i < shown->len; i++) {
        if (GTK_IS_POPOVER(shown->pdata[i]) && gtk_popover_get_autohide(shown->pdata[i]))
            front = shown->pdata[i];
    }
    return front;
}

static gboolean is_control(GtkWidget *widget)
{
    return gtk_widget_is_sensitive(widget) &&
           (gtk_widget_get_focusable(widget) || GTK_IS_BUTTON(widget) ||
            g_str_equal(gtk_widget_get_css_name(widget), "modelbutton"));
}

/* Going down from the top gives a lone button as fair a chance as a whole board of them. */
static GtkWidget *pick_control(GtkWidget *within)
{
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    for (GtkWidget *child = gtk_widget_get_first_child(within); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        if (gtk_widget_get_mapped(child) && !GTK_IS_WINDOW_CONTROLS(child))
            g_ptr_array_add(children, child);
    }
    while (children->len > 0) {
        GtkWidget *found =
            pick_control(g_ptr_array_steal_index(children, roll((int)children->len)));
        if (found != NULL)
            return found;
    }
    return is_control(within) ? within : NULL;
}

static GtkWidget *pick_target(void)
{
    GtkWidget *front = chance(92) ? find_front() : GTK_WIDGET(main_window);
    if (chance(20))
        return front;
    if (chance(35) && pick_control(front) != NULL)
        return pick_control(front);
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    collect_shown(front, shown);
    for (int i = 0; i < 20 && shown->len > 0; i++) {
        GtkWidget *widget = shown->pdata[roll((int)shown->len)];
        if (is_control(widget) && gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS) == NULL)
            return widget;
    }
    return front;
}

static VfdPoint point_at_something(void)
{
    GtkWidget *target = pick_target();
    GtkNative *native = gtk_widget_get_native(target);
    double x = g_rand_double(dice) * gtk_widget_get_width(target);
    double y = g_rand_double(dice) * gtk_widget_get_height(target);
    double left = 0;
    double top = 0;
    gtk_widget_translate_coordinates(target, GTK_WIDGET(native), x, y, &x, &y);
    gtk_native_get_surface_transform(native, &left, &top);
    VfdPoint place = {0};
    Window child = None;
    XTranslateCoordinates(display, get_xid(native), DefaultRootWindow(display), (int)(left + x),
                          (int)(top + y), &place.x, &place.y, &child);
    const char *id = gtk_buildable_get_buildable_id(GTK_BUILDABLE(target));
    g_test_message("  at %d,%d: %s %s in %s", place.x, place.y, G_OBJECT_TYPE_NAME(target),
                   id != NULL ? id : "", G_OBJECT_TYPE_NAME(native));
    XTestFakeMotionEvent(display, -1, place.x, place.y, 0);
    return place;
}

static void set_key(KeySym key, gboolean is_down)
{
    XTestFakeKeyEvent(display, XKeysymToKeycode(display, key), is_down, 0);
}

static void set_modifiers(GdkModifierType modifiers, gboolean are_down)
{
    if ((modifiers & GDK_CONTROL_MASK) != 0)
        set_key(GDK_KEY_Control_L, are_down);
    if ((modifiers & GDK_SHIFT_MASK) != 0)
        set_key(GDK_KEY_Shift_L, are_down);
    if ((modifiers & GDK_ALT_MASK) != 0)
        set_key(GDK_KEY_Alt_L, are_down);
}

/* The X server repeats a key that is held. */
static void hold_key(guint key, GdkModifierType modifiers, int milliseconds)
{
    if (XkbKeycodeToKeysym(display, XKeysymToKeycode(display, key), 0, 0) != key)
        modifiers |= GDK_SHIFT_MASK;
    set_modifiers(modifiers, TRUE);
    set_key(key, TRUE);
    if (milliseconds > 0)
        linger(milliseconds);
    set_key(key, FALSE);
    set_modifiers(modifiers, FALSE);
}

static void press(const char *accelerator, int milliseconds)
{
    guint key = 0;
    GdkModifierType modifiers = 0;
    g_assert_true(gtk_accelerator_parse(accelerator, &key, &modifiers));
    g_test_message("  key %s for %d ms", accelerator, milliseconds);
    hold_key(key, modifiers, milliseconds);
}

static void type(const char *ascii)
{
    g_test_message("  type %s", ascii);
    for (; *ascii != '\0'; ascii++)
        hold_key(gdk_unicode_to_keyval(*ascii), 0, 0);
}

static char *pick_shortcut(void)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    for (const VfdShortcutGroup *group = vfd_shortcut_groups; group->title != NULL; group++) {
        for (const VfdShortcut *shortcut = group->shortcuts; shortcut->keys != NULL; shortcut++) {
            if (shortcut->action != NULL)
                g_ptr_array_add(all, (gpointer)shortcut);
        }
    }
    g_auto(GStrv) keys = vfd_shortcut_get_accelerators(all->pdata[roll((int)all->len)]);
    return g_strdup(keys[roll((int)g_strv_length(keys))]);
}

static char *pick_key(void)
{
    static const char *const modifiers[] = {"", "", "", "", "<Shift>", "<Control>"};
    static const char *const keys[] = {"Tab",    "Tab",   "space", "Return",   "Escape", "Escape",
                                       "Left",   "Right", "Up",    "Down",     "Home",   "End",
                                       "Delete", "Menu",  "F10",   "Page_Down"};
    if (chance(55))
        return pick_shortcut();
    const char *modifier = PICK(modifiers);
    return g_strconcat(modifier, PICK(keys), NULL);
}

static GdkModifierType pick_modifier(void)
{
    return chance(85) ? 0 : (chance(50) ? GDK_SHIFT_MASK : GDK_CONTROL_MASK);
}

static guint pick_button(void)
{
    return chance(82) ? GDK_BUTTON_PRIMARY
                      : (chance(85) ? GDK_BUTTON_SECONDARY : GDK_BUTTON_MIDDLE);
}

static void click_repeatedly(guint button, int count)
{
    const GdkModifierType modifier = pick_modifier();
    point_at_something();
    g_test_message("  button %u, %d times, modifier %#x", button, count, modifier);
    set_modifiers(modifier, TRUE);
    for (int i = 0; i < 2 * count; i++) {
        XTestFakeButtonEvent(display, button, i % 2 == 0, 0);
        if (chance(30))
            deliver();
        if (main_window == NULL)
            break;
    }
    XTestFakeButtonEvent(display, button, False, 0);
    set_modifiers(modifier, FALSE);
}

static void click(void)
{
    const guint button = pick_button();
    click_repeatedly(button, chance(80) ? 1 : 2 + roll(3));
}

static void turn_wheel(void)
{
    const guint button = 4 + roll(chance(80) ? 2 : 4);
    click_repeatedly(button, 1 + roll(10));
}

static void tap_key(void)
{
    g_autofree char *key = pick_key();
    press(key, 0);
}

static void hold_a_key(void)
{
    g_autofree char *key = pick_key();
    press(key, 100 + roll(300));
}

/* A key may come in the middle of a drag. */
static void drag(void)
{
    const guint button = pick_button();
    const GdkModifierType modifier = pick_modifier();
    const int reach = chance(50) ? 12 : 150;
    VfdPoint place = point_at_something();
    set_modifiers(modifier, TRUE);
    XTestFakeButtonEvent(display, button, True, 0);
    for (int steps = 1 + roll(4); steps > 0; steps--) {
        place.x += roll(2 * reach) - reach;
        place.y += (roll(2 * reach) - reach) / 2;
        g_test_message("  button %u, modifier %#x, to %d,%d", button, modifier, place.x, place.y);
        XTestFakeMotionEvent(display, -1, place.x, place.y, 0);
        deliver();
        if (chance(10))
            tap_key();
    }
    /* GTK holds a motion back until the next frame, and no hand is quicker than that. */
    linger(20);
    XTestFakeButtonEvent(display, button, False, 0);
    set_modifiers(modifier, FALSE);
}

static void type_something(void)
{
    static const char *const texts[] = {"{time}", "{title} {", "a & <b>%s", "99999", "-1",
                                        "0",      "12:30",     "1b 40 01",  "cpu",   "W"};
    type(PICK(texts));
    if (chance(40))
        press("Return", 0);
}

static void enter_file_name(const char *name)
{
    GtkWindow *chooser = find_top_window(); /* choosers are never freed */
    if (!GTK_IS_EDITABLE(gtk_window_get_focus(chooser))) {
        press("<Control>l", 0);
        deliver();
    }
    g_autofree char *path = home_path(name);
    g_test_message("  name %s", path);
    if (GTK_IS_EDITABLE(gtk_window_get_focus(chooser)))
        gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(chooser)), path);
}

/* The name is a new one, or that of any file in the home folder. */
static void answer_chooser(void)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) home = g_dir_open(g_get_home_dir(), 0, NULL);
    for (const char *name = NULL; (name = g_dir_read_name(home)) != NULL;) {
        if (*name != '.')
            g_ptr_array_add(names, g_strdup(name));
    }
    if (names->len > 0 && chance(60))
        enter_file_name(names->pdata[roll((int)names->len)]);
    linger(200); /* the chooser looks at the name before it lets it be accepted */
    press("Return", 0);
}

static gboolean has_width(Window window, int width)
{
    XWindowAttributes attributes;
    XGetWindowAttributes(display, window, &attributes);
    return attributes.width == width;
}

/* The window manager takes requests in order, so its answer to a new one follows all others. */
static void await_window_manager(void)
{
    const Window probe =
        XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XResizeWindow(display, probe, 2, 1);
    AWAIT(has_width(probe, 2));
    XDestroyWindow(display, probe);
}

/* A press on the frame would have closed a popover, and none opens while the frame is held. Part of
 * the window may end up off the screen.
 */
static void move_and_resize(void)
{
    press("Shift_L", 0); /* hides a tooltip, as the press on the frame would */
    linger(50);          /* the pointer's way to the frame */
    GtkWidget *front = main_window != NULL ? find_front() : NULL;
    if (!GTK_IS_WINDOW(front))
        return;
    const VfdRect area = {chance(75) ? 0 : roll(1200) - 500, chance(75) ? 0 : roll(500),
                          700 + roll(667), 400 + roll(369)};
    g_test_message("  %dx%d at %d,%d", area.width, area.height, area.x, area.y);
    gtk_window_set_default_size(GTK_WINDOW(front), area.width, area.height);
    if (front == GTK_WIDGET(main_window))
        XMoveWindow(display, get_xid(front), area.x, area.y);
    linger(50); /* GTK asks for the size with its next frame */
    await_window_manager();
    linger(50);
}

static void replug(void)
{
    if (chance(35))
        fake_usb_unplug(0);
    else
        fake_usb_plug(0);
}

static void pause_briefly(void)
{
    linger(roll(chance(90) ? 60 : 600));
}

static void make_gesture(int number)
{
    static const struct {
        const char *name;
        void (*make)(void);
        int weight; /* of 100 */
    } gestures[] = {
        {"click", click, 40},        {"key", tap_key, 28},           {"drag", drag, 14},
        {"wheel", turn_wheel, 4},    {"hold", hold_a_key, 3},        {"type", type_something, 4},
        {"pause", pause_briefly, 4}, {"resize", move_and_resize, 2}, {"replug", replug, 1}};
    focus_top_window();
    if (main_window == NULL)
        return;
    GtkWindow *top = find_top_window();
    if (GTK_IS_FILE_CHOOSER(find_front()) && chance(12)) {
        g_test_message("%d: answer “%s”", number, gtk_window_get_title(top));
        answer_chooser();
    } else {
        int index = 0;
        for (int rest = roll(100); rest >= gestures[index].weight; index++)
            rest -= gestures[index].weight;
        g_test_message("%d: %s in “%s”", number, gestures[index].name, gtk_window_get_title(top));
        gestures[index].make();
    }
    if (chance(75))
        deliver();
}

/* Display RAM begins like nothing else, so only its size tells it. */
static gboolean has_size_of_ram(gsize size)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        if (size == (gsize)vfd_model_at(i)->width * VFD_MAX_HEIGHT / 8)
            return TRUE;
    }
    return FALSE;
}

/* The user may have saved anything under any name, so a file is opened as what it begins like. */
static void expect_to_open(const char *path, const char *contents, gsize size)
{
    g_autoptr(GError) error = NULL;
    if (*contents == '{') {
        g_autoptr(VfdLayout) layout G_GNUC_UNUSED = vfd_layout_load(path, &error);
    } else if (g_str_has_prefix(contents, "# model:")) {
        g_autoptr(VfdRecording) recording G_GNUC_UNUSED = vfd_recording_load(path, NULL, &error);
    } else if (g_str_has_prefix(contents, "STARTFONT")) {
        g_autoptr(VfdFont) font G_GNUC_UNUSED = vfd_font_file_open(path, 0, &error);
    } else if (!g_str_has_prefix(contents, "Check of a Futaba") &&
               !g_str_has_prefix(contents, "VFD Panel ")) {
        g_autoptr(GPtrArray) pictures G_GNUC_UNUSED =
            vfd_pictures_load(path, vfd_model_area(vfd_model_default()), &error);
    }
    if (error != NULL && has_size_of_ram(size)) {
        g_autoptr(GBytes) ram = g_bytes_new(contents, size);
        g_clear_error(&error);
        g_autoptr(VfdPicture) picture G_GNUC_UNUSED =
            vfd_picture_from_bytes(ram, "ram.bin", vfd_model_area(vfd_model_default()), &error);
    }
    g_assert_no_error(error);
}

/* Among hidden files only drafts are ours, and one may be deleted at any moment. */
static void check_files(const char *folder, const char *suffix)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *contents = NULL;
        gsize size = 0;
        if (*name == '.' || !g_str_has_suffix(name, suffix))
            continue;
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            check_files(path, suffix);
        else if (g_file_get_contents(path, &contents, &size, NULL) &&
                 g_hash_table_add(checked_files, g_compute_checksum_for_data(
                                                     G_CHECKSUM_MD5, (guchar *)contents, size)))
            expect_to_open(path, contents, size);
    }
}

static void check_saved_files(void)
{
    g_autofree char *drafts = g_build_filename(g_get_user_state_dir(), "vfd-panel", "drafts", NULL);
    check_files(g_get_home_dir(), "");
    check_files(drafts, ".vfd");
}

static gboolean escape_to_main_window(void)
{
    linger(30);
    focus_top_window();
    if (main_window == NULL)
        return TRUE;
    const gboolean is_in_front = find_front() == GTK_WIDGET(main_window);
    if (!is_in_front && GTK_IS_WINDOW(find_front()) && chance(30))
        gtk_window_close(find_top_window());
    else
        press("Escape", 0); /* the window manager may still be moving the main window */
    return is_in_front;
}

static gboolean is_saved_as(const char *name)
{
    if (main_window == NULL || g_str_has_prefix(gtk_window_get_title(main_window), name))
        return TRUE;
    focus_top_window();
    if (main_window != NULL && GTK_IS_FILE_CHOOSER(find_front())) {
        enter_file_name(name);
        linger(200);
        press(chance(70) ? "Return" : "Escape", 0);
    } else if (escape_to_main_window()) {
        press("<Control><Shift>s", 0);
    }
    linger(200);
    return FALSE;
}

static gboolean has_quit(void)
{
    if (escape_to_main_window() && main_window != NULL)
        press("<Control>q", 0);
    return main_window == NULL;
}

/* Whatever has happened, the user must still be able to save and to quit with the keyboard. */
static void save_and_quit(void)
{
    static int count;
    g_autofree char *name = g_strdup_printf("work-%d.vfd", ++count);
    AWAIT(escape_to_main_window());
    AWAIT(is_saved_as(name));
    AWAIT(has_quit());
}

static void on_destroyed(void)
{
    main_window = NULL;
}

static void open_window(const VfdModel *model)
{
    static const char *const files[] = {"marquee.vfd",   "media-centre.vfd",    "animation.vfd",
                                        "version-3.vfd", "version-3-fonts.vfd", "two-lines.vfd",
                                        "segments.vfd",  "version-4.vfd"};
    const VfdDeviceSelector selector =
        model == vfd_model_default() ? (VfdDeviceSelector){VFD_SELECTOR_AUTO}
                                     : (VfdDeviceSelector){VFD_SELECTOR_VIRTUAL, .model = model};
    g_autofree char *path = chance(70) ? home_path(PICK(files)) : NULL;
    if (model != vfd_model_default())
        fake_usb_unplug(0);
    g_test_message("a new window, with %s", path != NULL ? path : "the example");
    main_window =
        GTK_WINDOW(vfd_window_new(GTK_APPLICATION(g_application_get_default()), &selector, path));
    g_signal_connect(main_window, "unrealize", on_destroyed, NULL);
    gtk_window_present(main_window);
    AWAIT(gtk_widget_get_width(GTK_WIDGET(main_window)) > 0);
}

static int get_setting(const char *name, int usual)
{
    return g_getenv(name) != NULL ? (int)g_ascii_strtoll(g_getenv(name), NULL, 10) : usual;
}

/* Returns the number of the next gesture. */
static int use_one_window(const VfdModel *model, int number, int end)
{
    open_window(model);
    for (; number < end && main_window != NULL; number++) {
        alarm(HANG_SECONDS);
        make_gesture(number);
        if (number % GESTURES_PER_FILE_CHECK == 0)
            check_saved_files();
    }
    alarm(2 * HANG_SECONDS);
    save_and_quit();
    deliver();
    check_saved_files();
    return number;
}

static void test_model(gconstpointer model)
{
    const int total = get_setting("VFD_GESTURES", USUAL_GESTURES);
    g_rand_set_seed(dice, get_setting("VFD_SEED", 1) + g_str_hash(((const VfdModel *)model)->id));
    run_command("cp \"$G_TEST_SRCDIR\"/../data/examples/* \"$G_TEST_SRCDIR\"/data/version-* "
                "\"$G_TEST_SRCDIR\"/data/one-* \"$G_TEST_SRCDIR\"/data/*.gif .; chmod u+w *; "
                "printf '# model: mdm166aa\\n03 1b 40 01\\n+90 04 1b 70 01 ff\\n' >two.hex",
                "");
    /* Raw bytes from the console would offend the strict decoder. */
    static GByteArray *ignored;
    ignored = ignored != NULL ? ignored : g_byte_array_new();
    fake_usb_plug(0);
    fake_usb_divert(0, ignored);
    fake_usb_plug_as(1, "1234", "5678", 96);
    fake_usb_divert(1, ignored);
    for (int number = 0; number < total;)
        number = use_one_window(model, number, MIN(number + GESTURES_PER_WINDOW, total));
    vfdctl("keep --off", 0, "*"); /* a player in the background would outlive the fake module */
    alarm(0);
}

/* No program can prevent these two warnings. GTK loses count of the presses on a widget when a grab
 * begins or ends during one, and libadwaita's About window changes its header while it is laid out.
 */
static gboolean is_unavoidable(const char *message)
{
    return g_str_has_prefix(message, "Broken accounting of active state") ||
           (g_str_has_prefix(message, "Trying to snapshot GtkStack") &&
            ADW_IS_ABOUT_WINDOW(find_top_window()));
}

/* This function takes the place of GLib's, to let those warnings pass. */
void g_log_structured_standard(const char *log_domain, GLogLevelFlags log_level, const char *file,
                               const char *line, const char *func, const char *message_format, ...)
{
    va_list arguments;
    va_start(arguments, message_format);
    g_autofree char *message = g_strdup_vprintf(message_format, arguments);
    va_end(arguments);
    if (log_level != G_LOG_LEVEL_WARNING || !is_unavoidable(message))
        g_log_structured(log_domain, log_level, "CODE_FUNC", func, "MESSAGE", "%s", message);
}

static void on_hang(int signal_number)
{
    abort();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_no_errno(g_chdir(g_get_home_dir()));
    /* New Window starts this program. */
    g_autoptr(VfdApplication) application = vfd_application_new("true");
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_autoptr(GSettings) debugging = g_settings_new("org.gtk.gtk4.Settings.Debug");
    g_settings_set_boolean(debugging, "enable-inspector-keybinding", FALSE);
    signal(SIGALRM, on_hang);
    dice = g_rand_new();
    checked_files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    display = XOpenDisplay(NULL);
    g_autoptr(GSubprocess) manager =
        start_command("exec env -u LD_PRELOAD -u G_DEBUG openbox --startup 'touch .managed' "
                      "--config-file \"$G_TEST_SRCDIR/support/openbox.xml\" >/dev/null 2>&1");
    AWAIT(home_has(".managed"));
    XkbSetAutoRepeatRate(display, XkbUseCoreKbd, 60, 15);
    for (int i = 0; i < vfd_model_count(); i++) {
        g_autofree char *path = g_strconcat("/impatient-user/", vfd_model_at(i)->id, NULL);
        g_test_add_data_func(path, vfd_model_at(i), test_model);
    }
    const int status = g_test_run();
    end_process(manager, SIGKILL);
    return status;
}
