#pragma once

/* The conditions that the window offers by name, and the words for any other. The caller frees the
 * returned strings. */

#include "fields/condition.h"

typedef struct {
    const char *label;      /* untranslated */
    VfdCondition condition; /* the user may change its operand */
    gboolean has_priority;
} VfdConditionPreset;

/* The table begins with "Always", and ends with a NULL label. */
extern const VfdConditionPreset vfd_condition_presets[];

/* The preset that differs from the condition by its operand at most, or NULL. */
const VfdConditionPreset *vfd_condition_find_preset(const VfdCondition *condition);

/* Such as "While music plays" or "CPU load > 80". */
char *vfd_condition_describe(const VfdCondition *condition);

/* The same, followed by whether it holds now. */
char *vfd_condition_describe_state(const VfdCondition *condition, gboolean holds);
