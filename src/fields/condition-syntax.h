#pragma once

/* Conditions as a layout's "when" spells them, which leaves out their hold. The text must be UTF-8.
 * The caller releases what is returned. Any thread may call. */

#include "fields/condition.h"

/* Reads comparisons such as "FIELD", "not FIELD", "changed FIELD" and "FIELD > 80", joined all by
 * "and" or all by "or". Returns NULL with an error for anything else. */
VfdCondition *vfd_condition_parse(const char *text, GError **error);

/* Reads the one comparison of a layout before version 4, whose value may have "and" and "or" in it.
 * `has_joining_word` tells whether it does so outside quotes. */
VfdCondition *vfd_condition_parse_single(const char *text, gboolean *has_joining_word,
                                         GError **error);

/* Both return the text that parses to their argument, which must not be NULL. */
char *vfd_condition_format(const VfdCondition *self);
char *vfd_comparison_format(const VfdComparison *self);
