#pragma once

/* Bars and history graphs. */

#include "compose/compose-context.h"
#include "layout/layer.h"

VfdBitmap *vfd_bar_render(const VfdGauge *gauge, VfdComposeContext *context);
VfdBitmap *vfd_graph_render(const VfdGauge *gauge, VfdComposeContext *context);

/* How many of `steps` its value fills. */
int vfd_bar_fill(const VfdGauge *gauge, int steps, VfdComposeContext *context);
