#include "font/accents.h"

enum {
    DOTLESS_I = 0x0131,
    DOTLESS_J = 0x0237,
    CYRILLIC_I = 0x0456,
    CLASS_ABOVE = 230
};

static VfdPatch trim_rows(const VfdPatch *patch)
{
    const VfdRect ink = vfd_bitmap_ink(patch->dots);
    return (VfdPatch){
        {patch->at.x, patch->at.y + ink.y},
        vfd_bitmap_crop(patch->dots, (VfdRect){0, ink.y, patch->dots->width, ink.height})};
}

static gboolean rows_equal(const VfdBitmap *dots, int a, int b)
{
    return memcmp(dots->bits + (gsize)a * dots->stride, dots->bits + (gsize)b * dots->stride,
                  dots->stride) == 0;
}

/* Lowers a letter by one row, taken from its longest run of equal rows, where it shows least. */
static gboolean squeeze(VfdPatch *letter)
{
    const VfdBitmap *dots = letter->dots;
    int longest = 0;
    int spare = 0;
    for (int y = 1, run = 0; y < dots->height; y++) {
        run = rows_equal(dots, y, y - 1) ? run + 1 : 0;
        if (run > longest) {
            longest = run;
            spare = y;
        }
    }
    if (longest == 0)
        return FALSE;

    VfdBitmap *lower = vfd_bitmap_crop(dots, (VfdRect){0, 1, dots->width, dots->height - 1});
    memcpy(lower->bits, dots->bits, (gsize)spare * dots->stride);
    vfd_bitmap_unref(letter->dots);
    letter->dots = lower;
    letter->at.y++;
    return TRUE;
}

/* Finds the row for a mark above the letter. The letter is made lower if there is no room
 * otherwise. */
static gboolean make_room(VfdPatch *letter, VfdPatch *mark, const VfdFont *font)
{
    const int ceiling = -font->ascent - *(const int *)font->source;
    const VfdGlyph *x = g_hash_table_lookup(font->glyphs, GUINT_TO_POINTER('x'));
    const int x_top = x != NULL ? vfd_patch_ink(&x->patch).y : ceiling;
    const int height = mark->dots->height;
    while (letter->at.y < MIN(ceiling + height + 1, x_top) && squeeze(letter))
        continue;
    mark->at.y = MAX(letter->at.y - 1 - height, ceiling);
    return mark->at.y + height <= letter->at.y;
}

static VfdGlyph *combine(const VfdFont *font, const VfdGlyph *base, const VfdGlyph *accent)
{
    g_auto(VfdPatch) letter = trim_rows(&base->patch);
    g_auto(VfdPatch) mark = trim_rows(&accent->patch);
    const gboolean above = mark.at.y < 0;
    if (above ? !make_room(&letter, &mark, font) : letter.at.y + letter.dots->height > mark.at.y)
        return NULL;
    mark.at.x = (letter.dots->width - mark.dots->width) / 2;

    /* A mark that is wider than its letter widens the glyph. */
    const VfdRect area = vfd_rect_union(vfd_patch_area(&letter), vfd_patch_ink(&mark));
    VfdBitmap *dots = vfd_bitmap_new(area.width, area.height);
    vfd_bitmap_blend(dots, letter.dots, (VfdPoint){-area.x, letter.at.y - area.y}, VFD_BLEND_LIGHT);
    vfd_bitmap_blend(dots, mark.dots, (VfdPoint){mark.at.x - area.x, mark.at.y - area.y},
                     VFD_BLEND_LIGHT);
    return vfd_glyph_new(dots, (VfdPoint){0, area.y}, area.width + 1);
}

static VfdGlyph *make_glyph(VfdFont *font, gunichar character)
{
    gunichar base = 0;
    gunichar mark = 0;
    if (!g_unichar_decompose(character, &base, &mark) || mark == 0)
        return NULL;
    if (g_unichar_combining_class(mark) == CLASS_ABOVE) {
        if (base == 'i' || base == CYRILLIC_I)
            base = DOTLESS_I;
        else if (base == 'j')
            base = DOTLESS_J;
    }
    const VfdGlyph *letter = vfd_font_glyph(font, base);
    const VfdGlyph *accent = vfd_font_glyph(font, mark);
    return letter != NULL && accent != NULL ? combine(font, letter, accent) : NULL;
}

void vfd_font_compose_accents(VfdFont *font, int headroom)
{
    font->make_glyph = make_glyph;
    font->source = g_memdup2(&headroom, sizeof headroom);
    font->free_source = g_free;
}
