#include "compose/cells.h"

#include "font/text-to-cells.h"
#include "layers/cell-block.h"

static VfdPoint corner_of(const VfdModel *model, int cell)
{
    return (VfdPoint){cell % vfd_model_columns(model) * VFD_CELL_WIDTH,
                      cell / vfd_model_columns(model) * VFD_CELL_HEIGHT};
}

void vfd_frame_take_dots_as_cells(VfdFrame *frame)
{
    for (int i = 0; i < vfd_model_cells(frame->model); i++) {
        const VfdPoint corner = corner_of(frame->model, i);
        VfdGlyphDots dots = 0;
        for (int y = 0; y < VFD_GLYPH_HEIGHT; y++) {
            for (int x = 0; x < VFD_GLYPH_WIDTH; x++)
                dots |=
                    vfd_frame_get_dot(frame, corner.x + x, corner.y + y) ? vfd_glyph_dot(x, y) : 0;
        }
        VfdCell cell =
            dots == vfd_cell_dots(frame->cells[i]) ? frame->cells[i] : vfd_cell_for_dots(dots);
        cell.blinks = frame->cells[i].blinks;
        cell.marks =
            (vfd_frame_get_dot(frame, corner.x + VFD_GLYPH_WIDTH, corner.y + VFD_PERIOD_ROW)
                 ? VFD_MARK_PERIOD
                 : 0) |
            (vfd_frame_get_dot(frame, corner.x + VFD_GLYPH_WIDTH, corner.y + VFD_COMMA_ROW)
                 ? VFD_MARK_COMMA
                 : 0);
        frame->cells[i] = cell;
    }
}

void vfd_frame_draw_cells(VfdFrame *frame)
{
    for (int i = 0; i < vfd_model_cells(frame->model); i++) {
        const VfdPoint corner = corner_of(frame->model, i);
        const VfdCell cell = vfd_frame_uses_cell(frame, i) ? frame->cells[i] : VFD_BLANK_CELL;
        const VfdGlyphDots dots = vfd_cell_dots(cell);
        for (int y = 0; y < VFD_CELL_HEIGHT; y++) {
            for (int x = 0; x < VFD_CELL_WIDTH; x++)
                vfd_frame_set_dot(frame, corner.x + x, corner.y + y,
                                  vfd_cell_has_dot(dots, cell.marks, x, y));
        }
    }
}

char *vfd_frame_read_cells(const VfdFrame *frame)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < vfd_model_cells(frame->model); i++) {
        const VfdCell cell = vfd_frame_uses_cell(frame, i) ? frame->cells[i] : VFD_BLANK_CELL;
        if (i > 0 && i % vfd_model_columns(frame->model) == 0)
            g_string_append_c(text, '\n');
        g_string_append_unichar(text,
                                cell.glyph == 0 && g_ascii_isprint(cell.code) ? cell.code : 0x2592);
        g_string_append(text, (cell.marks & VFD_MARK_PERIOD) != 0 ? "." : "");
        g_string_append(text, (cell.marks & VFD_MARK_COMMA) != 0 ? "," : "");
    }
    return g_string_free(text, FALSE);
}
