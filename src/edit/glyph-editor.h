#pragma once

/* Edits the layout's fonts and user glyphs, one glyph at a time. While a glyph is open it is the
 * editor's surface, so the tools, the picture commands, the clipboard and undo work on it. Choosing
 * a screen, or closing the surface, ends that. For the main thread only. */

#include "edit/editor.h"
#include "edit/glyph-surface.h"

gboolean vfd_glyph_editor_is_open(const VfdEditor *editor);

/* NULL for a user glyph, and if no glyph is open. */
const VfdLayoutFont *vfd_glyph_editor_get_font(const VfdEditor *editor);

void vfd_glyph_editor_open_user_glyph(VfdEditor *editor, int index);

/* These two are steps of an edit, and do not commit. Entering opens a character of one of the
 * layout's fonts; one that the font lacks starts out as what has stood in for it. Adding blanks
 * gives a font the characters that it lacks, and returns the first that it then has, or 0. */
void vfd_glyph_editor_enter(VfdEditor *editor, const VfdLayoutFont *font, gunichar character);
gunichar vfd_glyph_editor_add_blanks(VfdEditor *editor, VfdLayoutFont *font,
                                     const char *characters);

/* These need an open glyph. A user glyph's character is its index. */

gunichar vfd_glyph_editor_get_character(const VfdEditor *editor);
VfdGlyphMetrics vfd_glyph_editor_get_metrics(const VfdEditor *editor);
void vfd_glyph_editor_select(VfdEditor *editor, gunichar character);
void vfd_glyph_editor_step(VfdEditor *editor, int by); /* 1 or -1 */

/* A user glyph, and a font's last glyph, is only cleared. */
void vfd_glyph_editor_delete_glyph(VfdEditor *editor);

/* These need an open glyph of a font. */

void vfd_glyph_editor_set_advance(VfdEditor *editor, int advance);
void vfd_glyph_editor_set_font_rows(VfdEditor *editor, int ascent, int descent);
void vfd_glyph_editor_rename_font(VfdEditor *editor, const char *name);

/* Adds blank glyphs for the characters that the font lacks, and opens the first of them. */
void vfd_glyph_editor_add_glyphs(VfdEditor *editor, const char *characters);

/* The font's texts get the default font. */
void vfd_glyph_editor_delete_font(VfdEditor *editor);
