#pragma once

/* The glyphs of a font, or a layout's user glyphs, to choose from. A user glyph counts as the
 * character of its index.
 *
 * Signals: "chosen" with the character when the user selects one, and "activated" for Enter or a
 * double click. */

#include <adwaita.h>

#include "layout/layout.h"

#define VFD_TYPE_GLYPH_GRID (vfd_glyph_grid_get_type())
G_DECLARE_FINAL_TYPE(VfdGlyphGrid, vfd_glyph_grid, VFD, GLYPH_GRID, AdwBin)

/* Keeps a reference to the font, or for NULL a copy of the user glyphs. */
void vfd_glyph_grid_show(VfdGlyphGrid *self, const VfdLayoutFont *font,
                         const VfdGlyphs *user_glyphs, gunichar selected);
