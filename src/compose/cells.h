#pragma once

/* Keeps the cells and the dots of a character module's frame in step. For the main thread only. */

#include "display/frame.h"

/* Makes the frame's cells agree with its dots, which drawings may have changed. */
void vfd_frame_take_dots_as_cells(VfdFrame *frame);

/* Draws the frame's cells into its dots, for the canvas and for pictures. A frame without cells
 * stays as it is. */
void vfd_frame_draw_cells(VfdFrame *frame);

/* Returns the cells as new text, with a line for each row. A user glyph reads as "▒". */
char *vfd_frame_read_cells(const VfdFrame *frame);
