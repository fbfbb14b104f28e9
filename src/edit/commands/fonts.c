#include "edit/commands/fonts.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "edit/font-binding.h"
#include "edit/font-import.h"
#include "edit/glyph-editor.h"
#include "fields/template.h"
#include "font/font-copy.h"
#include "font/system-font.h"
#include "font/typeset.h"
#include "layers/geometry.h"
#include "layers/text.h"
#include "layout/layout-file.h"

static const VfdLayer *get_text_layer(const VfdEditor *editor)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    return vfd_layer_get_text(layer) != NULL ? layer : NULL;
}

static char *get_shown_text(VfdEditor *editor, const VfdLayer *layer)
{
    g_autofree char *shown = vfd_compose_context_expand(vfd_editor_borrow_context(editor),
                                                        vfd_layer_get_text(layer)->content, NULL);
    return g_utf8_normalize(shown, -1, G_NORMALIZE_NFC);
}

/* All that the texts in that font now show. */
static char *collect_text(VfdEditor *editor, const char *font)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(vfd_editor_get_layout(editor));
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < layers->len; i++) {
        const VfdLayer *layer = layers->pdata[i];
        g_autofree char *shown =
            vfd_layer_get_text(layer) != NULL && g_str_equal(vfd_layer_get_text(layer)->font, font)
                ? get_shown_text(editor, layer)
                : g_strdup("");
        g_string_append(all, shown);
    }
    return g_string_free(all, FALSE);
}

/* Takes over the font. If the layout has no room for it, this gives a notice and returns FALSE. */
static gboolean add_font(VfdEditor *editor, VfdLayoutFont *font)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    g_ptr_array_add(layout->fonts, font);
    g_autoptr(GBytes) file =
        layout->fonts->len <= VFD_MAX_FONTS ? vfd_layout_to_bytes(layout, NULL) : NULL;
    if (file != NULL)
        return TRUE;
    g_ptr_array_set_size(layout->fonts, (int)layout->fonts->len - 1);
    vfd_notice_too_many_fonts(editor);
    return FALSE;
}

/* Returns the layout's new copy of the font with that name, or gives a notice and returns NULL. */
static const VfdLayoutFont *copy_into_layout(VfdEditor *editor, const char *name,
                                             gboolean *is_whole)
{
    g_autoptr(GError) error = NULL;
    vfd_typeset_reload_fonts();
    g_autoptr(VfdFont) font = vfd_font_get(name, &error);
    if (font == NULL) {
        vfd_editor_notice(editor, "%s %s", _("Could not open the font."), error->message);
        return NULL;
    }
    g_autofree char *short_name = vfd_font_suggest_name(name);
    g_autofree char *wanted = font->kind == VFD_FONT_FILE ? g_strdup(short_name)
                                                          : g_strdup_printf(_("My %s"), short_name);
    g_autofree char *free_name = vfd_layout_make_font_name(vfd_editor_get_layout(editor), wanted);
    g_autofree char *text = collect_text(editor, name);
    VfdLayoutFont *copy = vfd_font_copy_for_layout(font, free_name, text, is_whole);
    if (!add_font(editor, copy))
        return NULL;
    vfd_layout_give_font(vfd_editor_edit_layout(editor), name, copy);
    vfd_editor_sync(editor);
    g_autofree char *loss = *is_whole ? vfd_font_copy_warning(font, copy) : NULL;
    if (loss != NULL)
        vfd_editor_notice(editor, "%s: %s", copy->name, loss);
    return copy;
}

static void tell_of_part(VfdEditor *editor, const char *fonts)
{
    vfd_editor_notice(
        editor,
        _("Of %s, the layout keeps the European letters and those that its texts now show."),
        fonts);
}

static void give_to_current_text(VfdEditor *editor, const VfdLayoutFont *font)
{
    const VfdLayer *layer = get_text_layer(editor);
    if (layer == NULL || layer->locked)
        return;
    VfdText text = *vfd_layer_get_text(layer);
    text.font = font->name;
    text.layout_font = font;
    vfd_layer_typeset(vfd_editor_edit_layer(editor, vfd_editor_get_layer_index(editor)), &text);
    vfd_editor_sync(editor);
}

static gunichar find_first_letter(const char *text)
{
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        if (g_unichar_isgraph(g_utf8_get_char(at)))
            return g_utf8_get_char(at);
    }
    return 'A';
}

void vfd_command_edit_letter(VfdEditor *editor, gunichar character)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    const VfdLayer *layer = get_text_layer(editor);
    if (layer == NULL)
        return;
    g_autofree char *shown = get_shown_text(editor, layer);
    g_autofree char *name = g_strdup(vfd_layer_get_text(layer)->font);
    gboolean is_whole = TRUE;
    const VfdLayoutFont *font = vfd_layer_get_text(layer)->layout_font != NULL
                                    ? vfd_layer_get_text(layer)->layout_font
                                    : copy_into_layout(editor, name, &is_whole);
    if (font != NULL && !is_whole)
        tell_of_part(editor, name);
    if (font != NULL)
        vfd_glyph_editor_enter(editor, font,
                               vfd_character_takes_glyph(character) ? character
                                                                    : find_first_letter(shown));
    vfd_editor_commit(editor, NULL);
}

