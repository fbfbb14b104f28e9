#include "edit/glyph-editor.h"

#include <glib/gi18n.h>

#include "edit/commands/picture.h"
#include "edit/font-binding.h"
#include "font/system-font.h"
#include "font/typeset.h"

/* NULL unless a glyph is open. */
static const VfdGlyphSurface *get_surface(const VfdEditor *editor)
{
    VfdSurface *surface = vfd_editor_get_surface(editor);
    return VFD_IS_GLYPH_SURFACE(surface) ? VFD_GLYPH_SURFACE(surface) : NULL;
}

static VfdGlyphPlace get_place(const VfdEditor *editor)
{
    return vfd_glyph_surface_get_place(get_surface(editor));
}

gboolean vfd_glyph_editor_is_open(const VfdEditor *editor)
{
    return get_surface(editor) != NULL;
}

const VfdLayoutFont *vfd_glyph_editor_get_font(const VfdEditor *editor)
{
    return vfd_glyph_editor_is_open(editor)
               ? vfd_glyph_surface_get_font(get_surface(editor), vfd_editor_get_layout(editor))
               : NULL;
}

gunichar vfd_glyph_editor_get_character(const VfdEditor *editor)
{
    g_return_val_if_fail(vfd_glyph_editor_is_open(editor), 0);
    return get_place(editor).character;
}

VfdGlyphMetrics vfd_glyph_editor_get_metrics(const VfdEditor *editor)
{
    g_return_val_if_fail(vfd_glyph_editor_is_open(editor), (VfdGlyphMetrics){0});
    return vfd_glyph_surface_get_metrics(get_surface(editor), vfd_editor_get_layout(editor));
}

static void enter_glyph(VfdEditor *editor, int font, gunichar character)
{
    vfd_editor_enter_surface(editor, vfd_glyph_surface_new(vfd_editor_get_layout(editor),
                                                           (VfdGlyphPlace){font, character}));
}

/* Gives a notice and returns FALSE if the font is full. */
static gboolean add_glyph(VfdEditor *editor, VfdLayoutFont *font, gunichar character,
                          const VfdGlyph *glyph)
{
    if (font->entries->len >= VFD_MAX_FONT_GLYPHS) {
        vfd_editor_notice(editor, _("A font holds at most %d letters. Delete some first."),
                          VFD_MAX_FONT_GLYPHS);
        return FALSE;
    }
    vfd_layout_font_set_glyph(font, character, glyph);
    return TRUE;
}

gunichar vfd_glyph_editor_add_blanks(VfdEditor *editor, VfdLayoutFont *font, const char *characters)
{
    const VfdGlyph *typical = vfd_layout_font_get_glyph(font, 'n');
    g_autoptr(VfdBitmap) nothing = vfd_bitmap_new(0, 0);
    const VfdGlyph blank = {{.dots = nothing},
                            typical != NULL
                                ? typical->advance
                                : MIN((font->ascent + font->descent) * 3 / 4, VFD_MAX_GLYPH_SIZE)};
    gunichar first = 0;
    for (const char *at = characters; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const gboolean is_variation_selector = character >= 0xFE00 && character <= 0xFE0F;
        if (!vfd_character_takes_glyph(character) || is_variation_selector)
            continue;
        if (vfd_layout_font_get_glyph(font, character) == NULL &&
            !add_glyph(editor, font, character, &blank))
            break;
        first = first != 0 ? first : character;
    }
    return first;
}

void vfd_glyph_editor_enter(VfdEditor *editor, const VfdLayoutFont *font, gunichar character)
{
    const int index = vfd_layout_find_font(vfd_editor_get_layout(editor), font->name);
    g_autoptr(VfdFont) face = vfd_text_get_font(&(VfdText){.layout_font = font}, NULL);
    g_autoptr(VfdLayoutFont) grown = vfd_layout_font_copy(font, font->name);
    if (vfd_layout_font_get_glyph(font, character) == NULL) {
        g_autoptr(VfdGlyph) stand_in = vfd_system_font_make_glyph(face, character);
        stand_in->advance = CLAMP(stand_in->advance, 0, VFD_MAX_GLYPH_SIZE);
        if (add_glyph(editor, grown, character, stand_in))
            vfd_layout_replace_font(vfd_editor_edit_layout(editor), index,
                                    vfd_layout_font_ref(grown));
        else
            character = g_array_index(grown->entries, VfdFontEntry, 0).character;
    }
    enter_glyph(editor, index, character);
}

