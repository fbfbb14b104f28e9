/* The position in a track, as players report it. */

#include "sources/track.h"

#define SECOND G_TIME_SPAN_SECOND

static void expect_position(const VfdTrack *track, int second, const char *expected)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_track_publish(track, values, second * SECOND);
    g_assert_cmpstr(vfd_values_get(values, "position")->text, ==, expected);
}

static void tell_position(VfdTrack *track, int second, gint64 position)
{
    g_autoptr(GVariant) value = g_variant_ref_sink(g_variant_new_int64(position));
    vfd_track_check_position(track, value, second * SECOND);
}

static void start_track(VfdTrack *track, gint64 position)
{
    g_autoptr(GVariant) properties = g_variant_ref_sink(g_variant_new_parsed(
        "{'PlaybackStatus': <'Playing'>, 'Position': <%x>, 'Metadata': <{'xesam:url': <'file:///a/b%20c.ogg'>}>}",
        position));
    vfd_track_update(track, properties, 0);
}

static void test_positions(void)
{
    VfdTrack track = VFD_TRACK_INIT;
    start_track(&track, -SECOND / 5);
    g_assert_cmpstr(track.title, ==, "b c.ogg");
    expect_position(&track, 0, "0:00");
    expect_position(&track, 4, "0:03");

    tell_position(&track, 5, 2 * SECOND); /* it has fallen behind */
    expect_position(&track, 6, "0:03");
    tell_position(&track, 6, 2 * SECOND); /* and stands still */
    expect_position(&track, 60, "0:02");
    tell_position(&track, 60, 3 * SECOND);
    expect_position(&track, 62, "0:05");

    start_track(&track, 0); /* a player that never tells */
    tell_position(&track, 9, 0);
    expect_position(&track, 9, "0:09");
    vfd_track_clear(&track);
}

static void test_blank_tags(void)
{
    static const char *const cases[][2] = {{"['', '']", NULL},
                                           {"[' ']", NULL},
                                           {"' \u200B'", NULL},
                                           {"['', 'A', ' ', 'B ', '']", "A, B"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strdup_printf("{'Metadata': <{'xesam:artist': <%s>}>}", cases[i][0]);
        g_autoptr(GVariant) properties = g_variant_parse(NULL, text, NULL, NULL, NULL);
        VfdTrack track = VFD_TRACK_INIT;
        vfd_track_update(&track, properties, 0);
        g_assert_cmpstr(track.artist, ==, cases[i][1]);
        vfd_track_clear(&track);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/track/positions", test_positions);
    g_test_add_func("/track/blank-tags", test_blank_tags);
    return g_test_run();
}
