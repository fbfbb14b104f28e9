#pragma once

/* Small pictures of dots, for samples and thumbnails. */

#include <cairo.h>

#include "layout/bitmap.h"

/* A small lit picture of the dots within `area`, scaled to `height` pixels. */
void vfd_dots_paint(cairo_t *cr, const VfdBitmap *dots, VfdRect area, int height);
