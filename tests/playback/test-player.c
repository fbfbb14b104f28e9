/* The player and its sources, with a clock that the test moves, on a private session bus. */

#include "compose/compose.h"
#include "control/control.h"
#include "playback/player.h"
#include "support/harness.h"
#include "support/layouts.h"

#define SECOND G_TIME_SPAN_SECOND

typedef struct {
    VfdLink *link;
    VfdSources *sources;
    VfdPlayer *player;
} Show;

static void show_clear(Show *show)
{
    g_object_unref(show->player);
    g_object_unref(show->sources);
    g_object_unref(show->link);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Show, show_clear)

static Show start_on(const VfdModel *model, const char *screens, const char *more)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, more);
    Show show = {vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL, .model = model}, fake_now),
                 vfd_sources_new(fake_now)};
    show.player = vfd_player_new(show.link, show.sources);
    vfd_player_set_layout(show.player, layout);
    vfd_player_play(show.player, 0, 0);
    return show;
}

static Show start(const char *screens, const char *more)
{
    return start_on(vfd_model_default(), screens, more);
}

static const VfdFrame *get_glass(const Show *show)
{
    return &vfd_link_get_display_state(show->link)->frame;
}

static gboolean shows(const Show *show, const char *text)
{
    const VfdFrame expected = frame_of_text(text, 0);
    return same_dots(get_glass(show), &expected);
}

/* Moves the clock to when the player has asked to be woken, and returns how far that was. */
static gint64 sleep_until_due(const Show *show)
{
    const gint64 wait = vfd_player_tick(show->player) - fake_now().monotonic;
    fake_time_pass(wait);
    vfd_player_tick(show->player);
    AWAIT(vfd_link_is_idle(show->link));
    return wait;
}

static void set_time_of_day(int hour, int minute, int second)
{
    fake_time_jump((hour * 3600L + minute * 60L + second) * SECOND -
                   fake_now().local % G_TIME_SPAN_DAY);
}

#define TEXT(text) "{'layers':[{'type':'text','text':'" text "'}]}"

static void test_midnight(void)
{
    set_time_of_day(23, 59, 30);
    g_auto(Show) show = start(TEXT("{date:%d} {time}"),
                              "'night':'dim','night-from':'00:00','night-until':'03:00',");
    AWAIT(shows(&show, "28 23:59") && get_glass(&show)->brightness == 2);
    g_assert_cmpint(sleep_until_due(&show), ==, 30 * SECOND);
    g_assert_true(shows(&show, "29 00:00"));
    g_assert_cmpint(get_glass(&show)->brightness, ==, 1);

    /* That night, 02:00 becomes 03:00. */
    for (int i = 0; i < 119; i++)
        g_assert_cmpint(sleep_until_due(&show), ==, 60 * SECOND);
    g_assert_true(shows(&show, "29 01:59"));
    fake_time_pass(60 * SECOND);
    fake_time_jump(G_TIME_SPAN_HOUR);
    vfd_player_tick(show.player);
    AWAIT(shows(&show, "29 03:00") && get_glass(&show)->brightness == 2);
}

/* The player's own timer is a minute away, far beyond the test's timeout. */
static void test_suspend(void)
{
    set_time_of_day(10, 0, 0);
    g_auto(Show) show = start(TEXT("{time}"), "");
    AWAIT(shows(&show, "10:00"));
    fake_time_jump(5 * G_TIME_SPAN_HOUR);
    AWAIT(shows(&show, "15:00"));
}

static void test_wakes_only_when_due(void)
{
    set_time_of_day(10, 0, 10);
    g_auto(Show) show = start(TEXT("Still {script}"), "");
    g_assert_cmpint(vfd_player_tick(show.player), ==, VFD_NEVER);
    static const struct {
        const char *screens;
        int milliseconds;
    } cases[] = {
        {TEXT("{date}"), 50000},
        {TEXT("{time:%S}"), 1000},
        {TEXT("{host}"), 59000},
        {TEXT("{cpu}"), 1000},
        {"{'layers':[{'type':'graph','field':'x','width':9,'height':9,'interval':30}]}", 29000},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(VfdLayout) layout = layout_from(cases[i].screens, "");
        vfd_player_set_layout(show.player, layout);
        g_assert_cmpint(sleep_until_due(&show), ==,
                        cases[i].milliseconds * G_TIME_SPAN_MILLISECOND);
    }
}

