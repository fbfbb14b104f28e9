#pragma once

/* Grey pictures, which every decoder gives and dithering turns into dots. The caller frees what
 * is returned. Any thread may call. */

#include "raster/bitmap.h"

enum {
    VFD_PICTURE_MAX_MEGAPIXELS = 100,
    VFD_MIN_CONTRAST = 12, /* of 255; less is the noise of a flat picture */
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

/* Their words in layouts and on the command line, in the enum's order, NULL-terminated. */
extern const char *const vfd_dither_names[];

/* Refuses a picture that is empty or over the limit; decoders ask before they decode. */
gboolean vfd_grey_check_size(gint64 width, gint64 height, GError **error);

VfdGrey *vfd_grey_new(int width, int height);

/* White where a dot is set, or with `inverse` where it is clear. */
VfdGrey *vfd_grey_from_bitmap(const VfdBitmap *dots, gboolean inverse);

/* Either may be NULL. */
gboolean vfd_grey_equal(const VfdGrey *a, const VfdGrey *b);

/* For a size that a file states: refuses one that is over the limit, or that memory cannot hold. */
VfdGrey *vfd_grey_try_new(gint64 width, gint64 height, GError **error);

/* Sets the error for a picture that memory cannot hold, and returns FALSE. */
gboolean vfd_fail_out_of_memory(GError **error);

typedef struct {
    int darkest, brightest;
} VfdGreyRange;

VfdGreyRange vfd_grey_get_range(const VfdGrey *self);

/* A new copy in which the range reaches from black to white. The range must not be empty. */
VfdGrey *vfd_grey_stretch(const VfdGrey *self, VfdGreyRange range);

void vfd_grey_set_bit(VfdGrey *self, int x, int y, gboolean lit);

/* Each new pixel is the mean of those that it covers in `part`. */
VfdGrey *vfd_grey_scale(const VfdGrey *self, VfdRect part, int width, int height);

/* `threshold` is in percent. Black stays dark and white stays lit, whatever the options. */
VfdBitmap *vfd_grey_dither(const VfdGrey *self, VfdDither dither, int threshold);
