#include "cli/escapes.h"

/* `at` is at an escape character. The shapes of the sequences are ECMA-48's. */
static const char *skip_sequence(const char *at)
{
    const char kind = *++at;
    if (kind != '\0' && strchr("]PX^_", kind) != NULL) {
        at += strcspn(at, "\a\033");
        return *at == '\a' ? at + 1 : at; /* the closing "ESC \" is a sequence of its own */
    }
    at += kind == '[';
    while (*at >= ' ' && *at <= (kind == '[' ? '?' : '/'))
        at++;
    return g_ascii_isgraph(*at) ? at + 1 : at;
}

static gboolean clears_screen(const char *at)
{
    return *at == '\f' || g_str_has_prefix(at, "\033[2J") || g_str_has_prefix(at, "\033[H\033[J") ||
           g_str_has_prefix(at, "\033c");
}

char *escapes_remove(const char *line)
{
    GString *plain = g_string_new(NULL);
    for (const char *at = line; *at != '\0'; at = *at == '\033' ? skip_sequence(at) : at + 1) {
        const char *last = g_utf8_find_prev_char(plain->str, plain->str + plain->len);
        if (clears_screen(at))
            g_string_assign(plain, "\f");
        else if (*at == '\b' && last != NULL && *last != '\f')
            g_string_truncate(plain, last - plain->str);
        else if (strchr("\033\a\b\016\017", *at) == NULL)
            g_string_append_c(plain, *at);
    }
    return g_string_free(plain, FALSE);
}
