#pragma once

/* The font files that FreeType reads: PCF, OTB, TTF, OTF and more. For the main thread only. */

#include "font/font.h"

/* Returns a new font, which holds a reference to the bytes. A bitmap font takes its nearest size. A
 * size of 0 asks for the default, or for the size at which a pixel font is crisp. */
VfdFont *vfd_freetype_open(GBytes *bytes, int size, GError **error);

/* As VfdFont's `crisp_size`, for the face of that index in a font file. */
int vfd_freetype_find_crisp_size(const char *data, gsize size, int index);
