#pragma once

/* Reads and writes GIFs through giflib. The caller frees what is returned. Any thread may call. */

#include "raster/grey.h"

/* The limit for reading and writing alike. That many frames of the widest model stay within the
 * limit of megapixels. */
enum {
    VFD_GIF_MAX_FRAMES = 50000
};

typedef struct {
    VfdBitmap *dots;
    int hundredths; /* of a second */
} VfdGifFrame;

/* White on black, one pixel a dot. Several frames loop for ever. */
GBytes *vfd_gif_encode(const VfdGifFrame *frames, int count, GError **error);

gboolean vfd_gif_detect(GBytes *bytes);

typedef struct {
    int frames; /* counted to just past the limit */
    gint64 pixels;
} VfdGifSize;

/* Counts the frames and pixels. It is quick, since nothing is decoded. */
gboolean vfd_gif_measure(GBytes *bytes, VfdGifSize *size, GError **error);

/* Receives each frame as a viewer would show it, and takes it over. */
typedef void (*VfdGifFrameFunc)(VfdGrey *grey, int milliseconds, gpointer data);

gboolean vfd_gif_decode(GBytes *bytes, VfdGifFrameFunc on_frame, gpointer data, GError **error);
