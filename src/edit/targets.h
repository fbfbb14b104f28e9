#pragma once

/* Which of the surface's layers a command or a tool may act on. For the main thread only. */

#include "edit/editor.h"

/* What layer commands act on: the selected layers, or else the current one. */
VfdIndexSet vfd_targets_get(const VfdEditor *editor);
VfdIndexSet vfd_targets_get_unlocked(const VfdEditor *editor);
gboolean vfd_targets_any_unlocked(const VfdEditor *editor);

/* The unlocked targets, for a command. If all are locked, the editor gives a notice. */
VfdIndexSet vfd_targets_take(VfdEditor *editor);

/* What picture commands act on where there is no marquee: the selected layers, or else all of the
 * screen's own that are free. */
VfdIndexSet vfd_targets_take_for_picture(VfdEditor *editor);

/* Those of the lowest `count` layers that are neither hidden nor locked. */
VfdIndexSet vfd_targets_find_free(const VfdEditor *editor, int count);

/* Whether a tool may change a layer that the user has not chosen. A shared layer belongs to other
 * screens too, so it is spared unless the current layer is shared. */
gboolean vfd_targets_may_change(const VfdEditor *editor, const VfdLayer *layer);

/* An erasure is a drawing that masks nothing but the layer just below it, and goes wherever that
 * layer goes. The second function adds the erasures of these layers to the set. */
gboolean vfd_targets_is_erasure(VfdEditor *editor, int index);
VfdIndexSet vfd_targets_add_erasures(VfdEditor *editor, VfdIndexSet layers);
