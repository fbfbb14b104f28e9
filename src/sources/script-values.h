#pragma once

/* How scripts' values reach running programs: a method on the session bus. All the programs queue
 * for one name, and a sender calls each one in the queue. */

#include <gio/gio.h>

typedef gboolean (*VfdScriptValueFunc)(gpointer data, const char *name, const char *text,
                                       GError **error);

typedef struct VfdScriptListener VfdScriptListener;

VfdScriptListener *vfd_script_listener_new(GDBusConnection *bus, VfdScriptValueFunc on_value,
                                           gpointer data);
void vfd_script_listener_free(VfdScriptListener *self);

/* `values` is an a{ss}. Blocks, and fails if nobody listens. */
gboolean vfd_script_values_send(GVariant *values, GError **error);

/* Splits "name=value" at the first "="; NULL with an error if there is none. */
GStrv vfd_script_value_split(const char *assignment, GError **error);
