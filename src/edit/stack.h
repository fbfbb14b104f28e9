#pragma once

/* Steps of an edit that add, remove and move the surface's layers. The selection and the current
 * layer stay on their layers. Nothing here commits. For the main thread only. */

#include "edit/editor.h"

/* Whether the screen can take that many more layers. If not, the editor gives a notice. */
gboolean vfd_stack_check_room(VfdEditor *editor, int count);

/* Takes over the layer, and returns it, or NULL if the screen is full. */
VfdLayer *vfd_stack_insert(VfdEditor *editor, int index, VfdLayer *layer);
VfdLayer *vfd_stack_insert_drawing(VfdEditor *editor, int index, VfdBlend blend);

/* Takes over the layer, puts it in free room above the screen's own, and selects it. Returns FALSE
 * if the screen is full. */
gboolean vfd_stack_put_on_top(VfdEditor *editor, VfdLayer *layer);

void vfd_stack_remove(VfdEditor *editor, VfdIndexSet layers);

/* Moves the layers by that many dots, with their erasures. */
void vfd_stack_move(VfdEditor *editor, const VfdIndexSet *layers, VfdPoint by);
