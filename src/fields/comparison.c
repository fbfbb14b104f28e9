#include "fields/comparison.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/regex.h"

/* Converting a unit may round, and 1.1 kW must still equal 1100 W. */
#define TOLERANCE 1e-14

enum {
    THOUSAND = 1000,
    /* Beside a bound from this size on, a value such as "8,200" is thousands. */
    SMALLEST_GROUPED_BOUND = 100,
};

gboolean vfd_comparison_has_operand(const VfdComparison *self)
{
    return self->kind >= VFD_COMPARISON_GREATER;
}

gboolean vfd_comparison_orders(const VfdComparison *self)
{
    return vfd_comparison_has_operand(self) && self->kind < VFD_COMPARISON_EQUAL;
}

gboolean vfd_comparison_equal(const VfdComparison *a, const VfdComparison *b)
{
    return a->kind == b->kind && g_str_equal(a->field, b->field) &&
           g_str_equal(a->operand, b->operand);
}

static gboolean is_text_field(const VfdField *field)
{
    return field != NULL && field->source != VFD_SOURCE_CLOCK &&
           (field->kind == VFD_FIELD_TEXT || field->kind == VFD_FIELD_HEADLINE);
}

/* Names such as "3 Doors Down" and "12b" only begin like numbers. */
static gboolean is_name(const VfdQuantity *bound)
{
    const VfdUnit *unit = &bound->unit;
    const gboolean is_no_unit =
        unit->dimension == VFD_DIMENSION_UNKNOWN || (unit->is_guessed && unit->name[1] == '\0');
    return bound->type == VFD_QUANTITY_NUMBER &&
           (bound->has_more_words || (bound->is_unit_joined && is_no_unit));
}

static VfdQuantity read_bound(const VfdComparison *self)
{
    static VfdRegex joining_word = {" (and|or) "};
    static VfdRegex end_of_day = {"^(midnight|12)"};
    const VfdField *field = vfd_field_find(self->field);
    g_autofree char *text = vfd_text_fold_lookalikes(self->operand);
    VfdQuantity bound = vfd_quantity_read(text, field);
    if (vfd_regex_matches(&joining_word, text) ||
        (!vfd_comparison_orders(self) && (is_text_field(field) || is_name(&bound))))
        return (VfdQuantity){VFD_QUANTITY_TEXT};
    if (bound.ambiguous_mark == ',')
        bound.number = round(bound.number * THOUSAND);
    /* "Before midnight" and "before 12 AM" mean the midnight to come. */
    if (bound.type == VFD_QUANTITY_TIME && vfd_comparison_orders(self) &&
        vfd_comparison_accepts(self, VFD_ORDER_BELOW) && bound.date_time.parts[VFD_HOUR] == 0 &&
        bound.date_time.parts[VFD_MINUTE] == 0 && vfd_regex_matches(&end_of_day, text))
        bound.date_time.parts[VFD_HOUR] = 24;
    return bound;
}

gboolean vfd_comparison_init(VfdComparison *self, VfdComparisonKind kind, const char *field,
                             const char *operand, GError **error)
{
    VfdComparison made = {kind}; /* the arguments may point into `self` */
    g_strlcpy(made.field, field, sizeof made.field);
    if (vfd_comparison_has_operand(&made)) {
        if (g_strlcpy(made.operand, operand, sizeof made.operand) > VFD_MAX_OPERAND)
            return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                            _("the value is longer than the limit of %d bytes"), VFD_MAX_OPERAND);
        made.bound = read_bound(&made);
    }
    *self = made;
    return TRUE;
}

gboolean vfd_comparison_accepts(const VfdComparison *self, VfdOrder order)
{
    switch (self->kind) {
    case VFD_COMPARISON_GREATER:
        return order == VFD_ORDER_ABOVE;
    case VFD_COMPARISON_GREATER_OR_EQUAL:
        return order == VFD_ORDER_ABOVE || order == VFD_ORDER_EQUAL;
    case VFD_COMPARISON_LESS:
        return order == VFD_ORDER_BELOW;
    case VFD_COMPARISON_LESS_OR_EQUAL:
        return order == VFD_ORDER_BELOW || order == VFD_ORDER_EQUAL;
    default:
        return (order == VFD_ORDER_EQUAL) == (self->kind == VFD_COMPARISON_EQUAL);
    }
}

