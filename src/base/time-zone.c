#include "base/time-zone.h"

#include "base/system.h"

enum {
    MAX_CACHED_NAMES = 256,
    MAX_OFFSET_HOURS = 24,
};

/* Reduces a zone's name to what tells it from others, so that "St. John’s" and "St_Johns" come out
 * alike. */
static char *fold(const char *name)
{
    g_autofree char *ascii = g_str_to_ascii(name, "C");
    GString *folded = g_string_new(NULL);
    for (const char *at = ascii; *at != '\0'; at++) {
        const gboolean is_in_number = g_ascii_isdigit(at[1 + strspn(at + 1, " ")]);
        if (strchr(is_in_number ? " _'" : " _'-.", *at) == NULL)
            g_string_append_c(folded, g_ascii_tolower(*at));
    }
    return g_string_free(folded, FALSE);
}

static int read_group(const GMatchInfo *match, const char *name)
{
    g_autofree char *digits = g_match_info_fetch_named(match, name);
    return digits != NULL ? (int)g_ascii_strtoll(digits, NULL, 10) : 0;
}

/* People mean "UTC+9" to lie east of Greenwich, though the TZ variable has it the other way. */
static GTimeZone *load_offset(const char *folded)
{
    g_autoptr(GRegex) regex =
        g_regex_new("^(?:utc|gmt)?[-+](?<hours>\\d\\d?)"
                    "(?:[.,](?<tenths>[05])0?|[.,](?<hundredths>75)|[:.]?(?<minutes>[0-5]\\d))?$",
                    0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, folded, 0, &match) || read_group(match, "hours") > MAX_OFFSET_HOURS)
        return NULL;
    const int hundredths = 10 * read_group(match, "tenths") + read_group(match, "hundredths");
    g_autofree char *identifier =
        g_strdup_printf("%c%02d:%02d", *strpbrk(folded, "-+"), read_group(match, "hours"),
                        read_group(match, "minutes") + hundredths * 60 / 100);
    return g_time_zone_new_identifier(identifier);
}

/* A whole name comes before a city. Of two cities that are called alike, the first in the alphabet
 * is taken, so that the choice is the same on every computer. */
static GTimeZone *load_named(const char *folded)
{
    g_autoptr(GPtrArray) names = vfd_system_list_zones();
    g_autofree char *ending = g_strconcat("/", folded, NULL);
    const char *best = NULL;
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *candidate = fold(name);
        g_autofree char *as_city = g_strconcat(candidate, "city", NULL);
        if (g_str_equal(candidate, folded))
            return vfd_system_load_zone(name);
        if ((g_str_has_suffix(candidate, ending) || g_str_has_suffix(as_city, ending)) &&
            (best == NULL || strcmp(name, best) < 0))
            best = name;
    }
    return best != NULL ? vfd_system_load_zone(best) : NULL;
}

static GTimeZone *load(const char *name)
{
    g_autofree char *folded = fold(name);
    const gboolean is_offset = g_regex_match_simple("^(utc|gmt)?[-+]", folded, 0, 0);
    return is_offset ? load_offset(folded) : load_named(folded);
}

static void release_zone(gpointer zone)
{
    if (zone != NULL)
        g_time_zone_unref(zone);
}

/* Every answer is kept, since each frame asks again and the zones are on disk. */
GTimeZone *vfd_time_zone_find(const char *name)
{
    static GMutex mutex;
    static GHashTable *zones;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&mutex);
    if (zones == NULL)
        zones = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, release_zone);
    gpointer zone = NULL;
    if (!g_hash_table_lookup_extended(zones, name, NULL, &zone)) {
        if (g_hash_table_size(zones) >= MAX_CACHED_NAMES)
            g_hash_table_remove_all(zones);
        zone = load(name);
        g_hash_table_insert(zones, g_strdup(name), zone);
    }
    return zone != NULL ? g_time_zone_ref(zone) : NULL;
}

gsize vfd_time_zone_name_span(const char *text)
{
    for (gsize length = strcspn(text, "%"); length > 0; length--) {
        const gboolean ends_word = text[length] == ' ' || text[length] == '\0';
        if (!ends_word || !g_unichar_isalnum(g_utf8_get_char(g_utf8_prev_char(text + length))))
            continue;
        g_autofree char *name = g_strndup(text, length);
        g_autoptr(GTimeZone) zone = vfd_time_zone_find(name);
        if (zone != NULL)
            return length;
    }
    return 0;
}