static void set_true(gboolean *flag)
{
    *flag = TRUE;
}

static void test_pause_and_loops(void)
{
    g_auto(Show) show = start(TEXT("A") "," TEXT("B") "," TEXT("C"), "");
    fake_time_pass(7 * SECOND); /* however late the player is woken, it shows the present */
    vfd_player_pause(show.player);
    fake_time_pass(100 * SECOND);
    g_assert_cmpint(vfd_player_tick(show.player), ==, VFD_NEVER);
    AWAIT(shows(&show, "B"));
    vfd_player_resume(show.player);
    g_assert_cmpint(sleep_until_due(&show), ==, 3 * SECOND);
    g_assert_true(shows(&show, "C"));

    gboolean finished = FALSE;
    g_signal_connect_swapped(show.player, "finished", G_CALLBACK(set_true), &finished);
    vfd_player_play(show.player, 0, 2);
    for (int i = 0; i < 6; i++) {
        g_assert_false(finished);
        sleep_until_due(&show);
    }
    g_assert_true(finished);
    g_assert_true(shows(&show, "C"));
}

/* A music player, on a connection of its own. */
typedef struct {
    GDBusConnection *bus;
    GVariant *properties;
} Jukebox;

static GVariant *get_property(GDBusConnection *bus, const char *sender, const char *path,
                              const char *interface, const char *name, GError **error,
                              gpointer jukebox)
{
    return g_variant_lookup_value(((Jukebox *)jukebox)->properties, name, NULL);
}

static void jukebox_set(Jukebox *self, const char *status, const char *metadata, gint64 seconds,
                        double volume)
{
    g_clear_pointer(&self->properties, g_variant_unref);
    self->properties = g_variant_ref_sink(g_variant_new_parsed(
        "{'PlaybackStatus': <%s>, 'Metadata': <%@a{sv}>, 'Position': <%x>, 'Volume': <%d>}", status,
        g_variant_new_parsed(metadata), seconds * SECOND, volume));
    if (self->bus != NULL)
        g_dbus_connection_emit_signal(
            self->bus, NULL, "/org/mpris/MediaPlayer2", "org.freedesktop.DBus.Properties",
            "PropertiesChanged",
            g_variant_new("(s@a{sv}as)", "org.mpris.MediaPlayer2.Player", self->properties, NULL),
            NULL);
}

static void jukebox_start(Jukebox *self, const char *name)
{
    static const GDBusInterfaceVTable vtable = {.get_property = get_property};
    g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(
        "<node><interface name='org.mpris.MediaPlayer2.Player'>"
        "<property name='PlaybackStatus' type='s' access='read'/><property name='Metadata' type='a{sv}' access='read'/>"
        "<property name='Position' type='x' access='read'/><property name='Volume' type='d' access='read'/>"
        "</interface></node>",
        NULL);
    self->bus =
        g_dbus_connection_new_for_address_sync(g_getenv("DBUS_SESSION_BUS_ADDRESS"),
                                               G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                                   G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
                                               NULL, NULL, NULL);
    g_dbus_connection_register_object(self->bus, "/org/mpris/MediaPlayer2", node->interfaces[0],
                                      &vtable, self, NULL, NULL);
    g_variant_unref(g_dbus_connection_call_sync(self->bus, "org.freedesktop.DBus",
                                                "/org/freedesktop/DBus", "org.freedesktop.DBus",
                                                "RequestName", g_variant_new("(su)", name, 0), NULL,
                                                G_DBUS_CALL_FLAGS_NONE, -1, NULL, NULL));
}

static void jukebox_quit(Jukebox *self)
{
    g_dbus_connection_close_sync(self->bus, NULL, NULL);
    g_clear_object(&self->bus);
    g_clear_pointer(&self->properties, g_variant_unref);
}

