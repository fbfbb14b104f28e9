#pragma once

/* Portable bitmaps, plain (P1) and raw (P4). A set bit is lit. The caller frees what is
 * returned. Any thread may call. */

#include "raster/grey.h"

gboolean vfd_pbm_detect_plain(const char *text);
gboolean vfd_pbm_detect_raw(GBytes *bytes);
VfdGrey *vfd_pbm_decode_plain(const char *text, GError **error);
VfdGrey *vfd_pbm_decode_raw(GBytes *bytes, GError **error);

/* Encodes the dots as a plain PBM, with one row a line. */
GBytes *vfd_pbm_encode(const VfdBitmap *dots);
