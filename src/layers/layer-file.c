#include "layers/layer-file.h"

#include <glib/gi18n.h>

#include "layers/animation.h"
#include "fields/template.h"

enum {
    MAX_FONT_NAME = 4096
};

static void read_row(const VfdJsonObject *layer, int y, VfdBitmap *dots)
{
    const char *row = vfd_json_string_element(layer, "dots", y);
    const int valid = (int)strspn(row, "#.");
    if (row[valid] == '\0' && valid == dots->width) {
        guint8 *bits = dots->bits + (gsize)y * dots->stride;
        for (int x = 0; x < valid; x++)
            bits[x / 8] |= (row[x] == '#') << (7 - x % 8);
        return;
    }
    g_autofree char *key = g_strdup_printf("dots[%d]", y);
    if (row[valid] != '\0')
        vfd_json_fail(layer, key, _("column %d is neither “#” nor “.”"), valid + 1);
    else
        vfd_json_fail(layer, key, _("this row is %d wide, but the first is %d"), valid,
                      dots->width);
}

static VfdBitmap *read_dots(const VfdJsonObject *layer, int max_width)
{
    const int height = vfd_json_length(layer, "dots", VFD_BITMAP_MAX_HEIGHT);
    const gsize width = height > 0 ? strlen(vfd_json_string_element(layer, "dots", 0)) : 0;
    if (width > (gsize)max_width) {
        vfd_json_fail(layer, "dots", _("wider than the limit of %d dots"), max_width);
        return vfd_bitmap_new(0, 0);
    }
    VfdBitmap *dots = vfd_bitmap_new((int)width, height);
    for (int y = 0; y < height && !vfd_json_failed(layer); y++)
        read_row(layer, y, dots);
    return dots;
}

VfdBitmap *vfd_dots_read(const VfdJsonObject *layer)
{
    return read_dots(layer, VFD_BITMAP_MAX_WIDTH);
}

/* Text was literal in version 1. */
static void migrate_text(VfdLayer *layer)
{
    VfdBitmap *dots = g_steal_pointer(&layer->dots);
    VfdText text = layer->text;
    g_autofree char *template = vfd_template_escape(text.content);
    text.content = template;
    vfd_layer_set_text(layer, &text);
    layer->dots = dots;
}

static VfdLayer *read_text_layer(const VfdJsonObject *json, int version)
{
    vfd_json_require(json, "text");
    VfdText text = {0};
    text.content = vfd_json_string(json, "text", version == 1 ? VFD_MAX_TEXT : G_MAXINT, "");
    if (strlen(text.content) > (gsize)VFD_MAX_TEXT * 4 ||
        vfd_template_length(text.content) > VFD_MAX_TEXT)
        vfd_json_fail(json, "text", _("longer than the limit of %d characters"), VFD_MAX_TEXT);
    text.font = vfd_json_string(json, "font", MAX_FONT_NAME, VFD_DEFAULT_FONT);
    text.align = vfd_json_choice(json, "align", vfd_align_names);
    text.letter_spacing = vfd_json_int(json, "letter-spacing", VFD_MIN_SPACING, VFD_MAX_SPACING, 0);
    text.line_spacing = vfd_json_int(json, "line-spacing", VFD_MIN_SPACING, VFD_MAX_SPACING, 0);
    text.inverse = vfd_json_boolean(json, "inverse");
    VfdLayer *layer = vfd_layer_new_text(&text);

    if (vfd_json_has(json, "dots")) {
        g_autoptr(VfdBitmap) dots = read_dots(json, VFD_MAX_TEXT_WIDTH);
        /* Files exist in which a longer text's dots were cut at this width, losing its end. */
        const gboolean is_cut = dots->width == VFD_BITMAP_MAX_WIDTH;
        g_autofree char *checksum = vfd_text_checksum(&text);
        if (g_str_equal(vfd_json_string(json, "checksum", VFD_MAX_NAME, ""), checksum) && !is_cut &&
            (version == 1 || !vfd_template_has_fields(text.content)))
            layer->dots = g_steal_pointer(&dots);
    }
    if (version == 1)
        migrate_text(layer);
    return layer;
}

static void read_box(const VfdJsonObject *json, VfdLayer *layer, int display_width)
{
    VfdTextBox *box = &layer->box;
    box->scroll = vfd_json_choice(json, "scroll", vfd_scroll_names);
    box->width = vfd_json_int(
        json, "width", 1, VFD_MAX_BOX,
        box->scroll != VFD_SCROLL_OFF ? vfd_layer_max_box_width(layer, display_width) : 0);
    box->speed = vfd_json_int(json, "speed", 1, VFD_MAX_SPEED, box->speed);
    box->pause = vfd_json_int(json, "pause", 0, VFD_MAX_PAUSE, box->pause);
    box->attaches_marks = vfd_json_boolean(json, "attach-marks");
}

