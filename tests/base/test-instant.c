/* The present time. */

#include "support/harness.h"

static void test_time_zone_is_followed(void)
{
    const gint64 offsets[] = {G_TIME_SPAN_HOUR, -9 * G_TIME_SPAN_HOUR / 2};
    const char *const zones[] = {"CET-1", "XYZ4:30"};
    for (int i = 0; i < 2; i++) {
        g_setenv("TZ", zones[i], TRUE);
        AWAIT(vfd_instant_now().utc_offset == offsets[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/instant/time-zone-is-followed", test_time_zone_is_followed);
    return g_test_run();
}
