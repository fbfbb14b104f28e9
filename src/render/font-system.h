#pragma once

/* Installed fonts through Pango, hinted for one bit. */

#include "render/font.h"

/* `face` is a Pango description without a size; 0 asks for the default size. */
VfdFont *vfd_system_font_open(const char *face, int size, GError **error);

/* The names of the installed families, sorted. */
GStrv vfd_system_font_families(void);

/* Whether any installed font can show the character. */
gboolean vfd_system_fonts_have(const PangoFontDescription *description, gunichar character);

/* Shapes one line into VfdGlyph, left to right. `starts_cluster` of each tells where letter
 * spacing may go. Characters that `font` has keep its glyphs; Pango orders them with the rest. */
typedef void (*VfdGlyphFunc)(const VfdGlyph *glyph, gboolean starts_cluster, gpointer data);
void vfd_system_shape(VfdFont *font, const char *line, VfdGlyphFunc func, gpointer data);
