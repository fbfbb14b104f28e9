#include "display/cell.h"

gboolean vfd_cells_look_alike(VfdCell a, VfdCell b)
{
    return a.glyph == b.glyph && (a.glyph != 0 || a.code == b.code) && a.marks == b.marks;
}

int vfd_cells_limit_glyphs(VfdCell *cells, int count)
{
    VfdGlyphDots kept[VFD_GLYPH_SLOTS];
    int used = 0;
    int lost = 0;
    /* Drawings come first, since their only fallback is a space. */
    for (int drawings = 1; drawings >= 0; drawings--) {
        for (VfdCell *cell = cells; cell < cells + count; cell++) {
            if (cell->glyph == 0 || (cell->code == ' ') != drawings)
                continue;
            int slot = 0;
            while (slot < used && kept[slot] != cell->glyph)
                slot++;
            if (slot == VFD_GLYPH_SLOTS) {
                cell->glyph = 0;
                lost++;
            } else if (slot == used) {
                kept[used++] = cell->glyph;
            }
        }
    }
    return lost;
}
