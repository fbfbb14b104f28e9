#include "font/freetype.h"

#include <ft2build.h>
#include <glib/gi18n.h>
#include <math.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include "base/error.h"
#include "font/charset.h"

/* Letters with curves, whose outlines cut through dots at any size unless the font is made of
 * pixels. */
#define CURVED_LETTERS "SO8023ag"

/* How much of a dot a pixel font covers, of 255. Some draw their pixels round, or a little fat. */
enum {
    MOST_OF_DARK_DOT = 60,
    LEAST_OF_LIT_DOT = 160,
};

typedef struct {
    GBytes *contents;
    FT_Library library;
    FT_Face face;
    char *charset; /* of a bitmap font that is not in Unicode, or NULL */
    FT_Int32 load_flags;
} Source;

static void free_source(gpointer data)
{
    Source *source = data;
    FT_Done_FreeType(source->library); /* the face goes with it */
    g_clear_pointer(&source->contents, g_bytes_unref);
    g_free(source->charset);
    g_free(source);
}

static FT_UInt find_glyph(const Source *source, gunichar character)
{
    const gint64 code = vfd_font_charset_encode(source->charset, character);
    return code >= 0 ? FT_Get_Char_Index(source->face, code) : 0;
}

static VfdBitmap *to_dots(FT_Library library, const FT_Bitmap *bitmap)
{
    FT_Bitmap grey;
    FT_Bitmap_Init(&grey);
    VfdBitmap *dots = vfd_bitmap_new((int)bitmap->width, (int)bitmap->rows);
    if (FT_Bitmap_Convert(library, bitmap, &grey, 1) == 0 && grey.pitch > 0) {
        for (int y = 0; y < dots->height; y++) {
            for (int x = 0; x < dots->width; x++)
                vfd_bitmap_set(dots, x, y, 2 * grey.buffer[y * grey.pitch + x] >= grey.num_grays);
        }
    }
    FT_Bitmap_Done(library, &grey);
    return dots;
}

static VfdGlyph *make_glyph(VfdFont *font, gunichar character)
{
    const Source *source = font->source;
    const FT_UInt index = find_glyph(source, character);
    if (index == 0 || FT_Load_Glyph(source->face, index, source->load_flags) != 0)
        return NULL;
    const struct FT_GlyphSlotRec_ *slot = source->face->glyph;
    const long advance = (slot->advance.x + 32) / 64;
    if (slot->bitmap.width > VFD_MAX_GLYPH_SIZE || slot->bitmap.rows > VFD_MAX_GLYPH_SIZE ||
        ABS(slot->bitmap_left) > VFD_MAX_GLYPH_SIZE || ABS(slot->bitmap_top) > VFD_MAX_GLYPH_SIZE ||
        ABS(advance) > VFD_MAX_GLYPH_SIZE)
        return NULL;
    return vfd_glyph_new(to_dots(source->library, &slot->bitmap),
                         (VfdPoint){slot->bitmap_left, -slot->bitmap_top}, (int)advance);
}

static void choose_charmap(Source *source)
{
    const char *registry = NULL;
    const char *encoding = NULL;
    if (source->face->charmap != NULL || source->face->num_charmaps == 0)
        return;
    FT_Set_Charmap(source->face, source->face->charmaps[0]);
    if (FT_Get_BDF_Charset_ID(source->face, &encoding, &registry) == 0)
        source->charset = vfd_font_charset_find(registry, encoding);
}

/* The ligatures and other glyphs that no character leads to are left out. */
static int count_characters(FT_Face face)
{
    int count = 0;
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0;
         code = FT_Get_Next_Char(face, code, &index))
        count++;
    return count;
}

static int find_nearest_strike(FT_Face face, int size)
{
    int nearest = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        if (ABS(face->available_sizes[i].height - size) <
            ABS(face->available_sizes[nearest].height - size))
            nearest = i;
    }
    return nearest;
}

static gboolean has_only_whole_dots(const FT_Bitmap *grey)
{
    gboolean has_lit_dot = FALSE;
    for (unsigned y = 0;
         grey->pixel_mode == FT_PIXEL_MODE_GRAY && grey->pitch > 0 && y < grey->rows; y++) {
        for (unsigned x = 0; x < grey->width; x++) {
            const int coverage = grey->buffer[y * grey->pitch + x];
            if (coverage > MOST_OF_DARK_DOT && coverage < LEAST_OF_LIT_DOT)
                return FALSE;
            has_lit_dot |= coverage >= LEAST_OF_LIT_DOT;
        }
    }
    return has_lit_dot;
}

