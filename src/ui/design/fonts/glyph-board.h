#pragma once

/* A layout's own glyphs, and the dots of the chosen one. "insert" passes the field that shows
 * it. It borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_GLYPH_BOARD (vfd_glyph_board_get_type())
G_DECLARE_FINAL_TYPE(VfdGlyphBoard, vfd_glyph_board, VFD, GLYPH_BOARD, AdwBin)

GtkWidget *vfd_glyph_board_new(VfdEditor *editor);
