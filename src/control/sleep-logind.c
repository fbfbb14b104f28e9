/* logind announces sleep and shutdown, and waits for those who hold a delay lock. */

#include "control/sleep.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#define LOGIND "org.freedesktop.login1"
#define LOGIND_PATH "/org/freedesktop/login1"
#define MANAGER LOGIND ".Manager"

struct VfdSleepWatch {
    VfdSleepFunc on_sleep;
    gpointer data;
    GCancellable *cancellable;
    GDBusConnection *bus;
    guint subscription;
    GUnixFDList *lock;   /* released by closing its descriptor */
    gboolean is_allowed; /* sleep has been allowed, so a lock that comes late is not kept */
};

static void on_locked(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GUnixFDList) lock = NULL;
    g_autoptr(GVariant) answer = g_dbus_connection_call_with_unix_fd_list_finish(
        G_DBUS_CONNECTION(bus), &lock, result, &error);
    VfdSleepWatch *self = data;
    if (answer == NULL)
        g_debug("sleep will not wait for us: %s", error->message);
    else if (!self->is_allowed)
        g_set_object(&self->lock, lock);
}

static void take_lock(VfdSleepWatch *self)
{
    g_dbus_connection_call_with_unix_fd_list(self->bus, LOGIND, LOGIND_PATH, MANAGER, "Inhibit",
                                             g_variant_new("(ssss)", "sleep:shutdown",
                                                           _("VFD Panel"), _("Setting the display"),
                                                           "delay"),
                                             G_VARIANT_TYPE("(h)"), G_DBUS_CALL_FLAGS_NO_AUTO_START,
                                             -1, NULL, self->cancellable, on_locked, self);
}

static void on_signal(GDBusConnection *bus, const char *sender, const char *path,
                      const char *interface, const char *name, GVariant *arguments, gpointer data)
{
    VfdSleepWatch *self = data;
    if ((!g_str_equal(name, "PrepareForSleep") && !g_str_equal(name, "PrepareForShutdown")) ||
        !g_variant_is_of_type(arguments, G_VARIANT_TYPE("(b)")))
        return;
    gboolean is_going = FALSE;
    g_variant_get(arguments, "(b)", &is_going);
    g_debug("%s: %s", name, is_going ? "going" : "back");
    self->is_allowed = FALSE;
    if (!is_going)
        take_lock(self);
    self->on_sleep(self->data, is_going);
}

static void on_connected(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    GDBusConnection *bus = g_bus_get_finish(result, &error);
    if (bus == NULL) {
        g_debug("we will not hear of sleep: %s", error->message);
        return;
    }
    VfdSleepWatch *self = data;
    self->bus = bus;
    g_dbus_connection_set_exit_on_close(bus, FALSE);
    self->subscription =
        g_dbus_connection_signal_subscribe(bus, LOGIND, MANAGER, NULL, LOGIND_PATH, NULL,
                                           G_DBUS_SIGNAL_FLAGS_NONE, on_signal, self, NULL);
    take_lock(self);
}

VfdSleepWatch *vfd_sleep_watch_new(VfdSleepFunc on_sleep, gpointer data)
{
    VfdSleepWatch *self = g_new0(VfdSleepWatch, 1);
    *self = (VfdSleepWatch){on_sleep, data, g_cancellable_new()};
    g_bus_get(G_BUS_TYPE_SYSTEM, self->cancellable, on_connected, self);
    return self;
}

void vfd_sleep_watch_free(VfdSleepWatch *self)
{
    g_cancellable_cancel(self->cancellable);
    g_object_unref(self->cancellable);
    if (self->bus != NULL)
        g_dbus_connection_signal_unsubscribe(self->bus, self->subscription);
    g_clear_object(&self->bus);
    g_clear_object(&self->lock);
    g_free(self);
}

void vfd_sleep_watch_allow(VfdSleepWatch *self)
{
    self->is_allowed = TRUE;
    g_clear_object(&self->lock);
}