void vfd_glyph_editor_open_user_glyph(VfdEditor *editor, int index)
{
    g_return_if_fail(index >= 0 && index < VFD_MAX_GLYPHS);
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    enter_glyph(editor, VFD_USER_GLYPHS, (gunichar)index);
    vfd_editor_commit(editor, NULL);
}

void vfd_glyph_editor_select(VfdEditor *editor, gunichar character)
{
    g_return_if_fail(vfd_glyph_editor_is_open(editor));
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    enter_glyph(editor, get_place(editor).font, character);
    vfd_editor_stop_merging(editor);
    vfd_editor_commit(editor, NULL);
}

void vfd_glyph_editor_step(VfdEditor *editor, int by)
{
    const VfdLayoutFont *font = vfd_glyph_editor_get_font(editor);
    const gunichar character = get_place(editor).character;
    if (font == NULL) {
        vfd_glyph_editor_select(editor, (character + VFD_MAX_GLYPHS + by) % VFD_MAX_GLYPHS);
        return;
    }
    const VfdFontEntry *entries = (const VfdFontEntry *)(gconstpointer)font->entries->data;
    const int count = (int)font->entries->len;
    int index = 0;
    while (entries[index].character != character)
        index++;
    vfd_glyph_editor_select(editor, entries[(index + count + by) % count].character);
}

/* Returns a copy of the font that is being edited, for end_change(). */
static VfdLayoutFont *begin_change(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    const VfdLayoutFont *font = vfd_glyph_editor_get_font(editor);
    return vfd_layout_font_copy(font, font->name);
}

static void end_change(VfdEditor *editor, VfdLayoutFont *font, gunichar selected,
                       const char *merge_key)
{
    const int index = get_place(editor).font;
    vfd_layout_replace_font(vfd_editor_edit_layout(editor), index, font);
    enter_glyph(editor, index, selected);
    vfd_editor_commit(editor, merge_key);
}

void vfd_glyph_editor_set_advance(VfdEditor *editor, int advance)
{
    VfdLayoutFont *font = begin_change(editor);
    const gunichar character = vfd_glyph_editor_get_character(editor);
    vfd_layout_font_set_glyph(
        font, character, &(VfdGlyph){vfd_layout_font_get_glyph(font, character)->patch, advance});
    end_change(editor, font, character, "advance");
}

void vfd_glyph_editor_set_font_rows(VfdEditor *editor, int ascent, int descent)
{
    VfdLayoutFont *font = begin_change(editor);
    font->ascent = ascent;
    font->descent = descent;
    end_change(editor, font, vfd_glyph_editor_get_character(editor), "font rows");
}

void vfd_glyph_editor_rename_font(VfdEditor *editor, const char *name)
{
    if (*name == '\0' || g_str_equal(name, vfd_glyph_editor_get_font(editor)->name))
        return;
    VfdLayoutFont *font = begin_change(editor);
    g_free(font->name);
    font->name = vfd_layout_make_font_name(vfd_editor_get_layout(editor), name);
    end_change(editor, font, vfd_glyph_editor_get_character(editor), NULL);
}

void vfd_glyph_editor_add_glyphs(VfdEditor *editor, const char *characters)
{
    VfdLayoutFont *font = begin_change(editor);
    g_autofree char *composed = g_utf8_normalize(characters, -1, G_NORMALIZE_NFC);
    const gunichar first = vfd_glyph_editor_add_blanks(editor, font, composed);
    end_change(editor, font, first != 0 ? first : vfd_glyph_editor_get_character(editor), NULL);
}

void vfd_glyph_editor_delete_glyph(VfdEditor *editor)
{
    if (vfd_glyph_editor_get_font(editor) == NULL ||
        vfd_glyph_editor_get_font(editor)->entries->len == 1) {
        vfd_selection_set_layers(vfd_editor_get_selection(editor), (VfdIndexSet){0});
        vfd_command_clear(editor);
        return;
    }
    VfdLayoutFont *font = begin_change(editor);
    const gunichar character = vfd_glyph_editor_get_character(editor);
    vfd_layout_font_set_glyph(font, character, NULL);
    guint next = 0;
    while (next + 1 < font->entries->len &&
           g_array_index(font->entries, VfdFontEntry, next).character < character)
        next++;
    end_change(editor, font, g_array_index(font->entries, VfdFontEntry, next).character, NULL);
}

void vfd_glyph_editor_delete_font(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    g_autoptr(VfdLayoutFont) font = g_ptr_array_steal_index(layout->fonts, get_place(editor).font);
    vfd_layout_give_font(layout, font->name, NULL);
    vfd_editor_enter_surface(editor, NULL);
    vfd_editor_commit(editor, NULL);
}
