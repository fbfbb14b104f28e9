#include "control/peers.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "base/timer.h"
#include "control/sockets.h"

/* A program under a debugger or a memory checker is slow without being frozen. */
static int get_timeout(void)
{
    const char *text = g_getenv("VFD_PANEL_PATIENCE");
    guint64 seconds = 0;
    return text != NULL && g_ascii_string_to_unsigned(text, 10, 1, 3600, &seconds, NULL)
               ? (int)seconds * 1000
               : VFD_CONTROL_TIMEOUT;
}

void vfd_peer_free(VfdPeer *self)
{
    if (self->connection != NULL)
        g_dbus_connection_close(self->connection, NULL, NULL, NULL);
    g_clear_object(&self->connection);
    g_clear_pointer(&self->status, g_variant_unref);
    g_free(self->name);
    g_free(self->socket);
    g_free(self->fault);
    g_free(self);
}

const char *vfd_peer_get_text(const VfdPeer *self, const char *key)
{
    const char *text = NULL;
    if (self->status != NULL)
        g_variant_lookup(self->status, key, "&s", &text);
    return text;
}

gboolean vfd_peer_get_flag(const VfdPeer *self, const char *key)
{
    gboolean flag = FALSE;
    if (self->status != NULL)
        g_variant_lookup(self->status, key, "b", &flag);
    return flag;
}

GVariant *vfd_peer_get_values(const VfdPeer *self)
{
    return self->status != NULL
               ? g_variant_lookup_value(self->status, "values", G_VARIANT_TYPE("a{ss}"))
               : NULL;
}

gboolean vfd_peer_holds(const VfdPeer *self, const char *device)
{
    const char *name = vfd_peer_get_text(self, "state");
    const int state = name != NULL ? vfd_name_index(vfd_link_state_names, name) : -1;
    const char *own = vfd_peer_get_text(self, "device");
    return (state == VFD_LINK_CONNECTED || state == VFD_LINK_CONNECTING ||
            state == VFD_LINK_STALLED) &&
           own != NULL && (device == NULL || g_str_equal(own, device));
}

gboolean vfd_peer_waits_for(const VfdPeer *self, const VfdLinkStatus *status)
{
    return status->state == VFD_LINK_CONNECTED && !vfd_peer_holds(self, NULL) &&
           g_strcmp0(vfd_peer_get_text(self, "device"), status->device->path) == 0;
}

static char *describe_silence(const VfdPeer *self)
{
    return g_strdup_printf(_("%s does not answer; if it is stopped, continue or end it"),
                           self->name);
}

static gboolean means_silence(const GError *error)
{
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT) ||
           g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK); /* its queue is full */
}

static char *describe_failure(const VfdPeer *self, GError *error)
{
    if (means_silence(error))
        return describe_silence(self);
    if (g_error_matches(error, G_DBUS_ERROR, G_DBUS_ERROR_UNKNOWN_METHOD) ||
        g_error_matches(error, G_DBUS_ERROR, G_DBUS_ERROR_UNKNOWN_INTERFACE) ||
        g_error_matches(error, G_DBUS_ERROR, G_DBUS_ERROR_UNKNOWN_OBJECT))
        return g_strdup_printf(_("%s is of another version; start it again"), self->name);
    g_dbus_error_strip_remote_error(error);
    g_autofree char *cause = vfd_printable(error->message);
    return g_strdup_printf(_("%s refuses: %s"), self->name, cause);
}

typedef struct {
    char *device;
    GPtrArray *peers;  /* that have answered */
    GPtrArray *silent; /* borrowed from their probes */
    GCancellable *cancellable;
    GSource *timeout; /* NULL once the search has ended */
} Search;

typedef struct {
    GTask *task;
    VfdPeer *peer;
} Probe;

static void search_free(gpointer data)
{
    Search *search = data;
    g_free(search->device);
    g_clear_pointer(&search->peers, g_ptr_array_unref);
    g_ptr_array_unref(search->silent);
    g_object_unref(search->cancellable);
    g_free(search);
}

static VfdPeer *peer_new(const char *socket)
{
    return g_memdup2(&(VfdPeer){vfd_socket_name_owner(socket), g_strdup(socket)}, sizeof(VfdPeer));
}

static void end_search(GTask *task)
{
    Search *search = g_task_get_task_data(task);
    g_clear_pointer(&search->timeout, vfd_timer_free);
    g_cancellable_cancel(search->cancellable);
    g_task_return_pointer(task, g_steal_pointer(&search->peers), (GDestroyNotify)g_ptr_array_unref);
}

static void give_up(gpointer task)
{
    const Search *search = g_task_get_task_data(task);
    for (guint i = 0; i < search->silent->len; i++) {
        VfdPeer *peer = peer_new(((const VfdPeer *)search->silent->pdata[i])->socket);
        peer->fault = describe_silence(peer);
        g_ptr_array_add(search->peers, peer);
    }
    end_search(task);
}

/* A peer that has neither a status nor a fault has gone. */
static void end_probe(Probe *probe, GError *error)
{
    g_autoptr(GTask) task = probe->task;
    g_autoptr(VfdPeer) peer = probe->peer;
    g_free(probe);
    Search *search = g_task_get_task_data(task);
    g_ptr_array_remove(search->silent, peer);
    if (search->timeout == NULL)
        return;
    if (error != NULL && (means_silence(error) || g_dbus_error_is_remote_error(error)))
        peer->fault = describe_failure(peer, error);
    else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CONNECTION_REFUSED))
        vfd_socket_remove_stale(peer->socket);

    const gboolean is_holder = search->device != NULL && vfd_peer_holds(peer, search->device);
    if (peer->status != NULL || peer->fault != NULL)
        g_ptr_array_add(search->peers, g_steal_pointer(&peer));
    if (is_holder || search->silent->len == 0)
        end_search(task);
}

