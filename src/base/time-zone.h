#pragma once

/* Time zones by the names that people type: a name of the tz database or just its city, in any
 * case and with or without spaces and accents, or an offset such as "UTC+9". Any thread may call.
 */

#include <glib.h>

/* Returns a new reference, or NULL if there is no such zone. */
GTimeZone *vfd_time_zone_find(const char *name);

/* The length of the longest run of whole words that starts the text and names a zone, or 0. */
gsize vfd_time_zone_name_span(const char *text);
