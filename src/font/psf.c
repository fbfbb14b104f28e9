#include "font/psf.h"

#include <glib/gi18n.h>

#include "base/binary.h"
#include "base/error.h"
#include "font/charset.h"

#define PSF1_MAGIC "\x36\x04"
#define PSF2_MAGIC "\x72\xB5\x4A\x86"

enum {
    CODE_PAGE_SIZE = 256,
    PSF1_HEADER_SIZE = 4,
    PSF1_HAS_512 = 0x01,
    PSF1_HAS_TABLE = 0x06,
    PSF1_SEQUENCE = 0xFFFE,
    PSF1_END_OF_ENTRY = 0xFFFF,
    PSF2_HAS_TABLE = 0x01,
    PSF2_SEQUENCE = 0xFE,
    PSF2_END_OF_ENTRY = 0xFF,
};

typedef struct {
    GBytes *bytes;
    guint64 start, count, glyph_size, width, height;
    GHashTable *indexes; /* of the glyphs, by character; NULL for a font in code page 437 */
} Source;

gboolean vfd_psf_detect(GBytes *bytes)
{
    return vfd_bytes_match(bytes, 0, PSF1_MAGIC) || vfd_bytes_match(bytes, 0, PSF2_MAGIC);
}

static void free_source(gpointer data)
{
    Source *source = data;
    g_bytes_unref(source->bytes);
    g_clear_pointer(&source->indexes, g_hash_table_unref);
    g_free(source);
}

static VfdGlyph *make_glyph(VfdFont *font, gunichar character)
{
    const Source *source = font->source;
    gint64 index = -1;
    gpointer found = NULL;
    if (source->indexes == NULL)
        index = vfd_font_charset_encode("CP437", character);
    else if (g_hash_table_lookup_extended(source->indexes, GUINT_TO_POINTER(character), NULL,
                                          &found))
        index = GPOINTER_TO_UINT(found);
    if (index < 0 || (guint64)index >= source->count)
        return NULL;

    VfdBitmap *dots = vfd_bitmap_new((int)source->width, (int)source->height);
    const guint8 *rows = (const guint8 *)g_bytes_get_data(source->bytes, NULL) + source->start +
                         index * source->glyph_size;
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++)
            vfd_bitmap_set(dots, x, y, (rows[y * dots->stride + x / 8] & 0x80 >> x % 8) != 0);
    }
    return vfd_glyph_new(dots, (VfdPoint){0, -font->ascent}, dots->width);
}

/* Each glyph's entry lists its characters, and then sequences of them, which we do not use. */
static void read_table(Source *source, gboolean is_psf1)
{
    source->indexes = g_hash_table_new(NULL, NULL);
    gsize size = 0;
    const char *data = g_bytes_get_data(source->bytes, &size);
    gboolean is_in_sequence = FALSE;
    guint index = 0;
    for (gsize at = source->start + source->count * source->glyph_size;
         at < size && index < source->count; at += is_psf1 ? 2 : 1) {
        const guint64 unit = vfd_bytes_get_le(source->bytes, at, is_psf1 ? 2 : 1);
        const gunichar character =
            is_psf1 ? unit : g_utf8_get_char_validated(data + at, (gssize)(size - at));
        if (unit == (is_psf1 ? PSF1_END_OF_ENTRY : PSF2_END_OF_ENTRY)) {
            index++;
            is_in_sequence = FALSE;
        } else if (unit == (is_psf1 ? PSF1_SEQUENCE : PSF2_SEQUENCE)) {
            is_in_sequence = TRUE;
        } else if (!is_in_sequence && g_unichar_validate(character)) {
            g_hash_table_insert(source->indexes, GUINT_TO_POINTER(character),
                                GUINT_TO_POINTER(index));
        }
    }
}

/* Returns whether a table of characters follows the glyphs. */
static gboolean read_header(Source *source, gboolean is_psf1)
{
    GBytes *bytes = source->bytes;
    if (is_psf1) {
        const guint64 mode = vfd_bytes_get_le(bytes, 2, 1);
        const guint64 height = vfd_bytes_get_le(bytes, 3, 1);
        *source = (Source){
            bytes, PSF1_HEADER_SIZE, (mode & PSF1_HAS_512) != 0 ? 512 : 256, height, 8, height};
        return (mode & PSF1_HAS_TABLE) != 0;
    }
    *source = (Source){bytes,
                       .start = vfd_bytes_get_le(bytes, 8, 4),
                       .count = vfd_bytes_get_le(bytes, 16, 4),
                       .glyph_size = vfd_bytes_get_le(bytes, 20, 4),
                       .height = vfd_bytes_get_le(bytes, 24, 4),
                       .width = vfd_bytes_get_le(bytes, 28, 4)};
    return (vfd_bytes_get_le(bytes, 12, 4) & PSF2_HAS_TABLE) != 0;
}

/* The format has no baseline, so it is taken from under the H. */
static void find_baseline(VfdFont *font, int height)
{
    g_autoptr(VfdGlyph) letter = make_glyph(font, 'H');
    const VfdRect ink = letter != NULL ? vfd_bitmap_ink(letter->patch.dots) : (VfdRect){0};
    font->ascent = vfd_rect_is_empty(ink) ? height : ink.y + ink.height;
    font->descent = height - font->ascent;
}

VfdFont *vfd_psf_parse(GBytes *bytes, GError **error)
{
    g_autoptr(VfdFont) font = vfd_font_new(VFD_FONT_FILE);
    Source *source = font->source = g_new0(Source, 1);
    source->bytes = g_bytes_ref(bytes);
    font->free_source = free_source;
    font->make_glyph = make_glyph;

    const gboolean is_psf1 = vfd_bytes_match(bytes, 0, PSF1_MAGIC);
    const gboolean has_table = read_header(source, is_psf1);
    if (MIN(source->width, source->height) < 1 ||
        MAX(source->width, source->height) > VFD_MAX_GLYPH_SIZE ||
        source->glyph_size < (source->width + 7) / 8 * source->height ||
        source->start + source->count * source->glyph_size > g_bytes_get_size(bytes)) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("this console font is damaged or cut short"));
        return NULL;
    }
    if (has_table)
        read_table(source, is_psf1);
    else
        source->count = MIN(source->count, CODE_PAGE_SIZE);
    find_baseline(font, (int)source->height);
    return g_steal_pointer(&font);
}
