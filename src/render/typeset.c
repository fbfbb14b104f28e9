#include "render/typeset.h"

#include <glib/gi18n.h>

#include "base/words.h"
#include "layout/template.h"
#include "render/font-system.h"
#include "render/moment.h"

enum {
    REPLACEMENT = 0xFFFD,
    CACHE_BYTES = 256 * 1024,
    ENTRY_OVERHEAD = 256,
};

typedef struct {
    const VfdText *text;
    VfdFont *font;
    gboolean used_system_fonts;
    GString *replaced;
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
    if (g_unichar_iscntrl(character))
        return FALSE;
    if (vfd_font_glyph(setter->font, character) != NULL)
        return TRUE;
    setter->used_system_fonts = TRUE;
    return pango_is_zero_width(character) ||
           vfd_system_fonts_have(setter->font->description, character);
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
    if (g_utf8_strchr(setter->replaced->str, -1, character) == NULL)
        g_string_append_unichar(setter->replaced, character);
}

static char *make_showable(Setter *setter, const char *text)
{
    GString *line = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = *at == '\t' ? ' ' : g_utf8_get_char(at);
        /* Variation selectors ask for a colour or a style, which one bit does not have. */
        if (character >= 0xFE00 && character <= 0xFE0F)
            continue;
        if (can_show(setter, character))
            g_string_append_unichar(line, character);
        else
            append_replacement(setter, line, character);
    }
    return g_string_free(line, FALSE);
}

static gboolean needs_shaping(VfdFont *font, const char *line)
{
    for (const char *at = line; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (vfd_font_glyph(font, character) == NULL || g_unichar_ismark(character) ||
            g_unichar_get_script(character) == G_UNICODE_SCRIPT_HEBREW)
            return TRUE;
    }
    return FALSE;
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
    VfdBitmap *dots = vfd_bitmap_new(MIN(area.width, VFD_BITMAP_MAX_WIDTH),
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
    if (needs_shaping(setter->font, showable)) {
        setter->used_system_fonts = TRUE;
        vfd_system_shape(setter->font, showable, place_glyph, &line);
    } else {
        for (const char *at = showable; *at != '\0'; at = g_utf8_next_char(at))
            place_glyph(vfd_font_glyph(setter->font, g_utf8_get_char(at)), TRUE, &line);
    }
    const VfdRect box = {0, -setter->font->ascent, MAX(line.pen, 1),
                         setter->font->ascent + setter->font->descent};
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
    g_autoptr(VfdFont) font = vfd_font_get(text->font, NULL);
    if (font == NULL)
        font = vfd_font_get_substitute(text->font);

    Setter setter = {text, font, .replaced = g_string_new(NULL)};
    VfdTypeset result = {set_lines(&setter)};
    result.portable = vfd_font_kind(text->font) == VFD_FONT_BUILT_IN && !setter.used_system_fonts;
    result.replaced = g_string_free(setter.replaced, setter.replaced->len == 0);
    return result;
}

VfdBitmap *vfd_typeset_dots(const VfdText *text)
{
    static GHashTable *cache;
    static gsize cached_bytes;
    if (cache == NULL)
        cache = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                      (GDestroyNotify)vfd_bitmap_unref);

    g_autofree char *key = vfd_text_fingerprint(text);
    VfdBitmap *dots = g_hash_table_lookup(cache, key);
    if (dots != NULL)
        return vfd_bitmap_ref(dots);
    if (cached_bytes > CACHE_BYTES) {
        g_hash_table_remove_all(cache);
        cached_bytes = 0;
    }
    g_auto(VfdTypeset) typeset = vfd_typeset(text);
    cached_bytes +=
        (gsize)typeset.dots->stride * typeset.dots->height + strlen(key) + ENTRY_OVERHEAD;
    g_hash_table_insert(cache, g_steal_pointer(&key), vfd_bitmap_ref(typeset.dots));
    return g_steal_pointer(&typeset.dots);
}

void vfd_typeset_clear(VfdTypeset *typeset)
{
    g_clear_pointer(&typeset->dots, vfd_bitmap_unref);
    g_clear_pointer(&typeset->replaced, g_free);
}

char *vfd_typeset_warning(const VfdTypeset *typeset)
{
    if (typeset->replaced == NULL)
        return NULL;
    g_autofree char *shown = vfd_list_code_points(typeset->replaced);
    return g_strdup_printf(_("No font has %s, so a stand-in shows."), shown);
}

void vfd_layer_typeset(VfdLayer *layer, const VfdText *text)
{
    vfd_layer_set_text(layer, text);
    if (vfd_template_has_fields(layer->text.content))
        return;
    g_autofree char *content = vfd_moment_expand(&(VfdMoment){0}, layer->text.content, NULL);
    VfdText literal = layer->text;
    literal.content = content;
    g_auto(VfdTypeset) typeset = vfd_typeset(&literal);
    if (!typeset.portable)
        layer->dots = g_steal_pointer(&typeset.dots);
}
