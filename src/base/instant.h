#pragma once

/* The time, as a plain value. Code takes the time as a parameter or from a VfdTimeSource, so
 * that tests can set it. Any thread may call. */

#include <glib.h>

/* One instant on the monotonic clock and on the local one, in microseconds. */
typedef struct {
    gint64 monotonic;
    gint64 local; /* since the epoch, with the time zone's offset added */
    gint64 utc_offset;
    const char *zone; /* such as "CET"; interned, or NULL if it has no name */
} VfdInstant;

typedef VfdInstant (*VfdTimeSource)(void);

VfdInstant vfd_instant_now(void);

/* Moves the instant to a zone that is named as time-zone.h describes. Returns FALSE, with the
 * instant as it was, if there is no such zone. */
gboolean vfd_instant_set_zone(VfdInstant *self, const char *name);
