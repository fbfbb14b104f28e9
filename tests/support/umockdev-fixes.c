/* Preloaded ahead of umockdev's library, this works round the faults of that library. */

#define _GNU_SOURCE
#undef _FILE_OFFSET_BITS /* or lstat() would be another name of lstat64() */

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#ifdef RESOLVES_PORTS
char *__realpath_chk(const char *path, char *resolved, size_t size);

/* libserialport 0.1.2 asks for the real path of a port. umockdev overflows a buffer in that call,
 * and its ports are links to pseudo-terminals. This answers as for a true device node. */
char *__realpath_chk(const char *path, char *resolved, size_t size)
{
    char *real =
        strncmp(path, "/dev/tty", strlen("/dev/tty")) == 0 ? strdup(path) : realpath(path, NULL);
    char *result =
        real != NULL && strlen(real) < size ? memcpy(resolved, real, strlen(real) + 1) : NULL;
    free(real);
    return result;
}
#endif

/* A sanitizer makes the folder for its reports before umockdev's wrapper can run. */
int mkdir(const char *path, mode_t mode)
{
    return (int)syscall(SYS_mkdirat, AT_FDCWD, path, mode);
}

/* umockdev saves the signal masks of all threads in one variable, so that a thread can be left with
 * another's, and a process deaf to SIGTERM. This gives each thread back what it had itself. */
int pthread_sigmask(int how, const sigset_t *newmask, sigset_t *oldmask)
{
    static _Thread_local const sigset_t *saved_at;
    static _Thread_local sigset_t saved;
    const int is_restoring = newmask != NULL && newmask == saved_at && oldmask == NULL;
    sigset_t old;
    if (sigprocmask(how, is_restoring ? &saved : newmask, &old) != 0)
        return errno;
    saved_at = oldmask;
    if (oldmask != NULL)
        *oldmask = saved = old;
    return 0;
}

/* A child that is forked while another thread holds one of umockdev's locks would wait for ever. */
extern pthread_mutex_t trap_path_lock __attribute__((weak));
extern pthread_mutex_t ioctl_lock __attribute__((weak));

static void reset_locks(void)
{
    trap_path_lock = (pthread_mutex_t)PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
    ioctl_lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
}

__attribute__((constructor)) static void prepare_locks(void)
{
    if (&trap_path_lock == NULL || &ioctl_lock == NULL)
        return;
    reset_locks();
    pthread_atfork(NULL, NULL, reset_locks);
}

/* umockdev reads a link by a path in a static buffer after it has released the buffer's lock, and
 * aborts if another thread has changed that path. So the lock, made recursive, is held throughout.
 */
static int call_with_path_locked(const char *function, const char *path, void *status)
{
    int (*next)(const char *, void *) = NULL;
    *(void **)&next = dlsym(RTLD_NEXT, function);
    if (&trap_path_lock == NULL || strncmp(path, "/dev/", strlen("/dev/")) != 0)
        return next(path, status);
    pthread_mutex_lock(&trap_path_lock);
    const int result = next(path, status);
    pthread_mutex_unlock(&trap_path_lock);
    return result;
}

int lstat(const char *restrict file, struct stat *restrict buf)
{
    return call_with_path_locked("lstat", file, buf);
}

int lstat64(const char *restrict file, struct stat64 *restrict buf)
{
    return call_with_path_locked("lstat64", file, buf);
}
