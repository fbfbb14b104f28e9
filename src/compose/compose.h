#pragma once

/* Turns a screen into a frame. The result depends only on the arguments, and a NULL context has
 * no motion and no values. The caller releases the returned patches, bitmaps and layouts. For
 * the main thread only, since text needs fonts. */

#include "layers/render.h"
#include "layout/layout.h"

/* Returns what the visible layers make of an area, which may reach off the display. */
VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area, VfdComposeContext *context);

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model, VfdComposeContext *context);

/* The same for a screen of a layout, with the layout's glyphs and shared layers. */
VfdFrame vfd_compose_screen(const VfdLayout *layout, int index, const VfdModel *model,
                            VfdComposeContext *context);

/* Draws just the shared layers of a combined screen over a frame. */
void vfd_compose_shared_layers(const VfdScreen *screen, VfdFrame *frame,
                               VfdComposeContext *context);

/* The context's `elapsed` at which each of the screen's own scrolling texts has first shown its
 * end, after `after`. It is `after` if nothing scrolls. */
gint64 vfd_screen_find_end_of_text(const VfdScreen *screen, VfdComposeContext *context,
                                   gint64 after);

/* Microseconds until the slowest of its motions repeats; 0 if nothing moves. */
gint64 vfd_screen_period(const VfdScreen *screen, const VfdModel *model, VfdComposeContext context);

/* A layout that composes to this frame. */
VfdLayout *vfd_layout_new_from_frame(const VfdFrame *frame);
