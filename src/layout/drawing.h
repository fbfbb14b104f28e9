#pragma once

/* Drawing operations. Shapes set dots and are clipped to the bitmap. The caller releases the
 * returned bitmaps. Any thread may call. */

#include "layout/bitmap.h"

void vfd_draw_line(VfdBitmap *bitmap, VfdPoint from, VfdPoint to);
void vfd_draw_rectangle(VfdBitmap *bitmap, VfdRect box, gboolean filled);
void vfd_draw_ellipse(VfdBitmap *bitmap, VfdRect box, gboolean filled);

/* A mask of the dots that are like the one at `seed` and touch it edge to edge. */
VfdBitmap *vfd_bitmap_flood(const VfdBitmap *bitmap, VfdPoint seed);

typedef enum {
    VFD_TRANSFORM_FLIP_HORIZONTAL,
    VFD_TRANSFORM_FLIP_VERTICAL,
    VFD_TRANSFORM_SHIFT_LEFT, /* by one dot; what leaves comes back on the other side */
    VFD_TRANSFORM_SHIFT_RIGHT,
    VFD_TRANSFORM_SHIFT_UP,
    VFD_TRANSFORM_SHIFT_DOWN,
    VFD_TRANSFORM_INVERT,
} VfdTransform;

VfdBitmap *vfd_bitmap_transform(const VfdBitmap *bitmap, VfdTransform transform);
