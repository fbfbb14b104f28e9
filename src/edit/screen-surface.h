#pragma once

/* The current screen as a surface. The layout's shared layers follow the screen's own, and are
 * edited like them. For the main thread only. */

#include "edit/surface.h"

#define VFD_TYPE_SCREEN_SURFACE (vfd_screen_surface_get_type())
G_DECLARE_FINAL_TYPE(VfdScreenSurface, vfd_screen_surface, VFD, SCREEN_SURFACE, VfdSurface)

VfdSurface *vfd_screen_surface_new(void);

/* Moves the shared layers above the screen's own, and the selection with them. Returns whether any
 * had to move, in which case `*screen` may have been replaced by a copy. */
gboolean vfd_keep_shared_layers_on_top(VfdScreen **screen, VfdSelectionState *selection);
