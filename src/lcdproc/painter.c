#include "lcdproc/painter.h"

#include "compose/cells.h"
#include "font/built-in.h"
#include "font/icons.h"
#include "font/text-to-cells.h"
#include "font/typeset.h"
#include "layers/cell-block.h"

const char *const vfd_lcd_icon_names[] = {"BLOCK_FILLED",
                                          "HEART_OPEN",
                                          "HEART_FILLED",
                                          "ARROW_UP",
                                          "ARROW_DOWN",
                                          "ARROW_LEFT",
                                          "ARROW_RIGHT",
                                          "CHECKBOX_OFF",
                                          "CHECKBOX_ON",
                                          "CHECKBOX_GRAY",
                                          "SELECTOR_AT_LEFT",
                                          "SELECTOR_AT_RIGHT",
                                          "ELLIPSIS",
                                          "STOP",
                                          "PAUSE",
                                          "PLAY",
                                          "PLAYR",
                                          "FF",
                                          "FR",
                                          "NEXT",
                                          "PREV",
                                          "REC",
                                          NULL};

/* In the same order: their characters in icons/lcdproc.font, and what shows where they cannot. */
static const char icon_characters[] =
    "█♡♥↑↓←→☐☑▣▸◂…■⏸▶◀⏩⏪⏭⏮●";
static const char icon_stand_ins[] = "*+*^V<>OX-><_O=><><><*";

enum {
    COLON = 10
};

VfdLcdGrid vfd_lcd_grid_for(const VfdModel *model)
{
    const gboolean has_gaps = model->kind != VFD_DISPLAY_DOTS;
    return (VfdLcdGrid){model->width / VFD_CELL_WIDTH, model->height / VFD_CELL_HEIGHT,
                        has_gaps ? VFD_GLYPH_WIDTH : VFD_CELL_WIDTH,
                        has_gaps ? VFD_GLYPH_HEIGHT : VFD_CELL_HEIGHT};
}

static VfdDisplayKind get_kind(const VfdLcdPainter *self)
{
    return self->frame->model->kind;
}

static VfdRect cells_at(VfdPoint at, int columns, int rows)
{
    return (VfdRect){at.x, at.y, columns * VFD_CELL_WIDTH, rows * VFD_CELL_HEIGHT};
}

/* It lights no dot between the glyphs of a character module, where its period and comma are. */
static void fill(const VfdLcdPainter *self, VfdRect area, gboolean lit)
{
    const VfdRect seen = vfd_rect_intersect(area, self->clip);
    for (int y = seen.y; y < seen.y + seen.height; y++) {
        for (int x = seen.x; x < seen.x + seen.width; x++) {
            const gboolean is_gap =
                get_kind(self) != VFD_DISPLAY_DOTS &&
                (x % VFD_CELL_WIDTH == VFD_GLYPH_WIDTH || y % VFD_CELL_HEIGHT == VFD_GLYPH_HEIGHT);
            vfd_frame_set_dot(self->frame, x, y, lit && !is_gap);
        }
    }
}

static void put_dots(const VfdLcdPainter *self, VfdRect area, const VfdBitmap *dots)
{
    const VfdRect seen = vfd_rect_intersect(area, self->clip);
    for (int y = seen.y; y < seen.y + seen.height; y++) {
        for (int x = seen.x; x < seen.x + seen.width; x++)
            vfd_frame_set_dot(self->frame, x, y, vfd_bitmap_get(dots, x - area.x, y - area.y));
    }
}

/* On a character module. Its dots are painted too, since a bar may cover the cell later. */
static void put_cell(const VfdLcdPainter *self, VfdPoint at, VfdCell cell)
{
    if (!vfd_rect_contains(self->clip, at))
        return;
    const int columns = vfd_model_columns(self->frame->model);
    self->frame->cells[at.y / VFD_CELL_HEIGHT * columns + at.x / VFD_CELL_WIDTH] = cell;
    g_auto(VfdPatch) patch = vfd_cell_block_to_patch(&(VfdCellBlock){{0, 0, 1, 1}, &cell}, FALSE);
    put_dots(self, cells_at(at, 1, 1), patch.dots);
}

/* Of a character that is spelled out in several cells, the first must do. */
static void put_character(const VfdLcdPainter *self, VfdPoint at, gunichar character)
{
    static const VfdGlyphs no_glyphs;
    char text[8] = {0};
    g_unichar_to_utf8(character, text);
    g_autoptr(GArray) cells =
        vfd_text_to_cells(&(VfdCellTextOptions){self->frame->model, &no_glyphs}, text);
    put_cell(self, at, cells->len > 0 ? g_array_index(cells, VfdCell, 0) : VFD_BLANK_CELL);
}

static const VfdBitmap *typeset(gunichar character)
{
    char text[8] = {0};
    g_unichar_to_utf8(character, text);
    return vfd_typeset_cached(&(VfdText){text, VFD_DEFAULT_FONT})->dots;
}

/* The character as any text shows it, if that fits into its cells. */
static const VfdBitmap *find_dots(gunichar character, VfdRect room)
{
    const VfdBitmap *dots = typeset(character);
    if (vfd_rect_covers(room, vfd_bitmap_ink(dots)))
        return dots;
    const VfdBitmap *icon = vfd_icon_get_cell_dots(character);
    return icon != NULL ? icon : typeset(0xFFFD);
}

