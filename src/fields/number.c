#include "fields/number.h"

#include <math.h>

#include "base/regex.h"

enum {
    SIGN = 1,
    GROUPED_DIGITS,
    GROUP_MARK,
    GROUPED_FRACTION,
    PLAIN_DIGITS,
    PLAIN_FRACTION,
    EXPONENT,
};

/* The second way of grouping is India's, as in 12,34,567. */
static VfdRegex syntax = {
    "^\\s*([-+−–]?)(?:"
    "([1-9][0-9]{0,2}([.,'’_\\p{Zs}])[0-9]{3}(?:\\3[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"
    "(?![0-9])(?:(?!\\3)[.,]([0-9]+))?"
    "|(?=[.,]?[0-9])([0-9]*)(?:[.,]([0-9]+))?"
    ")(e[-+]?[0-9]+)?"};

static void append_digits(GString *digits, const char *text)
{
    for (; *text != '\0'; text++) {
        if (g_ascii_isdigit(*text))
            g_string_append_c(digits, *text);
    }
}

VfdNumber vfd_number_scan(const char *text)
{
    g_auto(GStrv) parts = vfd_regex_match(&syntax, text);
    if (parts == NULL)
        return (VfdNumber){NAN};
    const char mark = *parts[GROUP_MARK];
    const gboolean is_ambiguous =
        (mark == '.' || mark == ',') && *parts[GROUPED_FRACTION] == '\0' &&
        strchr(parts[GROUPED_DIGITS], mark) == strrchr(parts[GROUPED_DIGITS], mark);

    g_autoptr(GString) digits =
        g_string_new(*parts[SIGN] == '\0' || *parts[SIGN] == '+' ? "" : "-");
    if (is_ambiguous) {
        g_string_append(digits, g_strdelimit(parts[GROUPED_DIGITS], ",", '.'));
    } else {
        append_digits(digits, parts[GROUPED_DIGITS]);
        g_string_append_printf(digits, "%s.%s%s", parts[PLAIN_DIGITS], parts[GROUPED_FRACTION],
                               parts[PLAIN_FRACTION]);
    }
    g_string_append(digits, parts[EXPONENT]);
    const double value = g_ascii_strtod(digits->str, NULL);
    if (!isfinite(value))
        return (VfdNumber){NAN};
    return (VfdNumber){value, strlen(parts[0]),
                       (char)(is_ambiguous && *parts[EXPONENT] == '\0' ? mark : 0)};
}

double vfd_read_number(const char *text)
{
    return vfd_number_scan(text).value;
}
