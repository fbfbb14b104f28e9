#pragma once

/* Flips and quarter turns. Each takes place within an area, whose middle stays where it is. Any
 * thread may call. */

#include "raster/bitmap.h"

typedef enum {
    VFD_TRANSFORM_FLIP_HORIZONTAL,
    VFD_TRANSFORM_FLIP_VERTICAL,
    VFD_TRANSFORM_TURN_RIGHT, /* clockwise */
    VFD_TRANSFORM_TURN_LEFT,
} VfdTransform;

/* What any sequence of transforms comes to: a horizontal flip or none, and then some turns. */
typedef struct {
    gboolean is_mirrored;
    int turns; /* clockwise quarter turns, from 0 to 3 */
} VfdOrientation;

gboolean vfd_transform_is_turn(VfdTransform transform);
gboolean vfd_orientation_is_upright(VfdOrientation orientation);
VfdOrientation vfd_orientation_transform(VfdOrientation orientation, VfdTransform transform);

/* A rectangle of no size stands for a corner between dots. */
VfdRect vfd_rect_transform(VfdRect rect, VfdTransform transform, VfdRect area);

/* Both replace the patch's dots by new ones. Orienting flips and turns about a corner. */
void vfd_patch_transform(VfdPatch *patch, VfdTransform transform, VfdRect area);
void vfd_patch_orient(VfdPatch *patch, VfdOrientation orientation, VfdPoint corner);
