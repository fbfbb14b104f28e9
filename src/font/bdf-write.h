#pragma once

/* Writes fonts as BDF 2.1, in Unicode. Any thread may call. */

#include "font/layout-font.h"

/* The error names the file. */
gboolean vfd_bdf_save(const VfdLayoutFont *font, const char *path, GError **error);
