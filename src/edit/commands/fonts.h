#pragma once

/* The commands that bring fonts into the layout. Most of them end in the glyph editor. */

#include "edit/editor.h"

/* Opens that character in the current text's font, or for 0 the text's first. A font that is not
 * the layout's is copied into it first, for all the texts that use it. */
void vfd_command_edit_letter(VfdEditor *editor, gunichar character);

/* The character of the current text at that dot, or 0. */
gunichar vfd_find_letter(VfdEditor *editor, VfdPoint point);

/* Gives the current text a new font of blank glyphs, and opens it. */
void vfd_command_add_blank_font(VfdEditor *editor);

/* Copies the font of that name into the layout, gives it to the current text if there is one, and
 * opens it. */
void vfd_command_import_font(VfdEditor *editor, const char *name);

/* Copies every font file and installed pixel font that the layout uses into it, and says what it
 * did. */
void vfd_command_embed_fonts(VfdEditor *editor);

/* Shows the texts in the font files as those are now. This is no edit. */
void vfd_command_reload_fonts(VfdEditor *editor);

void vfd_command_set_user_glyph(VfdEditor *editor, int index, VfdGlyphDots dots);
