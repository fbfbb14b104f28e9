#pragma once

/* Pictures as C source: XBM, and our header of display RAM. A set bit is lit. */

#include "formats/grey.h"

gboolean vfd_c_array_is(const char *text);
VfdGrey *vfd_c_array_decode(const char *text, GError **error);

/* The identifiers are made from the file's name. */
GBytes *vfd_xbm_encode(const VfdBitmap *dots, const char *path);
GBytes *vfd_header_encode(const VfdBitmap *dots, const char *path);
