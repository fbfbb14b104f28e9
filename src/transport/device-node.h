#pragma once

/* What the system knows about a device's path and hidapi does not tell. Only Linux has all of it.
 */

#include <glib.h>

/* Keeps our other programs off the device: a lock for vfd_lock_release(), or VFD_NO_LOCK. */
int vfd_device_node_lock(const char *path, GError **error);

/* The same in two steps, for a port that a library opens; `handle` is as for vfd_lock_take_open().
 */
gboolean vfd_device_node_check_free(const char *path, GError **error);
gboolean vfd_device_node_lock_open(const char *path, const void *handle, GError **error);

/* Sets VFD_ERROR_IN_USE, naming the holder if it can be seen, and returns FALSE. */
gboolean vfd_device_node_fail_in_use(const char *path, GError **error);

/* The port that a link such as /dev/ttyVFD or /dev/serial/by-id/… stands for, which is the only
 * name that libserialport takes; NULL if there is none. */
char *vfd_device_node_resolve(const char *path);

/* The program that has claimed it, as in "vfdctl (process 42)"; NULL if none is to be seen. */
char *vfd_device_node_find_holder(const char *path);

gboolean vfd_device_node_is_permitted(const char *path);

/* Differs after the device has been plugged in again, however briefly it was away. */
guint64 vfd_device_node_stamp(const char *path);

/* The same for all devices together, at far less cost than listing them; 0 if unknown. */
guint64 vfd_device_nodes_stamp(void);
