#pragma once

#include "render/font.h"

/* A font file through FreeType. A bitmap font takes its nearest size; 0 asks for the default. */
VfdFont *vfd_font_file_open(const char *path, int size, GError **error);
