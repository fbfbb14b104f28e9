#include "fields/condition-warnings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "fields/condition-syntax.h"

static char *quote(const VfdComparison *comparison)
{
    g_autofree char *text = vfd_comparison_format(comparison);
    return vfd_excerpt(text);
}

/* Whether a value between the two ends, or at one, makes the comparison hold. */
static gboolean holds_between(const VfdComparison *self, const VfdQuantity *lowest,
                              const VfdQuantity *highest)
{
    VfdDoubt doubt = VFD_DOUBT_NONE;
    const VfdOrder last = vfd_comparison_place(self, highest, &doubt);
    for (VfdOrder order = vfd_comparison_place(self, lowest, &doubt); order <= last; order++) {
        if (order != VFD_ORDER_NONE && vfd_comparison_accepts(self, order))
            return TRUE;
    }
    return FALSE;
}

static char *describe_numbers(const VfdField *field)
{
    if (field->kind == VFD_FIELD_SWITCH)
        return g_strdup_printf(_("The field %s is 1 or 0."), field->name);
    if (field->highest > 0)
        return g_strdup_printf(_("The field %s counts %s, from 0 to %d."), field->name,
                               _(field->unit), field->highest);
    return g_strdup_printf(_("The field %s counts %s."), field->name, _(field->unit));
}

static gboolean fits_numbers(const VfdComparison *self, const VfdField *field)
{
    const VfdQuantity zero = vfd_quantity_of_field(field, 0);
    const VfdQuantity lowest = vfd_quantity_of_field(
        field, zero.unit.dimension == VFD_DIMENSION_TEMPERATURE ? -G_MAXFLOAT : 0);
    const VfdQuantity highest =
        vfd_quantity_of_field(field, field->highest > 0 ? (double)field->highest : G_MAXFLOAT);
    return holds_between(self, &lowest, &highest);
}

static gboolean fits_day(const VfdComparison *self)
{
    static const VfdQuantity first = {VFD_QUANTITY_TIME, {{-1, -1, -1, 0, 0, 0}}};
    static const VfdQuantity last = {VFD_QUANTITY_TIME, {{-1, -1, -1, 23, 59, 59}}};
    return holds_between(self, &first, &last);
}

/* Returns what one of our fields is, if no value of it fits the comparison. */
static char *find_misfit(const VfdComparison *self, const VfdField *field)
{
    const gboolean has_operand = vfd_comparison_has_operand(self);
    if (self->kind == VFD_COMPARISON_CHANGED)
        return NULL;
    if (g_str_equal(field->name, "time-in"))
        return g_strdup(_("A condition cannot name a zone, so use the field time."));
    if (g_str_equal(field->name, "time"))
        return has_operand && fits_day(self)
                   ? NULL
                   : g_strdup(_(
                         "The time runs from 0:00 to 23:59; compare it as in “time >= 7:30” or “time < 6 PM”."));
    if (g_str_equal(field->name, "date"))
        return has_operand && self->bound.type == VFD_QUANTITY_DATE
                   ? NULL
                   : g_strdup(_("Compare the date as in “date >= 2027-03-01” or “date = Dec 24”."));
    if (!has_operand)
        return NULL;
    if (field->kind == VFD_FIELD_NUMBER || field->kind == VFD_FIELD_SWITCH)
        return fits_numbers(self, field) ? NULL : describe_numbers(field);
    return self->bound.type != VFD_QUANTITY_TEXT
               ? g_strdup_printf(_("The field %s is text."), field->name)
               : NULL;
}

static char *find_ambiguity(const VfdComparison *self, const VfdField *field, const char *shown)
{
    const VfdQuantity *bound = &self->bound;
    if (vfd_comparison_orders(self) && bound->type == VFD_QUANTITY_TEXT)
        return g_strdup_printf(
            _("“%s” goes by the alphabet, since its value is no number, time or date."), shown);
    if (bound->type == VFD_QUANTITY_DATE && bound->date_time.is_ambiguous)
        return g_strdup_printf(
            _("“%s” is read with the month first. To be clear, name the month, as in “Mar 4”."),
            shown);
    if (bound->type != VFD_QUANTITY_NUMBER)
        return NULL;
    /* "21.125" is surely a fraction, but hardly anyone ends one with two zeroes. */
    if (bound->ambiguous_mark == ',' ||
        (bound->ambiguous_mark == '.' && fmod(round(bound->number * 1000), 100) == 0))
        return g_strdup_printf(
            _("“%s” is read as %g. To be clear, write thousands without a mark, and fractions with fewer or more than three digits."),
            shown, bound->number);
    if (field == NULL || bound->unit.dimension != VFD_DIMENSION_UNKNOWN)
        return NULL;
    g_autofree char *numbers = describe_numbers(field);
    return g_strdup_printf(_("“%s” is read without its unit. %s"), shown, numbers);
}

static char *check_comparison(const VfdComparison *self)
{
    const VfdField *field = vfd_field_find(self->field);
    g_autofree char *shown = quote(self);
    g_autofree char *misfit = field != NULL ? find_misfit(self, field) : NULL;
    if (misfit == NULL)
        return find_ambiguity(self, field, shown);
    const gboolean is_negated =
        self->kind == VFD_COMPARISON_NOT_EQUAL || self->kind == VFD_COMPARISON_OFF;
    return g_strdup_printf(is_negated ? _("“%s” tests nothing. %s") : _("“%s” can never hold. %s"),
                           shown, misfit);
}

static gboolean both_accept(const VfdComparison *a, VfdOrder to_a, const VfdComparison *b,
                            VfdOrder to_b)
{
    return vfd_comparison_accepts(a, to_a) && vfd_comparison_accepts(b, to_b);
}

