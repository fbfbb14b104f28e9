#pragma once

/* What the autostart of Linux and of macOS have in common. The errors name their file. */

#include <glib.h>

/* Starts the command in a session of its own, away from our terminal and our folder. */
gboolean vfd_autostart_spawn(const char *const *command, GError **error);

/* Makes the file's folder if need be. */
gboolean vfd_autostart_write_entry(const char *path, const char *text, GError **error);

/* A file that is missing counts as removed. */
gboolean vfd_autostart_remove_entry(const char *path, GError **error);
