#include "fields/date-time.h"

#include "base/regex.h"

enum {
    FIRST_UNIX_YEAR = 1970,
    LEAP_YEAR = 2000,
    SHORTEST_MONTH_NAME = 3,
};

static const VfdDateTime unwritten = {{-1, -1, -1, -1, -1, -1}};

/* Returns -1 for "". */
static int to_int(const char *digits)
{
    return *digits != '\0' ? (int)g_ascii_strtoll(digits, NULL, 10) : -1;
}

/* Returns the hour of 24, or -1 for a time such as "13 AM". */
static int apply_half_day(int hour, char half)
{
    const gboolean is_afternoon = g_ascii_tolower(half) == 'p';
    if (hour > (is_afternoon ? 23 : 12))
        return -1;
    return hour % 12 + (is_afternoon ? 12 : 0);
}

gboolean vfd_time_parse(const char *text, VfdStrictness strictness, VfdDateTime *time)
{
    enum {
        HOUR = 1,
        SEPARATOR,
        MINUTE,
        SECOND,
        HALF_DAY,
        CLOCK_WORD
    };
    static VfdRegex syntax = {
        "^([0-9]{1,3}?)(?:([:.]| ?h ?|)([0-5][0-9])(?::([0-5][0-9])(?:[.,][0-9]+)?)?)?"
        " ?(?:([ap])\\.? ?m\\.?|(uhr|o'clock)|h)?$"};
    if (g_ascii_strcasecmp(text, "noon") == 0)
        text = "12:00";
    else if (g_ascii_strcasecmp(text, "midnight") == 0)
        text = "0:00";
    g_auto(GStrv) found = vfd_regex_match(&syntax, text);
    if (found == NULL ||
        (strictness == VFD_READ_STRICTLY && strpbrk(found[SEPARATOR], ":hH") == NULL &&
         *found[HALF_DAY] == '\0' && *found[CLOCK_WORD] == '\0'))
        return FALSE;
    const int hour = to_int(found[HOUR]);
    *time = unwritten;
    time->parts[VFD_HOUR] =
        *found[HALF_DAY] != '\0' ? apply_half_day(hour, *found[HALF_DAY]) : hour;
    time->parts[VFD_MINUTE] = MAX(to_int(found[MINUTE]), 0);
    time->parts[VFD_SECOND] = to_int(found[SECOND]);
    return time->parts[VFD_HOUR] >= 0;
}

/* Takes a number or the start of an English name. Returns 0 for any other word. */
static int read_month(const char *word)
{
    static const char *const names[] = {"january",   "february", "march",    "april",
                                        "may",       "june",     "july",     "august",
                                        "september", "october",  "november", "december"};
    if (g_ascii_isdigit(*word))
        return to_int(word);
    for (int i = 0; i < (int)G_N_ELEMENTS(names) && strlen(word) >= SHORTEST_MONTH_NAME; i++) {
        if (g_ascii_strncasecmp(names[i], word, strlen(word)) == 0)
            return i + 1;
    }
    return 0;
}

/* Each letter of `order` names a group of the match. "M" is a month that may be the day instead. */
static gboolean take_date(char *const *groups, const char *order, VfdDateTime *date)
{
    int *parts = date->parts;
    for (int i = 0; order[i] != '\0'; i++) {
        if (order[i] == 'y' || order[i] == 'd')
            parts[order[i] == 'y' ? VFD_YEAR : VFD_DAY] = to_int(groups[i]);
        else
            parts[VFD_MONTH] = read_month(groups[i]);
    }
    const int month = parts[VFD_MONTH];
    if (*order == 'M' && month > 12) {
        parts[VFD_MONTH] = parts[VFD_DAY];
        parts[VFD_DAY] = month;
    }
    date->is_ambiguous =
        *order == 'M' && parts[VFD_DAY] <= 12 && parts[VFD_DAY] != parts[VFD_MONTH];
    return g_date_valid_dmy(parts[VFD_DAY] >= 0 ? parts[VFD_DAY] : 1,
                            parts[VFD_MONTH] >= 0 ? parts[VFD_MONTH] : 1,
                            parts[VFD_YEAR] >= 0 ? parts[VFD_YEAR] : LEAP_YEAR);
}

#define SHORT "([0-9]{1,2})"
#define YEAR "([0-9]{4})"
#define NAME "([a-z]+)\\.?"
#define ORDINAL SHORT "(?:st|nd|rd|th|\\.)?"

