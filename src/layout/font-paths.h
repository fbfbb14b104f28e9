#pragma once

/* Font files that a layout names by a relative path. While the layout is open, its texts have their
 * whole paths, which hold in any folder, on the clipboard and in another process. The caller
 * releases the returned layout. Any thread may call. */

#include "layout/layout.h"

/* Gives the texts of a layout that was just read from `path` the whole paths of the font files that
 * lie beside it. Any other name stays as it is. */
void vfd_layout_resolve_font_paths(VfdLayout *self, const char *path);

/* Returns the layout as it should be saved at `path`: with each of those fonts spelt as it was, if
 * that leads to the same file from there. */
VfdLayout *vfd_layout_restore_font_paths(const VfdLayout *self, const char *path);
