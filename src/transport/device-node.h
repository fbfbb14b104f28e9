#pragma once

/* What the system knows about a device's path that hidapi does not tell, and locks on it. Only
 * Linux has all of this. The caller frees the returned strings. Any thread may call. */

#include <glib.h>

/* Locks the device against our other programs. Returns a lock for vfd_lock_release(), or
 * VFD_NO_LOCK with an error. */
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

/* Names the program that has locked the device, as in "vfdctl (process 42)". Returns NULL if
 * none can be seen. */
char *vfd_device_node_find_holder(const char *path);

gboolean vfd_device_node_is_permitted(const char *path);

/* Returns a number that differs after the device has been plugged in again, however briefly it
 * was away. */
guint64 vfd_device_node_stamp(const char *path);

/* The same for all devices together, at far less cost than listing them; 0 if unknown. */
guint64 vfd_device_nodes_stamp(void);
