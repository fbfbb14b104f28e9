#include "compose/cells.h"

#include <math.h>

#include "layers/gauge.h"
#include "layers/scroll.h"
#include "layers/spectrum.h"
#include "font/text-to-cells.h"
#include "font/typeset.h"

void vfd_cell_block_clear(VfdCellBlock *block)
{
    g_clear_pointer(&block->cells, g_free);
}

gboolean vfd_layer_uses_cells(const VfdLayer *layer, const VfdModel *model)
{
    return model != NULL && model->kind != VFD_DISPLAY_DOTS &&
           (layer->kind == VFD_LAYER_TEXT || layer->kind == VFD_LAYER_SPECTRUM ||
            (layer->kind == VFD_LAYER_BAR && model->kind == VFD_DISPLAY_SEGMENTS));
}

static int snap(int dots, int cell_size)
{
    return (int)floor((double)dots / cell_size + 0.49);
}

static VfdCellBlock blank_block(VfdRect area)
{
    const int count = area.width * area.height;
    const VfdCellBlock block = {area, g_new(VfdCell, count + 1)};
    for (int i = 0; i < count; i++)
        block.cells[i] = VFD_BLANK_CELL;
    return block;
}

/* A GPtrArray of lines, each a GArray of VfdCell. */
static GPtrArray *lay_out_text(const VfdLayer *layer, VfdComposeContext *context, gint64 *elapsed,
                               GString *replaced, int *width)
{
    const VfdCellTextOptions options = {context->model, &context->glyphs, layer->box.attaches_marks,
                                        replaced};
    g_autofree char *content = vfd_compose_context_expand(context, layer->text.content, elapsed);
    g_auto(GStrv) texts = vfd_split_lines(content);
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    *width = 0;
    for (int i = 0; texts[i] != NULL; i++) {
        GArray *line = vfd_text_to_cells(&options, texts[i]);
        *width = MAX(*width, (int)line->len);
        g_ptr_array_add(lines, line);
    }
    return lines;
}

int vfd_cell_block_text_width(const VfdLayer *layer, VfdComposeContext *context, gint64 *elapsed)
{
    int width = 0;
    g_ptr_array_unref(lay_out_text(layer, context, elapsed, NULL, &width));
    return width * VFD_CELL_WIDTH;
}

static void put_line(const VfdCellBlock *block, int row, const GArray *line, int column)
{
    for (int i = MAX(-column, 0); i < MIN((int)line->len, block->area.width - column); i++)
        block->cells[row * block->area.width + column + i] = g_array_index(line, VfdCell, i);
}

static VfdCellBlock text_block(const VfdLayer *layer, VfdComposeContext *context, GString *replaced)
{
    const VfdAlign align = layer->text.align;
    gint64 elapsed = vfd_layer_get_elapsed(layer, context);
    int width = 0;
    g_autoptr(GPtrArray) lines = lay_out_text(layer, context, &elapsed, replaced, &width);
    const VfdTextBox box = vfd_box_in_steps(layer->box, VFD_CELL_WIDTH);
    const int room = box.width > 0 ? box.width / VFD_CELL_WIDTH : width;
    const VfdCellBlock block =
        blank_block((VfdRect){snap(layer->at.x, VFD_CELL_WIDTH) - vfd_align_offset(align, room),
                              snap(layer->at.y, VFD_CELL_HEIGHT), room, (int)lines->len});

    const int offset = vfd_scroll_offset(width * VFD_CELL_WIDTH, &box, VFD_CELL_WIDTH, elapsed,
                                         &context->motion_wait);
    const int left =
        width > room ? -MAX(offset, 0) / VFD_CELL_WIDTH : vfd_align_offset(align, room - width);
    for (guint row = 0; row < lines->len; row++) {
        const GArray *line = lines->pdata[row];
        const int column = left + vfd_align_offset(align, width - (int)line->len);
        put_line(&block, (int)row, line, column);
        if (offset >= 0)
            put_line(&block, (int)row, line, column + width + VFD_SCROLL_GAP / VFD_CELL_WIDTH);
    }
    return block;
}

static VfdCellBlock bar_block(const VfdLayer *layer, VfdComposeContext *context)
{
    const int width = MAX(snap(layer->gauge.width, VFD_CELL_WIDTH), 1);
    const VfdCellBlock block = blank_block(
        (VfdRect){snap(layer->at.x, VFD_CELL_WIDTH), snap(layer->at.y, VFD_CELL_HEIGHT), width, 1});
    const int filled = vfd_bar_fill(&layer->gauge, width, context);
    for (int i = 0; i < width; i++)
        block.cells[i].code = i < filled ? '*' : (layer->gauge.outline ? '-' : ' ');
    return block;
}

static VfdCellBlock spectrum_block(const VfdLayer *layer, VfdComposeContext *context)
{
    const VfdCellBlock block = blank_block((VfdRect){
        snap(layer->at.x, VFD_CELL_WIDTH), snap(layer->at.y, VFD_CELL_HEIGHT),
        MAX(snap(layer->gauge.width, VFD_CELL_WIDTH), 1),
        CLAMP(snap(layer->gauge.height, VFD_CELL_HEIGHT), 1, vfd_model_rows(context->model))});
    vfd_spectrum_fill_cells(layer, context, block.cells, block.area.width, block.area.height);
    return block;
}

VfdCellBlock vfd_cell_block_new(const VfdLayer *layer, VfdComposeContext *context,
                                GString *replaced)
{
    if (layer->kind == VFD_LAYER_SPECTRUM)
        return spectrum_block(layer, context);
    return layer->kind == VFD_LAYER_TEXT ? text_block(layer, context, replaced)
                                         : bar_block(layer, context);
}

static gboolean is_lit(VfdGlyphDots dots, int marks, int x, int y)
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
                           solid || is_lit(dots, cell.marks, in_cell.x, in_cell.y));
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
                                  is_lit(dots, cell.marks, x, y));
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
