#include "lcdproc/connection.h"

#include <gio/gnetworking.h>

#include "base/timer.h"
#include "lcdproc/address.h"

enum {
    CHUNK = 4096,            /* bytes that are read before the other clients have their turn */
    SEND_BUFFER = 64 * 1024, /* the system would let megabytes of unread replies pile up */
};

struct VfdLcdConnection {
    GSocket *socket;
    VfdLcdClient *client;
    char *address;
    gint64 opened_at; /* monotonic */
    VfdLcdReceiveFunc on_receive;
    gpointer data;
    GSource *watch;
    gboolean is_stalled; /* the watch is then for room to write, rather than for input */
    GSource *deadline;
};

static void give_up(gpointer data)
{
    VfdLcdConnection *self = data;
    g_debug("dropping %s, which does not take its replies", self->address);
    self->client->is_leaving = TRUE;
    self->on_receive(self->data, self->client, NULL, 0);
}

static gboolean would_block(const GError *error)
{
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK);
}

static gboolean on_ready(GSocket *socket, GIOCondition condition, gpointer data)
{
    VfdLcdConnection *self = data;
    if (self->is_stalled) {
        vfd_lcd_connection_flush(self);
        return G_SOURCE_CONTINUE;
    }
    char bytes[CHUNK];
    g_autoptr(GError) error = NULL;
    const gssize size = g_socket_receive(socket, bytes, sizeof bytes, NULL, &error);
    if (would_block(error))
        return G_SOURCE_CONTINUE;
    self->client->is_leaving |= size <= 0;
    self->on_receive(self->data, self->client, bytes, MAX(size, 0));
    return G_SOURCE_CONTINUE;
}

static void watch(VfdLcdConnection *self, gboolean is_stalled)
{
    g_clear_pointer(&self->watch, vfd_timer_free);
    self->is_stalled = is_stalled;
    self->watch = g_socket_create_source(self->socket, is_stalled ? G_IO_OUT : G_IO_IN, NULL);
    g_source_set_callback(self->watch, G_SOURCE_FUNC(on_ready), self, NULL);
    g_source_attach(self->watch, NULL);
}

void vfd_lcd_connection_flush(VfdLcdConnection *self)
{
    GString *replies = self->client->replies;
    if (replies->len == 0)
        return;
    g_autoptr(GError) error = NULL;
    const gssize sent = g_socket_send(self->socket, replies->str, replies->len, NULL, &error);
    /* Of a broken connection, the next read tells. */
    g_string_erase(replies, 0, error != NULL && !would_block(error) ? -1 : MAX(sent, 0));
    const gboolean is_stalled = replies->len > 0;
    if (is_stalled == self->is_stalled)
        return;
    watch(self, is_stalled);
    g_source_set_ready_time(self->deadline,
                            is_stalled ? g_get_monotonic_time() + VFD_LCD_TIMEOUT : -1);
}

VfdLcdConnection *vfd_lcd_connection_new(GSocket *socket, VfdLcdClient *client,
                                         VfdLcdReceiveFunc on_receive, gpointer data)
{
    VfdLcdConnection *self = g_new(VfdLcdConnection, 1);
    g_autoptr(GSocketAddress) address = g_socket_get_remote_address(socket, NULL);
    *self = (VfdLcdConnection){
        g_object_ref(socket),
        client,
        address != NULL ? vfd_lcd_address_to_string(G_INET_SOCKET_ADDRESS(address)) : g_strdup(""),
        g_get_monotonic_time(),
        on_receive,
        data,
        .deadline = vfd_timer_new(give_up, self)};
    g_socket_set_blocking(socket, FALSE);
    g_socket_set_keepalive(socket, TRUE);
    g_socket_set_option(socket, IPPROTO_TCP, TCP_NODELAY, TRUE, NULL);
    g_socket_set_option(socket, SOL_SOCKET, SO_SNDBUF, SEND_BUFFER, NULL);
    watch(self, FALSE);
    return self;
}

/* Input that is left unread would make the system reset the connection. */
void vfd_lcd_socket_close(GSocket *socket)
{
    char unread[CHUNK];
    g_socket_receive_with_blocking(socket, unread, sizeof unread, FALSE, NULL, NULL);
    g_socket_close(socket, NULL);
}

void vfd_lcd_connection_free(VfdLcdConnection *self)
{
    vfd_timer_free(self->watch);
    vfd_timer_free(self->deadline);
    vfd_lcd_socket_close(self->socket);
    g_object_unref(self->socket);
    g_free(self->address);
    g_free(self);
}

VfdLcdClient *vfd_lcd_connection_get_client(const VfdLcdConnection *self)
{
    return self->client;
}

const char *vfd_lcd_connection_get_address(const VfdLcdConnection *self)
{
    return self->address;
}

gboolean vfd_lcd_connection_is_mute(const VfdLcdConnection *self)
{
    return !self->client->has_said_hello &&
           g_get_monotonic_time() - self->opened_at > VFD_LCD_TIMEOUT;
}
