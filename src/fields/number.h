#pragma once

/* Reads numbers as people and their scripts write them. Any thread may call. */

#include <glib.h>

typedef struct {
    double value; /* NAN if there is no number */
    gsize length; /* of its text, in bytes */
    /* The period or comma of a number such as "8,200", or 0. `value` takes that mark for the
     * decimal one, but it may as well group the digits of a number 1,000 times as large. */
    char ambiguous_mark;
} VfdNumber;

/* Reads the number that begins the text, as in "42.5%", "−42,5 °C", "1,234.5" and "8 200". */
VfdNumber vfd_number_scan(const char *text);

/* Returns just the value of that number. */
double vfd_read_number(const char *text);
