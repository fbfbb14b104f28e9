#pragma once

/* Reads the computer's batteries, on Linux and Windows. For the main thread only. */

#include "fields/values.h"

/* Sets the fields of VFD_SOURCE_BATTERY. `root` is where /sys is, and `now` is monotonic. */
void vfd_battery_read(const char *root, VfdValues *values, gint64 now);
