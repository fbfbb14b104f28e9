#pragma once

/* The drawing, which is the kind of layer that the tools change. Ownership and threads are as in
 * layer.h. */

#include "layers/kind.h"

/* Takes over the reference to `dots`. */
VfdLayer *vfd_layer_new_drawing(VfdBitmap *dots);

/* FALSE for NULL. */
gboolean vfd_layer_is_drawing(const VfdLayer *layer);

/* Makes any layer a drawing, whose current animation frame has these dots. */
void vfd_layer_set_pixels(VfdLayer *self, const VfdPatch *patch);

/* Blends `source` into a drawing, which grows as needed. */
void vfd_layer_stamp(VfdLayer *self, const VfdPatch *source, VfdBlend blend);

/* Returns FALSE, with the drawing as it was, if a file could not hold the result. */
gboolean vfd_drawing_transform(VfdLayer *drawing, VfdTransform transform, VfdRect area,
                               VfdAnimationScope scope);

/* Moves a drawing's dots within the area, where what leaves on one side returns on the other. */
void vfd_drawing_shift(VfdLayer *drawing, VfdPoint by, VfdRect area, VfdAnimationScope scope);
