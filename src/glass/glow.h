#pragma once

/* The glow of lit phosphor. The caller destroys the returned surface. Any thread may call. */

#include <cairo.h>

#include "display/model.h"
#include "raster/bitmap.h"

/* How far light spreads beyond a lit shape, in millimetres. */
#define VFD_GLOW_REACH 1.6

/* The light of a shape, to be added to the glass: its own bright face and the halo around it.
 * `shape` is an A8 surface with room for the halo; `intensity` is from 0 to 1. */
cairo_surface_t *vfd_glow_new(cairo_surface_t *shape, VfdPhosphor phosphor, double intensity,
                              double pixels_per_millimetre);

/* The box around the pixels of a glow that are not black. */
VfdRect vfd_glow_find_lit_part(cairo_surface_t *glow);
