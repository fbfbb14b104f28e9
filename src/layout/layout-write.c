#include "layout/layout-file.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/files.h"
#include "layout/font-paths.h"
#include "json/json-parse.h"
#include "layers/animation.h"

/* Jansson would drop a string that is not UTF-8, such as an odd file's name. */
static void put_string(json_t *json, const char *key, const char *value)
{
    g_autofree char *valid = g_utf8_make_valid(value, -1);
    json_object_set_new(json, key, json_string(valid));
}

static void put_int(json_t *json, const char *key, int value)
{
    json_object_set_new(json, key, json_integer(value));
}

static void put_if_true(json_t *json, const char *key, gboolean value)
{
    if (value)
        json_object_set_new(json, key, json_true());
}

static void put_unless(json_t *json, const char *key, double value, double usual)
{
    if (value != usual && value == (int)value)
        put_int(json, key, (int)value);
    else if (value != usual)
        json_object_set_new(json, key, json_real(value));
}

/* Both give an empty container to its parent, and return it to be filled. */
static json_t *put_container(json_t *json, const char *key, json_t *container)
{
    json_object_set_new(json, key, container);
    return container;
}

static json_t *append_object(json_t *array)
{
    json_t *object = json_object();
    json_array_append_new(array, object);
    return object;
}

static void write_condition(json_t *json, const VfdCondition *condition)
{
    if (!vfd_condition_is_set(condition))
        return;
    g_autofree char *text = vfd_condition_format(condition);
    put_string(json, "when", text);
}

static void write_bands(json_t *json, VfdBands bands)
{
    put_int(json, "bands", bands.count);
    put_int(json, "gap", bands.gap);
    put_if_true(json, "peaks", bands.shows_peaks);
}

static void write_gauge(json_t *json, const VfdLayer *layer)
{
    const VfdGauge *gauge = &layer->gauge;
    if (layer->kind == VFD_LAYER_SPECTRUM)
        write_bands(json, gauge->bands);
    else
        put_string(json, "field", gauge->field);
    put_int(json, "width", gauge->width);
    put_int(json, "height", gauge->height);
    put_unless(json, "minimum", gauge->minimum, 0);
    put_unless(json, "maximum", gauge->maximum, gauge->ends_at_zero ? NAN : 0);
    put_if_true(json, "outline", gauge->outline);
    put_if_true(json, "inverse", gauge->inverse);
    put_unless(json, "interval", gauge->interval, 1);
}

static void write_text(json_t *json, const VfdLayer *layer)
{
    const VfdText *text = &layer->text;
    put_string(json, "text", text->content);
    put_string(json, "font", text->font);
    put_string(json, "align", vfd_align_names[text->align]);
    put_unless(json, "letter-spacing", text->letter_spacing, 0);
    put_unless(json, "line-spacing", text->line_spacing, 0);
    put_if_true(json, "inverse", text->inverse);
    put_unless(json, "width", layer->box.width, 0);
    if (layer->box.scroll != VFD_SCROLL_OFF)
        put_string(json, "scroll", vfd_scroll_names[layer->box.scroll]);
    put_unless(json, "speed", layer->box.speed, VFD_DEFAULT_SPEED);
    put_unless(json, "pause", layer->box.pause, VFD_DEFAULT_PAUSE);
    put_if_true(json, "attach-marks", layer->box.attaches_marks);
    if (layer->dots != NULL) {
        g_autofree char *checksum = vfd_text_checksum(text);
        put_string(json, "checksum", checksum);
    }
}

static void write_dots(json_t *json, const VfdBitmap *dots)
{
    json_t *rows = put_container(json, "dots", json_array());
    for (int y = 0; y < dots->height; y++) {
        g_autofree char *row = vfd_bitmap_row_text(dots, y);
        json_array_append_new(rows, json_string(row));
    }
}

static void write_picture(json_t *json, const VfdLayer *layer)
{
    if (layer->picture.dither != VFD_DITHER_NONE)
        put_string(json, "dither", vfd_dither_names[layer->picture.dither]);
    put_unless(json, "threshold", layer->picture.threshold, VFD_DEFAULT_THRESHOLD);
    put_if_true(json, "inverse", layer->picture.inverse);
}

static void write_frame(json_t *json, const VfdLayerFrame *frame)
{
    if (frame->grey != NULL) {
        json_t *grey = put_container(json, "grey", json_object());
        g_autofree char *pixels =
            g_base64_encode(frame->grey->light, (gsize)frame->grey->width * frame->grey->height);
        put_int(grey, "width", frame->grey->width);
        put_int(grey, "height", frame->grey->height);
        put_string(grey, "pixels", pixels);
    }
    if (frame->patch.dots != NULL)
        write_dots(json, frame->patch.dots);
}

static void write_frames(json_t *json, const VfdLayer *layer, VfdPoint origin)
{
    json_t *list = put_container(json, "frames", json_array());
    for (int i = 0; i < vfd_layer_count_frames(layer); i++) {
        const VfdLayerFrame frame = vfd_layer_get_frame(layer, i);
        json_t *entry = append_object(list);
        put_int(entry, "duration", frame.duration);
        put_unless(entry, "x", frame.patch.at.x - origin.x, 0);
        put_unless(entry, "y", frame.patch.at.y - origin.y, 0);
        write_frame(entry, &frame);
    }
}

