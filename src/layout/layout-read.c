#include "layout/layout-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "base/words.h"
#include "layout/json.h"

enum {
    MAX_SYMBOLS = 256,
    MAX_SYMBOL_NAME = 40,
    MAX_FONT_NAME = 4096
};

static void read_row(const VfdJsonObject *layer, int y, VfdBitmap *dots)
{
    const char *row = vfd_json_string_element(layer, "dots", y);
    const int valid = (int)strspn(row, "#.");
    g_autofree char *key = g_strdup_printf("dots[%d]", y);
    if (row[valid] != '\0')
        vfd_json_fail(layer, key, _("column %d is neither “#” nor “.”"), valid + 1);
    else if (valid != dots->width)
        vfd_json_fail(layer, key, _("this row is %d wide, but the first is %d"), valid,
                      dots->width);
    for (int x = 0; x < valid; x++)
        vfd_bitmap_set(dots, x, y, row[x] == '#');
}

static VfdBitmap *read_dots(const VfdJsonObject *layer)
{
    const int height = vfd_json_length(layer, "dots", VFD_BITMAP_MAX_HEIGHT);
    const gsize width = height > 0 ? strlen(vfd_json_string_element(layer, "dots", 0)) : 0;
    if (width > VFD_BITMAP_MAX_WIDTH) {
        vfd_json_fail(layer, "dots", _("wider than the limit of %d dots"), VFD_BITMAP_MAX_WIDTH);
        return vfd_bitmap_new(0, 0);
    }
    VfdBitmap *dots = vfd_bitmap_new((int)width, height);
    for (int y = 0; y < height && !vfd_json_failed(layer); y++)
        read_row(layer, y, dots);
    return dots;
}

static VfdLayer *read_text_layer(const VfdJsonObject *json)
{
    vfd_json_require(json, "text");
    VfdText text = {0};
    text.content = vfd_json_string(json, "text", VFD_MAX_TEXT, "");
    text.font = vfd_json_string(json, "font", MAX_FONT_NAME, VFD_DEFAULT_FONT);
    text.align = vfd_json_choice(json, "align", vfd_align_names);
    text.letter_spacing = vfd_json_int(json, "letter-spacing", VFD_MIN_SPACING, VFD_MAX_SPACING, 0);
    text.line_spacing = vfd_json_int(json, "line-spacing", VFD_MIN_SPACING, VFD_MAX_SPACING, 0);
    text.inverse = vfd_json_boolean(json, "inverse");
    VfdLayer *layer = vfd_layer_new_text(&text);

    if (vfd_json_has(json, "dots")) {
        g_autoptr(VfdBitmap) dots = read_dots(json);
        g_autofree char *checksum = vfd_text_checksum(&text);
        if (g_str_equal(vfd_json_string(json, "checksum", VFD_MAX_NAME, ""), checksum))
            layer->dots = g_steal_pointer(&dots);
    }
    return layer;
}

