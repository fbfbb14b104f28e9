#include "sources/music.h"

#include <glib/gi18n.h>
#include <math.h>

#include "sources/track.h"

#define NAMESPACE "org.mpris.MediaPlayer2"
#define PATH "/org/mpris/MediaPlayer2"
#define PLAYER NAMESPACE ".Player"
#define PROPERTIES "org.freedesktop.DBus.Properties"
#define BUS "org.freedesktop.DBus"

enum {
    /* Milliseconds. */
    TIMEOUT = 3000,
    POSITION_TIMEOUT = 900,
};

typedef struct {
    VfdMusic *music;
    char *name;
    guint subscription;
    GCancellable *gone;
    gboolean has_answered;
    gboolean is_being_asked, must_ask_again;

    gboolean is_being_checked;
    VfdTrack track;
    guint activity; /* the player with the highest number has played last */
} Player;

struct _VfdMusic {
    GObject parent_instance;
    GDBusConnection *bus;
    VfdTimeSource now;
    GCancellable *disposed;
    guint subscription;
    gboolean has_listed;
    GHashTable *players; /* by bus name */
    guint activity;
};

G_DEFINE_FINAL_TYPE(VfdMusic, vfd_music, G_TYPE_OBJECT)

static void player_free(gpointer data)
{
    Player *player = data;
    g_cancellable_cancel(player->gone);
    g_object_unref(player->gone);
    g_dbus_connection_signal_unsubscribe(player->music->bus, player->subscription);
    vfd_track_clear(&player->track);
    g_free(player->name);
    g_free(player);
}

static void take_properties(Player *player, GVariant *properties)
{
    VfdMusic *self = player->music;
    const VfdTrackStatus before = player->track.status;
    vfd_track_update(&player->track, properties, self->now().monotonic);
    if ((before == VFD_TRACK_PLAYING) != (player->track.status == VFD_TRACK_PLAYING))
        player->activity = ++self->activity;
}

static void ask(Player *player);

static void on_answer(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) answer =
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    Player *player = data;
    if (answer != NULL) {
        g_autoptr(GVariant) properties = g_variant_get_child_value(answer, 0);
        take_properties(player, properties);
    }
    player->has_answered = TRUE;

    player->is_being_asked = FALSE;
    if (player->must_ask_again || g_error_matches(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT))
        ask(player);
    g_signal_emit_by_name(player->music, "changed");
}

static void ask(Player *player)
{
    player->must_ask_again = player->is_being_asked;
    if (player->is_being_asked)
        return;
    player->is_being_asked = TRUE;
    g_dbus_connection_call(player->music->bus, player->name, PATH, PROPERTIES, "GetAll",
                           g_variant_new("(s)", PLAYER), G_VARIANT_TYPE("(a{sv})"),
                           G_DBUS_CALL_FLAGS_NO_AUTO_START, TIMEOUT, player->gone, on_answer,
                           player);
}

static void on_position(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) answer =
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    Player *player = data;
    player->is_being_checked = FALSE;
    if (answer == NULL && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT))
        return;
    g_autoptr(GVariant) position = NULL;
    if (answer != NULL)
        g_variant_get(answer, "(v)", &position);
    vfd_track_check_position(&player->track, position, player->music->now().monotonic);
    g_signal_emit_by_name(player->music, "changed");
}

static void check_position(gpointer name, gpointer data, gpointer unused)
{
    Player *player = data;
    if (player->track.status != VFD_TRACK_PLAYING || player->is_being_checked ||
        player->is_being_asked)
        return;
    player->is_being_checked = TRUE;
    g_dbus_connection_call(player->music->bus, player->name, PATH, PROPERTIES, "Get",
                           g_variant_new("(ss)", PLAYER, "Position"), G_VARIANT_TYPE("(v)"),
                           G_DBUS_CALL_FLAGS_NO_AUTO_START, POSITION_TIMEOUT, player->gone,
                           on_position, player);
}

void vfd_music_check_positions(VfdMusic *self)
{
    g_hash_table_foreach(self->players, check_position, NULL);
}

gboolean vfd_music_is_playing(const VfdMusic *self)
{
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, self->players);
    for (gpointer player = NULL; g_hash_table_iter_next(&iter, NULL, &player);) {
        if (((const Player *)player)->track.status == VFD_TRACK_PLAYING)
            return TRUE;
    }
    return FALSE;
}

/* After any signal from a player its position may have moved, and MPRIS tells the position only
 * when asked. */
static void on_player_signal(GDBusConnection *bus, const char *sender, const char *path,
                             const char *interface, const char *signal, GVariant *arguments,
                             gpointer player)
{
    if (g_str_equal(signal, "PropertiesChanged") || g_str_equal(signal, "Seeked"))
        ask(player);
}