static void on_status(GObject *connection, GAsyncResult *result, gpointer data)
{
    Probe *probe = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) answer =
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(connection), result, &error);
    if (answer != NULL)
        probe->peer->status = g_variant_get_child_value(answer, 0);
    end_probe(probe, error);
}

static void on_connected(GObject *source, GAsyncResult *result, gpointer data)
{
    Probe *probe = data;
    const Search *search = g_task_get_task_data(probe->task);
    g_autoptr(GError) error = NULL;
    probe->peer->connection = g_dbus_connection_new_for_address_finish(result, &error);
    if (probe->peer->connection == NULL)
        end_probe(probe, error);
    else
        g_dbus_connection_call(probe->peer->connection, NULL, VFD_CONTROL_PATH,
                               VFD_CONTROL_INTERFACE, "GetStatus", NULL, G_VARIANT_TYPE("(a{sv})"),
                               G_DBUS_CALL_FLAGS_NONE, -1, search->cancellable, on_status, probe);
}

void vfd_peers_find_async(const char *device, const char *own_socket, GAsyncReadyCallback callback,
                          gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, data);
    Search *search = g_new0(Search, 1);
    *search =
        (Search){g_strdup(device), g_ptr_array_new_with_free_func((GDestroyNotify)vfd_peer_free),
                 g_ptr_array_new(), g_cancellable_new(),
                 vfd_timer_new(give_up, task)}; /* the probes keep the task alive */
    g_source_set_ready_time(search->timeout,
                            g_get_monotonic_time() + get_timeout() * G_TIME_SPAN_MILLISECOND);
    g_task_set_task_data(task, search, search_free);
    g_autoptr(GPtrArray) sockets = vfd_sockets_list();
    for (guint i = 0; i < sockets->len; i++) {
        g_autofree char *address = vfd_socket_get_address(sockets->pdata[i]);
        if (address == NULL || g_strcmp0(sockets->pdata[i], own_socket) == 0)
            continue;
        const Probe probe = {g_object_ref(task), peer_new(sockets->pdata[i])};
        g_ptr_array_add(search->silent, probe.peer);
        g_dbus_connection_new_for_address(address, G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT,
                                          NULL, search->cancellable, on_connected,
                                          g_memdup2(&probe, sizeof probe));
    }
    if (search->silent->len == 0)
        end_search(task);
}

GPtrArray *vfd_peers_find_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}

static void keep_peers(GObject *source, GAsyncResult *result, gpointer peers)
{
    *(GPtrArray **)peers = vfd_peers_find_finish(result);
}

static GPtrArray *find_and_wait(const char *device)
{
    GPtrArray *peers = NULL;
    vfd_peers_find_async(device, NULL, keep_peers, (gpointer)&peers);
    while (peers == NULL)
        g_main_context_iteration(g_main_context_get_thread_default(), TRUE);
    return peers;
}

GPtrArray *vfd_peers_find(void)
{
    return find_and_wait(NULL);
}

VfdPeer *vfd_peers_find_holder(const char *device)
{
    g_autoptr(GPtrArray) peers = find_and_wait(device);
    for (guint i = 0; i < peers->len; i++) {
        if (vfd_peer_holds(peers->pdata[i], device))
            return g_ptr_array_steal_index(peers, i);
    }
    return NULL;
}

/* Takes over the answer and the cause, one of which is NULL. */
static gboolean end_call(const VfdPeer *self, GVariant *answer, GError *cause, GError **error)
{
    if (answer != NULL) {
        g_variant_unref(answer);
        return TRUE;
    }
    g_autofree char *failure = describe_failure(self, cause);
    g_error_free(cause);
    return vfd_fail(error, VFD_ERROR_FAILED, "%s", failure);
}

void vfd_peer_call_async(const VfdPeer *self, const VfdRequest *request,
                         GAsyncReadyCallback callback, gpointer data)
{
    g_dbus_connection_call(self->connection, NULL, VFD_CONTROL_PATH, VFD_CONTROL_INTERFACE,
                           request->method, request->arguments, NULL, G_DBUS_CALL_FLAGS_NONE,
                           get_timeout(), NULL, callback, data);
}

gboolean vfd_peer_call_finish(const VfdPeer *self, GAsyncResult *result, GError **error)
{
    GError *cause = NULL;
    GVariant *answer = g_dbus_connection_call_finish(self->connection, result, &cause);
    return end_call(self, answer, cause, error);
}

gboolean vfd_peer_call(const VfdPeer *self, const VfdRequest *request, GError **error)
{
    if (self->fault != NULL)
        return vfd_fail(error, VFD_ERROR_FAILED, "%s", self->fault);
    GError *cause = NULL;
    GVariant *answer = g_dbus_connection_call_sync(
        self->connection, NULL, VFD_CONTROL_PATH, VFD_CONTROL_INTERFACE, request->method,
        request->arguments, NULL, G_DBUS_CALL_FLAGS_NONE, get_timeout(), NULL, &cause);
    return end_call(self, answer, cause, error);
}
