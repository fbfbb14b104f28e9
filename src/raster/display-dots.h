#pragma once

/* Converts between bitmaps and the dots of a display. The caller releases the returned bitmaps. Any
 * thread may call. */

#include "display/frame.h"
#include "raster/bitmap.h"

/* The dots of a model, as a rectangle. */
VfdRect vfd_model_area(const VfdModel *model);

/* Convert the top left 5 by 7 dots of a bitmap to a user glyph, and back. */
VfdGlyphDots vfd_bitmap_to_glyph(const VfdBitmap *dots);
VfdBitmap *vfd_glyph_to_bitmap(VfdGlyphDots glyph);

VfdBitmap *vfd_frame_to_bitmap(const VfdFrame *frame);
