#pragma once

/* The frames of an animated drawing or picture. A layer that is not animated counts as one frame.
 * Ownership and threads are as in layer.h. */

#include "layers/layer.h"

gboolean vfd_layer_can_animate(const VfdLayer *self);
int vfd_layer_count_frames(const VfdLayer *self);

/* The result borrows from the layer. */
VfdLayerFrame vfd_layer_get_frame(const VfdLayer *self, int index);

/* Makes that frame current, so that the layer's dots are its dots. */
void vfd_layer_select_frame(VfdLayer *self, int index);

/* Takes new references to what the frame holds. The current frame stays current. */
void vfd_layer_insert_frame(VfdLayer *self, int index, VfdLayerFrame frame);

/* The layer must have another. */
void vfd_layer_remove_current_frame(VfdLayer *self);

/* Leaves only the current frame. */
void vfd_layer_drop_frames(VfdLayer *self);

void vfd_layer_set_frame_duration(VfdLayer *self, int index, int milliseconds);

/* The microseconds that all frames take; 0 if it is not animated. */
gint64 vfd_layer_get_cycle(const VfdLayer *self);

/* The average of frames a second. The layer must be animated. */
double vfd_layer_get_frame_rate(const VfdLayer *self);

/* The frame that shows after `elapsed` microseconds. `wait` is lowered to when the next one does.
 */
int vfd_layer_find_frame(const VfdLayer *self, gint64 elapsed, gint64 *wait);

/* For layer.c: returns a new array like the layer's `frames`. */
GArray *vfd_layer_copy_frames(const VfdLayer *self);
