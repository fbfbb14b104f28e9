#include "json/json-lenient.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/text.h"

enum {
    MAX_PLACES_NAMED = 10
};

typedef struct {
    const char *text;
    GString *strict;
    GString *warning;
    int places;             /* at which something was forgiven */
    gboolean had_odd_space; /* a pasted file has them on every line, so only the first counts */
    GRegex *json_number;
} Rewriter;

G_GNUC_PRINTF(3, 4)
static void forgive(Rewriter *self, const char *place, const char *format, ...)
{
    if (++self->places > MAX_PLACES_NAMED)
        return;
    int line = 1;
    int column = 1;
    for (const char *at = self->text; at < place; at = g_utf8_next_char(at)) {
        line += *at == '\n';
        column = *at == '\n' ? 1 : column + 1;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *fault = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_string_append(self->warning, self->warning->len > 0 ? " " : "");
    g_string_append_printf(self->warning, _("In line %d, column %d: %s"), line, column, fault);
}

static char *quote(const char *start, const char *end)
{
    g_autofree char *text = g_strndup(start, end - start);
    return vfd_excerpt(text);
}

static void append_byte(GString *strict, guint8 byte)
{
    if (byte < ' ' || byte == '"' || byte == '\\')
        g_string_append_printf(strict, "\\u%04x", byte);
    else
        g_string_append_c(strict, (char)byte);
}

/* Each of these functions returns where it has stopped. */
static const char *copy_escape(Rewriter *self, const char *backslash)
{
    const char *at = backslash + 1;
    if (*at >= '0' && *at <= '7') {
        int byte = 0;
        for (int i = 0; i < 3 && *at >= '0' && *at <= '7'; i++)
            byte = byte * 8 + *at++ - '0';
        append_byte(self->strict, (guint8)byte);
        g_autofree char *escape = quote(backslash, at);
        forgive(
            self, backslash,
            _("JSON has no escape “%s”, so it was read as an octal code. Write a backslash as “\\\\”."),
            escape);
        return at;
    }
    if (*at == '\0')
        return at;
    if (strchr("\"\\/bfnrtu", *at) == NULL) {
        g_autofree char *escape = quote(backslash, g_utf8_next_char(at));
        forgive(
            self, backslash,
            _("JSON has no escape “%s”, so its backslash was dropped. Write a backslash as “\\\\”."),
            escape);
        return at;
    }
    g_string_append_len(self->strict, backslash, 2);
    return at + 1;
}

static const char *copy_string(Rewriter *self, const char *at)
{
    g_string_append_c(self->strict, *at++);
    while (*at != '\0' && *at != '\n' && *at != '"') {
        const guint byte = (guint8)*at;
        if (byte < ' ')
            forgive(self, at,
                    _("JSON allows no U+%04X in text, but it was kept. Write it as “\\u%04x”."),
                    byte, byte);
        if (byte == '\\')
            at = copy_escape(self, at);
        else
            append_byte(self->strict, (guint8)*at++);
    }
    if (*at == '"')
        g_string_append_c(self->strict, *at++);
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

static gboolean starts_number(char character)
{
    return g_ascii_isdigit(character) || character == '.' || character == '$';
}

static const char *copy_number(Rewriter *self, const char *start)
{
    const char *digits = *start == '-' ? start + 1 + strspn(start + 1, " \t") : start;
    const char *end = digits + strspn(digits, G_CSET_DIGITS "abcdefxABCDEFX.$+-");
    g_autofree char *word = g_strndup(digits, end - digits);
    g_autofree char *written = g_strndup(start, end - start);
    double number = 0;
    if (g_regex_match(self->json_number, written, 0, NULL) || !starts_number(*word) ||
        !parse_c_number(word, &number) || number > G_MAXDOUBLE) {
        g_string_append(self->strict, written);
        return end;
    }
    number = *start == '-' ? -number : number;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(self->strict, g_ascii_dtostr(text, sizeof text, number));
    g_autofree char *shown = vfd_excerpt(written);
    forgive(self, start,
            _("JSON has no number “%s”, so it was read as %s. Write it in plain decimal digits."),
            shown, g_ascii_formatd(text, sizeof text, "%.10g", number));
    return end;
}

static const char *copy_character(Rewriter *self, const char *at)
{
    const gunichar character = g_utf8_get_char(at);
    const char *next = g_utf8_next_char(at);
    if (character < 0x80 ||
        !(g_unichar_isspace(character) || vfd_character_is_invisible(character))) {
        g_string_append_len(self->strict, at, next - at);
        return next;
    }
    if (!self->had_odd_space)
        forgive(
            self, at,
            _("JSON has no space U+%04X, so it and any like it were skipped. Use plain spaces."),
            character);
    self->had_odd_space = TRUE;
    g_string_append_c(self->strict, ' ');
    return next;
}

char *vfd_json_make_strict(const char *text, char **warning)
{
    g_autoptr(GRegex) json_number =
        g_regex_new("^-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?$", G_REGEX_RAW, 0, NULL);
    Rewriter self = {text, g_string_new(NULL), g_string_new(NULL), .json_number = json_number};
    for (const char *at = text; *at != '\0';) {
        if (*at == '"')
            at = copy_string(&self, at);
        else if (starts_number(*at) || *at == '-')
            at = copy_number(&self, at);
        else
            at = copy_character(&self, at);
    }
    const int unnamed = self.places - MAX_PLACES_NAMED;
    if (unnamed > 0)
        g_string_append_printf(g_string_append_c(self.warning, ' '),
                               ngettext("The file is not JSON in %d more place.",
                                        "The file is not JSON in %d more places.", unnamed),
                               unnamed);
    *warning = g_string_free(self.warning, self.warning->len == 0);
    return g_string_free(self.strict, FALSE);
}
