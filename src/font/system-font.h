#pragma once

/* Installed fonts through Pango, hinted for one bit. The caller releases the returned fonts and
 * names. For the main thread only. */

#include "font/font.h"

/* `face` is a Pango description without a size; 0 asks for the default size. */
VfdFont *vfd_system_font_open(const char *face, int size, GError **error);

/* The names of the installed families, sorted. */
GStrv vfd_system_font_families(void);

/* Whether any installed font has the character, with dots to show for it. */
gboolean vfd_system_fonts_have(const PangoFontDescription *description, gunichar character);

/* Whether a line must go through vfd_system_shape(), because the font lacks some of it or it has
 * combining marks or right-to-left letters. */
gboolean vfd_line_needs_shaping(VfdFont *font, const char *line);

/* Shapes one line into VfdGlyph, left to right. `starts_cluster` of each tells where letter
 * spacing may go. Characters that `font` has keep its glyphs; Pango orders them with the rest. */
typedef void (*VfdGlyphFunc)(const VfdGlyph *glyph, gboolean starts_cluster, gpointer data);
void vfd_system_shape(VfdFont *font, const char *line, VfdGlyphFunc func, gpointer data);
