#pragma once

/* Puts characters, icons, bars and digits into a frame, as well as its model can show them. Places
 * are in the dots of the canvas, on which a cell is 6 by 8 for every model. On a character module
 * they must be whole cells. Whatever is painted covers the cells that it touches. For the main
 * thread only. */

#include "display/frame.h"
#include "raster/bitmap.h"

/* What clients are told: the size in cells, and the dots of a bar that fills one cell. */
typedef struct {
    int columns, rows;
    int cell_width, cell_height;
} VfdLcdGrid;

VfdLcdGrid vfd_lcd_grid_for(const VfdModel *model);

/* The protocol's icons, NULL-terminated. It starts with those that we also use ourselves. */
extern const char *const vfd_lcd_icon_names[];
enum {
    VFD_LCD_ICON_BLOCK,
    VFD_LCD_ICON_HEART_OPEN,
    VFD_LCD_ICON_HEART_FILLED,
};

/* A plain value, which borrows the frame. */
typedef struct {
    VfdFrame *frame;
    VfdRect clip;
} VfdLcdPainter;

/* `text` is as from vfd_lcd_text_new(), and `count` cells of it are painted. */
void vfd_lcd_paint_text(const VfdLcdPainter *self, VfdPoint at, const gunichar *text, int count);
void vfd_lcd_paint_icon(const VfdLcdPainter *self, VfdPoint at, int icon);

/* A bar starts in the cell at `at`, and its length is in the dots of the grid. */
void vfd_lcd_paint_hbar(const VfdLcdPainter *self, VfdPoint at, int length);
void vfd_lcd_paint_vbar(const VfdLcdPainter *self, VfdPoint at, int length);

/* As high as the display: a digit in three cells, or for 10 a colon in one. */
void vfd_lcd_paint_number(const VfdLcdPainter *self, VfdPoint at, int number);

/* Makes a character module's cells and dots agree, once all is painted. */
void vfd_lcd_paint_finish(const VfdLcdPainter *self);
