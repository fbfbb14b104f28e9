#pragma once

/* Layers on a character module. Their places stay in dots, and snap to the nearest cell. */

#include "compose/compose-context.h"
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

/* For such a layer, on the moment's model. `replaced` is as in VfdCellTextOptions. */
VfdCellBlock vfd_cell_block_new(const VfdLayer *layer, VfdComposeContext *context,
                                GString *replaced);

/* How many dots wide the text is before its box cuts it. */
int vfd_cell_block_text_width(const VfdLayer *layer, VfdComposeContext *context);

/* Draws it; `solid` fills every cell that is not blank instead, to cover what lies under it. */
VfdPatch vfd_cell_block_to_patch(const VfdCellBlock *block, gboolean solid);

/* Copies those of its cells that are not blank, and for `blinks` marks them so. */
void vfd_cell_block_place(const VfdCellBlock *block, VfdFrame *frame, gboolean blinks);

/* Makes the frame's cells agree with its dots, which drawings may have changed. */
void vfd_frame_take_dots_as_cells(VfdFrame *frame);

/* The other way round, for whatever shows dots. A frame without cells stays as it is. */
void vfd_frame_draw_cells(VfdFrame *frame);

/* A line for each row. A user glyph reads as "▒". */
char *vfd_frame_read_cells(const VfdFrame *frame);
