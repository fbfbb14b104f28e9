#pragma once

#include <glib.h>

/* A moment on both clocks, in microseconds. Time is a parameter, so that tests can set it. */
typedef struct {
    gint64 monotonic;
    gint64 local; /* since the epoch, with the time zone's offset added */
    gint64 utc_offset;
    const char *zone; /* such as "CET"; interned, or NULL if it has no name */
} VfdInstant;

typedef VfdInstant (*VfdTimeSource)(void);

VfdInstant vfd_instant_now(void);
