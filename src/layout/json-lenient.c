#include "layout/json-lenient.h"

#include <glib.h>
#include <string.h>

static void append_byte(GString *strict, guint8 byte)
{
    if (byte < ' ' || byte == '"' || byte == '\\')
        g_string_append_printf(strict, "\\u%04x", byte);
    else
        g_string_append_c(strict, (char)byte);
}

/* `at` is just after a backslash. Each of these functions returns where it has stopped. */
static const char *copy_escape(const char *at, GString *strict)
{
    if (*at >= '0' && *at <= '7') {
        int byte = 0;
        for (int i = 0; i < 3 && *at >= '0' && *at <= '7'; i++)
            byte = byte * 8 + *at++ - '0';
        append_byte(strict, (guint8)byte);
        return at;
    }
    if (*at == '\0' || strchr("\"\\/bfnrtu", *at) == NULL)
        return at; /* an unknown escape stands for its character */
    g_string_append_len(strict, at - 1, 2);
    return at + 1;
}

static const char *copy_string(const char *at, GString *strict)
{
    g_string_append_c(strict, *at++);
    while (*at != '\0' && *at != '\n' && *at != '"') {
        if (*at == '\\')
            at = copy_escape(at + 1, strict);
        else
            append_byte(strict, (guint8)*at++);
    }
    if (*at == '"')
        g_string_append_c(strict, *at++);
    return at;
}

/* Whether the whole word is a number without a sign. */
static gboolean parse_c_number(const char *word, double *number)
{
    const gboolean is_binary = g_ascii_strncasecmp(word, "0b", 2) == 0;
    const char *digits = word + (is_binary ? 2 : *word == '$');
    const guint base = is_binary ? 2 : *word == '$' ? 16 : 0;
    char *end = NULL;
    *number = (double)g_ascii_strtoull(digits, &end, base);
    if (*end != '\0' && strpbrk(word, ".eE") != NULL)
        *number = g_ascii_strtod(word, &end);
    return *end == '\0' && end > digits;
}

static const char *copy_number(const char *at, GString *strict)
{
    const gsize length = strspn(at, G_CSET_DIGITS "abcdefxABCDEFX.$+-");
    g_autofree char *word = g_strndup(at, length);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double number = 0;
    const gboolean is_number = parse_c_number(word, &number) && number <= G_MAXDOUBLE;
    g_string_append(strict,
                    is_number ? g_ascii_formatd(digits, sizeof digits, "%.17g", number) : word);
    return at + length;
}

char *vfd_json_make_strict(const char *text)
{
    GString *strict = g_string_new(NULL);
    for (const char *at = text; *at != '\0';) {
        if (*at == '"') {
            at = copy_string(at, strict);
        } else if (g_ascii_isdigit(*at) || *at == '.' || *at == '$') {
            at = copy_number(at, strict);
        } else {
            g_string_append_c(strict, *at);
            at += *at == '-' ? 1 + strspn(at + 1, " \t") : 1;
        }
    }
    return g_string_free(strict, FALSE);
}
