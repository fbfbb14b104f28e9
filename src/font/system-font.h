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

/* Whether an installed font is made of dots, as a bitmap font or as outlines around them. */
gboolean vfd_system_font_is_pixel_font(const VfdFont *font);

/* Whether this installed font has the character itself, rather than from another. */
gboolean vfd_system_font_has_own(const VfdFont *font, gunichar character);

/* Returns a new glyph of an installed font's character, set by itself. */
VfdGlyph *vfd_system_font_make_glyph(VfdFont *font, gunichar character);

/* The Pango context in which all installed fonts are set. */
PangoContext *vfd_system_fonts_get_context(void);

/* As VfdFont's `crisp_size`. */
int vfd_system_font_find_crisp_size(const PangoFontDescription *description);

/* Whether a line must go through vfd_system_shape(), because the font lacks some of it or it has
 * combining marks, invisible characters or right-to-left letters. */
gboolean vfd_line_needs_shaping(VfdFont *font, const char *line);

/* Shapes one line into VfdGlyph, left to right. `starts_cluster` of each tells where letter
 * spacing may go. Characters that `font` has keep its glyphs; Pango orders them with the rest. */
typedef void (*VfdGlyphFunc)(const VfdGlyph *glyph, gboolean starts_cluster, gpointer data);
void vfd_system_shape(VfdFont *font, const char *line, VfdGlyphFunc func, gpointer data);
