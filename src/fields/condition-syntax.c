#include "fields/condition-syntax.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/regex.h"
#include "base/text.h"

#define SIGN_CHARACTERS "<>=!"

static const char *const signs[] = {
    [VFD_COMPARISON_GREATER] = ">", [VFD_COMPARISON_GREATER_OR_EQUAL] = ">=",
    [VFD_COMPARISON_LESS] = "<",    [VFD_COMPARISON_LESS_OR_EQUAL] = "<=",
    [VFD_COMPARISON_EQUAL] = "=",   [VFD_COMPARISON_NOT_EQUAL] = "!=",
};
static const char *const join_names[] = {"and", "or", NULL};
static const char *const quotes[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"„", "“"}};

/* The first group is all that stands before the first joining word. */
static VfdRegex up_to_join = {"(?s)^(.+?)\\s+(?:and|or)(?:\\s|$)"};
static VfdRegex leading_join = {"^\\s*(and|or)(?:\\s+|$)"};
static VfdRegex operators = {"[<>=]|&&|\\|\\|"};

typedef struct {
    const char *at;
    gboolean is_single; /* the syntax is that of layouts before version 4 */
    gboolean is_quoted; /* the last operand was in quotes */
} Parser;

/* Text that was pasted may have no-break spaces. */
static const char *skip_blanks(const char *at)
{
    while (g_unichar_isspace(g_utf8_get_char(at)))
        at = g_utf8_next_char(at);
    return at;
}

static gboolean is_at_end_of_comparison(const Parser *parser, const char *at)
{
    return *at == '\0' || (!parser->is_single && vfd_regex_matches(&leading_join, at));
}

/* Returns the text between the quotes, and moves past them. Returns NULL if the operand is not
 * in quotes. A doubled quote stands for one. */
static char *take_quoted(Parser *parser, const char *open, const char *close)
{
    if (!g_str_has_prefix(parser->at, open))
        return NULL;
    g_autoptr(GString) inside = g_string_new(NULL);
    for (const char *at = parser->at + strlen(open); *at != '\0';) {
        const char *after = g_str_has_prefix(at, close) ? at + strlen(close) : NULL;
        if (after != NULL && is_at_end_of_comparison(parser, after)) {
            parser->at = after;
            return g_string_free(g_steal_pointer(&inside), FALSE);
        }
        if (after != NULL && !parser->is_single && g_str_has_prefix(after, close)) {
            g_string_append(inside, close);
            at = after + strlen(close);
        } else {
            g_string_append_c(inside, *at++);
        }
    }
    return NULL;
}

static char *take_unquoted(Parser *parser, VfdComparisonKind kind, GError **error)
{
    static VfdRegex number_and_join = {"^[-+\\d.,%]+\\s+(and|or)\\s"};
    g_auto(GStrv) joined = parser->is_single ? NULL : vfd_regex_match(&up_to_join, parser->at);
    g_autofree char *operand = g_strdup(joined != NULL ? joined[1] : parser->at);
    parser->at += strlen(operand);
    if (*operand == '\0')
        vfd_fail(error, VFD_ERROR_USAGE, _("a value must follow “%s”"), signs[kind]);
    else if (*operand == '"' && !parser->is_single)
        vfd_fail(error, VFD_ERROR_USAGE, _("the value after “%s” must end with its closing quote"),
                 signs[kind]);
    else if (vfd_regex_matches(&operators, operand) || vfd_regex_matches(&number_and_join, operand))
        vfd_fail(
            error, VFD_ERROR_USAGE,
            _("join comparisons with “and” or “or”; if all that follows “%s” is its value, put that in quotes"),
            signs[kind]);
    else
        return g_steal_pointer(&operand);
    return NULL;
}

static char *take_operand(Parser *parser, VfdComparisonKind kind, GError **error)
{
    enum {
        ASCII_QUOTES = 2
    };
    char *operand = NULL;
    const gsize quote_count = parser->is_single ? ASCII_QUOTES : G_N_ELEMENTS(quotes);
    for (gsize i = 0; i < quote_count && operand == NULL; i++)
        operand = take_quoted(parser, quotes[i][0], quotes[i][1]);
    parser->is_quoted = operand != NULL;
    return operand != NULL ? operand : take_unquoted(parser, kind, error);
}

