#include "base/instant.h"

#include "base/time-zone.h"

VfdInstant vfd_instant_now(void)
{
    /* GLib looks for the time zone on disk each time, so the answer is kept for its second. */
    static _Thread_local gint64 known_second, offset;
    static _Thread_local const char *zone;
    const gint64 utc = g_get_real_time();
    if (utc / G_USEC_PER_SEC != known_second) {
        known_second = utc / G_USEC_PER_SEC;
        g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(known_second);
        offset = g_date_time_get_utc_offset(time);
        zone = g_intern_string(g_date_time_get_timezone_abbreviation(time));
    }
    return (VfdInstant){g_get_monotonic_time(), utc + offset, offset, zone};
}

gboolean vfd_instant_set_zone(VfdInstant *self, const char *name)
{
    g_autoptr(GTimeZone) zone = vfd_time_zone_find(name);
    if (zone == NULL)
        return FALSE;
    const gint64 utc = self->local - self->utc_offset;
    const int interval =
        g_time_zone_find_interval(zone, G_TIME_TYPE_UNIVERSAL, utc / G_USEC_PER_SEC);
    self->utc_offset = g_time_zone_get_offset(zone, interval) * G_TIME_SPAN_SECOND;
    self->local = utc + self->utc_offset;
    self->zone = g_intern_string(g_time_zone_get_abbreviation(zone, interval));
    return TRUE;
}