gboolean vfd_date_parse(const char *text, VfdStrictness strictness, VfdDateTime *date)
{
    static struct {
        VfdRegex syntax;
        const char *order;
        VfdStrictness strictness;
    } forms[] = {
        {{"^" YEAR "[-/.]" SHORT "[-/.]" SHORT "$"}, "ymd"},
        {{"^" YEAR "-([0-9]{2})$"}, "ym"},
        {{"^" SHORT "\\. ?" SHORT "\\. ?" YEAR "?$"}, "dmy"},
        {{"^" SHORT "[-/]" SHORT "[-/]" YEAR "$"}, "Mdy"},
        {{"^([0-9]{2})[-/]([0-9]{2})$"}, "Md"},
        {{"^" NAME " " ORDINAL "(?:,? " YEAR ")?$"}, "mdy"},
        {{"^" ORDINAL "[- ](?:of )?" NAME "(?:,?[- ]" YEAR ")?$"}, "dmy"},
        {{"^" SHORT "[-/]" SHORT "$"}, "Md", VFD_READ_LOOSELY},
        {{"^" SHORT "\\." SHORT "$"}, "dm", VFD_READ_LOOSELY},
        {{"^" YEAR "([0-9]{2})([0-9]{2})$"}, "ymd", VFD_READ_LOOSELY},
        {{"^" YEAR "$"}, "y", VFD_READ_LOOSELY},
        {{"^" NAME "(?: " YEAR ")?$"}, "my", VFD_READ_LOOSELY},
    };
    /* A weekday before the date and a zone after the time are passed over. */
    static VfdRegex halves = {"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(.{3,32}?)"
                              "(?:(?:T|,? )([0-9]{1,2}:[0-9:.,]+(?: ?[ap]m)?)"
                              " ?(?:Z|[a-z]{3,4}|[-+][0-9:]{2,5})?)?$"};
    g_auto(GStrv) found = vfd_regex_match(&halves, text);
    *date = unwritten;
    if (found == NULL || (*found[2] != '\0' && !vfd_time_parse(found[2], VFD_READ_STRICTLY, date)))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(forms) && forms[i].strictness <= strictness; i++) {
        g_auto(GStrv) groups = vfd_regex_match(&forms[i].syntax, found[1]);
        if (groups != NULL)
            return take_date(groups + 1, forms[i].order, date);
    }
    return FALSE;
}

VfdDateTime vfd_date_time_from_instant(VfdInstant instant)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(instant.local / G_USEC_PER_SEC);
    return (VfdDateTime){{g_date_time_get_year(time), g_date_time_get_month(time),
                          g_date_time_get_day_of_month(time), g_date_time_get_hour(time),
                          g_date_time_get_minute(time), g_date_time_get_second(time)}};
}

VfdInstant vfd_date_time_apply(const VfdDateTime *self, VfdInstant instant)
{
    VfdDateTime whole = vfd_date_time_from_instant(instant);
    int *parts = whole.parts;
    for (VfdDateTimePart part = 0; part < VFD_DATE_TIME_PARTS; part++)
        parts[part] = self->parts[part] >= 0 ? self->parts[part] : parts[part];
    const int year = MAX(parts[VFD_YEAR], FIRST_UNIX_YEAR);
    g_autoptr(GDateTime) time =
        g_date_time_new_utc(year, parts[VFD_MONTH],
                            MIN(parts[VFD_DAY], g_date_get_days_in_month(parts[VFD_MONTH], year)),
                            MIN(parts[VFD_HOUR], 23), parts[VFD_MINUTE], parts[VFD_SECOND]);
    instant.local = g_date_time_to_unix(time) * G_USEC_PER_SEC + instant.local % G_USEC_PER_SEC;
    return instant;
}

int vfd_date_time_compare(const VfdDateTime *value, const VfdDateTime *bound)
{
    for (VfdDateTimePart part = 0; part < VFD_DATE_TIME_PARTS; part++) {
        if (bound->parts[part] < 0 || (part == VFD_YEAR && value->parts[part] < 0))
            continue;
        const int difference = MAX(value->parts[part], 0) - bound->parts[part];
        if (difference != 0)
            return difference > 0 ? 1 : -1;
    }
    return 0;
}

gboolean vfd_date_time_has_same_parts(const VfdDateTime *a, const VfdDateTime *b)
{
    for (VfdDateTimePart part = 0; part < VFD_DATE_TIME_PARTS; part++) {
        if ((a->parts[part] < 0) != (b->parts[part] < 0))
            return FALSE;
    }
    return TRUE;
}
