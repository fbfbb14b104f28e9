#pragma once

/* What the system knows about a device's path and hidapi does not tell. Only Linux has all of it.
 */

#include <glib.h>

/* Keeps our other programs off the device: a lock for vfd_lock_release(), or VFD_NO_LOCK. */
int vfd_node_claim(const char *path, GError **error);

/* The program that has claimed it, as in "vfdctl (process 42)"; NULL if none is to be seen. */
char *vfd_node_find_holder(const char *path);

gboolean vfd_node_is_permitted(const char *path);

/* Differs after the device has been plugged in again, however briefly it was away. */
guint64 vfd_node_stamp(const char *path);

/* The same for all HID devices together, at far less cost than listing them; 0 if unknown. */
guint64 vfd_nodes_stamp(void);
