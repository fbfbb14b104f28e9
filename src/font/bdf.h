#pragma once

/* BDF fonts. FreeType refuses a third of those in circulation for a missing or misplaced line,
 * so we read them ourselves and insist only on what the glyphs need. For the main thread only. */

#include "font/font.h"

gboolean vfd_bdf_detect(const char *text);

/* Returns a new font, or an error that names the line. The text is cut up in place. */
VfdFont *vfd_bdf_parse(char *text, GError **error);
