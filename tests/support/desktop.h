#pragma once

/* The real window, driven by X events from xdotool. */

#include "support/fake-usb.h"
#include "support/harness.h"
#include "ui/window/window-private.h"

extern VfdWindow *window;

/* Lets the window take every event that the server has for it, and lay out what they changed. */
void settle(void);

/* Runs it, and then settles. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);
void point_at(gpointer widget, double x, double y);
void point_at_dot(int x, int y);

/* By its name, its ID in a template or its text, among the widgets that show. */
gpointer find(const char *name);
void click(const char *name);

/* The widget and all that shows inside it. */
GPtrArray *list_shown(gpointer within);

/* Opens each of the page's popovers in turn, by keyboard. */
void visit_popovers(void (*visit)(GtkWidget *popover));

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

/* Opens the window and runs the tests that have been added. */
int run_tests_in_window(char **argv);
