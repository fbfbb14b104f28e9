#include "font/typeset.h"

#include <fribidi.h>
#include <glib/gi18n.h>

#include "base/text.h"
#include "font/cjk.h"
#include "font/system-font.h"

enum {
    REPLACEMENT = 0xFFFD,
    CACHE_BYTES = 256 * 1024,
    ENTRY_OVERHEAD = 256,
    SMALLEST_FOR_ACCENTS = 12, /* rows; below it, an installed font's accented letters are blobs */
};

typedef struct {
    const VfdText *text;
    VfdFont *font;
    gboolean used_system_fonts;
    GString *replaced, *blank;
    gboolean is_cut, is_row_too_low;
} Setter;

/* Places count from the pen's start on the baseline. */
typedef struct {
    GArray *patches;
    int letter_spacing;
    int pen;
    VfdRect ink;
} Line;

static gboolean can_show(Setter *setter, gunichar character)
{
    const VfdGlyph *glyph = vfd_font_glyph(setter->font, character);
    if (g_unichar_iscntrl(character))
        return vfd_character_takes_glyph(character) && glyph != NULL &&
               !vfd_rect_is_empty(vfd_bitmap_ink(glyph->patch.dots));
    if (glyph != NULL)
        return TRUE;
    setter->used_system_fonts = TRUE;
    return vfd_system_fonts_have(setter->font->description, character);
}

static void add_once(GString *characters, gunichar character)
{
    if (g_utf8_strchr(characters->str, -1, character) == NULL)
        g_string_append_unichar(characters, character);
}

static gboolean is_too_small_for_accents(const VfdFont *font)
{
    return font->kind != VFD_FONT_SYSTEM && font->ascent + font->descent < SMALLEST_FOR_ACCENTS;
}

/* The character with as many of its accents as the font itself has it with; 0 if it has none. */
static gunichar find_own_base(VfdFont *font, gunichar character)
{
    gunichar mark = 0;
    while (vfd_font_glyph(font, character) == NULL) {
        if (!g_unichar_decompose(character, &character, &mark))
            return 0;
    }
    return character;
}

/* Its base letters if it has any that can be shown, else a visible mark. */
static void append_replacement(Setter *setter, GString *line, gunichar character)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    const gsize count = g_unichar_fully_decompose(character, TRUE, parts, G_N_ELEMENTS(parts));
    const gsize before = line->len;
    for (gsize i = 0; i < count; i++) {
        if (!g_unichar_ismark(parts[i]) && can_show(setter, parts[i]))
            g_string_append_unichar(line, parts[i]);
    }
    if (line->len == before && !g_unichar_ismark(character))
        g_string_append_unichar(line, can_show(setter, REPLACEMENT) ? REPLACEMENT : '?');
    add_once(setter->replaced, character);
}

static void append_letter(Setter *setter, GString *line, gunichar character)
{
    const gunichar base = is_too_small_for_accents(setter->font) && !g_unichar_iscntrl(character)
                              ? find_own_base(setter->font, character)
                              : 0;
    if (base != 0 && base != character) {
        g_string_append_unichar(line, base);
        add_once(setter->replaced, character);
    } else if (can_show(setter, character)) {
        g_string_append_unichar(line, character);
        const VfdGlyph *glyph = vfd_font_glyph(setter->font, character);
        if (glyph != NULL && g_unichar_isgraph(character) &&
            vfd_rect_is_empty(vfd_bitmap_ink(glyph->patch.dots)))
            add_once(setter->blank, character);
    } else {
        append_replacement(setter, line, character);
    }
}

/* A letter and its marks must all come from the font itself, or all from an installed font. */
static gboolean can_show_cluster(Setter *setter, const char *cluster)
{
    if (vfd_font_has_cluster(setter->font, cluster))
        return TRUE;
    const gunichar letter = g_utf8_get_char(cluster);
    if (is_too_small_for_accents(setter->font) && vfd_font_glyph(setter->font, letter) != NULL)
        return FALSE;
    setter->used_system_fonts = TRUE;
    for (const char *at = cluster; *at != '\0'; at = g_utf8_next_char(at)) {
        if (!vfd_system_fonts_have(setter->font->description, g_utf8_get_char(at)))
            return FALSE;
    }
    return TRUE;
}

