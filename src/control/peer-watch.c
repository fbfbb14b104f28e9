#include "control/peer-watch.h"

#include "base/timer.h"

/* A search that is under way holds a reference. */
struct VfdPeerWatch {
    char *own_socket;
    VfdPeersFunc on_found;
    gpointer data;
    GSource *timer; /* NULL once freed */
};

static void on_answers(GObject *source, GAsyncResult *result, gpointer data)
{
    VfdPeerWatch *self = data;
    g_autoptr(GPtrArray) peers = vfd_peers_find_finish(result);
    if (self->timer != NULL) {
        g_source_set_ready_time(self->timer, g_get_monotonic_time() + G_TIME_SPAN_SECOND);
        self->on_found(self->data, peers);
    }
    g_rc_box_release(self);
}

static void ask(gpointer data)
{
    VfdPeerWatch *self = data;
    vfd_peers_find_async(NULL, self->own_socket, on_answers, g_rc_box_acquire(self));
}

VfdPeerWatch *vfd_peer_watch_new(const char *own_socket, VfdPeersFunc on_found, gpointer data)
{
    VfdPeerWatch *self = g_rc_box_new(VfdPeerWatch);
    *self = (VfdPeerWatch){g_strdup(own_socket), on_found, data, vfd_timer_new(ask, self)};
    ask(self);
    return self;
}

void vfd_peer_watch_free(VfdPeerWatch *self)
{
    g_clear_pointer(&self->timer, vfd_timer_free);
    g_clear_pointer(&self->own_socket, g_free);
    g_rc_box_release(self);
}
