#include "font/system-font.h"

#include <fribidi.h>
#include <glib/gi18n.h>
#include <hb.h>
#include <math.h>
#include <pango/pangocairo.h>

#include "base/error.h"
#include "base/system.h"
#include "base/text.h"
#include "font/cjk.h"
#include "font/freetype.h"

/* The alpha of a pixel in cairo's ARGB32. */
#define BRIGHT_BITS 0x00808080U
#define OPAQUE_BIT 0x80000000U

/* Hinting can push dots outside the outline's own box. */
enum {
    HINTING_MARGIN = 2
};

PangoContext *vfd_system_fonts_get_context(void)
{
    static PangoContext *context;
    if (context == NULL) {
        vfd_system_prepare_fonts();
        context = pango_font_map_create_context(pango_cairo_font_map_get_default());
        cairo_font_options_t *options = cairo_font_options_create();
        cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
        cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_FULL);
        cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
        pango_cairo_context_set_font_options(context, options);
        cairo_font_options_destroy(options);
    }
    return context;
}

static int compare_families(const void *a, const void *b)
{
    return g_utf8_collate(*(const char *const *)a, *(const char *const *)b);
}

GStrv vfd_system_font_families(void)
{
    g_autofree PangoFontFamily **families = NULL;
    int count = 0;
    pango_context_list_families(vfd_system_fonts_get_context(), &families, &count);
    GStrv names = g_new0(char *, count + 1);
    for (int i = 0; i < count; i++)
        names[i] = g_strdup(pango_font_family_get_name(families[i]));
    qsort(names, count, sizeof *names, compare_families);
    return names;
}

