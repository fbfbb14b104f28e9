#pragma once

/* Drawing operations. Shapes set dots and are clipped to the bitmap. */

#include "layout/bitmap.h"

void vfd_draw_line(VfdBitmap *bitmap, VfdPoint from, VfdPoint to);
