#include "lcdproc/server.h"

#include <glib/gi18n.h>

#include "base/properties.h"
#include "base/timer.h"
#include "layers/compose-context.h"
#include "lcdproc/address.h"
#include "lcdproc/commands.h"
#include "lcdproc/connection.h"
#include "lcdproc/draw.h"

#define RETRY_INTERVAL (3 * G_TIME_SPAN_SECOND)

struct _VfdLcdServer {
    GObject parent_instance;
    VfdLcdSchedule *schedule;
    GSource *schedule_timer;
    GPtrArray *connections;

    char *address; /* NULL while it is off */
    char *problem;
    GSource *listener; /* which owns the socket; NULL while it is off or has a problem */
    GSource *retry_timer;
};

G_DEFINE_FINAL_TYPE(VfdLcdServer, vfd_lcd_server, G_TYPE_OBJECT)

enum {
    PROP_PROBLEM = 1
};

static void remove_connection(VfdLcdServer *self, guint index)
{
    VfdLcdConnection *connection = self->connections->pdata[index];
    VfdLcdClient *client = vfd_lcd_connection_get_client(connection);
    g_debug("the client at %s has gone", vfd_lcd_connection_get_address(connection));
    vfd_lcd_connection_flush(connection);
    g_ptr_array_remove_index(self->connections, index);
    vfd_lcd_schedule_remove_client(self->schedule, client);
}

static void update(gpointer data)
{
    VfdLcdServer *self = data;
    for (guint i = self->connections->len; i-- > 0;) {
        if (vfd_lcd_connection_get_client(self->connections->pdata[i])->is_leaving)
            remove_connection(self, i);
    }
    const gint64 due = vfd_lcd_schedule_advance(self->schedule, g_get_monotonic_time());
    g_source_set_ready_time(self->schedule_timer, due != VFD_NEVER ? due : -1);
    for (guint i = 0; i < self->connections->len; i++)
        vfd_lcd_connection_flush(self->connections->pdata[i]);
    g_signal_emit_by_name(self, "changed");
}

static void on_receive(gpointer data, VfdLcdClient *client, const char *bytes, gsize size)
{
    VfdLcdServer *self = data;
    /* The commands must find the schedule as it is now, and they then change it. */
    vfd_lcd_schedule_advance(self->schedule, g_get_monotonic_time());
    vfd_lcd_receive(self->schedule, client, bytes, size);
    update(self);
}

static gboolean make_room(VfdLcdServer *self)
{
    for (guint i = 0; self->connections->len == VFD_LCD_MAX_CLIENTS && i < VFD_LCD_MAX_CLIENTS;
         i++) {
        if (vfd_lcd_connection_is_mute(self->connections->pdata[i]))
            remove_connection(self, i);
    }
    return self->connections->len < VFD_LCD_MAX_CLIENTS;
}

static gboolean on_incoming(GSocket *listener, GIOCondition condition, gpointer data)
{
    VfdLcdServer *self = data;
    g_autoptr(GSocket) socket = g_socket_accept(listener, NULL, NULL);
    if (socket != NULL && make_room(self)) {
        VfdLcdConnection *connection = vfd_lcd_connection_new(
            socket, vfd_lcd_schedule_add_client(self->schedule), on_receive, self);
        g_debug("a client has come from %s", vfd_lcd_connection_get_address(connection));
        g_ptr_array_add(self->connections, connection);
    } else if (socket != NULL) {
        g_autofree char *refusal =
            g_strdup_printf("huh? Too many clients; there may be %d\n", VFD_LCD_MAX_CLIENTS);
        g_socket_send_with_blocking(socket, refusal, strlen(refusal), FALSE, NULL, NULL);
        vfd_lcd_socket_close(socket);
    }
    return G_SOURCE_CONTINUE;
}

static gboolean open_listener(VfdLcdServer *self, GError **error)
{
    g_autoptr(GSocketAddress) address =
        G_SOCKET_ADDRESS(vfd_lcd_address_parse(self->address, NULL));
    g_autoptr(GSocket) socket = g_socket_new(g_socket_address_get_family(address),
                                             G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, error);
    if (socket == NULL)
        return FALSE;
    g_socket_set_blocking(socket, FALSE);
    g_socket_set_listen_backlog(socket, 2 * VFD_LCD_MAX_CLIENTS);
    if (!g_socket_bind(socket, address, TRUE, error) || !g_socket_listen(socket, error))
        return FALSE;
    self->listener = g_socket_create_source(socket, G_IO_IN, NULL);
    g_source_set_callback(self->listener, G_SOURCE_FUNC(on_incoming), self, NULL);
    g_source_attach(self->listener, NULL);
    return TRUE;
}

