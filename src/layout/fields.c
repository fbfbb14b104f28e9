#include "layout/fields.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

const VfdField vfd_fields[] = {
    {"time", N_("Time"), VFD_SOURCE_CLOCK, VFD_FIELD_TEXT},
    {"date", N_("Date"), VFD_SOURCE_CLOCK, VFD_FIELD_TEXT},
    {"second", N_("Second of the minute"), VFD_SOURCE_CLOCK, VFD_FIELD_NUMBER},
    {"cpu", N_("CPU load"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER},
    {"memory", N_("Memory in use"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER},
    {"temperature", N_("Temperature"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER},
    {"net-down", N_("Network, receiving"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER},
    {"net-up", N_("Network, sending"), VFD_SOURCE_LOAD, VFD_FIELD_NUMBER},
    {"uptime", N_("Uptime"), VFD_SOURCE_MACHINE, VFD_FIELD_NUMBER},
    {"host", N_("Host name"), VFD_SOURCE_MACHINE, VFD_FIELD_TEXT},
    {"title", N_("Title"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE},
    {"artist", N_("Artist"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE},
    {"album", N_("Album"), VFD_SOURCE_MUSIC, VFD_FIELD_HEADLINE},
    {"position", N_("Position in the track"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER},
    {"length", N_("Length of the track"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER},
    {"volume", N_("Player’s volume"), VFD_SOURCE_MUSIC, VFD_FIELD_NUMBER},
    {"playing", N_("Player is playing"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH},
    {"paused", N_("Player is paused"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH},
    {"muted", N_("Player is muted"), VFD_SOURCE_MUSIC, VFD_FIELD_SWITCH},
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
