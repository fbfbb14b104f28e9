#include "layout/layout-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "layers/condition-file.h"
#include "layers/layer-file.h"
#include "layers/stored-dots.h"
#include "layout/font-paths.h"
#include "json/json-parse.h"
#include "json/json-write.h"

static void write_layers(json_t *json, const GPtrArray *layers)
{
    json_t *list = vfd_json_put_container(json, "layers", json_array());
    for (guint i = 0; i < layers->len; i++)
        vfd_layer_write(layers->pdata[i], vfd_json_append_object(list));
}

static void write_bindings(json_t *json, const VfdScreen *screen)
{
    g_autoptr(GPtrArray) names = vfd_symbol_names_sorted(screen->bindings);
    if (names->len == 0)
        return;
    json_t *bindings = vfd_json_put_container(json, "bindings", json_object());
    for (guint i = 0; i < names->len; i++)
        vfd_json_put_string(bindings, names->pdata[i],
                            vfd_screen_get_binding(screen, names->pdata[i]));
}

static void write_protection(json_t *json, VfdScreenProtection protection)
{
    vfd_json_put_if_true(json, "drift", protection.drift);
    protection.drift = FALSE;
    if (vfd_screen_protection_equal(protection, (VfdScreenProtection)VFD_SCREEN_PROTECTION_INIT))
        return;
    g_autofree char *from = vfd_time_of_day_format(protection.night_from);
    g_autofree char *until = vfd_time_of_day_format(protection.night_until);
    vfd_json_put_string(json, "night", vfd_night_names[protection.night]);
    vfd_json_put_string(json, "night-from", from);
    vfd_json_put_string(json, "night-until", until);
}

static void write_glyphs(json_t *json, const VfdGlyphs *glyphs)
{
    int count = VFD_MAX_GLYPHS;
    while (count > 0 && glyphs->dots[count - 1] == 0)
        count--;
    if (count == 0)
        return;
    json_t *list = vfd_json_put_container(json, "glyphs", json_array());
    for (int i = 0; i < count; i++) {
        g_autoptr(VfdBitmap) dots = vfd_glyph_to_bitmap(glyphs->dots[i]);
        vfd_dots_write(vfd_json_append_object(list), dots);
    }
}

static void write_font(json_t *json, const VfdLayoutFont *font)
{
    vfd_json_put_string(json, "name", font->name);
    vfd_json_put_int(json, "ascent", font->ascent);
    vfd_json_put_int(json, "descent", font->descent);
    json_t *glyphs = vfd_json_put_container(json, "glyphs", json_array());
    for (guint i = 0; i < font->entries->len; i++) {
        const VfdFontEntry *entry = &g_array_index(font->entries, VfdFontEntry, i);
        char character[8] = "";
        g_unichar_to_utf8(entry->character, character);
        json_t *glyph = vfd_json_append_object(glyphs);
        vfd_json_put_string(glyph, "character", character);
        vfd_json_put_int(glyph, "advance", entry->glyph.advance);
        vfd_json_put_unless(glyph, "x", entry->glyph.patch.at.x, 0);
        vfd_json_put_int(glyph, "y", entry->glyph.patch.at.y);
        vfd_dots_write(glyph, entry->glyph.patch.dots);
    }
}

static void write_screen(json_t *json, const VfdScreen *screen)
{
    vfd_condition_write(json, screen->condition);
    vfd_json_put_if_true(json, "priority", screen->has_priority);
    vfd_json_put_unless(json, "duration", screen->timing.duration, VFD_DEFAULT_DURATION);
    vfd_json_put_if_true(json, "wait-for-text", screen->timing.waits_for_text);
    if (screen->timing.transition != VFD_TRANSITION_CUT)
        vfd_json_put_string(json, "transition", vfd_transition_names[screen->timing.transition]);
    if (screen->cursor.mode != VFD_CURSOR_OFF)
        vfd_json_put_string(json, "cursor", vfd_cursor_names[screen->cursor.mode]);
    vfd_json_put_unless(json, "cursor-at", screen->cursor.position, 0);
    vfd_json_put_unless(json, "digits", screen->digits, 0);
    vfd_json_put_int(json, "brightness", screen->brightness);
    vfd_json_put_string(json, "clock", vfd_clock_size_names[screen->clock.size]);
    vfd_json_put_int(json, "clock-hours", screen->clock.twelve_hours ? 12 : 24);

    g_autoptr(GPtrArray) names = vfd_symbol_names_sorted(screen->symbols);
    json_t *symbols = vfd_json_put_container(json, "symbols", json_object());
    for (guint i = 0; i < names->len; i++)
        vfd_json_put_string(symbols, names->pdata[i],
                            vfd_level_names[vfd_screen_get_symbol(screen, names->pdata[i])]);
    write_bindings(json, screen);

    if (screen->hides_shared_layers)
        json_object_set_new(json, "shared-layers", json_false());
    write_layers(json, screen->layers);
}

