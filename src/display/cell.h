#pragma once

/* The cell, which is one character position of a character module. All types here are plain
 * values, and any thread may call. */

#include <glib.h>
#include <stdbool.h>

enum {
    VFD_MAX_CELLS = 40,
    VFD_MAX_DIGITS = 16,
    VFD_GLYPH_SLOTS = 16, /* user glyphs that a module can show at once */
    VFD_MAX_GLYPHS = 16,  /* user glyphs that a layout can define */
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

/* The user's own glyphs, which text shows as {glyph:1} and so on. Unused ones are blank. */
typedef struct {
    VfdGlyphDots dots[VFD_MAX_GLYPHS];
} VfdGlyphs;

#define VFD_GLYPH_ALL_DOTS ((VfdGlyphDots)0xFFFFFFFFE0)

typedef struct {
    VfdGlyphDots glyph; /* a user glyph; 0 for the module's own character */
    guint8 code;  /* the module's own character, which stands in if no slot is left for the glyph */
    guint8 marks; /* VfdMarks */
    bool blinks;
} VfdCell;

#define VFD_BLANK_CELL ((VfdCell){.code = ' '})

/* Whether two cells show the same, leaving blinking aside. */
gboolean vfd_cells_look_alike(VfdCell a, VfdCell b);

/* Keeps as many different glyphs as the module has slots for, preferring drawings to letters.
 * The other cells fall back on their code, and their number is returned. */
int vfd_cells_limit_glyphs(VfdCell *cells, int count);