static VfdLayer *read_layer(const VfdJsonObject *json)
{
    static const char *const keys[] = {"type",   "name",   "x",    "y", "blend",
                                       "hidden", "locked", "dots", NULL};
    static const char *const text_keys[] = {
        "text", "font", "align", "letter-spacing", "line-spacing", "inverse", "checksum", NULL,
    };

    vfd_json_require(json, "type");
    const VfdLayerKind kind = vfd_json_choice(json, "type", vfd_layer_kind_names);
    vfd_json_allow_only(json, keys, kind == VFD_LAYER_TEXT ? text_keys : NULL);
    if (kind != VFD_LAYER_TEXT)
        vfd_json_require(json, "dots");

    VfdLayer *layer =
        kind == VFD_LAYER_TEXT ? read_text_layer(json) : vfd_layer_new_dots(kind, read_dots(json));
    vfd_layer_set_name(layer, vfd_json_string(json, "name", VFD_MAX_NAME, ""));
    layer->at.x = vfd_json_int(json, "x", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    layer->at.y = vfd_json_int(json, "y", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    layer->blend = vfd_json_choice(json, "blend", vfd_blend_names);
    layer->hidden = vfd_json_boolean(json, "hidden");
    layer->locked = vfd_json_boolean(json, "locked");
    return layer;
}

static void read_symbols(const VfdJsonObject *json, VfdScreen *screen)
{
    if (json->object == NULL)
        return;
    if (json_object_get_size(json->object) > MAX_SYMBOLS)
        vfd_json_fail(json, NULL, _("more than the limit of %d"), MAX_SYMBOLS);
    g_autoptr(GList) names = json_object_get_members(json->object);
    for (const GList *at = names; at != NULL && !vfd_json_failed(json); at = at->next) {
        g_autofree char *name = g_ascii_strdown(at->data, -1);
        const gsize length = strspn(name, G_CSET_a_2_z G_CSET_DIGITS "-");
        if (length == 0 || length > MAX_SYMBOL_NAME || name[length] != '\0')
            vfd_json_fail(json, at->data, _("this is not the name of a symbol"));
        vfd_screen_set_symbol(screen, name, vfd_json_choice(json, at->data, vfd_level_names));
    }
}

static VfdScreen *read_screen(const VfdJsonObject *json)
{
    static const char *const keys[] = {"brightness", "clock",  "clock-hours",
                                       "symbols",    "layers", NULL};
    vfd_json_allow_only(json, keys, NULL);

    VfdScreen *screen = vfd_screen_new();
    screen->brightness = vfd_json_int(json, "brightness", 0, 100, screen->brightness);
    screen->clock.size = vfd_json_choice(json, "clock", vfd_clock_size_names);
    const int hours = vfd_json_int(json, "clock-hours", 12, 24, 24);
    if (hours != 12 && hours != 24)
        vfd_json_fail(json, "clock-hours", _("expected 12 or 24"));
    screen->clock.twelve_hours = hours == 12;

    const VfdJsonObject symbols = vfd_json_member(json, "symbols");
    read_symbols(&symbols, screen);

    const int count = vfd_json_length(json, "layers", VFD_MAX_LAYERS);
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject layer = vfd_json_element(json, "layers", i);
        g_ptr_array_add(screen->layers, read_layer(&layer));
    }
    return screen;
}

static VfdLayout *read_layout(const VfdJsonObject *json)
{
    static const char *const keys[] = {"format", "version", "model", "screens", NULL};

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
    vfd_json_allow_only(json, keys, NULL);
    vfd_json_require(json, "model");

    VfdLayout *layout = vfd_layout_new(vfd_json_string(json, "model", VFD_MAX_NAME, ""));
    const int count = vfd_json_length(json, "screens", VFD_MAX_SCREENS);
    if (count == 0)
        vfd_json_fail(json, "screens", _("a layout needs at least one screen"));
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject screen = vfd_json_element(json, "screens", i);
        g_ptr_array_add(layout->screens, read_screen(&screen));
    }
    return layout;
}

static char first_character(const char *text)
{
    return text[strspn(text, " \t\r\n")];
}

VfdLayout *vfd_layout_from_bytes(GBytes *bytes, GError **error)
{
    g_autofree char *text = vfd_text_decode(bytes, error);
    if (text == NULL)
        return NULL;
    const char first = first_character(text);
    if (first != '{') {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, "%s",
                 first == '\0' ? _("the file is empty")
                               : _("this is not a VFD Panel layout: it does not begin with “{”"));
        return NULL;
    }
    g_autoptr(JsonNode) root = vfd_json_parse(text, error);
    if (root == NULL)
        return NULL;

    GError *problem = NULL;
    const VfdJsonObject json = vfd_json_root(root, &problem);
    g_autoptr(VfdLayout) layout = read_layout(&json);
    if (problem != NULL) {
        g_propagate_error(error, problem);
        return NULL;
    }
    return g_steal_pointer(&layout);
}

gboolean vfd_layout_sniff(const char *path)
{
    g_autofree char *extension = vfd_file_extension(path);
    if (g_str_equal(extension, "vfd") || g_str_equal(extension, "bin"))
        return g_str_equal(extension, "vfd"); /* display RAM can begin with any byte */
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_LAYOUT_MAX_MEGABYTES, NULL);
    g_autofree char *text = bytes != NULL ? vfd_text_decode(bytes, NULL) : NULL;
    return text != NULL && first_character(text) == '{';
}

VfdLayout *vfd_layout_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_LAYOUT_MAX_MEGABYTES, error);
    VfdLayout *layout = bytes != NULL ? vfd_layout_from_bytes(bytes, error) : NULL;
    if (layout == NULL)
        vfd_fail_in_file(error, path);
    return layout;
}
