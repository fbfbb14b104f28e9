#pragma once

/* Drawing operations. Shapes set dots and are clipped to the bitmap. The caller releases the
 * returned bitmaps. Any thread may call. */

#include "raster/bitmap.h"

void vfd_draw_line(VfdBitmap *bitmap, VfdPoint from, VfdPoint to);
void vfd_draw_rectangle(VfdBitmap *bitmap, VfdRect box, gboolean filled);
void vfd_draw_ellipse(VfdBitmap *bitmap, VfdRect box, gboolean filled);

/* A mask of the dots that are like the one at `seed` and touch it edge to edge. */
VfdBitmap *vfd_bitmap_flood(const VfdBitmap *bitmap, VfdPoint seed);

/* A copy in which each dot has grown to a brush of that size, whose corners are cut from size 4. */
VfdBitmap *vfd_bitmap_thicken(const VfdBitmap *bitmap, int size);
