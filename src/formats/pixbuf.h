#pragma once

/* All that gdk-pixbuf reads, and the writing of PNG. Any thread may call. The caller frees what
 * is returned. */

#include <cairo.h>

#include "raster/grey.h"

VfdGrey *vfd_pixbuf_decode(GBytes *bytes, GError **error);

/* White on black, one pixel a dot. */
GBytes *vfd_png_encode(const VfdBitmap *dots);
GBytes *vfd_png_encode_surface(cairo_surface_t *surface);
