#pragma once

/* Finds serial ports without opening any, since opening a port restarts many boards. That rules out
 * libserialport's listing. Each system has a file that implements this. Any thread may call. */

#include "transport/device-info.h"

/* Appends a new VfdDeviceInfo for each of the system's ports. */
void vfd_ports_list(GPtrArray *devices);

/* A new VfdDeviceInfo for the port of that name, which may be a link; NULL if there is no such
 * port. */
VfdDeviceInfo *vfd_ports_find(const char *name);
