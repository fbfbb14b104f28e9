#pragma once

/* The modifier key of shortcuts, which differs on macOS. */

#include <gtk/gtk.h>

GdkModifierType vfd_shortcut_modifier(void);

/* Returns a new copy of an accelerator, or of a builder file with some, for this system's key. */
char *vfd_shortcuts_adapt(const char *text);
