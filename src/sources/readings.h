#pragma once

/* What the system tells of this computer, for machine.c. Each system has a file of its own. Each
 * function returns FALSE if it cannot tell. For the main thread only. */

#include "sources/machine.h"

/* The time since the computer started, in any unit. */
gboolean vfd_read_cpu_time(const VfdMachine *self, VfdUsage *time);
gboolean vfd_read_memory(const VfdMachine *self, VfdUsage *memory);
gboolean vfd_read_uptime(const VfdMachine *self, double *seconds);
gboolean vfd_read_temperature(VfdMachine *self, double *celsius);

/* Sets `why` to a new sentence if the user can mend the failure. */
gboolean vfd_read_traffic(const VfdMachine *self, VfdByteCounts *traffic, char **why);