static VfdOrder order_numbers(double value, double bound)
{
    if (fabs(value - bound) <= TOLERANCE * MIN(fabs(value), fabs(bound)))
        return VFD_ORDER_EQUAL;
    return value < bound ? VFD_ORDER_BELOW : VFD_ORDER_ABOVE;
}

static gboolean answers_differ(const VfdComparison *self, double one, double other, double bound)
{
    return vfd_comparison_accepts(self, order_numbers(one, bound)) !=
           vfd_comparison_accepts(self, order_numbers(other, bound));
}

static gboolean is_nearer(double one, double other, double bound)
{
    return fabs(log(fabs(one / bound))) < fabs(log(fabs(other / bound)));
}

/* A number without a unit has that of the other side. A multiplier is no unit, though, so that
 * "8.2k" is more than 5000. Returns the bound in the value's terms. */
static double share_unit(const VfdComparison *self, double value, const VfdUnit *unit,
                         const VfdUnit *bound_unit, VfdDoubt *doubt)
{
    const double written = self->bound.number;
    const double scaled = written * bound_unit->prefix / unit->prefix;
    const gboolean scales = bound_unit->dimension == VFD_DIMENSION_MULTIPLIER ||
                            (unit->dimension == VFD_DIMENSION_MULTIPLIER &&
                             fabs(written) >= unit->prefix && fabs(value) < THOUSAND);
    const double bound = scales ? scaled : written;
    const double other = scales ? written : scaled;
    if (bound_unit->dimension != VFD_DIMENSION_MULTIPLIER && is_nearer(other, bound, value) &&
        vfd_comparison_accepts(self, order_numbers(value, bound)) !=
            vfd_comparison_accepts(self, order_numbers(value, other)))
        *doubt = VFD_DOUBT_MISSING_UNIT;
    return bound;
}

/* Returns the bound in the value's unit, or NAN if the two cannot be compared. */
static double convert_bound(const VfdComparison *self, const VfdQuantity *value, VfdDoubt *doubt)
{
    const VfdUnit unit = vfd_unit_interpret(&value->unit, &self->bound.unit);
    const VfdUnit own = vfd_unit_interpret(&self->bound.unit, &value->unit);
    if (unit.dimension == VFD_DIMENSION_NONE || own.dimension == VFD_DIMENSION_NONE)
        return share_unit(self, value->number, &unit, &own, doubt);
    if (unit.dimension == VFD_DIMENSION_MULTIPLIER || own.dimension == VFD_DIMENSION_MULTIPLIER)
        return vfd_unit_convert(self->bound.number, &own, &unit);
    if (unit.dimension == VFD_DIMENSION_UNKNOWN || own.dimension == VFD_DIMENSION_UNKNOWN) {
        const gboolean is_same = vfd_unit_names_match(&unit, &own);
        if (!vfd_comparison_orders(self))
            return is_same && !value->has_more_words ? self->bound.number : NAN;
        if (!is_same)
            *doubt = VFD_DOUBT_UNKNOWN_UNIT;
        return self->bound.number;
    }
    if (unit.dimension == own.dimension)
        return vfd_unit_convert(self->bound.number, &own, &unit);
    *doubt = VFD_DOUBT_DIMENSION;
    return NAN;
}

/* Sensors print three decimals all the time, so a period is doubted only beside a large bound. */
static double settle_grouping(const VfdComparison *self, const VfdQuantity *value, double bound,
                              VfdDoubt *doubt)
{
    const double grouped = round(value->number * THOUSAND);
    const gboolean has_comma = value->ambiguous_mark == ',';
    if ((has_comma || (value->ambiguous_mark == '.' && fabs(bound) >= THOUSAND)) &&
        answers_differ(self, value->number, grouped, bound))
        *doubt = VFD_DOUBT_GROUPING;
    return has_comma && fabs(bound) >= SMALLEST_GROUPED_BOUND ? grouped : value->number;
}

