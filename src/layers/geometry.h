#pragma once

/* Where a layer is, and how it is resized, flipped, turned and inverted while it stays what it is.
 * The context gives the model and the size of live text. For the main thread only. */

#include "layers/kind.h"

/* The box that outlines the layer: around the dots of a drawing, and else its whole area. */
VfdRect vfd_layer_get_bounds(const VfdLayer *layer, VfdComposeContext *context);

/* The box around the dots that the layer now has. */
VfdRect vfd_layer_get_ink(const VfdLayer *layer, VfdComposeContext *context);

/* Which edges can be moved to resize it. A text has those at its ends, and a drawing has none. */
VfdEdges vfd_layer_get_edges(const VfdLayer *layer, const VfdModel *model);

/* Gives the layer as much of that size as it can take. `moved` are the edges that give way if it
 * cannot take all; the opposite ones end up where `bounds` has them. */
void vfd_layer_set_bounds(VfdLayer *layer, VfdRect bounds, VfdEdges moved,
                          VfdComposeContext *context);

/* The characters of a character module cannot be flipped or turned, so a flip only changes their
 * place. Returns FALSE, with the layer as it was, if it cannot be done. */
gboolean vfd_layer_transform(VfdLayer *layer, VfdTransform transform, VfdRect area,
                             VfdAnimationScope scope, VfdComposeContext *context);

/* Swaps lit and dark within the layer's bounds. Returns FALSE for characters, which cannot. */
gboolean vfd_layer_invert(VfdLayer *layer, VfdAnimationScope scope, VfdComposeContext *context);