static gboolean is_crisp_at(FT_Face face, int size)
{
    int measured = 0;
    FT_Set_Pixel_Sizes(face, 0, size);
    for (const char *letter = CURVED_LETTERS; *letter != '\0'; letter++) {
        const FT_UInt index = FT_Get_Char_Index(face, (guchar)*letter);
        if (index == 0 ||
            FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) !=
                0 ||
            face->glyph->bitmap.rows == 0)
            continue;
        if (!has_only_whole_dots(&face->glyph->bitmap))
            return FALSE;
        measured++;
    }
    return measured > 0;
}

/* Some pixel fonts are a little off their grid, and need hinting to be crisp. Their outlines are
 * all steps, and the heights of the steps fall near the same place within a dot. */
static gboolean has_steps_near(FT_Face face, int size)
{
    double sines = 0;
    double cosines = 0;
    int count = 0;
    for (const char *letter = CURVED_LETTERS; *letter != '\0'; letter++) {
        const FT_UInt index = FT_Get_Char_Index(face, (guchar)*letter);
        if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0)
            continue;
        const FT_Outline *outline = &face->glyph->outline;
        for (int i = 0; i < outline->n_points; i++, count++) {
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON)
                return FALSE;
            const double phase =
                2 * G_PI * (double)outline->points[i].y * size / face->units_per_EM;
            sines += sin(phase);
            cosines += cos(phase);
        }
    }
    return count > 0 && hypot(sines, cosines) > 0.75 * count;
}

static int find_crisp_size(FT_Face face)
{
    for (int size = VFD_MIN_FONT_SIZE; FT_IS_SCALABLE(face) && size <= VFD_MAX_FONT_SIZE; size++) {
        if (is_crisp_at(face, size) || has_steps_near(face, size))
            return size;
    }
    return 0;
}

int vfd_freetype_find_crisp_size(const char *data, gsize size, int index)
{
    FT_Library library = NULL;
    FT_Face face = NULL;
    const gboolean is_open =
        FT_Init_FreeType(&library) == 0 &&
        FT_New_Memory_Face(library, (const FT_Byte *)data, (FT_Long)size, index, &face) == 0;
    const int crisp_size = is_open ? find_crisp_size(face) : 0;
    FT_Done_FreeType(library);
    return crisp_size;
}

static FT_Error choose_size(VfdFont *font, int size)
{
    Source *source = font->source;
    FT_Face face = source->face;
    source->load_flags = FT_LOAD_RENDER | FT_LOAD_TARGET_MONO;
    if (!FT_IS_SCALABLE(face))
        return FT_Select_Size(face,
                              find_nearest_strike(face, size != 0 ? size : VFD_DEFAULT_FONT_SIZE));

    font->crisp_size = find_crisp_size(face);
    if (size == 0 && face->num_fixed_sizes > 0)
        size =
            (int)(face->available_sizes[find_nearest_strike(face, VFD_DEFAULT_FONT_SIZE)].y_ppem +
                  32) /
            64;
    if (size == 0)
        size = vfd_font_round_size(font->crisp_size, VFD_DEFAULT_FONT_SIZE);
    /* Hinting would only move pixels that are on the dots already. */
    if (font->crisp_size != 0 && size % font->crisp_size == 0 && is_crisp_at(face, size))
        source->load_flags |= FT_LOAD_NO_HINTING;
    return FT_Set_Pixel_Sizes(face, 0, size);
}

/* An outline font's own line height is mostly empty, which sixteen rows cannot spare. */
static void measure(VfdFont *font, FT_Face face)
{
    if (!FT_IS_SCALABLE(face)) {
        font->ascent = (int)CLAMP(face->size->metrics.ascender / 64, 0, VFD_MAX_GLYPH_SIZE);
        font->descent = (int)CLAMP(-face->size->metrics.descender / 64, 0, VFD_MAX_GLYPH_SIZE);
        return;
    }
    for (const char *letter = VFD_METRIC_LETTERS; *letter != '\0'; letter++) {
        const VfdGlyph *glyph = vfd_font_glyph(font, (gunichar)*letter);
        if (glyph != NULL)
            vfd_font_include_ink(font, &glyph->patch);
    }
}

VfdFont *vfd_freetype_open(GBytes *bytes, int size, GError **error)
{
    g_autoptr(VfdFont) font = vfd_font_new(VFD_FONT_FILE);
    Source *source = font->source = g_new0(Source, 1);
    font->free_source = free_source;
    font->make_glyph = make_glyph;
    source->contents = g_bytes_ref(bytes);

    gsize length = 0;
    const FT_Byte *data = g_bytes_get_data(bytes, &length);
    if (FT_Init_FreeType(&source->library) != 0 ||
        FT_New_Memory_Face(source->library, data, (FT_Long)length, 0, &source->face) != 0 ||
        choose_size(font, size) != 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("this is not a BDF, PCF, PSF, OTB, TTF or OTF font, or it is damaged"));
        return NULL;
    }
    choose_charmap(source);
    font->glyph_count = count_characters(source->face);
    measure(font, source->face);
    return g_steal_pointer(&font);
}