static void write_layer(json_t *json, const VfdLayer *layer)
{
    put_string(json, "type", vfd_layer_kind_names[layer->kind]);
    if (*layer->name != '\0')
        put_string(json, "name", layer->name);
    const VfdLayerFrame first = vfd_layer_get_frame(layer, 0);
    put_int(json, "x", first.patch.at.x);
    put_int(json, "y", first.patch.at.y);
    put_if_true(json, "mirror", layer->orientation.is_mirrored);
    put_unless(json, "rotate", layer->orientation.turns * 90, 0);
    if (layer->blend != VFD_BLEND_LIGHT)
        put_string(json, "blend", vfd_blend_names[layer->blend]);
    put_if_true(json, "hidden", layer->hidden);
    put_if_true(json, "locked", layer->locked);
    put_unless(json, "blink", layer->blink, 0);
    write_condition(json, &layer->condition);
    if (vfd_layer_is_gauge(layer))
        write_gauge(json, layer);
    if (layer->kind == VFD_LAYER_TEXT)
        write_text(json, layer);
    if (layer->kind == VFD_LAYER_PICTURE)
        write_picture(json, layer);
    if (layer->frames != NULL)
        write_frames(json, layer, first.patch.at);
    else
        write_frame(json, &first);
}

static void write_layers(json_t *json, const GPtrArray *layers)
{
    json_t *list = put_container(json, "layers", json_array());
    for (guint i = 0; i < layers->len; i++)
        write_layer(append_object(list), layers->pdata[i]);
}

static void write_bindings(json_t *json, const VfdScreen *screen)
{
    g_autoptr(GPtrArray) names = vfd_symbol_names_sorted(screen->bindings);
    if (names->len == 0)
        return;
    json_t *bindings = put_container(json, "bindings", json_object());
    for (guint i = 0; i < names->len; i++)
        put_string(bindings, names->pdata[i], vfd_screen_get_binding(screen, names->pdata[i]));
}

static void write_protection(json_t *json, VfdScreenProtection protection)
{
    put_if_true(json, "drift", protection.drift);
    protection.drift = FALSE;
    if (vfd_screen_protection_equal(protection, (VfdScreenProtection)VFD_SCREEN_PROTECTION_INIT))
        return;
    g_autofree char *from = vfd_time_of_day_format(protection.night_from);
    g_autofree char *until = vfd_time_of_day_format(protection.night_until);
    put_string(json, "night", vfd_night_names[protection.night]);
    put_string(json, "night-from", from);
    put_string(json, "night-until", until);
}

static void write_glyphs(json_t *json, const VfdGlyphs *glyphs)
{
    int count = VFD_MAX_GLYPHS;
    while (count > 0 && glyphs->dots[count - 1] == 0)
        count--;
    if (count == 0)
        return;
    json_t *list = put_container(json, "glyphs", json_array());
    for (int i = 0; i < count; i++) {
        g_autoptr(VfdBitmap) dots = vfd_glyph_to_bitmap(glyphs->dots[i]);
        write_dots(append_object(list), dots);
    }
}

static void write_font(json_t *json, const VfdLayoutFont *font)
{
    put_string(json, "name", font->name);
    put_int(json, "ascent", font->ascent);
    put_int(json, "descent", font->descent);
    json_t *glyphs = put_container(json, "glyphs", json_array());
    for (guint i = 0; i < font->entries->len; i++) {
        const VfdFontEntry *entry = &g_array_index(font->entries, VfdFontEntry, i);
        char character[8] = "";
        g_unichar_to_utf8(entry->character, character);
        json_t *glyph = append_object(glyphs);
        put_string(glyph, "character", character);
        put_int(glyph, "advance", entry->glyph.advance);
        put_unless(glyph, "x", entry->glyph.patch.at.x, 0);
        put_int(glyph, "y", entry->glyph.patch.at.y);
        write_dots(glyph, entry->glyph.patch.dots);
    }
}

static void write_screen(json_t *json, const VfdScreen *screen)
{
    write_condition(json, &screen->condition);
    put_if_true(json, "priority", screen->has_priority);
    put_unless(json, "duration", screen->timing.duration, VFD_DEFAULT_DURATION);
    put_if_true(json, "wait-for-text", screen->timing.waits_for_text);
    if (screen->timing.transition != VFD_TRANSITION_CUT)
        put_string(json, "transition", vfd_transition_names[screen->timing.transition]);
    if (screen->cursor.mode != VFD_CURSOR_OFF)
        put_string(json, "cursor", vfd_cursor_names[screen->cursor.mode]);
    put_unless(json, "cursor-at", screen->cursor.position, 0);
    put_unless(json, "digits", screen->digits, 0);
    put_int(json, "brightness", screen->brightness);
    put_string(json, "clock", vfd_clock_size_names[screen->clock.size]);
    put_int(json, "clock-hours", screen->clock.twelve_hours ? 12 : 24);

    g_autoptr(GPtrArray) names = vfd_symbol_names_sorted(screen->symbols);
    json_t *symbols = put_container(json, "symbols", json_object());
    for (guint i = 0; i < names->len; i++)
        put_string(symbols, names->pdata[i],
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

/* A screen at a time, since the tree of a thousand takes many times the room of their text. */
static GString *to_text(const VfdLayout *layout)
{
    g_autoptr(json_t) json = json_object();
    put_string(json, "format", VFD_LAYOUT_FORMAT);
    put_int(json, "version", VFD_LAYOUT_VERSION);
    put_string(json, "model", layout->model);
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
