#pragma once

#include "layout/bitmap.h"

enum {
    VFD_PICTURE_MAX_MEGAPIXELS = 100
};

/* How lit each pixel is, from 0 to 255, row by row. Free it with g_free(). */
typedef struct {
    int width, height;
    guint8 light[];
} VfdGrey;

typedef enum {
    VFD_DITHER_NONE,
    VFD_DITHER_ORDERED,
    VFD_DITHER_FLOYD_STEINBERG,
    VFD_DITHER_ATKINSON,
} VfdDither;

/* Their words on the command line, in the enum's order, NULL-terminated. */
extern const char *const vfd_dither_names[];

/* Refuses a picture that is empty or over the limit; decoders ask before they decode. */
gboolean vfd_grey_check_size(gint64 width, gint64 height, GError **error);

VfdGrey *vfd_grey_new(int width, int height);
void vfd_grey_set_bit(VfdGrey *self, int x, int y, gboolean lit);

/* Each new pixel is the mean of those that it covers in `part`. */
VfdGrey *vfd_grey_scale(const VfdGrey *self, VfdRect part, int width, int height);

/* `threshold` is in percent. Black stays dark and white stays lit, whatever the options. */
VfdBitmap *vfd_grey_dither(const VfdGrey *self, VfdDither dither, int threshold);
