#pragma once

/* Draws the glass, which is the picture of a lit module, at one size. Dots fall on whole pixels,
 * so they are sharp and all alike. The caller frees the glass, and uses it from one thread. */

#include <cairo.h>

#include "display/frame.h"
#include "raster/bitmap.h"

typedef struct VfdGlass VfdGlass;

/* The pitch is the number of pixels from one dot to the next. This returns that of the largest
 * glass that fits, and at least 1. */
int vfd_glass_pitch_for_size(const VfdModel *model, int width, int height);
int vfd_glass_width_for_pitch(const VfdModel *model, int pitch);
int vfd_glass_height_for_pitch(const VfdModel *model, int pitch);

VfdGlass *vfd_glass_new(const VfdModel *model, int pitch);
void vfd_glass_free(VfdGlass *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdGlass, vfd_glass_free)

/* Repaints what differs from the last frame, and tells where unless `repainted` is NULL. The
 * glass owns the returned surface, which is opaque ARGB32. */
cairo_surface_t *vfd_glass_draw(VfdGlass *self, const VfdFrame *frame, VfdRect *repainted);

/* From millimetres on the glass to pixels of the surface. */
cairo_matrix_t vfd_glass_get_matrix(const VfdGlass *self);

/* The pixels of a dot of the canvas; empty if it is not on the glass. A character of segments is
 * its cell's first dot. */
VfdRect vfd_glass_get_dot_area(const VfdGlass *self, int x, int y);
