#pragma once

/* The editor's commands for the layout's fonts and user glyphs: editor-fonts.c and editor-glyph.c.
 *
 * While a glyph is being edited, the editor's current screen is one drawing of that glyph, and its
 * canvas model is just large enough for it. So the tools, the picture commands, the clipboard and
 * undo work as on any screen. Choosing a screen ends that. */

#include "edit/editor.h"

/* Where the glyph's cell lies on the canvas. */
typedef struct {
    VfdPoint pen; /* the first dot below the baseline */
    int advance, ascent, descent;
} VfdGlyphMetrics;

gboolean vfd_editor_is_editing_glyph(const VfdEditor *self);

/* These are for while a glyph is being edited. For a user glyph, the font is NULL and the character
 * is its index. */
const VfdLayoutFont *vfd_editor_get_edited_font(const VfdEditor *self);
gunichar vfd_editor_get_edited_character(const VfdEditor *self);
VfdGlyphMetrics vfd_editor_get_glyph_metrics(const VfdEditor *self);
void vfd_editor_select_glyph(VfdEditor *self, gunichar character);
void vfd_editor_step_glyph(VfdEditor *self, int by); /* 1 or -1 */
void vfd_editor_set_advance(VfdEditor *self, int advance);
void vfd_editor_set_font_rows(VfdEditor *self, int ascent, int descent);
void vfd_editor_rename_font(VfdEditor *self, const char *name);

/* Adds blank glyphs for those that the font lacks, and selects the first of the characters. */
void vfd_editor_add_glyphs(VfdEditor *self, const char *characters);

/* A font's last glyph is only cleared. */
void vfd_editor_delete_glyph(VfdEditor *self);

/* Its texts get the default font. */
void vfd_editor_delete_font(VfdEditor *self);

/* Goes back to the screen, if a glyph is being edited. */
void vfd_editor_close_glyph(VfdEditor *self);

void vfd_editor_edit_user_glyph(VfdEditor *self, int index);

/* Edits that character in the current text's font, or for 0 the text's first. A font that is not
 * the layout's is copied into it first, for all the texts that use it. */
void vfd_editor_edit_letter(VfdEditor *self, gunichar character);

/* The character of the current text at that dot, or 0. */
gunichar vfd_editor_find_letter(VfdEditor *self, VfdPoint point);

/* Gives the current text a new font of blank glyphs, and edits it. */
void vfd_editor_add_blank_font(VfdEditor *self);

/* Copies the font of that name into the layout, gives it to the current text if there is one, and
 * edits it. */
void vfd_editor_import_font(VfdEditor *self, const char *name);

/* Copies every font file and installed pixel font that the layout uses into it, and says what it
 * did. */
void vfd_editor_embed_fonts(VfdEditor *self);

/* Shows the texts in the font files as those are now. It is no edit. */
void vfd_editor_reload_fonts(VfdEditor *self);
