#pragma once

/* Small pictures of dots, for samples and thumbnails. */

#include <cairo.h>

#include "raster/bitmap.h"

/* A small lit picture of the dots within `area`, scaled to `height` pixels. */
void vfd_dots_paint(cairo_t *cr, const VfdBitmap *dots, VfdRect area, int height);

/* All the dots, one pixel each or shrunk to fit, in the middle of that many pixels. */
void vfd_dots_paint_thumbnail(cairo_t *cr, const VfdBitmap *dots, int width, int height);
