#include "sources/script-values.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define NAME VFD_APP_ID ".Fields"
#define DBUS_NAME "org.freedesktop.DBus"
#define DBUS_PATH "/org/freedesktop/DBus"

enum {
    PATIENCE = 5000 /* milliseconds */
};

struct VfdScriptListener {
    GDBusConnection *bus;
    VfdScriptValueFunc on_value;
    gpointer data;
    guint object;
};

static void on_call(GDBusConnection *bus, const char *sender, const char *path,
                    const char *interface, const char *method, GVariant *arguments,
                    GDBusMethodInvocation *call, gpointer data)
{
    const VfdScriptListener *self = data;
    g_autoptr(GVariantIter) values = NULL;
    g_autoptr(GError) error = NULL;
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(arguments, "(a{ss})", &values);
    while (error == NULL && g_variant_iter_next(values, "{&s&s}", &name, &text))
        self->on_value(self->data, name, text, &error);
    if (error != NULL)
        g_dbus_method_invocation_return_error_literal(call, G_DBUS_ERROR, G_DBUS_ERROR_INVALID_ARGS,
                                                      error->message);
    else
        g_dbus_method_invocation_return_value(call, NULL);
}

/* Calls the bus directly. g_bus_own_name() would wait when the name is released, and warn if the
 * bus is ending too, as at logout. */
static void tell_bus(GDBusConnection *bus, const char *method, GVariant *arguments)
{
    g_dbus_connection_call(bus, DBUS_NAME, DBUS_PATH, DBUS_NAME, method, arguments, NULL,
                           G_DBUS_CALL_FLAGS_NONE, PATIENCE, NULL, NULL, NULL);
}

VfdScriptListener *vfd_script_listener_new(GDBusConnection *bus, VfdScriptValueFunc on_value,
                                           gpointer data)
{
    static const GDBusInterfaceVTable vtable = {on_call};
    g_autoptr(GDBusNodeInfo) node =
        g_dbus_node_info_new_for_xml("<node><interface name='" NAME "'>"
                                     "<method name='Set'><arg name='values' type='a{ss}'/></method>"
                                     "</interface></node>",
                                     NULL);
    VfdScriptListener *self = g_new0(VfdScriptListener, 1);
    *self = (VfdScriptListener){g_object_ref(bus), on_value, data};
    self->object = g_dbus_connection_register_object(bus, VFD_RESOURCES, node->interfaces[0],
                                                     &vtable, self, NULL, NULL);
    tell_bus(bus, "RequestName", g_variant_new("(su)", NAME, 0U));
    return self;
}

void vfd_script_listener_free(VfdScriptListener *self)
{
    tell_bus(self->bus, "ReleaseName", g_variant_new("(s)", NAME));
    g_dbus_connection_unregister_object(self->bus, self->object);
    g_object_unref(self->bus);
    g_free(self);
}

static GStrv find_listeners(GDBusConnection *bus)
{
    g_autoptr(GVariant) answer = g_dbus_connection_call_sync(
        bus, DBUS_NAME, DBUS_PATH, DBUS_NAME, "ListQueuedOwners", g_variant_new("(s)", NAME),
        G_VARIANT_TYPE("(as)"), G_DBUS_CALL_FLAGS_NONE, PATIENCE, NULL, NULL);
    GStrv names = NULL;
    if (answer != NULL)
        g_variant_get(answer, "(^as)", &names);
    return names;
}

gboolean vfd_script_values_send(GVariant *values, GError **error)
{
    g_autoptr(GVariant) arguments = g_variant_ref_sink(g_variant_new_tuple(&values, 1));
    g_autoptr(GError) cause = NULL;
    g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, &cause);
    if (bus == NULL)
        return vfd_fail(
            error, VFD_ERROR_FAILED,
            _("there is no session bus (%s); “vfdctl play” also reads NAME=VALUE lines from its input"),
            cause->message);
    g_auto(GStrv) listeners = find_listeners(bus);
    if (listeners == NULL)
        return vfd_fail(error, VFD_ERROR_FAILED,
                        _("neither the window nor “vfdctl play” is running in this session"));

    for (int i = 0; listeners[i] != NULL; i++) {
        GVariant *answer = g_dbus_connection_call_sync(
            bus, listeners[i], VFD_RESOURCES, NAME, "Set", arguments, NULL,
            G_DBUS_CALL_FLAGS_NO_AUTO_START, PATIENCE, NULL, cause == NULL ? &cause : NULL);
        g_clear_pointer(&answer, g_variant_unref);
    }
    if (cause == NULL)
        return TRUE;
    g_dbus_error_strip_remote_error(cause);
    return vfd_fail(error, VFD_ERROR_FAILED, "%s", cause->message);
}

GStrv vfd_script_value_split(const char *assignment, GError **error)
{
    if (strchr(assignment, '=') != NULL) {
        GStrv halves = g_strsplit(assignment, "=", 2);
        g_strstrip(halves[0]);
        return halves;
    }
    g_autofree char *shown = vfd_excerpt(assignment);
    vfd_fail(error, VFD_ERROR_USAGE, _("expected NAME=VALUE, not “%s”"), shown);
    return NULL;
}
