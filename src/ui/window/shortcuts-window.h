#pragma once

/* The window that lists all keys on one page. */

#include <adwaita.h>

#define VFD_TYPE_SHORTCUTS_WINDOW (vfd_shortcuts_window_get_type())
G_DECLARE_FINAL_TYPE(VfdShortcutsWindow, vfd_shortcuts_window, VFD, SHORTCUTS_WINDOW, AdwWindow)

/* The window destroys itself when it is closed. */
void vfd_shortcuts_window_show(GtkWindow *parent);
