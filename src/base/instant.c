#include "base/instant.h"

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
