#pragma once

/* Steps of an edit that bring another layout's fonts and glyphs into the editor's. Nothing here
 * commits. For the main thread only. */

#include "edit/editor.h"

/* Takes the other layout's fonts, and returns a new layout like it whose texts use ours. If the
 * fonts are too many, it gives a notice, rolls back and returns NULL. */
VfdLayout *vfd_import_fonts(VfdEditor *editor, const VfdLayout *from);

/* Takes those of the other layout's user glyphs whose slots are blank here. */
void vfd_import_user_glyphs(VfdEditor *editor, const VfdLayout *from);

/* Tells the user that the layout has no room for another font. */
void vfd_notice_too_many_fonts(VfdEditor *editor);
