#pragma once

/* From a screen to a frame. Pure functions; a NULL moment is at rest and knows no values. */

#include "compose/compose-context.h"
#include "layout/layout.h"

/* The layer's dots at their place, hidden or blinking or not. */
VfdPatch vfd_layer_render(const VfdLayer *layer, VfdComposeContext *context);

/* What the visible layers make of an area. */
VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area, VfdComposeContext *context);

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model, VfdComposeContext *context);

/* Microseconds until the slowest of its motions repeats; 0 if nothing moves. */
gint64 vfd_screen_period(const VfdScreen *screen, const VfdModel *model, VfdComposeContext context);

VfdBitmap *vfd_frame_to_bitmap(const VfdFrame *frame);

/* A layout that composes to this frame. */
VfdLayout *vfd_layout_new_from_frame(const VfdFrame *frame);
