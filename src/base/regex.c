#include "base/regex.h"

GStrv vfd_regex_match(VfdRegex *self, const char *text)
{
    if (g_once_init_enter(&self->compiled))
        g_once_init_leave(&self->compiled, g_regex_new(self->source, G_REGEX_CASELESS, 0, NULL));
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_utf8_validate(text, -1, NULL) || !g_regex_match(self->compiled, text, 0, &match))
        return NULL;
    const int count = g_regex_get_capture_count(self->compiled) + 1;
    GStrv groups = g_new0(char *, count + 1);
    for (int i = 0; i < count; i++)
        groups[i] =
            i < g_match_info_get_match_count(match) ? g_match_info_fetch(match, i) : g_strdup("");
    return groups;
}

gboolean vfd_regex_matches(VfdRegex *self, const char *text)
{
    g_auto(GStrv) groups = vfd_regex_match(self, text);
    return groups != NULL;
}
