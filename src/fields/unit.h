#pragma once

/* The units of numbers, and converting between them. A unit is a plain value. Any thread may call.
 */

#include <glib.h>

typedef enum {
    VFD_DIMENSION_NONE,       /* the number has no unit */
    VFD_DIMENSION_UNKNOWN,    /* a word that we cannot convert, such as "steps" */
    VFD_DIMENSION_MULTIPLIER, /* a prefix alone, as in "12k" */
    VFD_DIMENSION_PERCENT,
    VFD_DIMENSION_TEMPERATURE,
    VFD_DIMENSION_TIME,
    VFD_DIMENSION_DATA, /* an amount, or an amount a second */
    VFD_DIMENSION_POWER,
    VFD_DIMENSION_ENERGY,
    VFD_DIMENSION_VOLTAGE,
    VFD_DIMENSION_CURRENT,
    VFD_DIMENSION_FREQUENCY,
    VFD_DIMENSION_LENGTH,
    VFD_DIMENSION_SPEED,
    VFD_DIMENSION_MASS,
    VFD_DIMENSION_VOLUME,
    VFD_DIMENSION_PRESSURE,
} VfdDimension;

typedef struct {
    VfdDimension dimension;
    double prefix;         /* 1,000 for "kW", and 1 for "W" */
    double factor, offset; /* these turn a number without the prefix into the dimension's base */
    gboolean is_guessed;   /* it is known only in another case, as with "w" */
    char name[32];         /* as it was written */
} VfdUnit;

/* Any word is a unit, and "" is none. */
VfdUnit vfd_unit_parse(const char *word);

/* Settles what a unit means beside another: "m" is a minute beside "h", but a million beside "kB".
 */
VfdUnit vfd_unit_interpret(const VfdUnit *self, const VfdUnit *other);

/* Whether two units of VFD_DIMENSION_UNKNOWN are one word, apart from case and a plural's s. */
gboolean vfd_unit_names_match(const VfdUnit *a, const VfdUnit *b);

/* The units must have one dimension, unless one of them is a multiplier. */
double vfd_unit_convert(double number, const VfdUnit *from, const VfdUnit *to);
