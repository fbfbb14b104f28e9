#pragma once

/* One test of one field. A comparison is a plain value. Any thread may call. */

#include "fields/quantity.h"
#include "fields/values.h"

enum {
    VFD_MAX_OPERAND = 200 /* bytes */
};

typedef enum {
    VFD_COMPARISON_ON,
    VFD_COMPARISON_OFF,
    VFD_COMPARISON_CHANGED,
    VFD_COMPARISON_GREATER, /* this and those after it have an operand */
    VFD_COMPARISON_GREATER_OR_EQUAL,
    VFD_COMPARISON_LESS,
    VFD_COMPARISON_LESS_OR_EQUAL,
    VFD_COMPARISON_EQUAL,
    VFD_COMPARISON_NOT_EQUAL,
} VfdComparisonKind;

typedef struct {
    VfdComparisonKind kind;
    char field[VFD_MAX_FIELD_NAME + 1];
    char operand[VFD_MAX_OPERAND + 1]; /* what the field is compared with, or "" */
    VfdQuantity bound;                 /* what the operand means, which gives the type */
} VfdComparison;

/* How a value stands to a bound. */
typedef enum {
    VFD_ORDER_BELOW = -1,
    VFD_ORDER_EQUAL,
    VFD_ORDER_ABOVE,
    VFD_ORDER_NONE, /* they have different types or dimensions */
} VfdOrder;

/* Why a value may not have been compared as the user meant. */
typedef enum {
    VFD_DOUBT_NONE,
    VFD_DOUBT_TYPE,         /* the value has another type, and so no order */
    VFD_DOUBT_DIMENSION,    /* its unit measures something else */
    VFD_DOUBT_UNKNOWN_UNIT, /* the units differ, and only the numbers were compared */
    VFD_DOUBT_MISSING_UNIT, /* one side has a prefix such as kilo, and the other no unit */
    VFD_DOUBT_GROUPING,     /* the value is like "8,200" */
    VFD_DOUBT_DAY_OR_MONTH, /* the value is like "03/04" */
    VFD_DOUBT_CASE,         /* the texts differ only in case */
} VfdDoubt;

/* `field` must be a valid name in lower case. The operand is ignored if the kind has none. Fails,
 * and changes nothing, if the operand is too long. */
gboolean vfd_comparison_init(VfdComparison *self, VfdComparisonKind kind, const char *field,
                             const char *operand, GError **error);

gboolean vfd_comparison_equal(const VfdComparison *a, const VfdComparison *b);
gboolean vfd_comparison_has_operand(const VfdComparison *self);

/* Whether it asks for less or more, rather than for equality. */
gboolean vfd_comparison_orders(const VfdComparison *self);

/* The rest is for comparisons with an operand. Whether a value in that order makes it hold. */
gboolean vfd_comparison_accepts(const VfdComparison *self, VfdOrder order);

/* How a quantity that is not text stands to the bound. `doubt` is set only if there is one. */
VfdOrder vfd_comparison_place(const VfdComparison *self, const VfdQuantity *value, VfdDoubt *doubt);

/* Whether it holds for a value, which must have a text. `doubt` is set as above. */
gboolean vfd_comparison_test(const VfdComparison *self, const VfdValue *value, VfdDoubt *doubt);

/* The same for the fields `time` and `date`. */
gboolean vfd_comparison_test_clock(const VfdComparison *self, VfdInstant now);
