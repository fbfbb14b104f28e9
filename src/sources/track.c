#include "sources/track.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "fields/template.h"
#include "layers/layer.h"

#define LONGEST (1000.0 * G_TIME_SPAN_HOUR)
/* A smaller error is the delay of the answer, and correcting it could make the seconds stutter. */
#define POSITION_TOLERANCE (300 * G_TIME_SPAN_MILLISECOND)

void vfd_track_clear(VfdTrack *self)
{
    g_free(self->title);
    g_free(self->artist);
    g_free(self->album);
}

static void append_unless_blank(GString *list, const char *item)
{
    g_autofree char *visible = g_strdup(item);
    vfd_text_normalize_spaces(visible);
    g_autofree char *trimmed = g_strstrip(g_strdup(item));
    if (*g_strchug(visible) != '\0')
        vfd_list_append(list, trimmed);
}

/* A string or a list of them, on one line; NULL if there is nothing to read in it. */
static char *find_text(GVariant *table, const char *key)
{
    g_autoptr(GVariant) value = table != NULL ? g_variant_lookup_value(table, key, NULL) : NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    if (value != NULL && g_variant_is_of_type(value, G_VARIANT_TYPE_STRING)) {
        append_unless_blank(text, g_variant_get_string(value, NULL));
    } else if (value != NULL && g_variant_is_of_type(value, G_VARIANT_TYPE_STRING_ARRAY)) {
        g_autofree const char **parts = g_variant_get_strv(value, NULL);
        for (int i = 0; parts[i] != NULL; i++)
            append_unless_blank(text, parts[i]);
    }
    if (text->len == 0)
        return NULL;
    g_strdelimit(text->str, "\r\n\t", ' ');
    return g_utf8_substring(text->str, 0, MIN(g_utf8_strlen(text->str, -1), VFD_MAX_TEXT));
}

static double to_number(GVariant *value)
{
    double number = NAN;
    switch (value != NULL ? g_variant_classify(value) : G_VARIANT_CLASS_MAYBE) {
    case G_VARIANT_CLASS_DOUBLE:
        number = g_variant_get_double(value);
        break;
    case G_VARIANT_CLASS_INT64:
        number = (double)g_variant_get_int64(value);
        break;
    case G_VARIANT_CLASS_UINT64:
        number = (double)g_variant_get_uint64(value);
        break;
    case G_VARIANT_CLASS_INT32:
        number = g_variant_get_int32(value);
        break;
    case G_VARIANT_CLASS_UINT32:
        number = g_variant_get_uint32(value);
        break;
    default:
        break;
    }
    return number;
}

static double find_number(GVariant *table, const char *key, double highest)
{
    g_autoptr(GVariant) value = table != NULL ? g_variant_lookup_value(table, key, NULL) : NULL;
    const double number = to_number(value);
    return number >= 0 && number <= highest ? number : NAN;
}

/* At a change of track, mpv is still playing the end of the last one, and so is a little before 0.
 */
static double to_position(GVariant *value)
{
    const double position = to_number(value);
    return fabs(position) <= LONGEST ? position : NAN;
}

/* Some players give an untagged file no title, and then its name is the best there is. */
static char *find_title(GVariant *metadata)
{
    char *title = find_text(metadata, "xesam:title");
    g_autofree char *url = title == NULL ? find_text(metadata, "xesam:url") : NULL;
    g_autofree char *path = url != NULL ? g_filename_from_uri(url, NULL, NULL) : NULL;
    return path != NULL ? g_strdelimit(g_filename_display_basename(path), "\r\n\t", ' ') : title;
}

static double get_position(const VfdTrack *self, gint64 now)
{
    const gboolean moves = self->status == VFD_TRACK_PLAYING && !self->is_stalled;
    return self->position + (moves ? self->rate * (double)(now - self->position_time) : 0);
}

