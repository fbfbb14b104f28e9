#pragma once

/* Carries the values of `vfdctl set` to running programs, as a method call on the session bus.
 * All the programs queue for one bus name, and the sender calls each one in the queue. For the
 * main thread only. */

#include <gio/gio.h>

typedef gboolean (*VfdScriptValueFunc)(gpointer data, const char *name, const char *text,
                                       GError **error);

typedef struct VfdScriptListener VfdScriptListener;

VfdScriptListener *vfd_script_listener_new(GDBusConnection *bus, VfdScriptValueFunc on_value,
                                           gpointer data);
void vfd_script_listener_free(VfdScriptListener *self);

/* Sends `values`, an a{ss}, to every listener. It blocks, and fails if nobody listens. */
gboolean vfd_script_values_send(GVariant *values, GError **error);

/* Splits "name=value" at the first "=" into a new pair, or returns NULL with an error. */
GStrv vfd_script_value_split(const char *assignment, GError **error);