static void test_music(void)
{
    static const char song[] =
        "{'xesam:title': <'{x}'>, 'xesam:artist': <['A', 'B']>, 'mpris:length': <uint64 62000000>}";
    Jukebox early = {0};
    jukebox_set(&early, "Playing", song, 59, 0.5);
    jukebox_start(&early, "org.mpris.MediaPlayer2.early");
    g_auto(Show) show =
        start("{'bindings':{'play':'playing','pause':'paused','mute':'muted','volume':'volume'},"
              "'layers':[{'type':'text','text':'{artist} {title} {position}'}]}",
              "");
    AWAIT(shows(&show, "A, B {x} 0:59"));
    g_assert_cmpint(get_glass(&show)->symbols[0], ==, VFD_LEVEL_FULL);
    g_assert_cmpint(get_glass(&show)->symbols[1], ==, VFD_LEVEL_OFF);
    g_assert_cmpint(vfd_frame_get_meter(get_glass(&show), VFD_SYMBOL_VOLUME), ==, 14);
    g_assert_cmpint(sleep_until_due(&show), ==, SECOND);
    g_assert_true(shows(&show, "A, B {x} 1:00"));
    fake_time_pass(30 * SECOND);
    g_assert_cmpint(vfd_player_tick(show.player), ==, VFD_NEVER);
    AWAIT(shows(&show, "A, B {x} 1:02"));

    /* One that starts later takes over, though it bends the rules. */
    Jukebox late = {0};
    jukebox_set(&late, "Playing",
                "{'xesam:title': <42>, 'xesam:artist': <'C'>, 'mpris:length': <'long'>}", 3600, 0);
    jukebox_start(&late, "org.mpris.MediaPlayer2.late.instance7");
    AWAIT(shows(&show, "C 1:00:00") && get_glass(&show)->symbols[5] == VFD_LEVEL_FULL);
    jukebox_set(&early, "Paused", song, 5, 1);
    jukebox_quit(&late);
    AWAIT(shows(&show, "A, B {x} 0:05") && get_glass(&show)->symbols[1] == VFD_LEVEL_FULL);

    write_home_file(
        "title.vfd",
        "{\"format\":\"vfd-panel-layout\",\"version\":2,\"model\":\"mdm166aa\",\"screens\":[{\"bindings\":{\"mail\":\"paused\"}}]}");
    vfdctl("show title.vfd --device virtual", 0, "*\nmail\n");
    jukebox_quit(&early);
    AWAIT(shows(&show, "- - -") && get_glass(&show)->symbols[1] == VFD_LEVEL_OFF);
    g_assert_cmpstr(vfd_values_get(vfd_sources_get_context(show.sources).values, "title")->absence,
                    ==, "No music player is running.");
}

static void test_new_title_scrolls_from_its_start(void)
{
    g_auto(Show) show = start("{'layers':[{'type':'text','text':'{title}','scroll':'loop'}]}", "");
    vfd_sources_set_script_value(show.sources, "title", "The first of two long titles", NULL);
    fake_time_pass(3 * SECOND);
    vfd_sources_set_script_value(show.sources, "title", "The second of two long titles", NULL);
    AWAIT(shows(&show, "The second of two long titles"));
}

static void test_scripts(void)
{
    vfdctl("set a=1", 1, "*neither the window nor*");
    g_auto(Show) show = start(TEXT("{a} {host}"), "");
    g_autoptr(VfdControl) control G_GNUC_UNUSED = vfd_control_new(show.player, VFD_ROLE_PLAYER);
    vfdctl("set 'A=x=%s' host=mine", 0, "");
    fake_time_pass(SECOND);
    AWAIT(shows(&show, "x=%s mine"));
    vfdctl("set a= host=", 0, "");
    g_autofree char *own = g_strconcat(" ", g_get_host_name(), NULL);
    AWAIT(shows(&show, own));

    vfdctl("set novalue", 2, "*NAME=VALUE*");
    vfdctl("set 'two words=1'", 2, "*cannot name a field*");
    vfdctl("set time=1", 2, "*from the clock*");
    vfdctl("set $(seq -f f%g=1 256)", 1, "*f256*limit of 256*");
}

