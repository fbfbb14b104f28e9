#pragma once

/* Where control sockets are. Each program has one entry in a folder that only this user can enter:
 * a Unix socket, or where there can be none, a file with the address of a local TCP port and of the
 * secret that opens it. The caller releases what is returned. Any thread may call. */

#include <gio/gio.h>

/* Returns a server that has yet to be started, and the path of its entry. */
GDBusServer *vfd_socket_listen(const char *program, char **path, GError **error);

/* Stops the server, and removes its entry. */
void vfd_socket_close(GDBusServer *server, const char *path);

/* The paths of all entries, some of which may be left from programs that were killed. */
GPtrArray *vfd_sockets_list(void);

/* The D-Bus address of an entry, or NULL if it cannot be read. */
char *vfd_socket_get_address(const char *path);

/* Names an entry's program, as in "vfdctl (process 42)". The program need not answer. */
char *vfd_socket_name_owner(const char *path);

/* Removes an entry at which nobody listens, unless it is so new that somebody may be about to. */
void vfd_socket_remove_stale(const char *path);
