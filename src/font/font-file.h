#pragma once

/* Fonts in files. For the main thread only. */

#include "font/font.h"

/* Returns a new font from a file of any format, which may be gzipped. A bitmap font takes its
 * nearest size, and 0 asks for the default. The error names the file. */
VfdFont *vfd_font_file_open(const char *path, int size, GError **error);
