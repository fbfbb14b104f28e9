#pragma once

/* The fields about this computer. Only Linux has more than the host name. */

#include "layout/values.h"

typedef struct {
    const char *root; /* where /proc and /sys are; NULL for "/" */
    /* The counters at the last measuring. */
    gint64 time;
    double busy, total;
    double received, sent;
    char *sensor; /* the temperature's file; NULL until looked for */
} VfdMachine;

void vfd_machine_clear(VfdMachine *self);

/* Rates are over the time since the last call; `now` is monotonic. */
void vfd_machine_measure_load(VfdMachine *self, VfdValues *values, gint64 now);
void vfd_machine_read_facts(const VfdMachine *self, VfdValues *values, gint64 now);
