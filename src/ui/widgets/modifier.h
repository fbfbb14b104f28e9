#pragma once

/* The modifier key of shortcuts, which differs on macOS. */

#include <gtk/gtk.h>

GdkModifierType vfd_shortcut_modifier(void);

/* Returns a new copy of a text with accelerators, for this system's key. */
char *vfd_shortcuts_adapt(const char *text);
