#pragma once

/* A large picture as small tiles. Those that stay the same from one frame to the next are
 * neither copied nor, by the software renderer, drawn again. */

#include <gtk/gtk.h>

#include "raster/bitmap.h"

typedef struct {
    GPtrArray *nodes; /* of GskRenderNode, row by row; NULL until the first update */
    VfdRect area;
} VfdTiles;

/* Takes from the opaque ARGB32 `picture` what `damage` touches, or all if its size is new. */
void vfd_tiles_update(VfdTiles *self, cairo_surface_t *picture, VfdRect damage);

/* One unit is one pixel of the picture. */
void vfd_tiles_snapshot(const VfdTiles *self, GtkSnapshot *snapshot);
void vfd_tiles_clear(VfdTiles *self);
