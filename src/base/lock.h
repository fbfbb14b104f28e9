#pragma once

/* Locks on files, which the system releases however the process ends. A lock is a file
 * descriptor that the caller owns. Any thread may call. */

#include <glib.h>

enum {
    VFD_NO_LOCK = -1
};

/* Locks the file without waiting. On failure, returns VFD_NO_LOCK with the cause in errno, which
 * is EWOULDBLOCK if another process has the lock. */
int vfd_lock_take(const char *path, gboolean create);

/* Locks a file that someone else has opened and will close. `handle` points to its descriptor.
 * On Windows, a port is locked by being open. */
gboolean vfd_lock_take_open(const void *handle);

/* Releases the lock, if there is one, and sets it to VFD_NO_LOCK. */
void vfd_lock_release(int *lock);