static void show_message(VfdControl *control, const char *screen)
{
    g_autofree char *text = layout_text(screen, "");
    g_autoptr(GBytes) file = g_bytes_new(text, strlen(text));
    g_auto(VfdRequest) request = vfd_request_message(file, &(VfdFrameParts){.dots = TRUE}, 0);
    g_assert_true(
        vfd_overlay_show_message(vfd_control_get_overlay(control), request.arguments, NULL));
}

static void set_for(const Show *show, const char *values, const char *lifetimes)
{
    g_autoptr(GVariant) texts = g_variant_parse(G_VARIANT_TYPE("a{ss}"), values, NULL, NULL, NULL);
    g_autoptr(GVariant) times =
        g_variant_parse(G_VARIANT_TYPE("a{su}"), lifetimes, NULL, NULL, NULL);
    g_assert_true(vfd_sources_set_script_values(show->sources, texts, times, NULL));
}

static void test_a_value_lapses(void)
{
    g_auto(Show) show = start(TEXT("{sky} {b}"), "");
    set_for(&show, "{'Sky': 'rain', 'b': 'x'}", "{'Sky': 1500, 'b': 1500}");
    AWAIT(shows(&show, "rain x"));
    fake_time_pass(SECOND);
    set_for(&show, "{'sky': 'rain', 'b': 'x'}", "{'sky': 1500}");
    g_assert_cmpint(sleep_until_due(&show), ==, 1500 * G_TIME_SPAN_MILLISECOND);
    g_assert_true(shows(&show, "- x"));
    g_assert_cmpint(vfd_player_tick(show.player), ==, VFD_NEVER);

    /* The monotonic clock stands still while the computer sleeps. */
    set_for(&show, "{'sky': 'snow'}", "{'sky': 60000}");
    AWAIT(shows(&show, "snow x"));
    fake_time_jump(G_TIME_SPAN_HOUR);
    vfd_player_tick(show.player);
    AWAIT(shows(&show, "- x"));
}

#define HELD(when)                                                                                 \
    "{'when':'" when "','hold':9000,'priority':true,'layers':[{'type':'text','text':'Held'}]}"

static void test_a_value_between_frames_starts_a_hold(void)
{
    g_auto(Show) show = start(TEXT("Calm") "," HELD("door = open"), "");
    vfd_sources_set_script_value(show.sources, "door", "open", NULL);
    vfd_sources_set_script_value(show.sources, "door", "shut", NULL);
    AWAIT(shows(&show, "Held"));
    g_assert_cmpint(sleep_until_due(&show), ==, 9 * SECOND);
    g_assert_true(shows(&show, "Calm"));
}

static void test_values_that_are_set_together_change_together(void)
{
    g_auto(Show) show = start(TEXT("Calm") "," HELD("a and b"), "");
    set_for(&show, "{'a': '1', 'b': '0'}", "{}");
    set_for(&show, "{'b': '1', 'a': '0'}", "{}");
    vfd_player_tick(show.player);
    g_assert_cmpint(vfd_player_get_screen(show.player), ==, 0);
}

static VfdFrame provide_darkness(gpointer unused, VfdFrameRequest *request)
{
    return vfd_frame_dark(request->model);
}

static void test_a_hold_runs_out_while_the_layout_is_hidden(void)
{
    set_time_of_day(6, 59, 0);
    g_auto(Show) show = start(TEXT("Calm") "," HELD("time < 7:00"), "");
    vfd_player_set_provider(show.player, VFD_RANK_LCDPROC, (VfdProvider){provide_darkness});
    g_assert_cmpint(sleep_until_due(&show), ==, 60 * SECOND);
    fake_time_pass(10 * SECOND);
    vfd_player_set_provider(show.player, VFD_RANK_LCDPROC, (VfdProvider){0});
    vfd_player_tick(show.player);
    g_assert_cmpint(vfd_player_get_screen(show.player), ==, 0);
}

