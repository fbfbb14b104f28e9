#pragma once

/* Reads the fields about this computer into a VfdValues. Only Linux and Windows have more than the
 * host name and the disk. A VfdMachine starts as all zeroes, and the caller clears it. For the main
 * thread only.
 */

#include "fields/values.h"

typedef struct {
    double used, total;
} VfdUsage;

typedef struct {
    double received, sent;
} VfdByteCounts;

typedef struct {
    const char *root; /* where /proc and /sys are; NULL for "/" */
    /* The counters at the last measuring. */
    gint64 time;
    VfdUsage cpu_time;
    VfdByteCounts traffic;
    char *sensor; /* the temperature's file; NULL until looked for */
} VfdMachine;

void vfd_machine_clear(VfdMachine *self);

/* Sets the fields of VFD_SOURCE_LOAD. Rates are over the time since the last call, and `now` is
 * monotonic. */
void vfd_machine_measure_load(VfdMachine *self, VfdValues *values, gint64 now);

/* Sets the fields of VFD_SOURCE_MACHINE. */
void vfd_machine_read_facts(const VfdMachine *self, VfdValues *values, gint64 now);
