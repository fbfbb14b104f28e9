#pragma once

/* From a screen to a frame. Pure functions. */

#include "layout/layout.h"

/* The layer's dots at their place, hidden or not. */
VfdPatch vfd_layer_render(const VfdLayer *layer);

/* What the visible layers make of an area, or of the model's dots. */
VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area);
VfdBitmap *vfd_compose_dots(const VfdScreen *screen, const VfdModel *model);

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model);

VfdBitmap *vfd_frame_to_bitmap(const VfdFrame *frame);
void vfd_frame_set_dots(VfdFrame *frame, const VfdBitmap *dots);

/* A layout that composes to this frame. */
VfdLayout *vfd_layout_new_from_frame(const VfdFrame *frame);
