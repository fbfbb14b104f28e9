#pragma once

/* Snaps a box that is being dragged to the edges and middles of others. Any thread may call. */

#include "layers/geometry.h"

/* The lines that a box has snapped to. They count half dots, since a middle may lie within a dot.
 */
typedef struct {
    gboolean has_x, has_y;
    int x, y;
} VfdGuides;

/* Returns how much further the box must move to snap, which is one dot at most each way. `targets`
 * is a GArray of VfdRect. Only `edges` can snap, and the middle does where both of its edges can.
 */
VfdPoint vfd_snap(VfdRect box, VfdEdges edges, const GArray *targets, VfdGuides *guides);
