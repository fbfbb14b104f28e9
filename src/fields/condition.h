#pragma once

/* The condition under which a screen plays or a layer shows. It is a plain value, and all zeroes
 * always holds. The caller frees the returned strings. Any thread may call. */

#include "fields/fields.h"

enum {
    VFD_MAX_OPERAND = 200 /* bytes */
};

typedef enum {
    VFD_CONDITION_ALWAYS,
    VFD_CONDITION_ON,
    VFD_CONDITION_OFF,
    VFD_CONDITION_CHANGED,
    VFD_CONDITION_GREATER, /* this and those after it have an operand */
    VFD_CONDITION_GREATER_OR_EQUAL,
    VFD_CONDITION_LESS,
    VFD_CONDITION_LESS_OR_EQUAL,
    VFD_CONDITION_EQUAL,
    VFD_CONDITION_NOT_EQUAL,
} VfdConditionKind;

typedef struct {
    VfdConditionKind kind;
    char field[VFD_MAX_FIELD_NAME + 1];
    char operand[VFD_MAX_OPERAND + 1]; /* what the field is compared with */
} VfdCondition;

/* Reads "FIELD", "not FIELD", "changed FIELD" or a comparison such as "FIELD > 80". */
gboolean vfd_condition_parse(const char *text, VfdCondition *condition, GError **error);

/* Returns the text that parses to the condition, which must have a field. */
char *vfd_condition_format(const VfdCondition *self);

gboolean vfd_condition_equal(const VfdCondition *a, const VfdCondition *b);
gboolean vfd_condition_is_set(const VfdCondition *self);
gboolean vfd_condition_has_operand(const VfdCondition *self);

/* Fails, and changes nothing, if the text is too long. */
gboolean vfd_condition_set_operand(VfdCondition *self, const char *text, GError **error);

/* The operand as a number, which a percent or degree sign may follow; NAN if it is text. */
double vfd_condition_get_number(const VfdCondition *self);
