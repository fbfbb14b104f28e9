#pragma once

/* Puts into words why a condition may not do what its writer meant. Each function returns new
 * sentences, or NULL if there is nothing to say. Any thread may call. */

#include "fields/condition.h"

/* Warns of a condition that is ambiguous, or that can never hold, whatever its fields' values. The
 * condition may be NULL. */
char *vfd_condition_warning(const VfdCondition *self);

/* Warns of a doubt about a script's value or a sample. The words leave the value out, so that they
 * stay the same while it changes. */
char *vfd_comparison_doubt_warning(const VfdComparison *self, VfdDoubt doubt);

/* Takes over the warning, which may be NULL, and names the screen before it. The screen counts from
 * 0, and is -1 for the shared layers. */
char *vfd_warning_for_screen(int screen, char *warning);
