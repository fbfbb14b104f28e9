#pragma once

/* Has the system start the player of Keep on Display at each login. Each system has a file of its
 * own. The calls block. */

#include <glib.h>

/* `command` is the player's command line. If `should_start` is set, it is started now too, and
 * outlives us. */
gboolean vfd_autostart_enable(const char *const *command, gboolean should_start, GError **error);

/* The caller stops a running player first. */
gboolean vfd_autostart_disable(GError **error);
