#pragma once

/* What the user has chosen in an editor. One screen and one of its layers are current. Besides, any
 * screens are selected, and either any of the current screen's layers or the dots within a marquee.
 * For the main thread only.
 *
 * Commands and tools change the selection during an edit. Its properties are announced when the
 * editor shows that edit, so that a handler always finds them in step with the layout.
 *
 * Read-only properties:
 *   "screen", "layer"    the indices of the current ones
 *   "screens", "layers"  a const VfdIndexSet * of the selected ones
 *   "marquee"            a const VfdRect *, which is empty if there is none
 *
 * The property "all-frames" makes the picture commands change every frame of an animation. */

#include <glib-object.h>

#include "base/index-set.h"
#include "layout/layout.h"

#define VFD_TYPE_SELECTION (vfd_selection_get_type())
G_DECLARE_FINAL_TYPE(VfdSelection, vfd_selection, VFD, SELECTION, GObject)

/* The part of the selection that undo restores. A plain value. */
typedef struct {
    int screen;
    VfdIndexSet screens; /* includes the current one */
    int layer;           /* -1 on a screen without layers */
    VfdIndexSet layers;
    int screen_layer; /* the layer to go back to while another surface than the screen is open */
} VfdSelectionState;

/* The layout always holds the finished picture. Once the marquee's contents have been lifted, they
 * are also kept apart, so that the next move spoils nothing that the last one passed over. */
typedef struct {
    VfdRect area;
    GPtrArray *floating; /* the contents at their layers' indices, with NULL between; or NULL */
    VfdScreen *beneath;  /* the screen without the lifted dots; or NULL */
} VfdMarquee;

VfdSelection *vfd_selection_new(void);

/* The selection owns both, and they may be changed during an edit. */
VfdSelectionState *vfd_selection_get_state(VfdSelection *self);
VfdMarquee *vfd_selection_get_marquee(VfdSelection *self);

gboolean vfd_selection_has_layers(const VfdSelection *self);
gboolean vfd_selection_has_marquee(const VfdSelection *self);
gboolean vfd_selection_has_all_frames(const VfdSelection *self);

/* Selects these layers and removes the marquee. The current layer stays current if it is among
 * them, and otherwise the topmost of them becomes so. */
void vfd_selection_set_layers(VfdSelection *self, VfdIndexSet layers);

/* Anchoring forgets that the marquee's contents were lifted. Removing also empties its area. */
void vfd_selection_anchor_marquee(VfdSelection *self);
void vfd_selection_remove_marquee(VfdSelection *self);

/* Notifies of each property that differs from when this was last called. For the editor. */
void vfd_selection_announce(VfdSelection *self);
