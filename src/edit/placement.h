#pragma once

/* Finds room for a new layer. For the main thread only. */

#include "layers/compose-context.h"
#include "layout/layout.h"

/* Moves the layer, which is not on the screen yet, to where it covers least of the others. A gauge
 * is narrowed if that lets it fit, and on a mostly lit screen the layer is made to erase. */
void vfd_place_layer(VfdLayer *layer, const VfdScreen *screen, VfdComposeContext *context);