static void add_player(VfdMusic *self, const char *name)
{
    Player *player = g_new0(Player, 1);
    *player = (Player){self, g_strdup(name), .gone = g_cancellable_new(), .track = VFD_TRACK_INIT};
    player->subscription = g_dbus_connection_signal_subscribe(self->bus, name, NULL, NULL, PATH,
                                                              NULL, G_DBUS_SIGNAL_FLAGS_NONE,
                                                              on_player_signal, player, NULL);
    g_debug("following the music player %s", name);
    g_hash_table_replace(self->players, player->name, player);
    ask(player);
}

static void on_owner_changed(GDBusConnection *bus, const char *sender, const char *path,
                             const char *interface, const char *signal, GVariant *arguments,
                             gpointer data)
{
    VfdMusic *self = data;
    const char *name = NULL;
    const char *owner = NULL;
    g_variant_get(arguments, "(&s&s&s)", &name, NULL, &owner);
    if (*owner != '\0')
        add_player(self, name);
    else
        g_hash_table_remove(self->players, name);
    g_signal_emit_by_name(self, "changed");
}

static void on_listed(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) answer =
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    VfdMusic *self = data;
    g_autofree const char **names = NULL;
    if (answer != NULL)
        g_variant_get(answer, "(^a&s)", &names);
    for (int i = 0; names != NULL && names[i] != NULL; i++) {
        if (g_str_has_prefix(names[i], NAMESPACE "."))
            add_player(self, names[i]);
    }
    self->has_listed = TRUE;
    g_signal_emit_by_name(self, "changed");
}

static void finalize(GObject *object)
{
    VfdMusic *self = VFD_MUSIC(object);
    g_cancellable_cancel(self->disposed);
    g_object_unref(self->disposed);
    g_dbus_connection_signal_unsubscribe(self->bus, self->subscription);
    g_hash_table_unref(self->players);
    g_object_unref(self->bus);
    G_OBJECT_CLASS(vfd_music_parent_class)->finalize(object);
}

static void vfd_music_class_init(VfdMusicClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", VFD_TYPE_MUSIC, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void vfd_music_init(VfdMusic *self)
{
    self->disposed = g_cancellable_new();
    self->players = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, player_free);
}

VfdMusic *vfd_music_new(GDBusConnection *bus, VfdTimeSource now)
{
    VfdMusic *self = g_object_new(VFD_TYPE_MUSIC, NULL);
    self->bus = g_object_ref(bus);
    self->now = now;
    self->subscription = g_dbus_connection_signal_subscribe(
        bus, BUS, BUS, "NameOwnerChanged", "/org/freedesktop/DBus", NAMESPACE,
        G_DBUS_SIGNAL_FLAGS_MATCH_ARG0_NAMESPACE, on_owner_changed, self, NULL);
    g_dbus_connection_call(bus, BUS, "/org/freedesktop/DBus", BUS, "ListNames", NULL,
                           G_VARIANT_TYPE("(as)"), G_DBUS_CALL_FLAGS_NONE, TIMEOUT, self->disposed,
                           on_listed, self);
    return self;
}

static gboolean is_silent(gpointer name, gpointer player, gpointer unused)
{
    return !((const Player *)player)->has_answered;
}

gboolean vfd_music_is_ready(const VfdMusic *self)
{
    return self->has_listed && g_hash_table_find(self->players, is_silent, NULL) == NULL;
}

static gboolean has_tags(const VfdTrack *track)
{
    return track->title != NULL || track->artist != NULL || track->album != NULL;
}

static gboolean outranks(const Player *player, const Player *other)
{
    if (player->track.status != other->track.status)
        return player->track.status > other->track.status;
    /* A browser's tab that makes any sound is a player too, with nothing to show. */
    if (has_tags(&player->track) != has_tags(&other->track))
        return has_tags(&player->track);
    if (player->activity != other->activity)
        return player->activity > other->activity;
    return strcmp(player->name, other->name) < 0;
}

gint64 vfd_music_publish(const VfdMusic *self, VfdValues *values, gint64 now)
{
    const Player *best = NULL;
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, self->players);
    for (gpointer player = NULL; g_hash_table_iter_next(&iter, NULL, &player);) {
        if (best == NULL || outranks(player, best))
            best = player;
    }
    /* Nothing is published until all players have answered, or a track that already plays would
     * count as a change. */
    if (vfd_values_get(values, "playing") == NULL && !vfd_music_is_ready(self) &&
        (best == NULL || best->track.status != VFD_TRACK_PLAYING))
        return G_MAXINT64;
    if (best != NULL)
        return vfd_track_publish(&best->track, values, now);
    vfd_values_set_source_absent(values, VFD_SOURCE_MUSIC, _("No music player is running."));
    return G_MAXINT64;
}
