#pragma once

/* What the text on either side of a comparison means. A quantity is a plain value. Any thread may
 * call. */

#include "fields/date-time.h"
#include "fields/fields.h"
#include "fields/unit.h"

typedef enum {
    VFD_QUANTITY_TEXT,
    VFD_QUANTITY_NUMBER,
    VFD_QUANTITY_TIME, /* of day */
    VFD_QUANTITY_DATE,
} VfdQuantityType;

typedef struct {
    VfdQuantityType type;
    VfdDateTime date_time;

    double number;
    VfdUnit unit;
    char ambiguous_mark;     /* as in VfdNumber */
    gboolean has_more_words; /* after the unit */
    gboolean is_unit_joined; /* no blank stands before it, as in "12b" */
} VfdQuantity;

/* Returns a new copy in which texts that look the same are the same: accents are composed, blanks
 * are single and plain, quotes and dashes are ASCII's, and nothing is invisible. */
char *vfd_text_fold_lookalikes(const char *text);

/* Reads a text that has been folded so. `field` is the one of ours that it is meant for, or NULL:
 * "1:30" is a time of day, but for `position` it is 90 seconds. */
VfdQuantity vfd_quantity_read(const char *text, const VfdField *field);

/* The same where a number is expected, so that "10/12" is 10 of 12 rather than a date. */
VfdQuantity vfd_quantity_read_number(const char *text, const VfdField *field);

/* A number of that field, in the field's own unit. */
VfdQuantity vfd_quantity_of_field(const VfdField *field, double number);