static gboolean take_sign(Parser *parser, VfdComparisonKind *kind, GError **error)
{
    const gsize length = strspn(parser->at, SIGN_CHARACTERS);
    for (*kind = VFD_COMPARISON_GREATER; *kind < G_N_ELEMENTS(signs); ++*kind) {
        if (strlen(signs[*kind]) == length && g_str_has_prefix(parser->at, signs[*kind])) {
            parser->at += length;
            /* An old layout's value may itself begin with a no-break space. */
            parser->at = parser->is_single ? parser->at + strspn(parser->at, " \t\r\n")
                                           : skip_blanks(parser->at);
            return TRUE;
        }
    }
    g_autofree char *shown = vfd_excerpt(parser->at);
    return vfd_fail(error, VFD_ERROR_USAGE, _("expected <, <=, >, >=, = or != at “%s”"), shown);
}

/* Returns a copy of the next word, and moves past it and the blanks after it. */
static char *take_word(Parser *parser)
{
    const char *word = parser->at;
    const char *end = word;
    while (*end != '\0' && strchr(SIGN_CHARACTERS, *end) == NULL && skip_blanks(end) == end)
        end = g_utf8_next_char(end);
    parser->at = skip_blanks(end);
    return g_ascii_strdown(word, end - word);
}

static gboolean take_comparison(Parser *parser, VfdComparison *comparison, GError **error)
{
    g_autofree char *first = take_word(parser);
    VfdComparisonKind kind = VFD_COMPARISON_ON;
    if (g_str_equal(first, "not"))
        kind = VFD_COMPARISON_OFF;
    else if (g_str_equal(first, "changed"))
        kind = VFD_COMPARISON_CHANGED;

    g_autofree char *word = kind != VFD_COMPARISON_ON ? take_word(parser) : g_strdup(first);
    const gboolean has_ended = is_at_end_of_comparison(parser, parser->at);
    if (*word == '\0' || (!has_ended && kind != VFD_COMPARISON_ON))
        return vfd_fail(
            error, VFD_ERROR_USAGE,
            _("expected FIELD, “not FIELD”, “changed FIELD” or a comparison such as “cpu > 80”"));
    g_autofree char *field = vfd_field_name_parse(word, error);
    if (field == NULL || (!has_ended && !take_sign(parser, &kind, error)))
        return FALSE;
    g_autofree char *operand = has_ended ? g_strdup("") : take_operand(parser, kind, error);
    return operand != NULL && vfd_comparison_init(comparison, kind, field, operand, error);
}

/* In "sky = rain or snow" and "artist = Simon and Garfunkel", the last word would pass for a field.
 * Only a switch of ours, as in "sky = rain and playing", is surely one. */
static gboolean may_be_part_of_text(const VfdComparison *before, VfdJoin join,
                                    const VfdComparison *next)
{
    const VfdField *field = vfd_field_find(next->field);
    const gboolean is_surely_field = field != NULL && field->kind == VFD_FIELD_SWITCH &&
                                     join == VFD_JOIN_AND && before->kind == VFD_COMPARISON_EQUAL;
    return vfd_comparison_has_operand(before) && before->bound.type == VFD_QUANTITY_TEXT &&
           next->kind == VFD_COMPARISON_ON && !is_surely_field;
}

static gboolean take_joined(Parser *parser, VfdComparison *next, VfdJoin join, GError **error)
{
    const VfdComparison *before = next - 1;
    const gboolean was_quoted = parser->is_quoted;
    g_autofree char *shown = vfd_excerpt(parser->at);
    g_autoptr(GError) cause = NULL;
    if (take_comparison(parser, next, &cause)) {
        if (was_quoted || !may_be_part_of_text(before, join, next))
            return TRUE;
    } else if (!vfd_comparison_has_operand(before) || strpbrk(shown + (*shown != '\0'), "<>=")) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    g_autofree char *operand = vfd_excerpt(before->operand);
    return vfd_fail(
        error, VFD_ERROR_USAGE,
        _("it is unclear what “%s” after “%s” means: name the field in each comparison, as in “sky = rain or sky = snow”, and put quotes round “%s” or the whole text that it begins"),
        shown, join_names[join], operand);
}

