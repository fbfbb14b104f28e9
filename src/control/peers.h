#pragma once

/* Finds the windows and players of this user, and calls them. Any thread may call that has a
 * thread-default main context. */

#include "control/protocol.h"

/* A peer owns all that it points to. Freeing it ends the connection. */
typedef struct {
    char *name;   /* as in "vfdctl (process 42)" */
    char *socket; /* the path of its entry */
    GDBusConnection *connection;
    GVariant *status; /* as from GetStatus; NULL if there is a fault instead */
    char *fault;      /* a sentence that names the peer, and says what to do */
} VfdPeer;

void vfd_peer_free(VfdPeer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdPeer, vfd_peer_free)

/* These read the peer's status. They give NULL and FALSE for a key that it lacks. */
const char *vfd_peer_get_text(const VfdPeer *self, const char *key);
gboolean vfd_peer_get_flag(const VfdPeer *self, const char *key);

/* Returns a new a{ss} of the values that scripts have set, or NULL. */
GVariant *vfd_peer_get_values(const VfdPeer *self);

/* Whether the peer has that device open, or for NULL any. */
gboolean vfd_peer_holds(const VfdPeer *self, const char *device);

/* Whether the peer waits for the module that our link has open, having lent it or found it in use.
 */
gboolean vfd_peer_waits_for(const VfdPeer *self, const VfdLinkStatus *status);

/* Asks all peers at once, except the one at `own_socket`, and waits VFD_CONTROL_TIMEOUT at most. If
 * `device` is given, the search ends as soon as its holder has answered. Both may be NULL. */
void vfd_peers_find_async(const char *device, const char *own_socket, GAsyncReadyCallback callback,
                          gpointer data);

/* Both return a new array of VfdPeer. The second runs the main loop until all have answered. */
GPtrArray *vfd_peers_find_finish(GAsyncResult *result);
GPtrArray *vfd_peers_find(void);

/* Waits in the same way, and returns the peer that has that device open, or NULL. */
VfdPeer *vfd_peers_find_holder(const char *device);

/* The peer must last until the call has finished. The errors name it. */
void vfd_peer_call_async(const VfdPeer *self, const VfdRequest *request,
                         GAsyncReadyCallback callback, gpointer data);
gboolean vfd_peer_call_finish(const VfdPeer *self, GAsyncResult *result, GError **error);

/* The same, but it blocks, and fails with the peer's fault if it has one. */
gboolean vfd_peer_call(const VfdPeer *self, const VfdRequest *request, GError **error);
