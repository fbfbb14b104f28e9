#pragma once

/* Locks on files, which the system releases however the process ends. */

#include <glib.h>

enum {
    VFD_NO_LOCK = -1
};

/* Never waits. VFD_NO_LOCK leaves the cause in errno, which is EWOULDBLOCK if another has it. */
int vfd_lock_take(const char *path, gboolean create);

/* The same on a file that someone else has opened and will close. `handle` points to its
 * descriptor; on Windows, a port is locked by being open. */
gboolean vfd_lock_take_open(const void *handle);
void vfd_lock_release(int *lock);
