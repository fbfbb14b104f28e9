#pragma once

/* Bars and history graphs. */

#include "layout/layer.h"
#include "render/moment.h"

VfdBitmap *vfd_bar_render(const VfdGauge *gauge, VfdMoment *moment);
VfdBitmap *vfd_graph_render(const VfdGauge *gauge, VfdMoment *moment);

/* How many of `steps` the field's value fills, on its natural scale or else as a percentage. */
int vfd_meter_fill(const char *field, int steps, VfdMoment *moment);