char *vfd_field_name_read(const VfdJsonObject *json, const char *key)
{
    g_autoptr(GError) error = NULL;
    char *name = vfd_field_name_parse(vfd_json_string(json, key, VFD_MAX_NAME, ""), &error);
    if (name == NULL)
        vfd_json_fail(json, key, "%s", error->message);
    return name != NULL ? name : g_strdup("");
}

VfdCondition vfd_condition_read(const VfdJsonObject *json)
{
    const char *text = vfd_json_string(json, "when", VFD_MAX_TEXT, NULL);
    VfdCondition condition = {0};
    g_autoptr(GError) error = NULL;
    if (text != NULL && !vfd_condition_parse(text, &condition, &error))
        vfd_json_fail(json, "when", "%s", error->message);
    return condition;
}

static VfdBands read_bands(const VfdJsonObject *json)
{
    const int count = vfd_json_int(json, "bands", 1, VFD_MAX_BANDS, VFD_DEFAULT_BANDS);
    const int gap = vfd_json_int(json, "gap", 0, VFD_MAX_GAP, VFD_DEFAULT_GAP);
    return (VfdBands){count, gap, vfd_json_boolean(json, "peaks")};
}

static VfdLayer *read_gauge_layer(const VfdJsonObject *json, VfdLayerKind kind)
{
    VfdGauge gauge = {0};
    if (kind == VFD_LAYER_SPECTRUM) {
        gauge.bands = read_bands(json);
    } else {
        vfd_json_require(json, "field");
        g_autofree char *field = vfd_field_name_read(json, "field");
        g_strlcpy(gauge.field, field, sizeof gauge.field);
    }
    vfd_json_require(json, "width");
    vfd_json_require(json, "height");
    gauge.width = vfd_json_int(json, "width", 1, VFD_MAX_BOX, 1);
    gauge.height = vfd_json_int(json, "height", 1, VFD_MAX_BOX, 1);
    gauge.minimum = vfd_json_number(json, "minimum", VFD_MAX_SCALE);
    gauge.maximum = vfd_json_number(json, "maximum", VFD_MAX_SCALE);
    gauge.ends_at_zero = gauge.minimum < 0 && gauge.maximum == 0 && vfd_json_has(json, "maximum");
    gauge.outline = vfd_json_boolean(json, "outline");
    gauge.inverse = vfd_json_boolean(json, "inverse");
    gauge.interval = vfd_json_int(json, "interval", 1, VFD_MAX_INTERVAL, 1);
    return vfd_layer_new_gauge(kind, &gauge);
}

static void read_grey(const VfdJsonObject *json, VfdLayer *layer)
{
    vfd_json_allow_only(json, (const char *const[]){"width", "height", "pixels", NULL}, NULL);
    vfd_json_require(json, "width");
    vfd_json_require(json, "height");
    const int width = vfd_json_int(json, "width", 1, VFD_MAX_PICTURE_SIDE, 1);
    const int height = vfd_json_int(json, "height", 1, VFD_MAX_PICTURE_SIDE, 1);
    gsize size = 0;
    g_autofree guint8 *pixels =
        g_base64_decode(vfd_json_string(json, "pixels", G_MAXINT, ""), &size);
    if (size != (gsize)width * height) {
        vfd_json_fail(json, "pixels",
                      _("expected %d×%d bytes in Base64; remove “grey” to keep just the dots"),
                      width, height);
        return;
    }
    g_autofree VfdGrey *grey = vfd_grey_new(width, height);
    memcpy(grey->light, pixels, size);
    vfd_layer_set_grey(layer, grey);
}

static void read_grey_if_any(const VfdJsonObject *json, VfdLayer *layer)
{
    const VfdJsonObject grey = vfd_json_member(json, "grey");
    if (grey.object != NULL)
        read_grey(&grey, layer);
}

static void read_picture(const VfdJsonObject *json, VfdLayer *layer)
{
    layer->picture.dither = vfd_json_choice(json, "dither", vfd_dither_names);
    layer->picture.threshold = vfd_json_int(json, "threshold", 0, 100, VFD_DEFAULT_THRESHOLD);
    layer->picture.inverse = vfd_json_boolean(json, "inverse");
    read_grey_if_any(json, layer);
}

/* Appends the frame to the layer, whose place it counts from. */
static void read_frame(const VfdJsonObject *json, VfdLayer *layer)
{
    static const char *const keys[] = {"duration", "x", "y", "dots", NULL};
    vfd_json_allow_only(
        json, keys, layer->kind == VFD_LAYER_PICTURE ? (const char *const[]){"grey", NULL} : NULL);
    vfd_json_require(json, "dots");
    g_autoptr(VfdLayer) still = vfd_layer_new_dots(layer->kind, vfd_dots_read(json));
    still->at.x = layer->at.x + vfd_json_int(json, "x", -VFD_MAX_OFFSET - layer->at.x,
                                             VFD_MAX_OFFSET - layer->at.x, 0);
    still->at.y = layer->at.y + vfd_json_int(json, "y", -VFD_MAX_OFFSET - layer->at.y,
                                             VFD_MAX_OFFSET - layer->at.y, 0);
    read_grey_if_any(json, still);
    VfdLayerFrame frame = vfd_layer_get_frame(still, 0);
    frame.duration =
        vfd_json_int(json, "duration", VFD_MIN_DURATION, VFD_MAX_DURATION, frame.duration);
    vfd_layer_insert_frame(layer, vfd_layer_count_frames(layer), frame);
}

