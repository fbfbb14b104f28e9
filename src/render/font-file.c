#include "render/font-file.h"

#include <ft2build.h>
#include <glib/gi18n.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include "base/error.h"
#include "base/files.h"

enum {
    MAX_MEGABYTES = 64,
    MAX_GLYPH_SIZE = 4 * VFD_MAX_FONT_SIZE
};

typedef struct {
    GBytes *contents;
    FT_Library library;
    FT_Face face;
    char *charset; /* of a bitmap font that is not in Unicode, or NULL */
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
    if (source->charset == NULL)
        return FT_Get_Char_Index(source->face, character);
    char utf8[6];
    gsize size = 0;
    g_autofree char *encoded = g_convert(utf8, g_unichar_to_utf8(character, utf8), source->charset,
                                         "UTF-8", NULL, &size, NULL);
    if (encoded != NULL && size == 1)
        return FT_Get_Char_Index(source->face, (guchar)encoded[0]);
    return character < 0x80 ? FT_Get_Char_Index(source->face, character) : 0;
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
    /* Arabic letters must be joined, which only Pango does. */
    const FT_UInt index = g_unichar_get_script(character) != G_UNICODE_SCRIPT_ARABIC
                              ? find_glyph(source, character)
                              : 0;
    if (index == 0 || FT_Load_Glyph(source->face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) != 0)
        return NULL;
    const struct FT_GlyphSlotRec_ *slot = source->face->glyph;
    const long advance = (slot->advance.x + 32) / 64;
    if (slot->bitmap.width > MAX_GLYPH_SIZE || slot->bitmap.rows > MAX_GLYPH_SIZE ||
        ABS(slot->bitmap_left) > MAX_GLYPH_SIZE || ABS(slot->bitmap_top) > MAX_GLYPH_SIZE ||
        ABS(advance) > MAX_GLYPH_SIZE)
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
    if (FT_Get_BDF_Charset_ID(source->face, &encoding, &registry) == 0 && registry != NULL &&
        encoding != NULL)
        source->charset = g_ascii_strcasecmp(registry, "microsoft") == 0
                              ? g_strdup(encoding)
                              : g_strdup_printf("%s-%s", registry, encoding);
}

static FT_Error choose_size(FT_Face face, int size)
{
    if (FT_IS_SCALABLE(face))
        return FT_Set_Pixel_Sizes(face, 0, size);
    int nearest = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        if (ABS(face->available_sizes[i].height - size) <
            ABS(face->available_sizes[nearest].height - size))
            nearest = i;
    }
    return FT_Select_Size(face, nearest);
}

/* An outline font's own line height is mostly air, which sixteen rows cannot spare. */
static void measure(VfdFont *font, FT_Face face)
{
    if (!FT_IS_SCALABLE(face)) {
        font->ascent = (int)CLAMP(face->size->metrics.ascender / 64, 0, MAX_GLYPH_SIZE);
        font->descent = (int)CLAMP(-face->size->metrics.descender / 64, 0, MAX_GLYPH_SIZE);
        return;
    }
    for (const char *letter = VFD_METRIC_LETTERS; *letter != '\0'; letter++) {
        const VfdGlyph *glyph = vfd_font_glyph(font, (gunichar)*letter);
        if (glyph != NULL)
            vfd_font_include_ink(font, &glyph->patch);
    }
}

VfdFont *vfd_font_file_open(const char *path, int size, GError **error)
{
    g_autoptr(VfdFont) font = vfd_font_new(VFD_FONT_FILE);
    Source *source = font->source = g_new0(Source, 1);
    font->free_source = free_source;
    font->make_glyph = make_glyph;

    source->contents = vfd_file_read(path, MAX_MEGABYTES, error);
    if (source->contents == NULL) {
        vfd_fail_in_file(error, path);
        return NULL;
    }
    gsize length = 0;
    const FT_Byte *data = g_bytes_get_data(source->contents, &length);
    if (FT_Init_FreeType(&source->library) != 0 ||
        FT_New_Memory_Face(source->library, data, (FT_Long)length, 0, &source->face) != 0 ||
        choose_size(source->face, size != 0 ? size : VFD_DEFAULT_FONT_SIZE) != 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("this is not a BDF, PCF, OTB, TTF or OTF font, or it is damaged"));
        vfd_fail_in_file(error, path);
        return NULL;
    }
    choose_charmap(source);
    measure(font, source->face);
    vfd_font_set_stand_in(font);
    return g_steal_pointer(&font);
}