void vfd_command_import_font(VfdEditor *editor, const char *name)
{
    vfd_editor_close_surface(editor);
    gboolean is_whole = TRUE;
    const VfdLayoutFont *font = copy_into_layout(editor, name, &is_whole);
    if (font != NULL && !is_whole)
        tell_of_part(editor, font->name);
    if (font != NULL) {
        give_to_current_text(editor, font);
        const gboolean has_letters =
            font->entries->len == 0 || vfd_layout_font_get_glyph(font, 'A') != NULL;
        vfd_glyph_editor_enter(
            editor, font,
            has_letters ? 'A' : g_array_index(font->entries, VfdFontEntry, 0).character);
    }
    vfd_editor_commit(editor, NULL);
}

void vfd_command_add_blank_font(VfdEditor *editor)
{
    vfd_editor_close_surface(editor);
    const VfdLayer *layer = get_text_layer(editor);
    const VfdText plain = {"", VFD_DEFAULT_FONT};
    g_autoptr(VfdFont) like =
        vfd_text_get_font(layer != NULL ? vfd_layer_get_text(layer) : &plain, NULL);
    g_autofree char *shown = layer != NULL ? get_shown_text(editor, layer) : g_strdup("A");
    g_autofree char *letters = g_strconcat(
        shown,
        layer != NULL && vfd_template_has_fields(vfd_layer_get_text(layer)->content) ? " 0123456789"
                                                                                     : " ",
        NULL);
    g_autofree char *name = vfd_layout_make_font_name(vfd_editor_get_layout(editor), _("My Font"));
    VfdLayoutFont *font = like != NULL && like->ascent + like->descent <= VFD_MAX_HEIGHT
                              ? vfd_layout_font_new(name, like->ascent, like->descent)
                              : vfd_layout_font_new(name, VFD_GLYPH_HEIGHT, 1);
    vfd_glyph_editor_add_blanks(editor, font, letters);
    if (add_font(editor, font)) {
        give_to_current_text(editor, font);
        vfd_glyph_editor_enter(editor, font, find_first_letter(shown));
    }
    vfd_editor_commit(editor, NULL);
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

/* Returns a new array of the fonts' names. */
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

void vfd_command_embed_fonts(VfdEditor *editor)
{
    vfd_editor_close_surface(editor);
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    g_autoptr(GPtrArray) names = list_fonts_to_embed(vfd_editor_edit_layout(editor));
    g_autoptr(GString) embedded = g_string_new(NULL);
    g_autoptr(GString) partial = g_string_new(NULL);
    gboolean has_failed = FALSE;
    for (guint i = 0; i < names->len; i++) {
        gboolean is_whole = TRUE;
        const VfdLayoutFont *font = copy_into_layout(editor, names->pdata[i], &is_whole);
        if (font != NULL)
            vfd_list_append(is_whole ? embedded : partial, font->name);
        has_failed |= font == NULL;
    }
    vfd_editor_commit(editor, NULL);
    if (has_failed)
        return;
    if (names->len == 0)
        vfd_editor_notice(
            editor,
            _("The layout uses no font file or installed pixel font. Edit This Font copies any other into it."));
    else if (partial->len > 0)
        tell_of_part(editor, partial->str);
    else
        vfd_editor_notice(editor, _("The layout now carries %s."), embedded->str);
}

void vfd_command_reload_fonts(VfdEditor *editor)
{
    vfd_typeset_reload_fonts();
    vfd_editor_show_changes(editor);
}

static int measure(const VfdText *style, const char *text, gsize size)
{
    g_autofree char *part = g_strndup(text, size);
    VfdText line = *style;
    line.content = part;
    return vfd_typeset_cached(&line)->dots->width;
}

gunichar vfd_find_letter(VfdEditor *editor, VfdPoint point)
{
    const VfdLayer *layer = get_text_layer(editor);
    const VfdRect bounds = layer != NULL
                               ? vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor))
                               : (VfdRect){0};
    if (layer == NULL || !vfd_rect_contains(bounds, point) ||
        !vfd_orientation_is_upright(layer->orientation))
        return 0;
    g_autofree char *shown = get_shown_text(editor, layer);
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

void vfd_command_set_user_glyph(VfdEditor *editor, int index, VfdGlyphDots dots)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    vfd_editor_edit_layout(editor)->glyphs.dots[index] = dots;
    vfd_editor_commit(editor, NULL);
}