static void test_message_follows_the_fields(void)
{
    g_auto(Show) show = start(TEXT("Layout"), "");
    g_autoptr(VfdControl) control = vfd_control_new(show.player, VFD_ROLE_PLAYER);
    vfd_sources_set_script_value(show.sources, "mood", "fine", NULL);
    show_message(control, TEXT("{mood}"));
    AWAIT(shows(&show, "fine"));
    vfd_sources_set_script_value(show.sources, "mood", "better", NULL);
    AWAIT(shows(&show, "better"));

    /* The layout uses no field, so only the message can have asked for this one. */
    show_message(control, TEXT("{host}"));
    AWAIT(shows(&show, g_get_host_name()));
    vfd_control_resume(control);
    AWAIT(shows(&show, "Layout"));
}

static void test_pausing_lifts_the_night(void)
{
    set_time_of_day(23, 0, 0);
    g_auto(Show) show = start(TEXT("Hi"), "'night':'blank',");
    g_assert_cmpint(vfd_player_get_darkness(show.player), ==, VFD_DARKNESS_NIGHT);
    vfd_player_pause(show.player);
    AWAIT(shows(&show, "Hi") && get_glass(&show)->brightness == 2);
    g_assert_cmpint(vfd_player_get_darkness(show.player), ==, VFD_DARKNESS_NONE);

    /* The end of the loops is no pause. */
    vfd_player_play(show.player, 0, 1);
    fake_time_pass(6 * SECOND);
    vfd_player_tick(show.player);
    vfd_player_tick(show.player);
    g_assert_cmpint(vfd_player_get_state(show.player), ==, VFD_PLAYER_FINISHED);
    AWAIT(get_glass(&show)->brightness == 0);
}

static void test_samples_are_not_played(void)
{
    g_autoptr(VfdSamples) samples = vfd_samples_new();
    vfd_samples_choose(samples, "a", "Mine", 0);
    g_auto(Show) show = start(TEXT("{a} {b}"), "");
    vfd_player_set_samples(show.player, samples);
    vfd_player_stop_at(show.player, 0);
    AWAIT(shows(&show, "Mine 42"));
    vfd_player_play(show.player, 0, 0);
    AWAIT(shows(&show, "- -"));
}

static void test_a_pause_holds_its_screen(void)
{
    g_auto(Show) show = start(TEXT("One") ",{'when':'a','priority':true}", "");
    vfd_player_pause(show.player);
    vfd_sources_set_script_value(show.sources, "a", "1", NULL);
    vfd_player_tick(show.player);
    g_assert_cmpint(vfd_player_get_screen(show.player), ==, 0);
    vfd_player_resume(show.player);
    g_assert_cmpint(vfd_player_get_screen(show.player), ==, 1);
}

static void test_a_player_without_tags_does_not_take_over(void)
{
    Jukebox tunes = {0};
    jukebox_set(&tunes, "Playing", "{'xesam:title': <'Song'>}", 0, 1);
    jukebox_start(&tunes, "org.mpris.MediaPlayer2.tunes");
    g_auto(Show) show = start(TEXT("{title} {volume}"), "");
    AWAIT(shows(&show, "Song 100"));

    Jukebox tab = {0};
    jukebox_set(&tab, "Playing", "{'xesam:title': <'Advert'>}", 0, 0.2);
    jukebox_start(&tab, "org.mpris.MediaPlayer2.tab");
    AWAIT(shows(&show, "Advert 20"));
    jukebox_set(&tab, "Playing", "{'xesam:title': <''>, 'xesam:artist': <['']>}", 0, 0.2);
    AWAIT(shows(&show, "Song 100"));
    jukebox_set(&tunes, "Paused", "{'xesam:title': <'Song'>}", 0, 1);
    AWAIT(shows(&show, "- 20"));
    jukebox_quit(&tab);
    jukebox_quit(&tunes);
}

static void test_loops_end_in_a_blank_night(void)
{
    set_time_of_day(23, 0, 0);
    g_auto(Show) show = start("{'duration':400},{'duration':700}", "'night':'blank',");
    g_assert_cmpint(vfd_player_tick(show.player) - fake_now().monotonic, ==, 60 * SECOND);
    vfd_player_play(show.player, 0, 2);
    gint64 played = 0;
    while (vfd_player_get_state(show.player) == VFD_PLAYER_PLAYING)
        played += sleep_until_due(&show);
    g_assert_cmpint(played, ==, 2200 * G_TIME_SPAN_MILLISECOND);
}

