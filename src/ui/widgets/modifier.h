#pragma once

/* The key that shortcuts begin with. They are written with Control, which on macOS is Command. */

#include <gtk/gtk.h>

GdkModifierType vfd_shortcut_modifier(void);

/* An accelerator, or a builder file with some. */
char *vfd_shortcuts_adapt(const char *text);
