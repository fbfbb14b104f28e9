#pragma once

/* What the kinds that store dots have in common. The caller releases the returned bitmaps, even
 * after an error. Threads are as in kind.h. */

#include "layers/kind.h"

enum {
    VFD_MAX_PICTURE_SIDE = 512 /* of a resized picture in dots, and of its grey copy in pixels */
};

/* These use the rows under the object's key "dots". */
VfdBitmap *vfd_dots_read(const VfdJsonObject *json, int max_width);
void vfd_dots_write(json_t *json, const VfdBitmap *dots);

/* Gives a layer a copy of this grey picture, and leaves its dots. */
void vfd_layer_set_grey(VfdLayer *self, const VfdGrey *grey);

/* For a kind's table. A kind that lists "grey" among its other keys may have grey copies. */
VfdPatch vfd_stored_dots_draw(const VfdLayer *layer, VfdComposeContext *context);
void vfd_stored_dots_read(VfdLayer *layer, const VfdJsonObject *json,
                          const VfdReadContext *context);
void vfd_stored_dots_write(const VfdLayer *layer, json_t *json);
