#include "font/font.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "font/built-in.h"
#include "font/font-file.h"
#include "font/icons.h"
#include "font/system-font.h"

enum {
    CACHE_LIMIT = 64,
    SMALLEST_LEGIBLE_SIZE = 8,
    SMALLEST_FOR_LARGE_ICONS = 15, /* rows */
};

VfdGlyph *vfd_glyph_new(VfdBitmap *dots, VfdPoint at, int advance)
{
    const VfdGlyph glyph = {{at, dots}, advance};
    return g_memdup2(&glyph, sizeof glyph);
}

void vfd_glyph_free(VfdGlyph *glyph)
{
    if (glyph != NULL)
        vfd_patch_clear(&glyph->patch);
    g_free(glyph);
}

VfdFont *vfd_font_new(VfdFontKind kind)
{
    VfdFont *self = g_rc_box_new0(VfdFont);
    self->kind = kind;
    self->glyphs = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)vfd_glyph_free);
    self->icons = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)vfd_glyph_free);
    return self;
}

void vfd_font_set_fallback(VfdFont *self)
{
    const int size = CLAMP(self->ascent + self->descent, SMALLEST_LEGIBLE_SIZE, VFD_MAX_FONT_SIZE);
    self->description = pango_font_description_from_string("Sans");
    pango_font_description_set_absolute_size(self->description, size * PANGO_SCALE);
}

void vfd_font_include_ink(VfdFont *self, const VfdPatch *patch)
{
    const VfdRect ink = vfd_patch_ink(patch);
    if (vfd_rect_is_empty(ink))
        return;
    self->ascent = MAX(self->ascent, -ink.y);
    self->descent = MAX(self->descent, ink.y + ink.height + 1);
}

static void clear_font(gpointer data)
{
    VfdFont *self = data;
    g_hash_table_unref(self->glyphs);
    g_hash_table_unref(self->icons);
    g_clear_pointer(&self->description, pango_font_description_free);
    if (self->source != NULL)
        self->free_source(self->source);
}

void vfd_font_unref(VfdFont *self)
{
    g_rc_box_release_full(self, clear_font);
}

/* An icon stands on the baseline, but keeps within the line if it can. */
static VfdGlyph *make_icon_glyph(const VfdFont *self, const VfdIcon *icon)
{
    const int line = self->ascent + self->descent;
    VfdBitmap *dots =
        vfd_icon_get_dots(icon, line >= SMALLEST_FOR_LARGE_ICONS ? VFD_ICON_LARGE : VFD_ICON_SMALL);
    const VfdRect ink = vfd_bitmap_ink(dots);
    const int top = MIN(MAX(-self->ascent, 1 - dots->height), self->descent - ink.y - ink.height);
    return vfd_glyph_new(vfd_bitmap_ref(dots), (VfdPoint){0, top}, dots->width + 1);
}

static const VfdGlyph *get_icon(VfdFont *self, gunichar character)
{
    gpointer glyph = NULL;
    if (g_hash_table_lookup_extended(self->icons, GUINT_TO_POINTER(character), NULL, &glyph))
        return glyph;
    const VfdIcon *icon = vfd_icon_find_by_character(character);
    if (icon != NULL &&
        !(self->kind == VFD_FONT_SYSTEM && vfd_system_font_has_own(self, character)))
        glyph = make_icon_glyph(self, icon);
    g_hash_table_insert(self->icons, GUINT_TO_POINTER(character), glyph);
    return glyph;
}

const VfdGlyph *vfd_font_glyph(VfdFont *self, gunichar character)
{
    gpointer glyph = NULL;
    /* Arabic letters must be joined, which only Pango does, unless the user has drawn them. */
    if (self->kind != VFD_FONT_LAYOUT && g_unichar_get_script(character) == G_UNICODE_SCRIPT_ARABIC)
        return NULL;
    if (!g_hash_table_lookup_extended(self->glyphs, GUINT_TO_POINTER(character), NULL, &glyph) &&
        self->make_glyph != NULL) {
        glyph = self->make_glyph(self, character);
        g_hash_table_insert(self->glyphs, GUINT_TO_POINTER(character), glyph);
    }
    return glyph != NULL ? glyph : get_icon(self, character);
}

