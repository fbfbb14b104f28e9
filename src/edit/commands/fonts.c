/* Adding fonts to the layout, and changing them. */

#include "edit/commands/fonts.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "edit/editor-private.h"
#include "edit/font-binding.h"
#include "fields/template.h"
#include "font/font-copy.h"
#include "font/system-font.h"
#include "font/typeset.h"
#include "layout/layout-file.h"

static const VfdLayer *get_text_layer(const VfdEditor *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self);
    return vfd_layer_get_text(layer) != NULL ? layer : NULL;
}

static char *get_shown_text(VfdEditor *self, const VfdLayer *layer)
{
    g_autofree char *shown =
        vfd_compose_context_expand(&self->context, vfd_layer_get_text(layer)->content, NULL);
    return g_utf8_normalize(shown, -1, G_NORMALIZE_NFC);
}

/* All that the texts in that font now show. */
static char *collect_text(VfdEditor *self, const char *font)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(vfd_editor_get_layout(self));
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < layers->len; i++) {
        const VfdLayer *layer = layers->pdata[i];
        g_autofree char *shown =
            vfd_layer_get_text(layer) != NULL && g_str_equal(vfd_layer_get_text(layer)->font, font)
                ? get_shown_text(self, layer)
                : g_strdup("");
        g_string_append(all, shown);
    }
    return g_string_free(all, FALSE);
}

/* Takes over the font. It refuses one for which the layout has no room, and returns FALSE. */
static gboolean add_font(VfdEditor *self, VfdLayoutFont *font)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    g_ptr_array_add(layout->fonts, font);
    g_autoptr(GBytes) file =
        layout->fonts->len <= VFD_MAX_FONTS ? vfd_layout_to_bytes(layout, NULL) : NULL;
    if (file != NULL)
        return TRUE;
    g_ptr_array_set_size(layout->fonts, (int)layout->fonts->len - 1);
    vfd_editor_refuse_fonts(self);
    return FALSE;
}

void vfd_editor_refuse_fonts(VfdEditor *self)
{
    vfd_editor_refuse(
        self,
        _("A layout holds at most %d fonts and %d MB. Delete a font in the font editor first."),
        VFD_MAX_FONTS, VFD_LAYOUT_MAX_MEGABYTES);
}

/* Returns the layout's new copy of the font with that name, or refuses and returns NULL. */
static const VfdLayoutFont *copy_into_layout(VfdEditor *self, const char *name, gboolean *is_whole)
{
    g_autoptr(GError) error = NULL;
    vfd_typeset_reload_fonts();
    g_autoptr(VfdFont) font = vfd_font_get(name, &error);
    if (font == NULL) {
        vfd_editor_refuse(self, "%s %s", _("Could not open the font."), error->message);
        return NULL;
    }
    g_autofree char *short_name = vfd_font_suggest_name(name);
    g_autofree char *wanted = font->kind == VFD_FONT_FILE ? g_strdup(short_name)
                                                          : g_strdup_printf(_("My %s"), short_name);
    g_autofree char *free_name = vfd_layout_make_font_name(vfd_editor_get_layout(self), wanted);
    g_autofree char *text = collect_text(self, name);
    VfdLayoutFont *copy = vfd_font_copy_for_layout(font, free_name, text, is_whole);
    if (!add_font(self, copy))
        return NULL;
    vfd_layout_give_font(self->history.now.layout, name, copy);
    vfd_editor_load_screen(self);
    g_autofree char *loss = *is_whole ? vfd_font_copy_warning(font, copy) : NULL;
    if (loss != NULL)
        vfd_editor_refuse(self, "%s: %s", copy->name, loss);
    return copy;
}

static void tell_of_part(VfdEditor *self, const char *fonts)
{
    vfd_editor_refuse(
        self, _("Of %s, the layout keeps the European letters and those that its texts now show."),
        fonts);
}

static void give_to_current_text(VfdEditor *self, const VfdLayoutFont *font)
{
    const VfdLayer *layer = get_text_layer(self);
    if (layer == NULL || layer->locked)
        return;
    VfdText text = *vfd_layer_get_text(layer);
    text.font = font->name;
    text.layout_font = font;
    vfd_layer_typeset(vfd_editor_edit_layer(self, vfd_editor_get_layer_index(self)), &text);
    vfd_editor_store_screen(self);
}

