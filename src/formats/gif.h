#pragma once

#include "layout/bitmap.h"

/* White on black, one pixel a dot. */
GBytes *vfd_gif_encode(const VfdBitmap *dots, GError **error);