gboolean vfd_font_has_cluster(VfdFont *self, const char *text)
{
    do {
        const gunichar character = g_utf8_get_char(text);
        if (vfd_font_glyph(self, character) == NULL || vfd_character_is_invisible(character) ||
            (self->kind == VFD_FONT_BUILT_IN && g_unichar_ismark(character)))
            return FALSE;
        text = g_utf8_next_char(text);
    } while (g_unichar_ismark(g_utf8_get_char(text)));
    return TRUE;
}

int vfd_font_round_size(int crisp_size, int size)
{
    return crisp_size != 0 ? MAX(size / crisp_size, 1) * crisp_size : size;
}

VfdFontKind vfd_font_kind(const char *name)
{
    if (vfd_built_in_font_find(name) != NULL)
        return VFD_FONT_BUILT_IN;
    return vfd_font_name_is_file(name) ? VFD_FONT_FILE : VFD_FONT_SYSTEM;
}

static VfdFont *open_font(const char *name, GError **error)
{
    const VfdFontKind kind = vfd_font_kind(name);
    if (kind == VFD_FONT_BUILT_IN)
        return vfd_built_in_font_open(vfd_built_in_font_find(name));
    int size = 0;
    g_autofree char *face = vfd_font_name_split(name, &size);
    if (size != 0 && (size < VFD_MIN_FONT_SIZE || size > VFD_MAX_FONT_SIZE)) {
        vfd_fail(error, VFD_ERROR_USAGE, _("a font's size is from %d to %d dots, not %d"),
                 VFD_MIN_FONT_SIZE, VFD_MAX_FONT_SIZE, size);
        return NULL;
    }
    return kind == VFD_FONT_FILE ? vfd_font_file_open(face, size, error)
                                 : vfd_system_font_open(face, size, error);
}

static GHashTable *cache; /* of VfdFont, by name */

static gboolean is_from_file(gpointer name, gpointer font, gpointer unused)
{
    return ((const VfdFont *)font)->kind == VFD_FONT_FILE;
}

void vfd_font_forget_files(void)
{
    if (cache != NULL)
        g_hash_table_foreach_remove(cache, is_from_file, NULL);
}

VfdFont *vfd_font_get(const char *name, GError **error)
{
    if (cache == NULL)
        cache =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)vfd_font_unref);

    VfdFont *font = g_hash_table_lookup(cache, name);
    if (font == NULL) {
        font = open_font(name, error);
        if (font == NULL)
            return NULL;
        g_debug("opened the font %s", name);
        if (g_hash_table_size(cache) >= CACHE_LIMIT)
            g_hash_table_remove_all(cache);
        g_hash_table_insert(cache, g_strdup(name), font);
    }
    return g_rc_box_acquire(font);
}

static VfdGlyph *copy_layout_glyph(VfdFont *self, gunichar character)
{
    const VfdGlyph *glyph = vfd_layout_font_get_glyph(self->source, character);
    return glyph != NULL
               ? vfd_glyph_new(vfd_bitmap_ref(glyph->patch.dots), glyph->patch.at, glyph->advance)
               : NULL;
}

VfdFont *vfd_text_get_font(const VfdText *text, GError **error)
{
    if (text->layout_font == NULL)
        return vfd_font_get(text->font, error);
    VfdFont *font = vfd_font_new(VFD_FONT_LAYOUT);
    font->ascent = text->layout_font->ascent;
    font->descent = text->layout_font->descent;
    font->make_glyph = copy_layout_glyph;
    font->source = vfd_layout_font_ref(text->layout_font);
    font->free_source = (GDestroyNotify)vfd_layout_font_unref;
    vfd_font_set_fallback(font);
    return font;
}

VfdFont *vfd_font_get_substitute(const char *name)
{
    int size = 0;
    g_free(vfd_font_name_split(name, &size));
    g_autofree char *substitute =
        g_strdup_printf("Sans %d", size != 0 ? CLAMP(size, VFD_MIN_FONT_SIZE, VFD_MAX_FONT_SIZE)
                                             : VFD_DEFAULT_FONT_SIZE);
    VfdFont *font = vfd_font_get(substitute, NULL);
    return font != NULL ? font : vfd_font_get(VFD_DEFAULT_FONT, NULL);
}

gboolean vfd_text_lacks_font(const VfdText *text)
{
    g_autoptr(VfdFont) font = vfd_text_get_font(text, NULL);
    return font == NULL;
}
