#pragma once

/* The animation of a drawing or picture, which these functions are given. A still layer counts as
 * an animation of one frame. Ownership and threads are as in layer.h. */

#include "layers/layer.h"

enum {
    VFD_MAX_ANIMATION_LENGTH = 256,
    VFD_DEFAULT_ANIMATION_DURATION = 100, /* milliseconds, of one frame */
};

/* It holds references to its dots and its grey copy. */
typedef struct {
    VfdPatch patch;
    const VfdGrey *grey;
    int duration; /* milliseconds */
} VfdAnimationFrame;

/* Which frames of an animated drawing a command changes. A picture's always change together. */
typedef enum {
    VFD_ANIMATION_WHOLE,
    VFD_ANIMATION_CURRENT,
} VfdAnimationScope;

gboolean vfd_layer_can_animate(const VfdLayer *self);
int vfd_animation_length(const VfdLayer *self);

/* The result borrows from the layer. */
VfdAnimationFrame vfd_animation_get(const VfdLayer *self, int index);

/* Makes that frame current, so that the layer's dots are its dots. */
void vfd_animation_select(VfdLayer *self, int index);

/* Takes new references to what the frame holds. The current frame stays current. */
void vfd_animation_insert(VfdLayer *self, int index, VfdAnimationFrame frame);

/* The animation must have another frame. */
void vfd_animation_remove_current(VfdLayer *self);

/* Leaves only the current frame. */
void vfd_animation_drop(VfdLayer *self);

void vfd_animation_set_duration(VfdLayer *self, int index, int milliseconds);

/* The microseconds that all frames take; 0 if it is not animated. */
gint64 vfd_animation_get_cycle(const VfdLayer *self);

/* The average of frames a second. The layer must be animated. */
double vfd_animation_get_rate(const VfdLayer *self);

/* The frame that shows after `elapsed` microseconds. `wait` is lowered to when the next one does.
 */
int vfd_animation_find(const VfdLayer *self, gint64 elapsed, gint64 *wait);

/* For layer.c: returns a new array like the layer's `animation`. */
GArray *vfd_animation_copy(const VfdLayer *self);
