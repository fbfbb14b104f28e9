#include "font/font-copy.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/system-font.h"

typedef struct {
    gunichar first, last;
} Range;

/* The planes that have characters, and the private one in which icon fonts have theirs. */
static const Range planes_in_use[] = {{0x20, 0x323AF}, {0xF0000, 0xF1FFF}};

/* A file may have a glyph at any code but a surrogate's, and is quick to ask. */
static const Range every_code[] = {{0, 0xD7FF}, {0xE000, 0x10FFFF}};

/* Latin, Greek, Cyrillic, punctuation and currencies. */
static const Range common[] = {
    {0x20, 0x17F},    {0x218, 0x21B},   {0x384, 0x3CE},   {0x400, 0x45F},   {0x490, 0x491},
    {0x2010, 0x203A}, {0x20AC, 0x20AC}, {0x2122, 0x2122}, {0x2212, 0x2212}, {0xFFFD, 0xFFFD}};

static VfdGlyph *make_glyph(VfdFont *font, gunichar character)
{
    if (font->kind == VFD_FONT_SYSTEM)
        return vfd_system_font_has_own(font, character)
                   ? vfd_system_font_make_glyph(font, character)
                   : NULL;
    /* The marks of a built-in font serve only to make its accented letters. */
    if (font->kind == VFD_FONT_BUILT_IN && g_unichar_ismark(character))
        return NULL;
    const VfdGlyph *known = g_hash_table_lookup(font->glyphs, GUINT_TO_POINTER(character));
    return known != NULL
               ? vfd_glyph_new(vfd_bitmap_ref(known->patch.dots), known->patch.at, known->advance)
               : font->make_glyph(font, character);
}

static gboolean is_within_limits(const VfdGlyph *glyph)
{
    const VfdRect ink = vfd_patch_ink(&glyph->patch);
    return MAX(MAX(ink.width, ink.height), ABS(glyph->advance)) <= VFD_MAX_GLYPH_SIZE &&
           MAX(ABS(ink.x), ABS(ink.y)) <= 2 * VFD_MAX_GLYPH_SIZE;
}

/* Arabic stays with the installed fonts in a layout, since only those can join it. */
static void copy_glyph(VfdLayoutFont *copy, VfdFont *font, gunichar character,
                       gboolean is_for_layout)
{
    if (font->kind != VFD_FONT_FILE &&
        (g_unichar_iscntrl(character) || !g_unichar_isdefined(character)))
        return;
    if (is_for_layout && (!vfd_character_takes_glyph(character) ||
                          g_unichar_get_script(character) == G_UNICODE_SCRIPT_ARABIC))
        return;
    g_autoptr(VfdGlyph) glyph = make_glyph(font, character);
    if (glyph != NULL && is_within_limits(glyph))
        vfd_layout_font_set_glyph(copy, character, glyph);
}

/* For a layout, it stops one glyph past the limit. */
static VfdLayoutFont *copy_ranges(VfdFont *font, const char *name, const Range *ranges, gsize count,
                                  gboolean is_for_layout)
{
    VfdLayoutFont *copy = vfd_layout_font_new(name, MIN(font->ascent, VFD_MAX_GLYPH_SIZE),
                                              MIN(font->descent, VFD_MAX_GLYPH_SIZE));
    for (gsize i = 0; i < count; i++) {
        for (gunichar character = ranges[i].first;
             character <= ranges[i].last &&
             (!is_for_layout || copy->entries->len <= VFD_MAX_FONT_GLYPHS);
             character++)
            copy_glyph(copy, font, character, is_for_layout);
    }
    return copy;
}

static VfdLayoutFont *copy_whole(VfdFont *font, const char *name, gboolean is_for_layout)
{
    if (font->kind == VFD_FONT_FILE)
        return copy_ranges(font, name, every_code, G_N_ELEMENTS(every_code), is_for_layout);
    return copy_ranges(font, name, planes_in_use, G_N_ELEMENTS(planes_in_use), is_for_layout);
}

VfdLayoutFont *vfd_font_copy_all(VfdFont *font, const char *name)
{
    return copy_whole(font, name, FALSE);
}

char *vfd_font_copy_warning(const VfdFont *font, const VfdLayoutFont *copy)
{
    const int lost = font->glyph_count - (int)copy->entries->len;
    if (lost <= 0)
        return NULL;
    return g_strdup_printf(
        ngettext(
            "%d glyph of the font cannot be kept, since it has no usable code of its own or is too large.",
            "%d glyphs of the font cannot be kept, since they have no usable code of their own or are too large.",
            lost),
        lost);
}

VfdLayoutFont *vfd_font_copy_for_layout(VfdFont *font, const char *name, const char *text,
                                        gboolean *is_whole)
{
    g_autoptr(VfdLayoutFont) whole =
        font->kind != VFD_FONT_SYSTEM ? copy_whole(font, name, TRUE) : NULL;
    *is_whole = whole != NULL && whole->entries->len <= VFD_MAX_FONT_GLYPHS;
    if (*is_whole)
        return g_steal_pointer(&whole);
    VfdLayoutFont *part = copy_ranges(font, name, common, G_N_ELEMENTS(common), TRUE);
    for (const char *at = text; *at != '\0' && part->entries->len < VFD_MAX_FONT_GLYPHS;
         at = g_utf8_next_char(at)) {
        if (vfd_layout_font_get_glyph(part, g_utf8_get_char(at)) == NULL)
            copy_glyph(part, font, g_utf8_get_char(at), TRUE);
    }
    return part;
}

char *vfd_font_suggest_name(const char *name)
{
    int size = 0;
    g_autofree char *face = vfd_font_name_split(name, &size);
    g_autofree char *stem = g_path_get_basename(face);
    if (vfd_font_kind(name) == VFD_FONT_FILE && strchr(stem + 1, '.') != NULL)
        *strchr(stem + 1, '.') = '\0';
    g_autofree char *whole = size != 0 ? g_strdup_printf("%s %d", stem, size) : g_strdup(stem);
    return vfd_excerpt(whole);
}
