#pragma once

/* Draws a layer of any kind. A NULL context has no motion and no values. For the main thread only.
 */

#include "layers/kind.h"

/* Returns the layer's dots at their place, even if the layer is hidden or blinking. The caller
 * clears the patch. */
VfdPatch vfd_layer_render(const VfdLayer *layer, VfdComposeContext *context);

/* Whether the layer is made of cells on this model, rather than of dots. */
gboolean vfd_layer_uses_cells(const VfdLayer *layer, const VfdModel *model);

/* Whether any of its dots lies beyond the display of the context's model. */
gboolean vfd_layer_leaves_display(const VfdLayer *layer, VfdComposeContext *context);
