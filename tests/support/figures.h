#pragma once

/* What the benchmarks share. */

#include <glib.h>

#define NO_LIMIT G_MAXDOUBLE

/* Prints a figure, and whether it is within its limit. */
void figure(const char *what, double value, const char *unit, double limit);

/* The exit status: a failure if any figure was over. */
int verdict(void);

/* Samples are a GArray of double. */
GArray *samples_new(void);
void samples_add(GArray *samples, double value);
double percentile(GArray *samples, double percent);

double milliseconds_since(gint64 monotonic);

/* Of a process, over all its threads. */
double cpu_seconds(const char *pid);
double resident_megabytes(const char *pid);