VfdOrder vfd_comparison_place(const VfdComparison *self, const VfdQuantity *value, VfdDoubt *doubt)
{
    if (value->type != self->bound.type) {
        if (vfd_comparison_orders(self))
            *doubt = VFD_DOUBT_TYPE;
        return VFD_ORDER_NONE;
    }
    if (value->type != VFD_QUANTITY_NUMBER) {
        if (value->date_time.is_ambiguous)
            *doubt = VFD_DOUBT_DAY_OR_MONTH;
        return vfd_date_time_compare(&value->date_time, &self->bound.date_time);
    }
    const double bound = convert_bound(self, value, doubt);
    return isnan(bound) ? VFD_ORDER_NONE
                        : order_numbers(settle_grouping(self, value, bound, doubt), bound);
}

static VfdOrder order_texts(const char *value, const char *operand, VfdDoubt *doubt)
{
    g_autofree char *small_value = g_utf8_casefold(value, -1);
    g_autofree char *small_operand = g_utf8_casefold(operand, -1);
    if (g_str_equal(small_value, small_operand))
        *doubt = VFD_DOUBT_CASE;
    return strcmp(value, operand) < 0 ? VFD_ORDER_BELOW : VFD_ORDER_ABOVE;
}

static VfdQuantity read_value(const VfdComparison *self, const VfdValue *value, const char *text)
{
    const VfdField *field = vfd_field_find(self->field);
    if (is_text_field(field))
        return (VfdQuantity){VFD_QUANTITY_TEXT};
    if (field != NULL && !value->is_written)
        return vfd_quantity_of_field(field, value->number);
    VfdQuantity quantity = self->bound.type == VFD_QUANTITY_NUMBER
                               ? vfd_quantity_read_number(text, field)
                               : vfd_quantity_read(text, field);
    if (field == NULL || quantity.type != VFD_QUANTITY_NUMBER)
        return quantity;
    /* A sample or a script's value for one of our fields counts as the field does. */
    const VfdUnit own = vfd_quantity_of_field(field, 0).unit;
    if (quantity.unit.dimension == VFD_DIMENSION_MULTIPLIER && own.dimension == VFD_DIMENSION_DATA)
        return vfd_quantity_of_field(field,
                                     vfd_unit_convert(quantity.number, &quantity.unit, &own));
    const VfdUnit unit = vfd_unit_interpret(&quantity.unit, &own);
    if (unit.dimension == own.dimension && unit.dimension != VFD_DIMENSION_TEMPERATURE)
        return vfd_quantity_of_field(field, vfd_unit_convert(quantity.number, &unit, &own));
    if (unit.dimension == VFD_DIMENSION_NONE)
        quantity.unit = own;
    return quantity;
}

static VfdOrder place_value(const VfdComparison *self, const VfdValue *value, VfdDoubt *doubt)
{
    g_autofree char *text = vfd_text_fold_lookalikes(value->text);
    g_autofree char *operand = vfd_text_fold_lookalikes(self->operand);
    /* A load of 79.6 reads "80", and so it is equal to 80. */
    if (g_str_equal(text, operand))
        return VFD_ORDER_EQUAL;
    if (*text == '\0' && self->bound.type != VFD_QUANTITY_TEXT)
        return VFD_ORDER_NONE;
    if (self->bound.type == VFD_QUANTITY_TEXT && !vfd_comparison_orders(self))
        return order_texts(text, operand, doubt);
    const VfdQuantity quantity = read_value(self, value, text);
    if (self->bound.type == VFD_QUANTITY_TEXT && quantity.type == VFD_QUANTITY_TEXT)
        return order_texts(text, operand, doubt);
    /* A field's own unit is known, so a bound without one is not in doubt. */
    const VfdOrder order = vfd_comparison_place(self, &quantity, doubt);
    if (*doubt == VFD_DOUBT_MISSING_UNIT && vfd_field_find(self->field) != NULL)
        *doubt = VFD_DOUBT_NONE;
    return order;
}

gboolean vfd_comparison_test(const VfdComparison *self, const VfdValue *value, VfdDoubt *doubt)
{
    return vfd_comparison_accepts(self, place_value(self, value, doubt));
}

gboolean vfd_comparison_test_clock(const VfdComparison *self, VfdInstant now)
{
    const VfdQuantity value = {g_str_equal(self->field, "date") ? VFD_QUANTITY_DATE
                                                                : VFD_QUANTITY_TIME,
                               vfd_date_time_from_instant(now)};
    VfdDoubt doubt = VFD_DOUBT_NONE;
    return vfd_comparison_accepts(self, vfd_comparison_place(self, &value, &doubt));
}
