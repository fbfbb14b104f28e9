#include "base/instant.h"

VfdInstant vfd_instant_now(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    return (VfdInstant){
        .monotonic = g_get_monotonic_time(),
        .local = g_date_time_to_unix(now) * G_USEC_PER_SEC + g_date_time_get_microsecond(now) +
                 g_date_time_get_utc_offset(now),
    };
}
