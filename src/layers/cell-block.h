#pragma once

/* The cells that a layer covers on a character module. A layer's place stays in dots, and snaps to
 * the nearest cell. The caller clears the returned blocks and patches. For the main thread only. */

#include "raster/display-dots.h"

/* Columns and rows may lie off the display. */
typedef struct {
    VfdRect area;
    VfdCell *cells; /* row by row */
} VfdCellBlock;

/* Returns blank cells, from the one nearest to that dot. */
VfdCellBlock vfd_cell_block_new(VfdPoint at, int columns, int rows);

void vfd_cell_block_clear(VfdCellBlock *block);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdCellBlock, vfd_cell_block_clear)

/* The nearest number of whole cells for a length in dots. */
int vfd_dots_to_cells(int dots, int cell_size);

/* Whether a dot is lit in the picture of a cell with that glyph and those VfdMarks. */
gboolean vfd_cell_has_dot(VfdGlyphDots dots, int marks, int x, int y);

/* Draws the block as dots. With `solid`, each cell that is not blank is filled instead, as a
 * mask for what lies under it. */
VfdPatch vfd_cell_block_to_patch(const VfdCellBlock *block, gboolean solid);

/* Copies the block's cells that are not blank into the frame, and makes them blink if asked to. */
void vfd_cell_block_place(const VfdCellBlock *block, VfdFrame *frame, gboolean blinks);