static gunichar find_first_letter(const char *text)
{
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        if (g_unichar_isgraph(g_utf8_get_char(at)))
            return g_utf8_get_char(at);
    }
    return 'A';
}

/* Refuses and returns FALSE if the font is full. */
static gboolean add_glyph(VfdEditor *self, VfdLayoutFont *font, gunichar character,
                          const VfdGlyph *glyph)
{
    if (font->entries->len >= VFD_MAX_FONT_GLYPHS) {
        vfd_editor_refuse(self, _("A font holds at most %d letters. Delete some first."),
                          VFD_MAX_FONT_GLYPHS);
        return FALSE;
    }
    vfd_layout_font_set_glyph(font, character, glyph);
    return TRUE;
}

/* Returns the first of the characters that the font then has, or 0. */
static gunichar add_blank_glyphs(VfdEditor *self, VfdLayoutFont *font, const char *characters)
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
            !add_glyph(self, font, character, &blank))
            break;
        first = first != 0 ? first : character;
    }
    return first;
}

/* A character that the font lacks starts out as what has stood in for it. */
static void edit_font(VfdEditor *self, const VfdLayoutFont *font, gunichar character)
{
    const int index = vfd_layout_find_font(vfd_editor_get_layout(self), font->name);
    g_autoptr(VfdFont) face = vfd_text_get_font(&(VfdText){.layout_font = font}, NULL);
    g_autoptr(VfdLayoutFont) grown = vfd_layout_font_copy(font, font->name);
    if (vfd_layout_font_get_glyph(font, character) == NULL) {
        g_autoptr(VfdGlyph) stand_in = vfd_system_font_make_glyph(face, character);
        stand_in->advance = CLAMP(stand_in->advance, 0, VFD_MAX_GLYPH_SIZE);
        if (add_glyph(self, grown, character, stand_in))
            vfd_editor_replace_font(self, index, vfd_layout_font_ref(grown));
        else
            character = g_array_index(grown->entries, VfdFontEntry, 0).character;
    }
    vfd_editor_open_glyph(self, index, character);
}

void vfd_editor_edit_letter(VfdEditor *self, gunichar character)
{
    vfd_editor_begin_layout(self);
    const VfdLayer *layer = get_text_layer(self);
    if (layer == NULL)
        return;
    g_autofree char *shown = get_shown_text(self, layer);
    g_autofree char *name = g_strdup(vfd_layer_get_text(layer)->font);
    gboolean is_whole = TRUE;
    const VfdLayoutFont *font = vfd_layer_get_text(layer)->layout_font != NULL
                                    ? vfd_layer_get_text(layer)->layout_font
                                    : copy_into_layout(self, name, &is_whole);
    if (font != NULL && !is_whole)
        tell_of_part(self, name);
    if (font != NULL)
        edit_font(self, font,
                  vfd_character_takes_glyph(character) ? character : find_first_letter(shown));
    vfd_editor_commit(self, NULL);
}

void vfd_editor_import_font(VfdEditor *self, const char *name)
{
    vfd_editor_close_glyph(self);
    gboolean is_whole = TRUE;
    const VfdLayoutFont *font = copy_into_layout(self, name, &is_whole);
    if (font != NULL && !is_whole)
        tell_of_part(self, font->name);
    if (font != NULL) {
        give_to_current_text(self, font);
        const gboolean has_letters =
            font->entries->len == 0 || vfd_layout_font_get_glyph(font, 'A') != NULL;
        edit_font(self, font,
                  has_letters ? 'A' : g_array_index(font->entries, VfdFontEntry, 0).character);
    }
    vfd_editor_commit(self, NULL);
}

