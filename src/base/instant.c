#include "base/instant.h"

/* GLib looks for the time zone on disk each time, so the answer is kept for its second. */
static gint64 get_utc_offset(gint64 second)
{
    static _Thread_local gint64 known_second, offset;
    if (second != known_second) {
        g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(second);
        offset = g_date_time_get_utc_offset(time);
        known_second = second;
    }
    return offset;
}

VfdInstant vfd_instant_now(void)
{
    const gint64 utc = g_get_real_time();
    const gint64 offset = get_utc_offset(utc / G_USEC_PER_SEC);
    return (VfdInstant){g_get_monotonic_time(), utc + offset, offset};
}
