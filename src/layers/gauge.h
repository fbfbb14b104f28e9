#pragma once

/* Draws bars and history graphs. The caller releases the returned bitmaps. For the main thread
 * only. */

#include "layers/compose-context.h"
#include "layers/layer.h"

VfdBitmap *vfd_bar_render(const VfdGauge *gauge, VfdComposeContext *context);
VfdBitmap *vfd_graph_render(const VfdGauge *gauge, VfdComposeContext *context);

/* How many of `steps` the value of the gauge's field fills. */
int vfd_bar_fill(const VfdGauge *gauge, int steps, VfdComposeContext *context);
