#pragma once

/* The real window, driven by X events from xdotool. */

#include "support/fake-usb.h"
#include "support/harness.h"
#include "ui/design/canvas/canvas.h"
#include "ui/window/window.h"

/* Each test has a new window, with no settings or drafts from another. These are its parts. */
extern VfdWindow *window;
extern VfdEditor *editor;
extern VfdPlayer *player;
extern VfdCanvas *canvas;

/* Lets the window take every event that the server has for it, and lay out what they changed. */
void settle(void);

/* Runs it, and then settles. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The same, but the window gets no turn until all the events have been sent, as when it is busy. */
void send_at_once(const char *words);

void point_at(gpointer widget, double x, double y);
void point_at_dot(int x, int y);

/* Presses the left button on one dot of the canvas, and lets go on the other. */
void drag_dots(VfdPoint from, VfdPoint to);
void click_dot(int x, int y);

/* Of the current screen, counted from the lowest. */
const VfdLayer *layer_at(int index);
int count_layers(void);

/* The pattern lists the indices of the selected layers, such as "0 2". */
void assert_selected(const char *pattern);

/* The pattern is for the box around the selected layers, as in "3,0 12x8". */
void assert_bounds(const char *pattern);

/* Finds a widget that shows, as a user would, or returns NULL. The name is a control's accessible
 * name, tooltip or detailed action, or else a label's text. It may have * and ?. An open popover
 * comes first. */
gpointer find(const char *name);
gpointer find_in(gpointer widget, const char *name);
void click(const char *name);
void click_widget(gpointer widget);

/* The first widget of that type that shows, or NULL. */
gpointer find_type(GType type);

/* The widget and all that shows inside it. */
GPtrArray *list_shown(gpointer within);

/* Both return NULL if no toast shows. */
GtkWidget *find_toast(void);
const char *get_toast_text(void);

/* Opens each of the page's popovers in turn, by keyboard. */
void visit_popovers(void (*visit)(GtkWidget *popover));

/* Returns NULL unless a window with this title shows. */
GtkWindow *find_window(const char *title);

/* A NULL `title` is the main window's. */
GtkWindow *focus(const char *pattern, const char *title);
void focus_main_window(void);

/* Answers the file chooser with this title; the name is in the home folder. */
void choose_file(const char *title, const char *name);

/* Goes over to the virtual module of that model. */
void choose_model(const char *id);

/* How many dots the module on port 0 has lit. */
int lit(void);
gboolean is_modified(void);

void activate(const char *action);
void activate_with(const char *action, const char *target);

/* Replaces the example by a blank layout, and waits for the module on port 0 to go dark. */
void start_blank(void);

/* Opens the layout with these screens, written as for layout_text(), from "start.vfd". */
void start_with(const char *screens);

/* Presses a button of the message dialog with that heading. */
void answer(const char *heading, const char *label);

/* Closes the window as a signal would, and checks that it is freed. */
void close_window(void);

/* Opens a new window as at start-up. `selector` may be NULL. */
void open_window(const VfdDeviceSelector *selector);

/* The test starts with a window that shows the example on a fresh MDM166AA at port 0. */
void add_window_test(const char *path, GTestFunc test);

/* For a test that plugs in its own device, and then calls open_window(). */
void add_test_without_window(const char *path, GTestFunc test);

/* Starts the application, and runs the tests that have been added. */
int run_window_tests(void);