void vfd_lcd_paint_text(const VfdLcdPainter *self, VfdPoint at, const gunichar *text, int count)
{
    const int first = MAX((self->clip.x - at.x) / VFD_CELL_WIDTH - 1, 0);
    const int end = MIN((self->clip.x + self->clip.width - at.x) / VFD_CELL_WIDTH + 1, count);
    for (int i = first; i < end; i++) {
        const VfdPoint place = {at.x + i * VFD_CELL_WIDTH, at.y};
        const int columns = i + 1 < count && text[i + 1] == 0 ? 2 : 1;
        const VfdRect area = cells_at(place, columns, 1);
        if (get_kind(self) != VFD_DISPLAY_DOTS)
            put_character(self, place, text[i]);
        else if (text[i] != 0 && vfd_rect_overlaps(area, self->clip))
            put_dots(self, area, find_dots(text[i], cells_at((VfdPoint){0}, columns, 1)));
    }
}

void vfd_lcd_paint_icon(const VfdLcdPainter *self, VfdPoint at, int icon)
{
    static VfdFont *font;
    if (get_kind(self) == VFD_DISPLAY_SEGMENTS) {
        put_character(self, at, icon_stand_ins[icon]);
        return;
    }
    if (font == NULL)
        font = vfd_built_in_font_open(&(VfdBuiltInFont){.source = "icons/lcdproc.font"});
    const gunichar character = g_utf8_get_char(g_utf8_offset_to_pointer(icon_characters, icon));
    const VfdBitmap *dots = vfd_font_glyph(font, character)->patch.dots;
    if (get_kind(self) == VFD_DISPLAY_DOTS)
        put_dots(self, cells_at(at, 1, 1), dots);
    else
        put_cell(self, at, (VfdCell){vfd_bitmap_to_glyph(dots), icon_stand_ins[icon]});
}

void vfd_lcd_paint_hbar(const VfdLcdPainter *self, VfdPoint at, int length)
{
    const int full = vfd_lcd_grid_for(self->frame->model).cell_width;
    for (; length > 0 && at.x < self->clip.x + self->clip.width; length -= full) {
        if (get_kind(self) == VFD_DISPLAY_SEGMENTS) {
            put_character(self, at, "--++*"[MIN(length, full) - 1]);
        } else {
            fill(self, cells_at(at, 1, 1), FALSE);
            fill(self, (VfdRect){at.x, at.y, MIN(length, full), VFD_GLYPH_HEIGHT}, TRUE);
        }
        at.x += VFD_CELL_WIDTH;
    }
}

void vfd_lcd_paint_vbar(const VfdLcdPainter *self, VfdPoint at, int length)
{
    const int full = vfd_lcd_grid_for(self->frame->model).cell_height;
    /* A bar on a row below the display is hidden, rather than reaching up into it. */
    if (at.y >= self->clip.y + self->clip.height)
        return;
    for (; length > 0 && at.y + VFD_CELL_HEIGHT > self->clip.y; length -= full) {
        const int height = MIN(length, full);
        if (get_kind(self) == VFD_DISPLAY_SEGMENTS) {
            put_character(self, at, "__===**"[height - 1]);
        } else {
            fill(self, cells_at(at, 1, 1), FALSE);
            fill(self, (VfdRect){at.x, at.y + full - height, VFD_CELL_WIDTH, height}, TRUE);
        }
        at.y -= VFD_CELL_HEIGHT;
    }
}

/* Strokes a to g are the usual seven segments, h is a 1, and i and j are a colon. The rest lengthen
 * the ends of 4 and 7. On the M202MD20CY, all digits together need no more glyphs than it has. */
enum {
    STROKES = 13
};
static const VfdRect dot_strokes[STROKES] = {
    {2, 0, 12, 3}, {12, 1, 3, 7}, {12, 8, 3, 7}, {2, 13, 12, 3}, {1, 8, 3, 7},
    {1, 1, 3, 7},  {2, 7, 12, 2}, {7, 0, 3, 16}, {1, 3, 3, 3},   {1, 10, 3, 3},
    {1, 0, 3, 1},  {12, 0, 3, 1}, {12, 15, 3, 1}};
static const VfdRect glyph_strokes[STROKES] = {
    {2, 0, 13, 2}, {12, 0, 3, 7}, {12, 8, 3, 7}, {2, 13, 13, 2}, {2, 8, 3, 7},
    {2, 0, 3, 7},  {2, 5, 13, 2}, {7, 0, 3, 15}, {1, 3, 3, 2},   {1, 10, 3, 2}};
static const char *const strokes_of[] = {"abcdef", "h",    "abdeg",   "abcdg",  "bcfgklm", "acdfg",
                                         "acdefg", "abcm", "abcdefg", "abcdfg", "ij"};

void vfd_lcd_paint_number(const VfdLcdPainter *self, VfdPoint at, int number)
{
    if (number > COLON)
        return;
    if (get_kind(self) == VFD_DISPLAY_SEGMENTS) {
        const gunichar text[] = {number == COLON ? '.' : ' ', '0' + number, ' '};
        vfd_lcd_paint_text(self, at, text, number == COLON ? 1 : 3);
        return;
    }
    fill(self, cells_at(at, number == COLON ? 1 : 3, 2), FALSE);
    const VfdRect *strokes = get_kind(self) == VFD_DISPLAY_DOTS ? dot_strokes : glyph_strokes;
    for (const char *letter = strokes_of[number]; *letter != '\0'; letter++) {
        const VfdRect stroke = strokes[*letter - 'a'];
        fill(self, (VfdRect){at.x + stroke.x, at.y + stroke.y, stroke.width, stroke.height}, TRUE);
    }
}

void vfd_lcd_paint_finish(const VfdLcdPainter *self)
{
    if (get_kind(self) == VFD_DISPLAY_CHARACTERS) {
        vfd_frame_take_dots_as_cells(self->frame);
        vfd_cells_limit_glyphs(self->frame->cells, vfd_model_cells(self->frame->model));
    }
    vfd_frame_draw_cells(self->frame);
}