/* Pango would quietly take another font, and the user would wonder why it looks wrong. */
static gboolean is_installed(const PangoFontDescription *description)
{
    static const char *const generic[] = {"sans", "sans-serif", "serif", "mono", "monospace", NULL};
    const char *list = pango_font_description_get_family(description);
    g_auto(GStrv) wanted = g_strsplit(list != NULL ? list : "sans", ",", -1);
    g_auto(GStrv) installed = vfd_system_font_families();
    for (int i = 0; wanted[i] != NULL; i++) {
        if (vfd_name_index(generic, wanted[i]) >= 0 ||
            vfd_name_index((const char *const *)installed, wanted[i]) >= 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean find_character(PangoFontset *fonts, PangoFont *font, gpointer data)
{
    gunichar *wanted = data;
    if (pango_font_has_char(font, *wanted))
        *wanted = 0;
    return *wanted == 0;
}

static gboolean is_covered(const PangoFontDescription *description, gunichar character)
{
    PangoFontset *fonts = pango_context_load_fontset(vfd_system_fonts_get_context(), description,
                                                     pango_language_get_default());
    if (fonts != NULL)
        pango_fontset_foreach(fonts, find_character, &character);
    g_clear_object(&fonts);
    return character == 0;
}

static void include_ink(const VfdGlyph *glyph, gboolean starts_cluster, gpointer font)
{
    vfd_font_include_ink(font, &glyph->patch);
}

int vfd_system_font_find_crisp_size(const PangoFontDescription *description)
{
    g_autoptr(PangoFont) font =
        pango_context_load_font(vfd_system_fonts_get_context(), description);
    if (font == NULL)
        return 0;
    hb_face_t *face = hb_font_get_face(pango_font_get_hb_font(font));
    hb_blob_t *file = hb_face_reference_blob(face);
    unsigned size = 0;
    const char *data = hb_blob_get_data(file, &size);
    const int crisp_size = vfd_freetype_find_crisp_size(data, size, (int)hb_face_get_index(face));
    hb_blob_destroy(file);
    return crisp_size;
}

VfdFont *vfd_system_font_open(const char *face, int size, GError **error)
{
    g_autoptr(VfdFont) font = vfd_font_new(VFD_FONT_SYSTEM);
    font->description = pango_font_description_from_string(face);
    if (!is_installed(font->description)) {
        /* A family such as "Arial Black" or "Times New Roman" ends in what reads as a style. */
        pango_font_description_free(font->description);
        font->description = pango_font_description_new();
        pango_font_description_set_family(font->description, face);
    }
    pango_font_description_set_absolute_size(
        font->description, (size != 0 ? size : VFD_DEFAULT_FONT_SIZE) * PANGO_SCALE);
    if (!is_installed(font->description) || !is_covered(font->description, 'a')) {
        g_autofree char *shown = vfd_excerpt(face);
        vfd_fail(error, VFD_ERROR_FAILED, _("the font “%s” is not installed"), shown);
        return NULL;
    }
    font->crisp_size = vfd_system_font_find_crisp_size(font->description);
    if (size == 0)
        pango_font_description_set_absolute_size(
            font->description,
            vfd_font_round_size(font->crisp_size, VFD_DEFAULT_FONT_SIZE) * PANGO_SCALE);
    /* The font's own line height is mostly empty, which sixteen rows cannot spare. */
    vfd_system_shape(font, VFD_METRIC_LETTERS, include_ink, font);
    return g_steal_pointer(&font);
}

/* Only colour emoji have shades. Their bright parts are lit, unless those are too few to tell the
 * shape, and then all that is opaque is. */
static void copy_lit_pixels(cairo_surface_t *surface, VfdBitmap *dots)
{
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(surface);
    const int count = pixels != NULL ? dots->width * dots->height : 0;
    int bright = 0;
    int opaque = 0;
    for (int i = 0; i < count; i++) {
        bright += (pixels[i] & BRIGHT_BITS) != 0;
        opaque += (pixels[i] & OPAQUE_BIT) != 0;
    }
    const guint32 lit_bits = 2 * bright >= opaque ? BRIGHT_BITS : OPAQUE_BIT;
    for (int i = 0; i < count; i++)
        vfd_bitmap_set(dots, i % dots->width, i / dots->width, (pixels[i] & lit_bits) != 0);
}

static VfdPatch rasterise(cairo_scaled_font_t *font, PangoGlyph index,
                          const cairo_text_extents_t *extents)
{
    const VfdPoint at = {(int)floor(extents->x_bearing) - HINTING_MARGIN,
                         (int)floor(extents->y_bearing) - HINTING_MARGIN};
    VfdBitmap *dots = vfd_bitmap_new((int)ceil(extents->width) + 2 * HINTING_MARGIN,
                                     (int)ceil(extents->height) + 2 * HINTING_MARGIN);

    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, dots->width, dots->height);
    cairo_t *cr = cairo_create(surface);
    cairo_set_scaled_font(cr, font);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_show_glyphs(cr, &(cairo_glyph_t){index, -at.x, -at.y}, 1);
    cairo_destroy(cr);
    cairo_surface_flush(surface);

    copy_lit_pixels(surface, dots);
    cairo_surface_destroy(surface);
    return (VfdPatch){at, dots};
}

static void emit_shaped_run(const char *line, const PangoGlyphItem *run, VfdGlyphFunc func,
                            gpointer data)
{
    PangoFont *font = run->item->analysis.font;
    cairo_scaled_font_t *scaled =
        font != NULL ? pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(font)) : NULL;
    for (int i = 0; scaled != NULL && i < run->glyphs->num_glyphs; i++) {
        const PangoGlyphInfo *info = &run->glyphs->glyphs[i];
        const char *cluster = line + run->item->offset + run->glyphs->log_clusters[i];
        const gboolean is_invisible =
            info->geometry.width == 0 && vfd_character_is_invisible(g_utf8_get_char(cluster));
        if (is_invisible || info->glyph == PANGO_GLYPH_EMPTY ||
            (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0)
            continue;
        cairo_text_extents_t extents;
        cairo_scaled_font_glyph_extents(scaled, &(cairo_glyph_t){info->glyph, 0, 0}, 1, &extents);

        /* Pango measures unhinted outlines, whose hinted shapes would touch. Keep its kerning only.
         */
        PangoRectangle nominal;
        pango_font_get_glyph_extents(font, info->glyph, NULL, &nominal);
        const int kerning = (info->geometry.width - nominal.width) / PANGO_SCALE;
        const int advance =
            info->geometry.width != 0 ? (int)lround(extents.x_advance) + kerning : 0;

        g_auto(VfdPatch) patch = rasterise(scaled, info->glyph, &extents);
        patch.at.x += PANGO_PIXELS(info->geometry.x_offset);
        patch.at.y += PANGO_PIXELS(info->geometry.y_offset);
        func(&(VfdGlyph){patch, advance}, info->attr.is_cluster_start, data);
    }
}

/* A mark that advances, as those of a fixed-width font do, or that lies wholly after the pen, is
 * drawn for the cell of its letter. Any other is placed from the pen already. */
static void emit_mark(const VfdGlyph *mark, const VfdGlyph *letter, VfdGlyphFunc func,
                      gpointer data)
{
    VfdGlyph placed = {mark->patch, 0};
    if (mark->advance > 0 && mark->patch.at.x >= 0)
        placed.patch.at.x -= (letter->advance + mark->advance) / 2;
    else if (mark->patch.at.x >= 0)
        placed.patch.at.x -= letter->advance;
    func(&placed, FALSE, data);
}

static void emit_cluster(VfdFont *font, const char *text, gboolean right_to_left, VfdGlyphFunc func,
                         gpointer data)
{
    gunichar character = g_utf8_get_char(text);
    gunichar mirrored = 0;
    if (right_to_left && g_unichar_get_mirror_char(character, &mirrored) &&
        vfd_font_glyph(font, mirrored) != NULL)
        character = mirrored;
    const VfdGlyph *letter = vfd_font_glyph(font, character);
    func(letter, TRUE, data);
    for (text = g_utf8_next_char(text); g_unichar_ismark(character = g_utf8_get_char(text));
         text = g_utf8_next_char(text)) {
        if (g_unichar_type(character) == G_UNICODE_SPACING_MARK)
            func(vfd_font_glyph(font, character), FALSE, data);
        else
            emit_mark(vfd_font_glyph(font, character), letter, func, data);
    }
}

static gboolean starts_cluster_at(const char *line, const char *at)
{
    return at == line || !g_unichar_ismark(g_utf8_get_char(at));
}

/* Pango may end a run between a letter and its marks; they go with the letter. */
static void emit_own_run(VfdFont *font, const char *line, const PangoItem *item, VfdGlyphFunc func,
                         gpointer data)
{
    const gboolean right_to_left = item->analysis.level % 2 == 1;
    const char *at = line + item->offset + (right_to_left ? item->length : 0);
    for (int i = 0; i < item->num_chars; i++) {
        at = right_to_left ? g_utf8_prev_char(at) : at;
        if (starts_cluster_at(line, at))
            emit_cluster(font, at, right_to_left, func, data);
        at = right_to_left ? at : g_utf8_next_char(at);
    }
}

static gboolean is_own(VfdFont *font, const char *line, const char *at)
{
    while (!starts_cluster_at(line, at))
        at = g_utf8_prev_char(at);
    return vfd_font_has_cluster(font, at);
}

gboolean vfd_line_needs_shaping(VfdFont *font, const char *line)
{
    for (const char *at = line; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (vfd_font_glyph(font, character) == NULL || g_unichar_ismark(character) ||
            vfd_character_is_invisible(character) ||
            FRIBIDI_IS_RTL(fribidi_get_bidi_type(character)))
            return TRUE;
    }
    return FALSE;
}

/* A shape attribute makes Pango order these characters without looking for glyphs. */
static PangoAttrList *mark_own_characters(VfdFont *font, const char *line)
{
    static const PangoRectangle nothing = {0};
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0"));
    gboolean is_own_cluster = FALSE;
    for (const char *at = line; *at != '\0'; at = g_utf8_next_char(at)) {
        if (starts_cluster_at(line, at))
            is_own_cluster = vfd_font_has_cluster(font, at);
        if (!is_own_cluster)
            continue;
        PangoAttribute *shape = pango_attr_shape_new(&nothing, &nothing);
        shape->start_index = at - line;
        shape->end_index = g_utf8_next_char(at) - line;
        pango_attr_list_change(attributes, shape);
    }
    return attributes;
}

void vfd_system_shape(VfdFont *font, const char *line, VfdGlyphFunc func, gpointer data)
{
    g_autoptr(PangoLayout) layout = pango_layout_new(vfd_system_fonts_get_context());
    g_autoptr(PangoAttrList) attributes = mark_own_characters(font, line);
    vfd_cjk_choose_fonts(font, line, attributes);
    pango_layout_set_font_description(layout, font->description);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_text(layout, line, -1);

    for (const GSList *at = pango_layout_get_line_readonly(layout, 0)->runs; at != NULL;
         at = at->next) {
        const PangoGlyphItem *run = at->data;
        if (is_own(font, line, line + run->item->offset))
            emit_own_run(font, line, run->item, func, data);
        else
            emit_shaped_run(line, run, func, data);
    }
}

gboolean vfd_system_font_is_pixel_font(const VfdFont *font)
{
    g_autoptr(PangoFont) face =
        pango_context_load_font(vfd_system_fonts_get_context(), font->description);
    if (font->crisp_size != 0 || face == NULL)
        return font->crisp_size != 0;
    hb_blob_t *bitmaps = hb_face_reference_table(hb_font_get_face(pango_font_get_hb_font(face)),
                                                 HB_TAG('E', 'B', 'D', 'T'));
    const gboolean has_bitmaps = hb_blob_get_length(bitmaps) > 0;
    hb_blob_destroy(bitmaps);
    return has_bitmaps;
}

gboolean vfd_system_font_has_own(const VfdFont *font, gunichar character)
{
    g_autoptr(PangoFont) face =
        pango_context_load_font(vfd_system_fonts_get_context(), font->description);
    return face != NULL && pango_font_has_char(face, character);
}

static void merge_glyph(const VfdGlyph *part, gboolean starts_cluster, gpointer data)
{
    VfdGlyph *whole = data;
    const VfdPatch placed = {{whole->advance + part->patch.at.x, part->patch.at.y},
                             part->patch.dots};
    const VfdPatch grown = vfd_patch_crop(
        &whole->patch, vfd_rect_union(vfd_patch_ink(&whole->patch), vfd_patch_ink(&placed)));
    vfd_bitmap_blend(grown.dots, placed.dots,
                     (VfdPoint){placed.at.x - grown.at.x, placed.at.y - grown.at.y},
                     VFD_BLEND_LIGHT);
    vfd_patch_clear(&whole->patch);
    *whole = (VfdGlyph){grown, whole->advance + part->advance};
}

VfdGlyph *vfd_system_font_make_glyph(VfdFont *font, gunichar character)
{
    char text[8] = "";
    g_unichar_to_utf8(character, text);
    VfdGlyph *glyph = vfd_glyph_new(vfd_bitmap_new(0, 0), (VfdPoint){0, 0}, 0);
    vfd_system_shape(font, text, merge_glyph, glyph);
    return glyph;
}

/* A font may claim a character and then draw nothing, as a colour font does that cairo cannot read.
 */
gboolean vfd_system_fonts_have(const PangoFontDescription *description, gunichar character)
{
    static const gunichar blank_braille = 0x2800;
    if (!is_covered(description, character))
        return FALSE;
    if (g_unichar_isspace(character) || g_unichar_iszerowidth(character) ||
        character == blank_braille)
        return TRUE;
    g_autoptr(VfdFont) font = vfd_font_new(VFD_FONT_SYSTEM);
    font->description = pango_font_description_copy(description);
    g_autoptr(VfdGlyph) glyph = vfd_system_font_make_glyph(font, character);
    return !vfd_rect_is_empty(vfd_patch_ink(&glyph->patch));
}
