#pragma once

/* Pictures as C source, in which a set bit is lit: XBM, whose bytes begin with their low bit;
 * the arrays of image2cpp and Adafruit GFX, whose bytes begin with their high bit; and our
 * header of display RAM. The caller frees what is returned. Any thread may call. */

#include "raster/grey.h"

gboolean vfd_c_array_detect(const char *text);

/* Decodes the first array of a text that vfd_c_array_detect() accepts. `warning` gets a new
 * sentence if there are more. */
VfdGrey *vfd_c_array_decode(const char *text, gboolean is_named_xbm, char **warning,
                            GError **error);

/* The identifiers are made from the file's name. */
GBytes *vfd_xbm_encode(const VfdBitmap *dots, const char *path);
GBytes *vfd_c_array_encode(const VfdBitmap *dots, const char *path);