VfdCondition *vfd_condition_parse(const char *text, GError **error)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    Parser parser = {stripped};
    VfdComparison comparisons[VFD_MAX_COMPARISONS] = {0};
    VfdJoin join = VFD_JOIN_AND;
    if (!take_comparison(&parser, comparisons, error))
        return NULL;
    for (int count = 1;; count++) {
        g_auto(GStrv) word = vfd_regex_match(&leading_join, parser.at);
        if (word == NULL)
            return vfd_condition_new(comparisons, count, join, 0);
        parser.at += strlen(word[0]);
        const VfdJoin next = vfd_name_index(join_names, word[1]);
        if (count > 1 && next != join) {
            vfd_fail(
                error, VFD_ERROR_USAGE,
                _("“and” and “or” cannot be mixed; use only one of them, and a second screen or layer for the rest"));
            return NULL;
        }
        if (count == VFD_MAX_COMPARISONS) {
            vfd_fail(error, VFD_ERROR_TOO_LARGE, _("more than the limit of %d comparisons"),
                     VFD_MAX_COMPARISONS);
            return NULL;
        }
        join = next;
        if (!take_joined(&parser, &comparisons[count], join, error))
            return NULL;
    }
}

VfdCondition *vfd_condition_parse_single(const char *text, gboolean *has_joining_word,
                                         GError **error)
{
    static VfdRegex quote_and_join = {"[\"']\\s+(and|or)\\s"};
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    Parser parser = {stripped, .is_single = TRUE};
    VfdComparison comparison = {0};
    if (!take_comparison(&parser, &comparison, error))
        return NULL;
    *has_joining_word =
        vfd_regex_matches(parser.is_quoted ? &quote_and_join : &up_to_join, comparison.operand);
    return vfd_condition_new(&comparison, 1, VFD_JOIN_AND, 0);
}

static gboolean needs_quotes(const char *operand)
{
    static VfdRegex unsafe = {"^$|^[\\s\"'“„]|\\s$|(^|\\s)(and|or)(\\s|$)"};
    return vfd_regex_matches(&unsafe, operand) || vfd_regex_matches(&operators, operand);
}

static void append_comparison(GString *text, const VfdComparison *self, gboolean quotes_operand)
{
    if (!vfd_comparison_has_operand(self)) {
        g_string_append(text, self->kind == VFD_COMPARISON_OFF ? "not " : "");
        g_string_append(text, self->kind == VFD_COMPARISON_CHANGED ? "changed " : "");
        g_string_append(text, self->field);
    } else if (quotes_operand || needs_quotes(self->operand)) {
        g_autoptr(GString) inside = g_string_new(self->operand);
        g_string_replace(inside, "\"", "\"\"", 0);
        g_string_append_printf(text, "%s %s \"%s\"", self->field, signs[self->kind], inside->str);
    } else {
        g_string_append_printf(text, "%s %s %s", self->field, signs[self->kind], self->operand);
    }
}

char *vfd_comparison_format(const VfdComparison *self)
{
    GString *text = g_string_new(NULL);
    append_comparison(text, self, FALSE);
    return g_string_free(text, FALSE);
}

char *vfd_condition_format(const VfdCondition *self)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < self->count; i++) {
        const VfdComparison *comparison = &self->comparisons[i];
        const gboolean is_last = i == self->count - 1;
        append_comparison(text, comparison,
                          !is_last && may_be_part_of_text(comparison, self->join, comparison + 1));
        if (!is_last)
            g_string_append_printf(text, " %s ", join_names[self->join]);
    }
    return g_string_free(text, FALSE);
}