/* Whether Pango needs an invisible character, to join letters or emoji or to order the line. */
static gboolean steers_shaping(gunichar character)
{
    enum {
        NON_JOINER = 0x200C,
        JOINER = 0x200D,
        FIRST_TAG = 0xE0020,
        LAST_TAG = 0xE007F
    };
    const FriBidiCharType type = fribidi_get_bidi_type(character);
    return character == NON_JOINER || character == JOINER ||
           (character >= FIRST_TAG && character <= LAST_TAG) || FRIBIDI_IS_STRONG(type) ||
           FRIBIDI_IS_ISOLATE(type) || type == FRIBIDI_TYPE_PDF;
}

static char *make_showable(Setter *setter, const char *text)
{
    GString *line = g_string_new(NULL);
    gsize cluster_start = 0;
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = *at == '\t' ? ' ' : g_utf8_get_char(at);
        const gsize end = line->len;
        if (vfd_character_is_invisible(character)) {
            if (steers_shaping(character))
                g_string_append_unichar(line, character);
        } else if (!g_unichar_ismark(character)) {
            append_letter(setter, line, character);
            cluster_start = g_utf8_prev_char(line->str + line->len) - line->str;
        } else if (!can_show_cluster(setter, g_string_append_unichar(line, character)->str +
                                                 cluster_start)) {
            g_string_truncate(line, end);
            add_once(setter->replaced, character);
        }
    }
    return g_string_free(line, FALSE);
}

static void place_glyph(const VfdGlyph *glyph, gboolean starts_cluster, gpointer data)
{
    Line *line = data;
    if (starts_cluster && line->patches->len > 0)
        line->pen += line->letter_spacing;
    const VfdPatch patch = {{line->pen + glyph->patch.at.x, glyph->patch.at.y},
                            vfd_bitmap_ref(glyph->patch.dots)};
    g_array_append_val(line->patches, patch);
    line->ink = vfd_rect_union(line->ink, vfd_patch_ink(&patch));
    line->pen += glyph->advance;
}

static GArray *new_patches(void)
{
    GArray *patches = g_array_new(FALSE, FALSE, sizeof(VfdPatch));
    g_array_set_clear_func(patches, (GDestroyNotify)vfd_patch_clear);
    return patches;
}

static VfdBitmap *flatten(const GArray *patches, VfdRect area)
{
    VfdBitmap *dots = vfd_bitmap_new(MIN(area.width, VFD_MAX_TEXT_WIDTH),
                                     MIN(area.height, VFD_BITMAP_MAX_HEIGHT));
    for (guint i = 0; i < patches->len; i++) {
        const VfdPatch *patch = &g_array_index(patches, VfdPatch, i);
        vfd_bitmap_blend(dots, patch->dots, (VfdPoint){patch->at.x - area.x, patch->at.y - area.y},
                         VFD_BLEND_LIGHT);
    }
    return dots;
}

/* A line grows around ink that leaves the font's box, so that nothing is cut off. */
static VfdBitmap *set_line(Setter *setter, const char *text)
{
    g_autofree char *showable = make_showable(setter, text);
    g_autoptr(GArray) patches = new_patches();
    Line line = {patches, setter->text->letter_spacing};
    if (vfd_line_needs_shaping(setter->font, showable)) {
        setter->used_system_fonts = TRUE;
        setter->is_row_too_low |= vfd_cjk_needs_more_rows(setter->font, showable);
        vfd_system_shape(setter->font, showable, place_glyph, &line);
    } else {
        for (const char *at = showable; *at != '\0'; at = g_utf8_next_char(at))
            place_glyph(vfd_font_glyph(setter->font, g_utf8_get_char(at)), TRUE, &line);
    }
    const VfdRect box = {0, -setter->font->ascent, MAX(line.pen, 1),
                         setter->font->ascent + setter->font->descent};
    setter->is_cut |= box.width > VFD_MAX_TEXT_WIDTH;
    return flatten(patches, vfd_rect_union(box, line.ink));
}

GStrv vfd_split_lines(const char *content)
{
    g_autofree char *valid = g_utf8_make_valid(content, -1);
    g_autofree char *composed = g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
    g_autoptr(GString) text = g_string_new(composed);
    static const char *const breaks[] = {"\r\n", "\r", "\u2028", "\u2029"};
    for (gsize i = 0; i < G_N_ELEMENTS(breaks); i++)
        g_string_replace(text, breaks[i], "\n", 0);
    return g_strsplit(text->str, "\n", -1);
}

