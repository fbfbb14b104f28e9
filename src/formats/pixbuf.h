#pragma once

/* All that gdk-pixbuf reads. Bright is lit and transparent is dark, except that one-colour
 * artwork on transparency is lit where it is opaque. */

#include <cairo.h>
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "formats/grey.h"

VfdGrey *vfd_pixbuf_decode(GBytes *bytes, GError **error);
VfdGrey *vfd_pixbuf_to_grey(const GdkPixbuf *pixbuf);

/* White on black, one pixel a dot. */
GBytes *vfd_png_encode(const VfdBitmap *dots);
GBytes *vfd_png_encode_surface(cairo_surface_t *surface);