void vfd_editor_add_blank_font(VfdEditor *self)
{
    vfd_editor_close_glyph(self);
    const VfdLayer *layer = get_text_layer(self);
    const VfdText plain = {"", VFD_DEFAULT_FONT};
    g_autoptr(VfdFont) like =
        vfd_text_get_font(layer != NULL ? vfd_layer_get_text(layer) : &plain, NULL);
    g_autofree char *shown = layer != NULL ? get_shown_text(self, layer) : g_strdup("A");
    g_autofree char *letters = g_strconcat(
        shown,
        layer != NULL && vfd_template_has_fields(vfd_layer_get_text(layer)->content) ? " 0123456789"
                                                                                     : " ",
        NULL);
    g_autofree char *name = vfd_layout_make_font_name(vfd_editor_get_layout(self), _("My Font"));
    VfdLayoutFont *font = like != NULL && like->ascent + like->descent <= VFD_MAX_HEIGHT
                              ? vfd_layout_font_new(name, like->ascent, like->descent)
                              : vfd_layout_font_new(name, VFD_GLYPH_HEIGHT, 1);
    add_blank_glyphs(self, font, letters);
    if (add_font(self, font)) {
        give_to_current_text(self, font);
        edit_font(self, font, find_first_letter(shown));
    }
    vfd_editor_commit(self, NULL);
}

/* Outline fonts that are installed stay as they are, since a copy would lose their kerning and
 * ligatures. */
static gboolean should_embed(const VfdText *text)
{
    if (text == NULL || text->layout_font != NULL)
        return FALSE;
    g_autoptr(VfdFont) font =
        vfd_font_kind(text->font) == VFD_FONT_SYSTEM ? vfd_font_get(text->font, NULL) : NULL;
    return vfd_font_kind(text->font) == VFD_FONT_FILE ||
           (font != NULL && vfd_system_font_is_pixel_font(font));
}

/* Returns a new array of their names. */
static GPtrArray *list_fonts_to_embed(const VfdLayout *layout)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < layers->len && names->len <= VFD_MAX_FONTS; i++) {
        const VfdText *text = vfd_layer_get_text(layers->pdata[i]);
        if (should_embed(text) &&
            !g_ptr_array_find_with_equal_func(names, text->font, g_str_equal, NULL))
            g_ptr_array_add(names, g_strdup(text->font));
    }
    return names;
}

void vfd_editor_embed_fonts(VfdEditor *self)
{
    vfd_editor_close_glyph(self);
    g_autoptr(GPtrArray) names = list_fonts_to_embed(vfd_editor_begin_layout(self));
    g_autoptr(GString) embedded = g_string_new(NULL);
    g_autoptr(GString) partial = g_string_new(NULL);
    gboolean has_failed = FALSE;
    for (guint i = 0; i < names->len; i++) {
        gboolean is_whole = TRUE;
        const VfdLayoutFont *font = copy_into_layout(self, names->pdata[i], &is_whole);
        if (font != NULL)
            vfd_list_append(is_whole ? embedded : partial, font->name);
        has_failed |= font == NULL;
    }
    vfd_editor_commit(self, NULL);
    if (has_failed)
        return;
    if (names->len == 0)
        vfd_editor_refuse(
            self,
            _("The layout uses no font file or installed pixel font. Edit This Font copies any other into it."));
    else if (partial->len > 0)
        tell_of_part(self, partial->str);
    else
        vfd_editor_refuse(self, _("The layout now carries %s."), embedded->str);
}

void vfd_editor_reload_fonts(VfdEditor *self)
{
    vfd_typeset_reload_fonts();
    vfd_editor_changed(self);
}

/* Returns a copy of the font that is being edited, for end_change(). */
static VfdLayoutFont *begin_change(VfdEditor *self)
{
    vfd_editor_begin_layout(self);
    const VfdLayoutFont *font = vfd_editor_get_edited_font(self);
    return vfd_layout_font_copy(font, font->name);
}

static void end_change(VfdEditor *self, VfdLayoutFont *font, gunichar selected,
                       const char *merge_key)
{
    const int index = self->history.now.glyph.font;
    vfd_editor_replace_font(self, index, font);
    vfd_editor_open_glyph(self, index, selected);
    vfd_editor_commit(self, merge_key);
}