static void read_frames(const VfdJsonObject *json, VfdLayer *layer)
{
    const int count = vfd_json_length(json, "frames", VFD_MAX_FRAMES);
    if (count == 0)
        vfd_json_fail(json, "frames", _("an animation needs at least one frame"));
    if (vfd_json_has(json, "dots") || vfd_json_has(json, "grey"))
        vfd_json_fail(json, "frames", _("with frames, “dots” and “grey” belong in each frame"));
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject frame = vfd_json_element(json, "frames", i);
        read_frame(&frame, layer);
    }
    if (layer->frames != NULL)
        vfd_layer_remove_current_frame(layer); /* the empty one that the layer began with */
}

static VfdOrientation read_orientation(const VfdJsonObject *json)
{
    const int degrees = vfd_json_int(json, "rotate", 0, 270, 0);
    if (degrees % 90 != 0)
        vfd_json_fail(json, "rotate", _("expected 0, 90, 180 or 270"));
    return (VfdOrientation){vfd_json_boolean(json, "mirror"), degrees / 90};
}

static VfdLayer *read_kind(const VfdJsonObject *json, int version)
{
    static const char *const keys[] = {"type",   "name",   "x",     "y",    "blend",
                                       "hidden", "locked", "blink", "when", NULL};
    static const char *const drawing_keys[] = {"dots", "frames", NULL};
    static const char *const picture_keys[] = {"dots",    "frames", "grey",   "dither", "threshold",
                                               "inverse", "mirror", "rotate", NULL};
    static const char *const text_keys[] = {
        "text",     "font",  "align",  "letter-spacing", "line-spacing", "inverse",      "dots",
        "checksum", "width", "scroll", "speed",          "pause",        "attach-marks", "mirror",
        "rotate",   NULL,
    };
    /* A graph has all these keys, and a bar all but the first. */
    static const char *const graph_keys[] = {"interval", "field",   "width",   "height",
                                             "minimum",  "maximum", "outline", "inverse",
                                             "mirror",   "rotate",  NULL};

    static const char *const spectrum_keys[] = {"width",   "height", "bands",  "gap", "peaks",
                                                "inverse", "mirror", "rotate", NULL};

    vfd_json_require(json, "type");
    const VfdLayerKind kind = vfd_json_choice(json, "type", vfd_layer_kind_names);
    if (kind == VFD_LAYER_TEXT) {
        vfd_json_allow_only(json, keys, text_keys);
        return read_text_layer(json, version);
    }
    if (kind == VFD_LAYER_BAR || kind == VFD_LAYER_GRAPH) {
        vfd_json_allow_only(json, keys, graph_keys + (kind == VFD_LAYER_BAR));
        return read_gauge_layer(json, kind);
    }
    if (kind == VFD_LAYER_SPECTRUM) {
        vfd_json_allow_only(json, keys, spectrum_keys);
        return read_gauge_layer(json, kind);
    }
    vfd_json_allow_only(json, keys, kind == VFD_LAYER_PICTURE ? picture_keys : drawing_keys);
    if (!vfd_json_has(json, "frames"))
        vfd_json_require(json, "dots");
    return vfd_layer_new_dots(kind, vfd_dots_read(json));
}

VfdLayer *vfd_layer_read(const VfdJsonObject *json, const VfdReadContext *context)
{
    VfdLayer *layer = read_kind(json, context->version);
    vfd_layer_set_name(layer, vfd_json_string(json, "name", VFD_MAX_NAME, ""));
    layer->at.x = vfd_json_int(json, "x", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    layer->at.y = vfd_json_int(json, "y", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    layer->blend = vfd_json_choice(json, "blend", vfd_blend_names);
    layer->hidden = vfd_json_boolean(json, "hidden");
    layer->locked = vfd_json_boolean(json, "locked");
    layer->blink = vfd_json_int(json, "blink", VFD_MIN_BLINK, VFD_MAX_BLINK, 0);
    layer->orientation = read_orientation(json);
    layer->condition = vfd_condition_read(json);
    if (layer->kind == VFD_LAYER_PICTURE)
        read_picture(json, layer);
    if (vfd_json_has(json, "frames"))
        read_frames(json, layer);
    if (layer->kind == VFD_LAYER_TEXT) {
        read_box(json, layer, context->display_width);
        vfd_layer_set_layout_font(layer, vfd_layout_get_font(context->layout, layer->text.font));
    }
    return layer;
}
