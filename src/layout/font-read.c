#include "layout/font-read.h"

#include <glib/gi18n.h>

#include "layers/stored-dots.h"

static gunichar read_character(const VfdJsonObject *json, const VfdLayoutFont *font)
{
    const char *text = vfd_json_string(json, "character", VFD_MAX_NAME, "");
    const gunichar character = g_utf8_get_char(text);
    if (g_utf8_strlen(text, -1) != 1 || !vfd_character_takes_glyph(character))
        vfd_json_fail(json, "character", _("expected one character that can be printed"));
    else if (vfd_layout_font_get_glyph(font, character) != NULL)
        vfd_json_fail(json, "character", _("the font already has a glyph for it"));
    return character;
}

static void read_glyph(const VfdJsonObject *json, VfdLayoutFont *font)
{
    const int limit = VFD_MAX_GLYPH_SIZE;
    vfd_json_allow_only(json,
                        (const char *const[]){"character", "advance", "x", "y", "dots", NULL});
    const gunichar character = read_character(json, font);
    g_auto(VfdPatch) patch = {.dots = vfd_dots_read(json, VFD_BITMAP_MAX_WIDTH)};
    if (MAX(patch.dots->width, patch.dots->height) > limit)
        vfd_json_fail(json, "dots", _("larger than the limit of %d dots a side"), limit);
    patch.at.x = vfd_json_int(json, "x", -2 * limit, 2 * limit, 0);
    patch.at.y = vfd_json_int(json, "y", -2 * limit, 2 * limit, -font->ascent);
    const int advance =
        vfd_json_int(json, "advance", -limit, limit, MIN(patch.dots->width + 1, limit));
    const VfdRect ink = vfd_patch_ink(&patch);
    if (!vfd_rect_is_empty(ink) && MAX(ink.x, ink.y) > 2 * limit)
        vfd_json_fail(json, "dots", _("further from the pen than the limit of %d dots"), 2 * limit);
    if (!vfd_json_failed(json))
        vfd_layout_font_set_glyph(font, character, &(VfdGlyph){patch, advance});
}

static VfdLayoutFont *read_font(const VfdJsonObject *json, const VfdLayout *layout)
{
    vfd_json_allow_only(json, (const char *const[]){"name", "ascent", "descent", "glyphs", NULL});
    vfd_json_require(json, "ascent");
    const char *name = vfd_json_string(json, "name", VFD_MAX_LAYOUT_FONT_NAME, "");
    if (*name == '\0' || vfd_layout_find_font(layout, name) >= 0)
        vfd_json_fail(json, "name", _("each font needs a name of its own"));
    const int ascent = vfd_json_int(json, "ascent", 0, VFD_MAX_GLYPH_SIZE, 0);
    VfdLayoutFont *font =
        vfd_layout_font_new(name, ascent, vfd_json_int(json, "descent", 0, VFD_MAX_GLYPH_SIZE, 0));
    const int count = vfd_json_length(json, "glyphs", VFD_MAX_FONT_GLYPHS);
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject glyph = vfd_json_element(json, "glyphs", i);
        read_glyph(&glyph, font);
    }
    return font;
}

void vfd_fonts_read(const VfdJsonObject *json, VfdLayout *layout)
{
    const int count = vfd_json_length(json, "fonts", VFD_MAX_FONTS);
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject font = vfd_json_element(json, "fonts", i);
        g_ptr_array_add(layout->fonts, read_font(&font, layout));
    }
}
