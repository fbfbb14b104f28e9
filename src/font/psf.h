#pragma once

/* The fonts of the Linux console, PSF 1 and 2. For the main thread only. */

#include "font/font.h"

gboolean vfd_psf_detect(GBytes *bytes);

/* Returns a new font, which holds a reference to the bytes. */
VfdFont *vfd_psf_parse(GBytes *bytes, GError **error);
