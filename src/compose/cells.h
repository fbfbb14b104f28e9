#pragma once

/* Layers on a character module. Their places stay in dots, and snap to the nearest cell. The
 * caller clears the returned blocks and patches. For the main thread only. */

#include "layers/compose-context.h"
#include "layout/layout.h"

/* The cells that a layer covers. Columns and rows may lie off the display. */
typedef struct {
    VfdRect area;
    VfdCell *cells; /* row by row */
} VfdCellBlock;

void vfd_cell_block_clear(VfdCellBlock *block);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdCellBlock, vfd_cell_block_clear)

/* Whether the layer is made of characters on this model, rather than of dots. */
gboolean vfd_layer_uses_cells(const VfdLayer *layer, const VfdModel *model);

/* Lays such a layer out on the context's model. `replaced` is as in VfdCellTextOptions. */
VfdCellBlock vfd_cell_block_new(const VfdLayer *layer, VfdComposeContext *context,
                                GString *replaced);

/* How many dots wide the text is before its box cuts it. `elapsed` is as for
 * vfd_compose_context_expand(). */
int vfd_cell_block_text_width(const VfdLayer *layer, VfdComposeContext *context, gint64 *elapsed);

/* Draws the block as dots. With `solid`, each cell that is not blank is filled instead, as a
 * mask for what lies under it. */
VfdPatch vfd_cell_block_to_patch(const VfdCellBlock *block, gboolean solid);

/* Copies the block's cells that are not blank into the frame, and makes them blink if asked to. */
void vfd_cell_block_place(const VfdCellBlock *block, VfdFrame *frame, gboolean blinks);

/* Makes the frame's cells agree with its dots, which drawings may have changed. */
void vfd_frame_take_dots_as_cells(VfdFrame *frame);

/* Draws the frame's cells into its dots, for the canvas and for pictures. A frame without cells
 * stays as it is. */
void vfd_frame_draw_cells(VfdFrame *frame);

/* Returns the cells as new text, with a line for each row. A user glyph reads as "▒". */
char *vfd_frame_read_cells(const VfdFrame *frame);
