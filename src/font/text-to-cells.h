#pragma once

/* Turns any text into the cells of a character module, as well as the module can show it. The
 * caller frees what is returned. For the main thread only. */

#include "display/model.h"
#include "raster/display-dots.h"

/* The private character that stands for the layout's first user glyph in expanded text. The
 * other glyphs follow it. */
#define VFD_FIRST_USER_GLYPH 0x10F000U

typedef struct {
    const VfdModel *model;
    const VfdGlyphs *glyphs;
    gboolean attaches_marks; /* a period or comma shares the cell before it */
    GString *replaced;       /* gets the characters that show as something else; may be NULL */
} VfdCellTextOptions;

/* Converts one line to a GArray of VfdCell. No character ever becomes a control code. */
GArray *vfd_text_to_cells(const VfdCellTextOptions *options, const char *line);

/* A new sentence about the characters that were replaced; NULL if there are none. */
char *vfd_cell_text_warning(const GString *replaced);

/* The dots of a cell: its glyph, or our drawing of the module's own character. */
VfdGlyphDots vfd_cell_dots(VfdCell cell);

/* The cell that shows these dots, as one of the module's own characters if one looks so. */
VfdCell vfd_cell_for_dots(VfdGlyphDots dots);