/* `order` is how the bound of `a` stands to that of `b`. A value may lie below both, at either,
 * between them or above both. */
static gboolean can_both_hold(const VfdComparison *a, const VfdComparison *b, VfdOrder order)
{
    if (order == VFD_ORDER_NONE)
        return a->kind == VFD_COMPARISON_NOT_EQUAL || b->kind == VFD_COMPARISON_NOT_EQUAL;
    return both_accept(a, VFD_ORDER_BELOW, b, VFD_ORDER_BELOW) ||
           both_accept(a, VFD_ORDER_ABOVE, b, VFD_ORDER_ABOVE) ||
           both_accept(a, VFD_ORDER_EQUAL, b, order) ||
           both_accept(a, -order, b, VFD_ORDER_EQUAL) || both_accept(a, -order, b, order);
}

/* Bounds that are not written alike may be comparable only through a value. "7:00" takes in
 * "7:00:30", and beside "1M" a bare 500 is in its field's unit. */
static gboolean are_comparable(const VfdComparison *a, const VfdComparison *b)
{
    if (a->bound.type != b->bound.type)
        return TRUE;
    if (a->bound.type == VFD_QUANTITY_NUMBER)
        return g_str_equal(a->bound.unit.name, b->bound.unit.name) ||
               (a->bound.unit.dimension != VFD_DIMENSION_NONE &&
                b->bound.unit.dimension != VFD_DIMENSION_NONE);
    return vfd_date_time_has_same_parts(&a->bound.date_time, &b->bound.date_time);
}

static gboolean contradict(const VfdComparison *a, const VfdComparison *b)
{
    if (!g_str_equal(a->field, b->field))
        return FALSE;
    if (!vfd_comparison_has_operand(a) || !vfd_comparison_has_operand(b))
        return MIN(a->kind, b->kind) == VFD_COMPARISON_ON &&
               MAX(a->kind, b->kind) == VFD_COMPARISON_OFF;
    if (a->bound.type == VFD_QUANTITY_TEXT && b->bound.type == VFD_QUANTITY_TEXT) {
        g_autofree char *one = vfd_text_fold_lookalikes(a->operand);
        g_autofree char *other = vfd_text_fold_lookalikes(b->operand);
        const int order = strcmp(one, other);
        return !can_both_hold(a, b, (order > 0) - (order < 0));
    }
    VfdQuantity bound = a->bound;
    bound.ambiguous_mark = 0; /* it has been settled */
    VfdDoubt doubt = VFD_DOUBT_NONE;
    return are_comparable(a, b) && !can_both_hold(a, b, vfd_comparison_place(b, &bound, &doubt));
}

static char *find_contradiction(const VfdCondition *self)
{
    for (int i = 0; self->join == VFD_JOIN_AND && i < self->count; i++) {
        for (int j = i + 1; j < self->count; j++) {
            if (!contradict(&self->comparisons[i], &self->comparisons[j]))
                continue;
            g_autofree char *one = quote(&self->comparisons[i]);
            g_autofree char *other = quote(&self->comparisons[j]);
            return g_strdup_printf(
                _("“%s” and “%s” can never hold at once. If either is enough, as across midnight, join them with “or”."),
                one, other);
        }
    }
    return NULL;
}

char *vfd_condition_warning(const VfdCondition *self)
{
    if (self == NULL)
        return NULL;
    GString *warning = g_string_new(NULL);
    for (int i = 0; i < self->count; i++)
        vfd_sentence_append(warning, check_comparison(&self->comparisons[i]));
    if (warning->len == 0)
        vfd_sentence_append(warning, find_contradiction(self));
    return g_string_free(warning, warning->len == 0);
}

char *vfd_comparison_doubt_warning(const VfdComparison *self, VfdDoubt doubt)
{
    static const char *const misfits[] = {
        [VFD_QUANTITY_TEXT] = N_("It fails while the field’s value is a number, a time or a date."),
        [VFD_QUANTITY_NUMBER] = N_("It fails while the field’s value is no number."),
        [VFD_QUANTITY_TIME] = N_("It fails while the field’s value is no time of day."),
        [VFD_QUANTITY_DATE] = N_("It fails while the field’s value is no date."),
    };
    static const char *const causes[] = {
        [VFD_DOUBT_DIMENSION] = N_("The field’s value has a unit that measures something else."),
        [VFD_DOUBT_UNKNOWN_UNIT] = N_(
            "The field’s value has another unit, which cannot be converted, so only the numbers are compared."),
        [VFD_DOUBT_MISSING_UNIT] = N_(
            "Only one side has a unit, which is taken for both. To be clear, give each its own."),
        [VFD_DOUBT_GROUPING] = N_(
            "The field’s value is written like “8,200” or “8.200”, which may be thousands or a fraction. To be clear, have the script write thousands without a mark."),
        [VFD_DOUBT_DAY_OR_MONTH] = N_(
            "The field’s value is read with the month first. To be clear, have the script write it like 2027-03-04."),
        [VFD_DOUBT_CASE] = N_("The field’s value differs only in capital letters, which count."),
    };
    if (doubt == VFD_DOUBT_NONE)
        return NULL;
    g_autofree char *shown = quote(self);
    return g_strdup_printf(_("“%s”: %s"), shown,
                           _(doubt == VFD_DOUBT_TYPE ? misfits[self->bound.type] : causes[doubt]));
}

char *vfd_warning_for_screen(int screen, char *warning)
{
    g_autofree char *cause = warning;
    if (cause == NULL)
        return NULL;
    return screen >= 0 ? g_strdup_printf(_("Screen %d: %s"), screen + 1, cause)
                       : g_strdup_printf(_("On all screens: %s"), cause);
}