static VfdBitmap *set_lines(Setter *setter)
{
    const VfdText *text = setter->text;
    g_auto(GStrv) lines = vfd_split_lines(text->content);
    g_autoptr(GArray) patches = new_patches();
    VfdRect area = {0};
    int y = 0;
    for (int i = 0; lines[i] != NULL; i++) {
        VfdBitmap *dots = set_line(setter, lines[i]);
        const VfdPatch patch = {{-vfd_align_offset(text->align, dots->width), y}, dots};
        g_array_append_val(patches, patch);
        area = vfd_rect_union(area, vfd_patch_area(&patch));
        y += MAX(dots->height + text->line_spacing, 0);
    }
    if (!text->inverse || vfd_rect_is_empty(area))
        return flatten(patches, area);

    /* A margin on the left matches the blank column that ends each glyph. */
    VfdBitmap *dots = flatten(patches, (VfdRect){area.x - 1, area.y, area.width + 1, area.height});
    vfd_bitmap_invert(dots);
    return dots;
}

VfdTypeset vfd_typeset(const VfdText *text)
{
    g_autoptr(VfdFont) font = vfd_text_get_font(text, NULL);
    if (font == NULL)
        font = vfd_font_get_substitute(text->font);

    Setter setter = {text, font, .replaced = g_string_new(NULL), .blank = g_string_new(NULL)};
    VfdTypeset result = {set_lines(&setter)};
    result.blank = g_string_free(setter.blank, setter.blank->len == 0);
    result.is_cut = setter.is_cut;
    result.is_row_too_low = setter.is_row_too_low;
    result.portable =
        (text->layout_font != NULL || vfd_font_kind(text->font) == VFD_FONT_BUILT_IN) &&
        !setter.used_system_fonts;
    result.replaced = g_string_free(setter.replaced, setter.replaced->len == 0);
    return result;
}

static void typeset_free(gpointer typeset)
{
    vfd_typeset_clear(typeset);
    g_free(typeset);
}

static GHashTable *cache; /* of VfdTypeset */
static gsize cached_bytes;

static void empty_cache(void)
{
    if (cache != NULL)
        g_hash_table_remove_all(cache);
    cached_bytes = 0;
}

void vfd_typeset_reload_fonts(void)
{
    vfd_font_forget_files();
    empty_cache();
}

const VfdTypeset *vfd_typeset_cached(const VfdText *text)
{
    if (cache == NULL)
        cache = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, typeset_free);
    g_autofree char *style = vfd_text_fingerprint(text);
    g_autofree char *key = text->layout_font != NULL
                               ? g_strdup_printf("\n%u\n%s", text->layout_font->serial, style)
                               : g_steal_pointer(&style);
    VfdTypeset *typeset = g_hash_table_lookup(cache, key);
    if (typeset != NULL)
        return typeset;

    if (cached_bytes > CACHE_BYTES)
        empty_cache();
    typeset = g_new(VfdTypeset, 1);
    *typeset = vfd_typeset(text);
    /* A very long text must not make every other text empty the cache. */
    cached_bytes += MIN((gsize)typeset->dots->stride * typeset->dots->height, CACHE_BYTES / 4) +
                    strlen(key) + ENTRY_OVERHEAD;
    g_hash_table_insert(cache, g_steal_pointer(&key), typeset);
    return typeset;
}

gboolean vfd_text_is_right_to_left(const char *content)
{
    for (const char *at = content; *at != '\0'; at = g_utf8_next_char(at)) {
        const FriBidiCharType type = fribidi_get_bidi_type(g_utf8_get_char(at));
        if (FRIBIDI_IS_LETTER(type))
            return FRIBIDI_IS_RTL(type) != 0;
    }
    return FALSE;
}

void vfd_typeset_clear(VfdTypeset *typeset)
{
    g_clear_pointer(&typeset->dots, vfd_bitmap_unref);
    g_clear_pointer(&typeset->replaced, g_free);
    g_clear_pointer(&typeset->blank, g_free);
}

char *vfd_typeset_warning(const VfdTypeset *typeset)
{
    if (typeset->is_cut)
        return g_strdup_printf(_("The text is cut at the limit of %d dots."), VFD_MAX_TEXT_WIDTH);
    if (typeset->is_row_too_low)
        return g_strdup_printf(
            _("The font’s row is too low for Chinese, Japanese or Korean, so the line has grown to %d dots. Choose a taller font, or install a pixel font for them."),
            VFD_CJK_LEGIBLE_SIZE);
    if (typeset->replaced == NULL && typeset->blank == NULL)
        return NULL;
    if (typeset->replaced == NULL) {
        g_autofree char *letters = vfd_excerpt(typeset->blank);
        return g_strdup_printf(_("The font draws nothing for “%s”."), letters);
    }
    g_autofree char *codes = vfd_list_code_points(typeset->replaced);
    return g_strdup_printf(_("No font can show %s here, so a stand-in shows."), codes);
}
