#include "fields/fields.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define PERCENT N_("percent")
#define SECONDS N_("seconds")

const VfdField vfd_fields[] = {
    {"time", N_("Time"), VFD_SOURCE_CLOCK, VFD_FIELD_TEXT},
    {"date", N_("Date"), VFD_SOURCE_CLOCK, VFD_FIELD_TEXT},
    {"time-in", N_("Time in another zone"), VFD_SOURCE_CLOCK, VFD_FIELD_TEXT},
    {"second", N_("Second of the minute"), VFD_SOURCE_CLOCK, VFD_FIELD_NUMBER, NULL, SECONDS, 59},
    {"cpu", N_("CPU load"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER, "42", PERCENT, 100},
    {"memory", N_("Memory in use"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER, "58", PERCENT, 100},
    {"temperature", N_("Temperature"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER, "85", "°C"},
    {"net-down", N_("Network, receiving"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER, "64k", "kB/s"},
    {"net-up", N_("Network, sending"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER, "12k", "kB/s"},
    {"disk", N_("Disk in use"), VFD_SOURCE_MACHINE, VFD_FIELD_NUMBER, "63", PERCENT, 100},
    {"uptime", N_("Uptime"), VFD_SOURCE_MACHINE, VFD_FIELD_NUMBER, "5h 07m", N_("hours")},
    {"host", N_("Host name"), VFD_SOURCE_MACHINE, VFD_FIELD_TEXT, "computer"},
    {"battery", N_("Battery"), VFD_SOURCE_BATTERY, VFD_FIELD_NUMBER, "76", PERCENT, 100},
    {"charging", N_("Battery is charging"), VFD_SOURCE_BATTERY, VFD_FIELD_SWITCH, "1", NULL, 1},
    {"system-volume", N_("Computer’s volume"), VFD_SOURCE_VOLUME, VFD_FIELD_NUMBER, "60", PERCENT},
    {"system-muted", N_("Computer is muted"), VFD_SOURCE_VOLUME, VFD_FIELD_SWITCH, "0", NULL, 1},
    {"level-left", N_("Sound level, left"), VFD_SOURCE_SOUND, VFD_FIELD_NUMBER, "72", PERCENT, 100},
    {"level-right", N_("Sound level, right"), VFD_SOURCE_SOUND, VFD_FIELD_NUMBER, "55", PERCENT,
     100},
    {"title", N_("Title"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE, N_("The Title of a Long Track")},
    {"artist", N_("Artist"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE, N_("Artist")},
    {"album", N_("Album"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE, N_("Album")},
    {"position", N_("Position in the track"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER, "1:24", SECONDS},
    {"length", N_("Length of the track"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER, "3:35", SECONDS},
    {"volume", N_("Player’s volume"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER, "70", PERCENT},
    {"playing", N_("Player is playing"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH, "1", NULL, 1},
    {"paused", N_("Player is paused"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH, "0", NULL, 1},
    {"muted", N_("Player is muted"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH, "0", NULL, 1},
    {NULL},
};

const VfdField *vfd_field_find(const char *name)
{
    for (const VfdField *field = vfd_fields; field->name != NULL; field++) {
        if (g_str_equal(field->name, name))
            return field;
    }
    return NULL;
}

gboolean vfd_field_is_from(const char *name, VfdSource source)
{
    const VfdField *field = vfd_field_find(name);
    return field != NULL && field->source == source;
}

gsize vfd_field_name_span(const char *text)
{
    gsize length = g_ascii_isalpha(text[0]) ? 1 : 0;
    while (length > 0 && (g_ascii_isalnum(text[length]) || text[length] == '-' ||
                          text[length] == '_' || text[length] == '.'))
        length++;
    return length <= VFD_MAX_FIELD_NAME ? length : 0;
}

char *vfd_field_name_parse(const char *text, GError **error)
{
    if (*text != '\0' && text[vfd_field_name_span(text)] == '\0')
        return g_ascii_strdown(text, -1);
    g_autofree char *shown = vfd_excerpt(text);
    vfd_fail(
        error, VFD_ERROR_USAGE,
        _("“%s” cannot name a field: begin with a letter, and use up to %d of a to z, digits, “-”, “_” and “.”"),
        shown, VFD_MAX_FIELD_NAME);
    return NULL;
}

const char *vfd_field_title(const char *name)
{
    const VfdField *field = vfd_field_find(name);
    return field != NULL ? _(field->label) : name;
}
