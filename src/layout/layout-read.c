#include "layout/layout-file.h"

#include <glib/gi18n.h>

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "layers/condition-file.h"
#include "layers/layer-file.h"
#include "layers/stored-dots.h"
#include "layout/font-paths.h"
#include "layout/font-read.h"
#include "json/json-parse.h"

enum {
    MAX_SYMBOLS = 256,
    MAX_SYMBOL_NAME = 40,
};

static void read_level(const VfdJsonObject *json, const char *key, const char *name,
                       VfdScreen *screen)
{
    vfd_screen_set_symbol(screen, name, vfd_json_choice(json, key, vfd_level_names));
}

static void read_binding(const VfdJsonObject *json, const char *key, const char *name,
                         VfdScreen *screen)
{
    g_autofree char *field = vfd_field_name_read(json, key);
    vfd_screen_set_binding(screen, name, field);
}

static void read_by_symbol(const VfdJsonObject *parent, const char *table, VfdScreen *screen,
                           void (*read)(const VfdJsonObject *, const char *, const char *,
                                        VfdScreen *))
{
    const VfdJsonObject json = vfd_json_member(parent, table);
    if (json_object_size(json.object) > MAX_SYMBOLS)
        vfd_json_fail(&json, NULL, _("more than the limit of %d"), MAX_SYMBOLS);
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (json.object, key, value) {
        if (vfd_json_failed(&json))
            return;
        g_autofree char *name = g_ascii_strdown(key, -1);
        const gsize length = strspn(name, G_CSET_a_2_z G_CSET_DIGITS "-");
        if (length == 0 || length > MAX_SYMBOL_NAME || name[length] != '\0')
            vfd_json_fail(&json, key, _("this is not the name of a symbol"));
        read(&json, key, name, screen);
    }
}

static void read_layers(const VfdJsonObject *json, const VfdReadContext *context, GPtrArray *layers)
{
    const int count = vfd_json_length(json, "layers", VFD_MAX_LAYERS);
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject layer = vfd_json_element(json, "layers", i);
        g_ptr_array_add(layers, vfd_layer_read(&layer, context));
    }
}

static VfdScreen *read_screen(const VfdJsonObject *json, const VfdReadContext *context)
{
    static const char *const keys[] = {
        "brightness", "clock",         "clock-hours",   "symbols", "bindings", "duration",
        "transition", "cursor",        "cursor-at",     "digits",  "layers",   "when",
        "priority",   "wait-for-text", "shared-layers", "hold",    NULL};
    vfd_json_allow_only(json, keys);

    VfdScreen *screen = vfd_screen_new();
    screen->brightness = vfd_json_int(json, "brightness", 0, 100, screen->brightness);
    screen->clock.size = vfd_json_choice(json, "clock", vfd_clock_size_names);
    const int hours = vfd_json_int(json, "clock-hours", 12, 24, 24);
    if (hours != 12 && hours != 24)
        vfd_json_fail(json, "clock-hours", _("expected 12 or 24"));
    screen->clock.twelve_hours = hours == 12;

    screen->timing.duration =
        vfd_json_int(json, "duration", VFD_MIN_DURATION, VFD_MAX_DURATION, screen->timing.duration);
    screen->timing.transition = vfd_json_choice(json, "transition", vfd_transition_names);
    screen->timing.waits_for_text = vfd_json_boolean(json, "wait-for-text");
    screen->condition = vfd_condition_read(json, context);
    screen->has_priority = vfd_json_boolean(json, "priority");
    screen->hides_shared_layers =
        vfd_json_has(json, "shared-layers") && !vfd_json_boolean(json, "shared-layers");
    screen->cursor.mode = vfd_json_choice(json, "cursor", vfd_cursor_names);
    screen->cursor.position = vfd_json_int(json, "cursor-at", 0, VFD_MAX_CELLS - 1, 0);
    screen->digits = vfd_json_int(json, "digits", 1, VFD_MAX_DIGITS, 0);
    read_by_symbol(json, "symbols", screen, read_level);
    read_by_symbol(json, "bindings", screen, read_binding);
    read_layers(json, context, screen->layers);
    return screen;
}

static void read_time_of_day(const VfdJsonObject *json, const char *key, int *minutes)
{
    if (vfd_json_has(json, key))
        *minutes = vfd_time_of_day_parse(vfd_json_string(json, key, VFD_MAX_NAME, ""));
    if (*minutes < 0)
        vfd_json_fail(json, key, _("expected a time from “00:00” to “23:59”"));
}

static void read_protection(const VfdJsonObject *json, VfdScreenProtection *protection)
{
    protection->night = vfd_json_choice(json, "night", vfd_night_names);
    read_time_of_day(json, "night-from", &protection->night_from);
    read_time_of_day(json, "night-until", &protection->night_until);
    protection->drift = vfd_json_boolean(json, "drift");
}

