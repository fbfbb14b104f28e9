#include "base/text.h"

enum {
    EXCERPT_LENGTH = 60
};

int vfd_name_index(const char *const *names, const char *name)
{
    for (int i = 0; names[i] != NULL; i++) {
        if (g_ascii_strcasecmp(names[i], name) == 0)
            return i;
    }
    return -1;
}

char *vfd_printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *result = g_string_new(NULL);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(result, g_unichar_iscntrl(c) && c != '\n' ? 0xFFFD : c);
    }
    return g_string_free(result, FALSE);
}

char *vfd_excerpt(const char *text)
{
    g_autofree char *start = g_strndup(text, (gsize)(EXCERPT_LENGTH + 1) * 4);
    g_autofree char *line = g_strdelimit(vfd_printable(start), "\n", ' ');
    if (g_utf8_strlen(line, -1) <= EXCERPT_LENGTH)
        return g_steal_pointer(&line);
    *g_utf8_offset_to_pointer(line, EXCERPT_LENGTH) = '\0';
    return g_strconcat(line, "…", NULL);
}

void vfd_list_append(GString *list, const char *item)
{
    if (list->len > 0)
        g_string_append(list, ", ");
    g_string_append(list, item);
}

char *vfd_list_code_points(const char *characters)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (const char *at = characters; *at != '\0'; at = g_utf8_next_char(at)) {
        g_autofree char *code = g_strdup_printf("U+%04X", g_utf8_get_char(at));
        vfd_list_append(list, code);
    }
    return vfd_excerpt(list->str);
}
