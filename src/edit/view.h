#pragma once

/* What an editor's canvas shows, and where. Nothing here changes the layout. For the main thread
 * only. */

#include "edit/editor.h"

/* A layer shows unless it is hidden, or its condition fails and it is not being worked on. */
gboolean vfd_view_shows_layer(VfdEditor *editor, int index);

/* Returns the surface's screen, in which the layers that show are free of their conditions. */
VfdScreen *vfd_view_lift_conditions(VfdEditor *editor);

/* The current screen as it would play now, with real values and all conditions. */
VfdFrame vfd_view_compose_real_frame(const VfdEditor *editor);

/* The editor's frame without the layers that show samples. */
VfdFrame vfd_view_compose_unsampled_frame(VfdEditor *editor);

/* Returns that area of the picture without its live layers, which painting must not depend on. */
VfdBitmap *vfd_view_compose_still(VfdEditor *editor, VfdRect area);

/* The box around these layers, or around the selected ones; empty if there are none. */
VfdRect vfd_view_get_bounds(VfdEditor *editor, const VfdIndexSet *layers);
VfdRect vfd_view_get_selection_bounds(VfdEditor *editor);

/* The edges that have handles, which only a single unlocked layer has. */
VfdEdges vfd_view_get_handles(const VfdEditor *editor);

/* The layer that a click on that dot takes, or -1. */
int vfd_view_pick(VfdEditor *editor, VfdPoint point);

/* The dots by which the selection moves and is measured: one, or a cell for characters. */
VfdPoint vfd_view_get_step(const VfdEditor *editor);
