#pragma once

/* Valid files that gdk-pixbuf's own loaders refuse or misread, turned into ones that they read.
 * Both return new bytes, or NULL for a file of any other kind. Any thread may call. */

#include <glib.h>

/* The largest picture in an icon or cursor file, if that is stored as a PNG. */
GBytes *vfd_ico_extract_png(GBytes *bytes);

/* A BMP of 16 or more bits a pixel, without the unused palette or gap before its pixels. */
GBytes *vfd_bmp_close_gap(GBytes *bytes);
