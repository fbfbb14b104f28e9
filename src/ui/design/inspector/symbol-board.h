#pragma once

/* A button with the picture of each symbol, and the two meters. It borrows the editor, which
 * must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_SYMBOL_BOARD (vfd_symbol_board_get_type())
G_DECLARE_FINAL_TYPE(VfdSymbolBoard, vfd_symbol_board, VFD, SYMBOL_BOARD, AdwBin)

void vfd_symbol_board_bind(VfdSymbolBoard *self, VfdEditor *editor);
