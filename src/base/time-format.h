#pragma once

#include "base/instant.h"

/* Formats the local time as GNU date does, with all its conversions and flags, on any system.
 * GLib's formatter knows only some of them, and each C library knows others. Returns a new string,
 * or NULL with an error that names the unknown conversion. Any thread may call. */
char *vfd_time_format(VfdInstant instant, const char *format, GError **error);