static int append_chunk(const char *chunk, size_t size, void *text)
{
    g_string_append_len(text, chunk, (gssize)size);
    return 0;
}

/* Returns the object as new text, and empties it for the next use. */
static char *take_text(json_t *json)
{
    GString *text = g_string_new(NULL);
    json_dump_callback(json, append_chunk, text, JSON_INDENT(2));
    json_object_clear(json);
    return g_string_free(text, FALSE);
}

static void append_indented(GString *text, const char *lines)
{
    for (const char *line = lines; *line != '\0';) {
        const gsize length = strcspn(line, "\n");
        g_string_append(text, "\n    ");
        g_string_append_len(text, line, (gssize)length);
        line += length + (line[length] != '\0');
    }
}

/* Writes one screen at a time, since the JSON tree of a thousand screens takes many times the room
 * of their text. */
static GString *to_text(const VfdLayout *layout)
{
    g_autoptr(json_t) json = json_object();
    vfd_json_put_string(json, "format", VFD_LAYOUT_FORMAT);
    vfd_json_put_int(json, "version", VFD_LAYOUT_VERSION);
    vfd_json_put_string(json, "model", layout->model);
    write_protection(json, layout->protection);
    write_glyphs(json, &layout->glyphs);
    if (layout->shared_layers->len > 0)
        write_layers(json, layout->shared_layers);
    g_autofree char *head = take_text(json);

    GString *text = g_string_new_len(head, strrchr(head, '\n') - head);
    g_string_append(text, ",\n  \"screens\": [");
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        write_screen(json, vfd_layout_screen(layout, i));
        g_autofree char *screen = take_text(json);
        g_string_append(text, i > 0 ? "," : "");
        append_indented(text, screen);
    }
    /* The fonts come last, since they are long and the screens are what people look for. */
    for (guint i = 0; i < layout->fonts->len; i++) {
        write_font(json, layout->fonts->pdata[i]);
        g_autofree char *font = take_text(json);
        g_string_append(text, i > 0 ? "," : "\n  ],\n  \"fonts\": [");
        append_indented(text, font);
    }
    return g_string_append(text, "\n  ]\n}");
}

GBytes *vfd_layout_to_bytes(const VfdLayout *layout, GError **error)
{
    if (vfd_layout_screen_count(layout) > VFD_MAX_SCREENS) {
        vfd_fail(error, VFD_ERROR_TOO_LARGE, _("the layout has more than the limit of %d screens"),
                 VFD_MAX_SCREENS);
        return NULL;
    }
    g_autoptr(GString) text = to_text(layout);
    g_string_append_c(text, '\n');

    if (text->len > (gsize)VFD_LAYOUT_MAX_MEGABYTES * 1024 * 1024) {
        vfd_fail(error, VFD_ERROR_TOO_LARGE, _("the layout is larger than the limit of %d MB"),
                 VFD_LAYOUT_MAX_MEGABYTES);
        return NULL;
    }
    if (!vfd_json_check_limits(text->str, error))
        return NULL;
    return g_string_free_to_bytes(g_steal_pointer(&text));
}

gboolean vfd_layout_save(const VfdLayout *layout, const char *path, GError **error)
{
    g_autoptr(VfdLayout) saved = vfd_layout_restore_font_paths(layout, path);
    g_autoptr(GBytes) bytes = vfd_layout_to_bytes(saved, error);
    return (bytes != NULL && vfd_file_write(path, bytes, error)) || vfd_fail_in_file(error, path);
}