void vfd_track_check_position(VfdTrack *self, GVariant *position, gint64 now)
{
    const double expected = get_position(self, now);
    const double reported = position != NULL ? to_position(position) : self->reported_position;
    /* Some players always answer 0, and for those our own count is all there is. */
    if (isnan(reported) || (position != NULL && reported == 0 && self->reported_position == 0))
        return;
    const gboolean is_stalled = reported == self->reported_position;
    if (position == NULL)
        self->position = expected;
    else
        self->position =
            !is_stalled && fabs(reported - expected) < POSITION_TOLERANCE ? expected : reported;
    self->position_time = now;
    self->reported_position = reported;
    self->is_stalled = is_stalled;
}

void vfd_track_update(VfdTrack *self, GVariant *properties, gint64 now)
{
    static const char *const statuses[] = {"Stopped", "Paused", "Playing", NULL};
    g_autoptr(GVariant) metadata =
        g_variant_lookup_value(properties, "Metadata", G_VARIANT_TYPE_VARDICT);
    g_autofree char *status = find_text(properties, "PlaybackStatus");
    const double rate = find_number(properties, "Rate", 100);
    g_autoptr(GVariant) position = g_variant_lookup_value(properties, "Position", NULL);
    vfd_track_clear(self);
    *self = (VfdTrack){
        .status = status != NULL ? MAX(vfd_name_index(statuses, status), 0) : VFD_TRACK_STOPPED,
        .title = find_title(metadata),
        .artist = find_text(metadata, "xesam:artist"),
        .album = find_text(metadata, "xesam:album"),
        .length = find_number(metadata, "mpris:length", LONGEST),
        .position = to_position(position),
        .reported_position = to_position(position),
        .position_time = now,
        .rate = rate > 0.01 ? rate : 1,
        .volume = find_number(properties, "Volume", 100),
    };
}

static void publish(VfdValues *values, const char *name, VfdValue value)
{
    if (value.text != NULL)
        vfd_values_set(values, name, &value);
    else
        vfd_values_set_absent(values, name, _("The music player does not tell."));
}

/* In whole seconds. */
static void publish_time(VfdValues *values, const char *name, double time, double length,
                         gint64 now)
{
    g_autofree char *text = NULL;
    const int seconds = isnan(time) ? 0 : (int)(time / G_TIME_SPAN_SECOND);
    if (seconds >= 3600)
        text = g_strdup_printf("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    else if (!isnan(time))
        text = g_strdup_printf("%d:%02d", seconds / 60, seconds % 60);
    /* A stream has no end, so its bar stays all but empty. */
    const double maximum = (length > 0 ? length : LONGEST) / G_TIME_SPAN_SECOND;
    publish(values, name, (VfdValue){text, seconds, maximum, .since = now});
}

gint64 vfd_track_publish(const VfdTrack *self, VfdValues *values, gint64 now)
{
    const gboolean playing = self->status == VFD_TRACK_PLAYING;
    publish(values, "title", (VfdValue){self->title, NAN, .since = now});
    publish(values, "artist", (VfdValue){self->artist, NAN, .since = now});
    publish(values, "album", (VfdValue){self->album, NAN, .since = now});
    vfd_values_set_switch(values, "playing", playing, now);
    vfd_values_set_switch(values, "paused", self->status == VFD_TRACK_PAUSED, now);
    vfd_values_set_switch(values, "muted", self->volume == 0, now);
    g_autofree char *volume =
        isnan(self->volume) ? NULL : g_strdup_printf("%.0f", 100 * self->volume);
    publish(values, "volume", (VfdValue){volume, 100 * self->volume, 100, .since = now});

    double position = get_position(self, now);
    const double end = self->length > 0 ? self->length : LONGEST;
    position = position > end ? end : position;
    publish_time(values, "position", position < 0 ? 0 : position, self->length, now);
    publish_time(values, "length", self->length > 0 ? self->length : NAN, self->length, now);
    if (!playing || self->is_stalled || !(position < end))
        return G_MAXINT64;
    return (gint64)ceil((G_TIME_SPAN_SECOND - fmod(position, G_TIME_SPAN_SECOND)) / self->rate);
}
