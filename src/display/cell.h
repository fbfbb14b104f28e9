#pragma once

/* One character position of a character module. */

#include <glib.h>
#include <stdbool.h>

enum {
    VFD_MAX_CELLS = 40,
    VFD_MAX_DIGITS = 16,
    VFD_GLYPH_SLOTS = 16, /* user glyphs that a module can show at once */
    VFD_GLYPH_WIDTH = 5,
    VFD_GLYPH_HEIGHT = 7,
    /* On the canvas, a cell is its glyph, a column for period and comma, and a blank row. */
    VFD_CELL_WIDTH = 6,
    VFD_CELL_HEIGHT = 8,
    VFD_PERIOD_ROW = 6,
    VFD_COMMA_ROW = 7,
};

typedef enum {
    VFD_MARK_PERIOD = 1 << 0,
    VFD_MARK_COMMA = 1 << 1,
} VfdMarks;

/* 35 dots, row by row from the top of 40 bits: "F" is 0xFC21E84200. */
typedef guint64 VfdGlyphDots;

static inline VfdGlyphDots vfd_glyph_dot(int x, int y)
{
    return (VfdGlyphDots)1 << (39 - y * VFD_GLYPH_WIDTH - x);
}

#define VFD_GLYPH_ALL_DOTS ((VfdGlyphDots)0xFFFFFFFFE0)

typedef struct {
    VfdGlyphDots glyph; /* a user glyph; 0 for the module's own character */
    guint8 code;        /* that character, or what stands in if no slot is left for the glyph */
    guint8 marks;       /* VfdMarks */
    bool blinks;
} VfdCell;

#define VFD_BLANK_CELL ((VfdCell){.code = ' '})

/* Blinking aside. */
gboolean vfd_cells_look_alike(VfdCell a, VfdCell b);

/* Keeps the glyphs that the slots can hold, drawings before letters, and returns how many cells
 * have fallen back on their code. */
int vfd_cells_limit_glyphs(VfdCell *cells, int count);
