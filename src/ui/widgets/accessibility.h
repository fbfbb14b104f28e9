#pragma once

/* Helpers for screen readers and the keyboard. Like all of the window's code, they are for the
 * main thread only. */

#include <gtk/gtk.h>

/* From now on, names the inner parts of GTK's own widgets that a screen reader would announce by
 * their type, or twice. */
void vfd_name_inner_parts(void);

void vfd_set_accessible_name(gpointer widget, const char *name);
void vfd_set_accessible_description(gpointer widget, const char *description);

/* Tab then leaves the list instead of visiting every row; the arrow keys do that. */
void vfd_make_one_tab_stop(gpointer list);

/* When an item of a submenu is chosen, GTK 4.8 leaves the focus in the closed menu, where no key
 * works. This gives it back to the menu's button, and does nothing where GTK has moved it. */
void vfd_take_focus_from_closed_menus(GtkWindow *window);
