#pragma once

/* Tells where samples show, so that they can be marked. For the main thread only. */

#include "layers/compose-context.h"
#include "layout/layout.h"

/* Whether the layer shows a sample. */
gboolean vfd_layer_shows_sample(const VfdLayer *layer, const VfdComposeContext *context);

/* Whether the screen shows one, in a layer or a symbol, or has a field for which the user has
 * chosen one. */
gboolean vfd_screen_uses_samples(const VfdScreen *screen, const VfdComposeContext *context);
