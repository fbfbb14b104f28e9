#include "fields/condition.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/text.h"

#define BLANKS " \t\r\n"
#define SIGN_CHARACTERS "<>=!"

static const char *const signs[] = {
    [VFD_CONDITION_GREATER] = ">", [VFD_CONDITION_GREATER_OR_EQUAL] = ">=",
    [VFD_CONDITION_LESS] = "<",    [VFD_CONDITION_LESS_OR_EQUAL] = "<=",
    [VFD_CONDITION_EQUAL] = "=",   [VFD_CONDITION_NOT_EQUAL] = "!=",
};

gboolean vfd_condition_is_set(const VfdCondition *self)
{
    return self->kind != VFD_CONDITION_ALWAYS;
}

gboolean vfd_condition_has_operand(const VfdCondition *self)
{
    return self->kind >= VFD_CONDITION_GREATER;
}

gboolean vfd_condition_equal(const VfdCondition *a, const VfdCondition *b)
{
    return a->kind == b->kind && (!vfd_condition_is_set(a) || g_str_equal(a->field, b->field)) &&
           (!vfd_condition_has_operand(a) || g_str_equal(a->operand, b->operand));
}

gboolean vfd_condition_set_operand(VfdCondition *self, const char *text, GError **error)
{
    if (strlen(text) > VFD_MAX_OPERAND)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("the value is longer than the limit of %d bytes"), VFD_MAX_OPERAND);
    g_strlcpy(self->operand, text, sizeof self->operand);
    return TRUE;
}

double vfd_condition_get_number(const VfdCondition *self)
{
    static const char *const units[] = {"", "%", "°", "°C", NULL};
    char digits[sizeof self->operand];
    const gsize length = strspn(self->operand, "+-.,eE" G_CSET_DIGITS);
    g_strlcpy(digits, self->operand, length + 1);
    char *end = NULL;
    const double number = g_ascii_strtod(g_strdelimit(digits, ",", '.'), &end);
    const char *unit = self->operand + length;
    return end != digits && *end == '\0' && g_strv_contains(units, unit + strspn(unit, BLANKS))
               ? number
               : NAN;
}

static gboolean is_quoted(const char *text)
{
    const gsize length = strlen(text);
    return length >= 2 && (*text == '"' || *text == '\'') && text[length - 1] == *text;
}

/* An operand that holds a second condition would be compared as text, which is hardly what its
 * writer meant. */
static gboolean looks_like_two_conditions(const char *operand)
{
    return g_regex_match_simple("[<>=]|&&|\\|\\||^[-+\\d.,%]+\\s+(and|or)\\s", operand,
                                G_REGEX_CASELESS, 0);
}

static gboolean parse_operand(const char *text, VfdCondition *condition, GError **error)
{
    if (is_quoted(text)) {
        g_autofree char *inside = g_strndup(text + 1, strlen(text) - 2);
        return vfd_condition_set_operand(condition, inside, error);
    }
    if (*text == '\0')
        return vfd_fail(error, VFD_ERROR_USAGE, _("a value must follow “%s”"),
                        signs[condition->kind]);
    if (!vfd_condition_set_operand(condition, text, error))
        return FALSE;
    return !looks_like_two_conditions(text) ||
           vfd_fail(
               error, VFD_ERROR_USAGE,
               _("a condition makes one comparison; if all that follows “%s” is its value, put that in quotes"),
               signs[condition->kind]);
}

static gboolean parse_comparison(const char *text, VfdCondition *condition, GError **error)
{
    const gsize length = strspn(text, SIGN_CHARACTERS);
    for (VfdConditionKind kind = VFD_CONDITION_GREATER; kind < G_N_ELEMENTS(signs); kind++) {
        if (strlen(signs[kind]) == length && g_str_has_prefix(text, signs[kind])) {
            condition->kind = kind;
            return parse_operand(text + length + strspn(text + length, BLANKS), condition, error);
        }
    }
    g_autofree char *shown = vfd_excerpt(text);
    return vfd_fail(error, VFD_ERROR_USAGE, _("expected <, <=, >, >=, = or != at “%s”"), shown);
}

/* Returns a copy of the word at `*at`, and moves past it and the blanks after it. */
static char *take_word(const char **at)
{
    const char *word = *at;
    const gsize length = strcspn(word, BLANKS SIGN_CHARACTERS);
    *at += length + strspn(word + length, BLANKS);
    return g_ascii_strdown(word, (gssize)length);
}

gboolean vfd_condition_parse(const char *text, VfdCondition *condition, GError **error)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    const char *at = stripped;
    g_autofree char *first = take_word(&at);
    *condition = (VfdCondition){VFD_CONDITION_ON};
    if (g_str_equal(first, "not"))
        condition->kind = VFD_CONDITION_OFF;
    else if (g_str_equal(first, "changed"))
        condition->kind = VFD_CONDITION_CHANGED;

    g_autofree char *word = condition->kind != VFD_CONDITION_ON ? take_word(&at) : g_strdup(first);
    if (*word == '\0' || (*at != '\0' && condition->kind != VFD_CONDITION_ON))
        return vfd_fail(
            error, VFD_ERROR_USAGE,
            _("expected FIELD, “not FIELD”, “changed FIELD” or a comparison such as “cpu > 80”"));
    g_autofree char *field = vfd_field_name_parse(word, error);
    if (field == NULL)
        return FALSE;
    g_strlcpy(condition->field, field, sizeof condition->field);
    return *at == '\0' || parse_comparison(at, condition, error);
}

char *vfd_condition_format(const VfdCondition *self)
{
    static const char *const keywords[] = {[VFD_CONDITION_ON] = "",
                                           [VFD_CONDITION_OFF] = "not ",
                                           [VFD_CONDITION_CHANGED] = "changed "};
    if (!vfd_condition_has_operand(self))
        return g_strconcat(keywords[self->kind], self->field, NULL);
    g_autofree char *stripped = g_strstrip(g_strdup(self->operand));
    const gboolean needs_quotes = *stripped == '\0' || !g_str_equal(stripped, self->operand) ||
                                  is_quoted(stripped) || looks_like_two_conditions(stripped);
    return g_strdup_printf(needs_quotes ? "%s %s \"%s\"" : "%s %s %s", self->field,
                           signs[self->kind], self->operand);
}
