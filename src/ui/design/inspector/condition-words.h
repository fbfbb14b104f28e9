#pragma once

/* The conditions that the window offers by name, and the words for any other. A condition may be
 * NULL. The caller releases the returned strings and conditions. */

#include "layers/compose-context.h"
#include "layout/layout.h"

typedef struct {
    const char *label; /* untranslated */
    const char *text;  /* as in a file, or NULL for none; the user may change its operands */
    gboolean has_priority;
    int hold;
} VfdConditionPreset;

/* The table begins with "Always", and ends with a NULL label. */
extern const VfdConditionPreset vfd_condition_presets[];

VfdCondition *vfd_condition_from_preset(const VfdConditionPreset *preset);

/* The preset that has the condition's fields and kinds of comparison, or NULL. */
const VfdConditionPreset *vfd_condition_find_preset(const VfdCondition *condition);

/* Such as "While music plays" or "CPU load > 80". */
char *vfd_condition_describe(const VfdCondition *condition);

/* The same, followed by whether it holds now. */
char *vfd_condition_describe_state(const VfdCondition *condition, gboolean holds);

/* Sentences on whether the condition is true now and why, or on what is doubtful about it. `screen`
 * is as for vfd_condition_holds(). */
char *vfd_condition_explain(const VfdCondition *condition, const VfdScreen *screen,
                            VfdComposeContext context);
