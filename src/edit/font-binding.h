#pragma once

/* Keeps a layout's texts pointing at its fonts. The layout must be safe to change. For the main
 * thread only. */

#include "layout/layout.h"

/* Gives every text that names `old_name` this font of the layout, or for NULL the default font. */
void vfd_layout_give_font(VfdLayout *self, const char *old_name, const VfdLayoutFont *font);

/* Returns a new name like `wanted` that no font and no text of the layout has. */
char *vfd_layout_make_font_name(const VfdLayout *self, const char *wanted);

/* Gives a layout without fonts those that its texts point at. */
void vfd_layout_collect_fonts(VfdLayout *self);

/* Adds the fonts of `from` that the layout lacks. Returns a new layout like `from` whose texts
 * point at this layout's fonts, or NULL, with some added, if they are too many. */
VfdLayout *vfd_layout_take_fonts(VfdLayout *self, const VfdLayout *from);

/* Takes over the font, puts it at that index, and gives it to the texts of the one that it
 * replaces. */
void vfd_layout_replace_font(VfdLayout *self, int index, VfdLayoutFont *font);
