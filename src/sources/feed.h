#pragma once

/* How scripts' values reach running programs: a method on the session bus. All the programs queue
 * for one name, and a sender calls each one in the queue. */

#include <gio/gio.h>

typedef gboolean (*VfdFeedFunc)(gpointer data, const char *name, const char *text, GError **error);

typedef struct VfdFeed VfdFeed;

VfdFeed *vfd_feed_listen(GDBusConnection *bus, VfdFeedFunc on_value, gpointer data);
void vfd_feed_free(VfdFeed *self);

/* `values` is an a{ss}. Blocks, and fails if nobody listens. */
gboolean vfd_feed_send(GVariant *values, GError **error);

/* Splits "name=value" at the first "="; NULL with an error if there is none. */
GStrv vfd_feed_split(const char *assignment, GError **error);
