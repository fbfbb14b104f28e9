#include "fields/quantity.h"

#include <math.h>

#include "base/regex.h"
#include "base/text.h"
#include "fields/number.h"

char *vfd_text_fold_lookalikes(const char *text)
{
    static const char *const lookalikes[][2] = {
        {"‘", "'"}, {"’", "'"}, {"ʼ", "'"}, {"“", "\""},  {"”", "\""}, {"‐", "-"},
        {"‑", "-"}, {"–", "-"}, {"−", "-"}, {"…", "..."}, {"μ", "µ"},
    };
    g_autofree char *visible = g_utf8_make_valid(text, -1);
    vfd_text_normalize_spaces(visible);
    g_strstrip(g_strdelimit(visible, "\t\n\v\f\r", ' '));
    g_autofree char *composed = g_utf8_normalize(visible, -1, G_NORMALIZE_NFC);
    GString *folded = g_string_new(composed);
    for (gsize i = 0; i < G_N_ELEMENTS(lookalikes); i++)
        g_string_replace(folded, lookalikes[i][0], lookalikes[i][1], 0);
    while (g_string_replace(folded, "  ", " ", 0) > 0)
        continue;
    return g_string_free(folded, FALSE);
}

VfdQuantity vfd_quantity_of_field(const VfdField *field, double number)
{
    return (VfdQuantity){VFD_QUANTITY_NUMBER, .number = number,
                         .unit = vfd_unit_parse(field->unit != NULL ? field->unit : "")};
}

/* Takes the word at `*at` as a unit, and moves past it. The unit of a duration ends at a digit,
 * where its next part begins. */
static VfdUnit take_unit(const char **at)
{
    static VfdRegex word = {
        "^ ?(%|°[ ]?[CF]\\b|[a-z]+(?=[0-9]+ ?[a-z])|[^ ,;()]*?(?=\\.?(?:[ ,;()]|$)))"};
    g_auto(GStrv) found = vfd_regex_match(&word, *at);
    *at += strlen(found[0]);
    g_autoptr(GString) name = g_string_new(found[1]);
    g_string_replace(name, " ", "", 0);
    return vfd_unit_parse(name->str);
}

/* Adds the smaller parts of a duration such as "2d 5h 30m", and moves past them. */
static void add_smaller_parts(VfdQuantity *self, const char **at)
{
    for (;;) {
        const char *next = *at + (**at == ',');
        const VfdNumber part = vfd_number_scan(next);
        if (!(part.value >= 0))
            return;
        next += part.length;
        const VfdUnit written = take_unit(&next);
        const VfdUnit unit = vfd_unit_interpret(&written, &self->unit);
        const VfdUnit whole = vfd_unit_interpret(&self->unit, &unit);
        if (unit.dimension != VFD_DIMENSION_TIME || whole.dimension != VFD_DIMENSION_TIME)
            return;
        self->unit = whole;
        self->number += copysign(vfd_unit_convert(part.value, &unit, &whole), self->number);
        *at = next;
    }
}

static gboolean read_number(const char *text, VfdQuantity *self)
{
    static VfdRegex price = {"^([-+]?)(\\p{Sc}) ?(.*)"};
    static VfdRegex other_digits = {"^(?:[.,:][0-9]|x[0-9a-f]+$)"}; /* "1.2.3", "0x50" */
    g_auto(GStrv) priced = vfd_regex_match(&price, text);
    const char *at = priced != NULL ? priced[3] : text;
    const VfdNumber number = vfd_number_scan(at);
    at += number.length;
    if (isnan(number.value) || vfd_regex_matches(&other_digits, at))
        return FALSE;

    *self = (VfdQuantity){VFD_QUANTITY_NUMBER, .number = number.value,
                          .ambiguous_mark = number.ambiguous_mark,
                          .is_unit_joined = g_ascii_isalpha(*at) || *at == '/' || *at == '-'};
    self->unit = take_unit(&at);
    if (priced != NULL && self->unit.dimension != VFD_DIMENSION_MULTIPLIER)
        self->unit = vfd_unit_parse(priced[2]);
    if (priced != NULL && *priced[1] == '-')
        self->number = -self->number;
    add_smaller_parts(self, &at);
    self->has_more_words = at[strspn(at, ". ")] != '\0';
    return TRUE;
}

/* A track's "1:30" is minutes and seconds, but an uptime's, and any "1h30", is hours and minutes.
 */
static VfdQuantity to_duration(const char *text, const VfdDateTime *time, const VfdField *field)
{
    const int *parts = time->parts;
    VfdQuantity self = vfd_quantity_of_field(field, 0);
    const int seconds = parts[VFD_HOUR] * 3600 + parts[VFD_MINUTE] * 60 + MAX(parts[VFD_SECOND], 0);
    const gboolean lacks_hours =
        parts[VFD_SECOND] < 0 && self.unit.factor == 1 && strchr(text, ':') != NULL;
    self.number = seconds / (lacks_hours ? 60 : self.unit.factor);
    return self;
}

static gboolean is_named(const VfdField *field, const char *name)
{
    return field != NULL && g_str_equal(field->name, name);
}

static gboolean read_switch(const char *text, const VfdField *field, VfdQuantity *self)
{
    static const char *const words[] = {"off", "on", "no", "yes", "false", "true", NULL};
    const int index = vfd_name_index(words, text);
    if (field == NULL || field->kind != VFD_FIELD_SWITCH || index < 0)
        return FALSE;
    *self = vfd_quantity_of_field(field, index % 2);
    return TRUE;
}

VfdQuantity vfd_quantity_read(const char *text, const VfdField *field)
{
    VfdQuantity self = {VFD_QUANTITY_TEXT};
    if (vfd_time_parse(text, is_named(field, "time") ? VFD_READ_LOOSELY : VFD_READ_STRICTLY,
                       &self.date_time)) {
        if (field != NULL && vfd_quantity_of_field(field, 0).unit.dimension == VFD_DIMENSION_TIME)
            return to_duration(text, &self.date_time, field);
        self.type = VFD_QUANTITY_TIME;
    } else if (vfd_date_parse(text, is_named(field, "date") ? VFD_READ_LOOSELY : VFD_READ_STRICTLY,
                              &self.date_time)) {
        self.type = VFD_QUANTITY_DATE;
    } else if (!read_switch(text, field, &self)) {
        read_number(text, &self);
    }
    return self;
}

VfdQuantity vfd_quantity_read_number(const char *text, const VfdField *field)
{
    VfdQuantity self = vfd_quantity_read(text, field);
    if (self.type == VFD_QUANTITY_DATE && strlen(text) == strlen("10/12") &&
        strpbrk(text, "-/") != NULL)
        read_number(text, &self);
    return self;
}