static void read_glyphs(const VfdJsonObject *json, VfdGlyphs *glyphs)
{
    const int count = vfd_json_length(json, "glyphs", VFD_MAX_GLYPHS);
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject glyph = vfd_json_element(json, "glyphs", i);
        vfd_json_allow_only(&glyph, (const char *const[]){"dots", NULL});
        g_autoptr(VfdBitmap) dots = vfd_dots_read(&glyph, VFD_BITMAP_MAX_WIDTH);
        if (dots->width != VFD_GLYPH_WIDTH || dots->height != VFD_GLYPH_HEIGHT)
            vfd_json_fail(&glyph, "dots", _("a glyph has %d rows of %d dots"), VFD_GLYPH_HEIGHT,
                          VFD_GLYPH_WIDTH);
        glyphs->dots[i] = vfd_bitmap_to_glyph(dots);
    }
}

static VfdLayout *read_layout(const VfdJsonObject *json, GString *warnings)
{
    static const char *const keys[] = {"format",     "version",     "model",   "night",
                                       "night-from", "night-until", "drift",   "glyphs",
                                       "fonts",      "layers",      "screens", NULL};

    if (!g_str_equal(vfd_json_string(json, "format", G_MAXINT, ""), VFD_LAYOUT_FORMAT))
        vfd_json_fail(json, NULL, _("this is not a VFD Panel layout: its “format” is not “%s”"),
                      VFD_LAYOUT_FORMAT);
    vfd_json_require(json, "version");
    const int version = vfd_json_int(json, "version", 1, G_MAXINT, 1);
    if (version > VFD_LAYOUT_VERSION)
        vfd_json_fail(
            json, "version",
            _("a newer VFD Panel saved this in version %d; this one reads up to version %d"),
            version, VFD_LAYOUT_VERSION);
    vfd_json_allow_only(json, keys);
    vfd_json_require(json, "model");

    VfdLayout *layout = vfd_layout_new(vfd_json_string(json, "model", VFD_MAX_NAME, ""));
    const VfdModel *model = vfd_model_find(layout->model);
    VfdReadContext context = {version, (model != NULL ? model : vfd_model_default())->width,
                              layout->fonts, .screen = -1, .warnings = warnings};
    vfd_fonts_read(json, layout);
    read_protection(json, &layout->protection);
    read_glyphs(json, &layout->glyphs);
    read_layers(json, &context, layout->shared_layers);
    for (guint i = 0; i < layout->shared_layers->len; i++)
        ((VfdLayer *)layout->shared_layers->pdata[i])->is_shared = TRUE;
    const int count = vfd_json_length(json, "screens", VFD_MAX_SCREENS);
    if (count == 0)
        vfd_json_fail(json, "screens", _("a layout needs at least one screen"));
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject screen = vfd_json_element(json, "screens", i);
        context.screen = i;
        g_ptr_array_add(layout->screens, read_screen(&screen, &context));
    }
    return layout;
}

static char first_character(const char *text)
{
    return text[strspn(text, " \t\r\n")];
}

VfdLayout *vfd_layout_from_bytes(GBytes *bytes, GError **error)
{
    const char *legacy_encoding = NULL;
    g_autofree char *text = vfd_text_decode(bytes, &legacy_encoding, error);
    if (text == NULL)
        return NULL;
    const char first = first_character(text);
    if (first != '{') {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, "%s",
                 first == '\0' ? _("the file is empty")
                               : _("this is not a VFD Panel layout: it does not begin with “{”"));
        return NULL;
    }
    g_autofree char *syntax_warning = NULL;
    g_autoptr(json_t) root = vfd_json_parse(text, &syntax_warning, error);
    if (root == NULL)
        return NULL;

    GError *problem = NULL;
    const VfdJsonObject json = vfd_json_root(root, &problem);
    g_autoptr(GString) warnings = g_string_new(syntax_warning);
    g_autoptr(VfdLayout) layout = read_layout(&json, warnings);
    if (problem != NULL) {
        g_propagate_error(error, problem);
        return NULL;
    }
    layout->legacy_encoding = legacy_encoding;
    layout->reading_warning = warnings->len > 0 ? g_strdup(warnings->str) : NULL;
    return g_steal_pointer(&layout);
}

gboolean vfd_layout_detect(const char *path)
{
    g_autofree char *extension = vfd_file_extension(path);
    if (g_str_equal(extension, "vfd") || g_str_equal(extension, "bin"))
        return g_str_equal(extension, "vfd"); /* display RAM can begin with any byte */
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_LAYOUT_MAX_MEGABYTES, NULL);
    g_autofree char *text = bytes != NULL ? vfd_text_decode(bytes, NULL, NULL) : NULL;
    return text != NULL && first_character(text) == '{';
}

VfdLayout *vfd_layout_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_LAYOUT_MAX_MEGABYTES, error);
    VfdLayout *layout = bytes != NULL ? vfd_layout_from_bytes(bytes, error) : NULL;
    if (layout == NULL)
        vfd_fail_in_file(error, path);
    else
        vfd_layout_resolve_font_paths(layout, path);
    return layout;
}
