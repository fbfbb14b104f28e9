#pragma once

/* Raw display RAM: two bytes a column from left to right, the top dot in the first's high bit.
 * The caller frees what is returned. Any thread may call. */

#include "raster/grey.h"

VfdGrey *vfd_ram_decode(GBytes *bytes, GError **error);
GBytes *vfd_ram_encode(const VfdBitmap *dots);