static char *explain(const VfdLcdServer *self, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_ADDRESS_IN_USE))
        return g_strdup_printf(
            _("LCDproc’s clients cannot connect while another program has the port %s. If that is LCDd, stop it, and the player takes over."),
            self->address);
    return g_strdup_printf(_("LCDproc’s clients cannot connect to %s: %s"), self->address,
                           error->message);
}

static void try_to_listen(gpointer data)
{
    VfdLcdServer *self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *before = g_steal_pointer(&self->problem);
    if (self->address != NULL && !open_listener(self, &error))
        self->problem = explain(self, error);
    g_source_set_ready_time(self->retry_timer,
                            error != NULL ? g_get_monotonic_time() + RETRY_INTERVAL : -1);
    if (g_strcmp0(before, self->problem) != 0)
        g_object_notify(G_OBJECT(self), "problem");
}

void vfd_lcd_server_listen(VfdLcdServer *self, GInetSocketAddress *address)
{
    g_autofree char *text = address != NULL ? vfd_lcd_address_to_string(address) : NULL;
    if (g_strcmp0(text, self->address) == 0)
        return;
    g_free(self->address);
    self->address = g_steal_pointer(&text);
    g_clear_pointer(&self->listener, vfd_timer_free);
    while (self->connections->len > 0)
        remove_connection(self, 0);
    try_to_listen(self);
    update(self);
}

const char *vfd_lcd_server_get_address(const VfdLcdServer *self)
{
    return self->address;
}

const char *vfd_lcd_server_get_problem(const VfdLcdServer *self)
{
    return self->problem;
}

void vfd_lcd_server_set_model(VfdLcdServer *self, const VfdModel *model)
{
    self->schedule->model = model;
}

void vfd_lcd_server_set_layout_shows(VfdLcdServer *self, gboolean layout_shows)
{
    if (layout_shows == self->schedule->layout_shows)
        return;
    self->schedule->layout_shows = layout_shows;
    if (self->connections->len > 0)
        update(self);
}

gboolean vfd_lcd_server_covers_layout(const VfdLcdServer *self)
{
    return self->schedule->shown != NULL && self->schedule->shown->priority > VFD_LCD_BACKGROUND;
}

void vfd_lcd_server_draw(const VfdLcdServer *self, VfdFrame *frame, gint64 *wait)
{
    vfd_lcd_draw(self->schedule, frame, g_get_monotonic_time(), wait);
}

GVariant *vfd_lcd_server_list_clients(const VfdLcdServer *self)
{
    const VfdLcdScreen *shown = self->schedule->shown;
    GVariantBuilder list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a(ssb)"));
    for (guint i = 0; i < self->connections->len; i++) {
        const VfdLcdConnection *connection = self->connections->pdata[i];
        const VfdLcdClient *client = vfd_lcd_connection_get_client(connection);
        g_autofree char *name = vfd_lcd_client_describe(client);
        if (client->has_said_hello)
            g_variant_builder_add(&list, "(ssb)", name, vfd_lcd_connection_get_address(connection),
                                  shown != NULL && shown->client == client);
    }
    return g_variant_builder_end(&list);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_string(value, VFD_LCD_SERVER(object)->problem);
}

static void finalize(GObject *object)
{
    VfdLcdServer *self = VFD_LCD_SERVER(object);
    g_clear_pointer(&self->listener, vfd_timer_free);
    vfd_timer_free(self->retry_timer);
    vfd_timer_free(self->schedule_timer);
    g_ptr_array_unref(self->connections);
    vfd_lcd_schedule_free(self->schedule);
    g_free(self->address);
    g_free(self->problem);
    G_OBJECT_CLASS(vfd_lcd_server_parent_class)->finalize(object);
}

static void vfd_lcd_server_class_init(VfdLcdServerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_PROBLEM,
        g_param_spec_string("problem", NULL, NULL, NULL, VFD_PARAM_READABLE));
    g_signal_new("changed", VFD_TYPE_LCD_SERVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_lcd_server_init(VfdLcdServer *self)
{
    self->connections = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_lcd_connection_free);
    self->schedule_timer = vfd_timer_new(update, self);
    self->retry_timer = vfd_timer_new(try_to_listen, self);
}

VfdLcdServer *vfd_lcd_server_new(const VfdModel *model)
{
    VfdLcdServer *self = g_object_new(VFD_TYPE_LCD_SERVER, NULL);
    self->schedule = vfd_lcd_schedule_new(model);
    return self;
}
