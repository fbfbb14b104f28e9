#pragma once

/* The picture, which is a layer of imported dots. It may keep a grey copy, from which its dots are
 * made afresh when it is resized or restyled. Ownership and threads are as in layer.h. */

#include "layers/stored-dots.h"

enum {
    VFD_DEFAULT_THRESHOLD = 50
};

/* How a picture's grey copy becomes its dots. */
typedef struct {
    VfdDither dither;
    int threshold; /* percent of brightness from which a dot is lit */
    gboolean inverse;
} VfdPictureStyle;

/* Takes over the reference to `dots`, which were made in that style. */
VfdLayer *vfd_layer_new_picture(VfdBitmap *dots, VfdPictureStyle style);

/* Returns NULL if the layer is NULL or no picture. */
const VfdPictureStyle *vfd_layer_get_picture_style(const VfdLayer *layer);

/* Makes the dots of a picture's whole animation afresh from the grey copies, at that size before
 * any turn. */
void vfd_layer_adjust_picture(VfdLayer *self, VfdPictureStyle style, int width, int height);
