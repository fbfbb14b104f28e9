#include "layers/cell-block.h"

#include <math.h>

#include "font/text-to-cells.h"

int vfd_dots_to_cells(int dots, int cell_size)
{
    return (int)floor((double)dots / cell_size + 0.49);
}

VfdCellBlock vfd_cell_block_new(VfdPoint at, int columns, int rows)
{
    const VfdRect area = {vfd_dots_to_cells(at.x, VFD_CELL_WIDTH),
                          vfd_dots_to_cells(at.y, VFD_CELL_HEIGHT), columns, rows};
    const int count = area.width * area.height;
    const VfdCellBlock block = {area, g_new(VfdCell, count + 1)};
    for (int i = 0; i < count; i++)
        block.cells[i] = VFD_BLANK_CELL;
    return block;
}

void vfd_cell_block_clear(VfdCellBlock *block)
{
    g_clear_pointer(&block->cells, g_free);
}

gboolean vfd_cell_has_dot(VfdGlyphDots dots, int marks, int x, int y)
{
    if (x < VFD_GLYPH_WIDTH)
        return y < VFD_GLYPH_HEIGHT && (dots & vfd_glyph_dot(x, y)) != 0;
    return (y == VFD_PERIOD_ROW && (marks & VFD_MARK_PERIOD) != 0) ||
           (y == VFD_COMMA_ROW && (marks & VFD_MARK_COMMA) != 0);
}

VfdPatch vfd_cell_block_to_patch(const VfdCellBlock *block, gboolean solid)
{
    const VfdRect area = block->area;
    const VfdPatch patch = {
        {area.x * VFD_CELL_WIDTH, area.y * VFD_CELL_HEIGHT},
        vfd_bitmap_new(MIN(area.width * VFD_CELL_WIDTH, VFD_BITMAP_MAX_WIDTH),
                       MIN(area.height * VFD_CELL_HEIGHT, VFD_BITMAP_MAX_HEIGHT))};
    for (int i = 0; i < area.width * area.height; i++) {
        const VfdCell cell = block->cells[i];
        const VfdGlyphDots dots = vfd_cell_dots(cell);
        for (int dot = 0; (dots != 0 || cell.marks != 0) && dot < VFD_CELL_WIDTH * VFD_CELL_HEIGHT;
             dot++) {
            const VfdPoint in_cell = {dot % VFD_CELL_WIDTH, dot / VFD_CELL_WIDTH};
            vfd_bitmap_set(patch.dots, i % area.width * VFD_CELL_WIDTH + in_cell.x,
                           i / area.width * VFD_CELL_HEIGHT + in_cell.y,
                           solid || vfd_cell_has_dot(dots, cell.marks, in_cell.x, in_cell.y));
        }
    }
    return patch;
}

void vfd_cell_block_place(const VfdCellBlock *block, VfdFrame *frame, gboolean blinks)
{
    const VfdModel *model = frame->model;
    const VfdRect seen = vfd_rect_intersect(
        block->area, (VfdRect){0, 0, vfd_model_columns(model), vfd_model_rows(model)});
    for (int y = seen.y; y < seen.y + seen.height; y++) {
        for (int x = seen.x; x < seen.x + seen.width; x++) {
            VfdCell cell =
                block->cells[(y - block->area.y) * block->area.width + x - block->area.x];
            cell.blinks = blinks;
            if (!vfd_cells_look_alike(cell, VFD_BLANK_CELL))
                frame->cells[y * vfd_model_columns(model) + x] = cell;
        }
    }
}
