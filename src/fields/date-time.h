#pragma once

/* Reads and orders dates and times of day as people and their scripts write them. The texts must
 * have no blanks at their ends. Any thread may call. */

#include "base/instant.h"

typedef enum {
    VFD_YEAR,
    VFD_MONTH,
    VFD_DAY,
    VFD_HOUR,
    VFD_MINUTE,
    VFD_SECOND,
    VFD_DATE_TIME_PARTS
} VfdDateTimePart;

/* A plain value. */
typedef struct {
    int parts[VFD_DATE_TIME_PARTS]; /* -1 for those that were not written */
    gboolean is_ambiguous;          /* the day and the month could be swapped */
} VfdDateTime;

/* How much a text must look like a date or a time to be read as one. */
typedef enum {
    VFD_READ_STRICTLY,
    VFD_READ_LOOSELY, /* one is expected, so "7" and "7.30" are times, and "2027" is a date */
} VfdStrictness;

/* Reads "7:00", "07:00:30", "6 PM", "18h30" and "noon". The hour may be past 23, as in a timer's
 * "45:10". */
gboolean vfd_time_parse(const char *text, VfdStrictness strictness, VfdDateTime *time);

/* Reads "2026-12-24", "24.12.2026", "12/24" and "Dec 24", each of which a time may follow. Where
 * the order is in doubt, the month comes first. */
gboolean vfd_date_parse(const char *text, VfdStrictness strictness, VfdDateTime *date);

VfdDateTime vfd_date_time_from_instant(VfdInstant instant);

/* Returns the instant with those parts of its local date and time replaced that `self` has. A day
 * or an hour that is too large counts as the last. */
VfdInstant vfd_date_time_apply(const VfdDateTime *self, VfdInstant instant);

/* Returns -1, 0 or 1 as the value is before, within or after the bound. Only the parts that the
 * bound has count, so all of 7:00 is one time, and "Dec 24" comes every year. */
int vfd_date_time_compare(const VfdDateTime *value, const VfdDateTime *bound);

gboolean vfd_date_time_has_same_parts(const VfdDateTime *a, const VfdDateTime *b);
