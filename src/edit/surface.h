#pragma once

/* What tools and commands draw on: a part of the layout, which the surface presents as a stack of
 * layers. The current screen is one surface, and a glyph is another. A surface never changes, so
 * the undo history can keep it. For the main thread only. */

#include "edit/selection.h"
#include "layers/compose-context.h"

#define VFD_TYPE_SURFACE (vfd_surface_get_type())
G_DECLARE_DERIVABLE_TYPE(VfdSurface, vfd_surface, VFD, SURFACE, GObject)

struct _VfdSurfaceClass {
    GObjectClass parent_class;

    /* Returns the part as a new screen. The selection is adjusted to fit its layers. */
    VfdScreen *(*load)(VfdSurface *self, const VfdLayout *layout, VfdSelectionState *selection);

    /* Writes the changed screen back into the layout, which is safe to change. The surface may
     * replace `*screen` to reorder its layers, and the selection then follows them. */
    void (*store)(VfdSurface *self, VfdLayout *layout, VfdScreen **screen,
                  VfdSelectionState *selection, VfdComposeContext context);

    /* The size and kind of the surface's dots, when the layout is shown on `model`. */
    const VfdModel *(*get_model)(VfdSurface *self, const VfdModel *model);
};
