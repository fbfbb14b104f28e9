#pragma once

/* Copies any font, glyph by glyph, for a layout or a BDF file. The caller releases the result. For
 * the main thread only. */

#include "font/font.h"

/* Copies all of the font's own glyphs. */
VfdLayoutFont *vfd_font_copy_all(VfdFont *font, const char *name);

/* Copies as much as a layout should hold. Of an installed font, and of one that has more glyphs
 * than the limit, that is the European letters and common signs, and the characters in `text`.
 * `is_whole` tells whether nothing was left out. */
VfdLayoutFont *vfd_font_copy_for_layout(VfdFont *font, const char *name, const char *text,
                                        gboolean *is_whole);

/* Returns a new sentence that counts the glyphs that a whole copy lacks, or NULL if it has all. */
char *vfd_font_copy_warning(const VfdFont *font, const VfdLayoutFont *copy);

/* Returns a new name for a copy of the font that is opened by this name. */
char *vfd_font_suggest_name(const char *name);
