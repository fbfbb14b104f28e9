#include "base/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#ifdef G_OS_UNIX
#include <sys/file.h>
#else
#include <io.h>
#include <share.h>
#endif

int vfd_lock_take(const char *path, gboolean create)
{
    const int flags = O_RDWR | (create ? O_CREAT : 0);
#ifdef G_OS_UNIX
    int lock = g_open(path, flags | O_CLOEXEC | O_NOCTTY, 0600);
    if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB) != 0) {
        const int cause = errno;
        vfd_lock_release(&lock);
        errno = cause;
    }
#else
    g_autofree wchar_t *wide = g_utf8_to_utf16(path, -1, NULL, NULL, NULL);
    const int lock = _wsopen(wide, flags | O_NOINHERIT, _SH_DENYRW, 0600);
    if (lock < 0 && errno == EACCES)
        errno = EWOULDBLOCK;
#endif
    return lock;
}

void vfd_lock_release(int *lock)
{
    if (*lock != VFD_NO_LOCK)
        g_close(*lock, NULL);
    *lock = VFD_NO_LOCK;
}

gboolean vfd_lock_take_open(const void *handle)
{
#ifdef G_OS_UNIX
    const int descriptor = *(const int *)handle;
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    return flock(descriptor, LOCK_EX | LOCK_NB) == 0;
#else
    return TRUE;
#endif
}