static VfdPoint find_first_dot(const Show *show)
{
    vfd_player_tick(show->player);
    AWAIT(vfd_link_is_idle(show->link));
    g_autoptr(VfdBitmap) dots = vfd_frame_to_bitmap(get_glass(show));
    const VfdRect ink = vfd_bitmap_ink(dots);
    return (VfdPoint){ink.x, ink.y};
}

/* At two minutes past, the drift is one dot right and one down. */
static void test_drift_needs_room(void)
{
    static const struct {
        const char *model;
        VfdPoint last_dot, drift;
    } cases[] = {
        {"mdm166aa", {94, 14}, {1, 1}}, {"mdm166aa", {94, 15}, {1, 0}},
        {"mdm166aa", {95, 14}, {0, 1}}, {"mdm166aa", {95, 15}, {0, 0}},
        {"mdm140aa", {95, 15}, {1, 0}}, {"mdm140aa", {111, 14}, {0, 1}},
    };
    set_time_of_day(12, 2, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *screen = g_strdup_printf(
            "{'layers':[{'type':'pixels','dots':['#']},{'type':'pixels','x':%d,'y':%d,'dots':['#']}]}",
            cases[i].last_dot.x, cases[i].last_dot.y);
        g_auto(Show) show = start_on(vfd_model_find(cases[i].model), screen, "'drift':true,");
        const VfdPoint first = find_first_dot(&show);
        g_assert_cmpint(first.x, ==, cases[i].drift.x);
        g_assert_cmpint(first.y, ==, cases[i].drift.y);
    }
}

static void test_drift_does_not_follow_motion(void)
{
    set_time_of_day(12, 2, 0);
    g_auto(Show) show = start(
        "{'layers':[{'type':'pixels','dots':['#']},{'type':'pixels','x':95,'blink':1000,'dots':['#']}]}",
        "'drift':true,");
    for (int i = 0; i < 4; i++) {
        g_assert_cmpint(find_first_dot(&show).x, ==, 0);
        sleep_until_due(&show);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/player/midnight", test_midnight);
    g_test_add_func("/player/suspend", test_suspend);
    g_test_add_func("/player/wakes-only-when-due", test_wakes_only_when_due);
    g_test_add_func("/player/pause-and-loops", test_pause_and_loops);
    g_test_add_func("/player/music", test_music);
    g_test_add_func("/player/new-title-scrolls-from-its-start",
                    test_new_title_scrolls_from_its_start);
    g_test_add_func("/player/scripts", test_scripts);
    g_test_add_func("/player/pausing-lifts-the-night", test_pausing_lifts_the_night);
    g_test_add_func("/player/samples-are-not-played", test_samples_are_not_played);
    g_test_add_func("/player/a-pause-holds-its-screen", test_a_pause_holds_its_screen);
    g_test_add_func("/player/a-player-without-tags-does-not-take-over",
                    test_a_player_without_tags_does_not_take_over);
    g_test_add_func("/player/loops-end-in-a-blank-night", test_loops_end_in_a_blank_night);
    g_test_add_func("/player/drift-needs-room", test_drift_needs_room);
    g_test_add_func("/player/drift-does-not-follow-motion", test_drift_does_not_follow_motion);
    g_test_add_func("/player/message-follows-the-fields", test_message_follows_the_fields);
    g_test_add_func("/player/a-value-lapses", test_a_value_lapses);
    g_test_add_func("/player/a-value-between-frames-starts-a-hold",
                    test_a_value_between_frames_starts_a_hold);
    g_test_add_func("/player/values-that-are-set-together-change-together",
                    test_values_that_are_set_together_change_together);
    g_test_add_func("/player/a-hold-runs-out-while-the-layout-is-hidden",
                    test_a_hold_runs_out_while_the_layout_is_hidden);
    return g_test_run();
}
