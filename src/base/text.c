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

gboolean vfd_character_is_invisible(gunichar character)
{
    enum {
        SOFT_HYPHEN = 0xAD,
        GRAPHEME_JOINER = 0x34F,
        ARABIC_LETTER_MARK = 0x61C
    };
    if (character <= SOFT_HYPHEN)
        return character == SOFT_HYPHEN;
    /* The other format characters of these scripts are signs that span digits or words. */
    if (character >= 0x600 && character <= 0x8FF)
        return character == ARABIC_LETTER_MARK;
    const gboolean selects_variation = (character >= 0xFE00 && character <= 0xFE0F) ||
                                       (character >= 0xE0100 && character <= 0xE01EF);
    return selects_variation || character == GRAPHEME_JOINER ||
           g_unichar_type(character) == G_UNICODE_FORMAT;
}

gboolean vfd_text_normalize_spaces(char *text)
{
    char *to = text;
    const char *from = text;
    while (*from != '\0') {
        const gunichar character = (guchar)*from < 0x80 ? 0 : g_utf8_get_char(from);
        const char *next = g_utf8_next_char(from);
        if (character != 0 && g_unichar_isspace(character)) {
            *to++ = g_unichar_type(character) == G_UNICODE_SPACE_SEPARATOR ? ' ' : '\n';
        } else if (!vfd_character_is_invisible(character)) {
            while (from < next)
                *to++ = *from++;
        }
        from = next;
    }
    *to = '\0';
    return to != from;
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

void vfd_sentence_append(GString *text, char *sentence)
{
    if (sentence != NULL)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " " : "", sentence);
    g_free(sentence);
}

void vfd_replace_text(char **slot, const char *text)
{
    char *copy = g_strdup(text); /* first, since `text` may be the slot's own */
    g_free(*slot);
    *slot = copy;
}