void vfd_editor_set_advance(VfdEditor *self, int advance)
{
    VfdLayoutFont *font = begin_change(self);
    const gunichar character = vfd_editor_get_edited_character(self);
    vfd_layout_font_set_glyph(
        font, character, &(VfdGlyph){vfd_layout_font_get_glyph(font, character)->patch, advance});
    end_change(self, font, character, "advance");
}

void vfd_editor_set_font_rows(VfdEditor *self, int ascent, int descent)
{
    VfdLayoutFont *font = begin_change(self);
    font->ascent = ascent;
    font->descent = descent;
    end_change(self, font, vfd_editor_get_edited_character(self), "font rows");
}

void vfd_editor_rename_font(VfdEditor *self, const char *name)
{
    if (*name == '\0' || g_str_equal(name, vfd_editor_get_edited_font(self)->name))
        return;
    VfdLayoutFont *font = begin_change(self);
    g_free(font->name);
    font->name = vfd_layout_make_font_name(vfd_editor_get_layout(self), name);
    end_change(self, font, vfd_editor_get_edited_character(self), NULL);
}

void vfd_editor_add_glyphs(VfdEditor *self, const char *characters)
{
    VfdLayoutFont *font = begin_change(self);
    g_autofree char *composed = g_utf8_normalize(characters, -1, G_NORMALIZE_NFC);
    const gunichar first = add_blank_glyphs(self, font, composed);
    end_change(self, font, first != 0 ? first : vfd_editor_get_edited_character(self), NULL);
}

void vfd_editor_delete_glyph(VfdEditor *self)
{
    if (vfd_editor_get_edited_font(self) == NULL ||
        vfd_editor_get_edited_font(self)->entries->len == 1) {
        vfd_editor_set_selection(self, (VfdIndexSet){0});
        vfd_editor_clear(self);
        return;
    }
    VfdLayoutFont *font = begin_change(self);
    const gunichar character = vfd_editor_get_edited_character(self);
    vfd_layout_font_set_glyph(font, character, NULL);
    guint next = 0;
    while (next + 1 < font->entries->len &&
           g_array_index(font->entries, VfdFontEntry, next).character < character)
        next++;
    end_change(self, font, g_array_index(font->entries, VfdFontEntry, next).character, NULL);
}

void vfd_editor_delete_font(VfdEditor *self)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    g_autoptr(VfdLayoutFont) font =
        g_ptr_array_steal_index(layout->fonts, self->history.now.glyph.font);
    vfd_layout_give_font(layout, font->name, NULL);
    vfd_editor_leave_glyph(self);
    vfd_editor_commit(self, NULL);
}

static int measure(const VfdText *style, const char *text, gsize size)
{
    g_autofree char *part = g_strndup(text, size);
    VfdText line = *style;
    line.content = part;
    return vfd_typeset_cached(&line)->dots->width;
}

gunichar vfd_editor_find_letter(VfdEditor *self, VfdPoint point)
{
    const VfdLayer *layer = get_text_layer(self);
    const VfdRect bounds =
        layer != NULL ? vfd_layer_get_bounds(layer, &self->context) : (VfdRect){0};
    if (layer == NULL || !vfd_rect_contains(bounds, point) ||
        !vfd_orientation_is_upright(layer->orientation))
        return 0;
    g_autofree char *shown = get_shown_text(self, layer);
    g_auto(GStrv) lines = vfd_split_lines(shown);
    const char *line = lines[(point.y - bounds.y) * (int)g_strv_length(lines) / bounds.height];
    if (line == NULL)
        return 0;
    const int width = measure(vfd_layer_get_text(layer), line, strlen(line));
    const int left =
        bounds.x + MAX(vfd_align_offset(vfd_layer_get_text(layer)->align, bounds.width - width), 0);
    const int x = vfd_text_is_right_to_left(line) ? left + MIN(width, bounds.width) - 1 - point.x
                                                  : point.x - left;
    for (const char *at = line; *at != '\0' && x >= 0; at = g_utf8_next_char(at)) {
        if (x < measure(vfd_layer_get_text(layer), line, g_utf8_next_char(at) - line))
            return g_utf8_get_char(at);
    }
    return 0;
}
