#include "layers/text.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/typeset.h"
#include "layers/stored-dots.h"
#include "layers/text-draw.h"
#include "json/json-write.h"

enum {
    MAX_FONT_NAME = 4096
};

#define AT(member) offsetof(VfdTextSettings, member)

static const VfdSetting settings[] = {
    {"text", VFD_SETTING_STRING, AT(text.content), 0, G_MAXINT, .usual_string = "",
     .flags = VFD_SETTING_REQUIRED},
    {"font", VFD_SETTING_STRING, AT(text.font), 0, MAX_FONT_NAME, .usual_string = VFD_DEFAULT_FONT},
    {"align", VFD_SETTING_CHOICE, AT(text.align), .choices = vfd_align_names,
     .flags = VFD_SETTING_ALWAYS_WRITTEN},
    {"letter-spacing", VFD_SETTING_INT, AT(text.letter_spacing), VFD_MIN_SPACING, VFD_MAX_SPACING},
    {"line-spacing", VFD_SETTING_INT, AT(text.line_spacing), VFD_MIN_SPACING, VFD_MAX_SPACING},
    {"inverse", VFD_SETTING_BOOLEAN, AT(text.inverse)},
    {NULL, VFD_SETTING_LAYOUT_FONT, AT(text.layout_font)},
    {"width", VFD_SETTING_INT, AT(box.width), 1, VFD_MAX_BOX, 0},
    {"scroll", VFD_SETTING_CHOICE, AT(box.scroll), .choices = vfd_scroll_names},
    {"speed", VFD_SETTING_INT, AT(box.speed), 1, VFD_MAX_SPEED, VFD_DEFAULT_SPEED},
    {"pause", VFD_SETTING_INT, AT(box.pause), 0, VFD_MAX_PAUSE, VFD_DEFAULT_PAUSE},
    {"attach-marks", VFD_SETTING_BOOLEAN, AT(box.attaches_marks)},
    {0},
};

static VfdTextSettings *get_settings(const VfdLayer *layer)
{
    return layer->settings;
}

/* The text may borrow the layer's own strings, so it is copied before those are freed. */
static void replace_text(VfdLayer *layer, const VfdText *text)
{
    VfdTextSettings copy = *get_settings(layer);
    copy.text = *text;
    vfd_setting_table_copy_strings(settings, &copy);
    vfd_setting_table_clear(settings, layer->settings);
    *get_settings(layer) = copy;
}

void vfd_layer_set_text(VfdLayer *layer, const VfdText *text)
{
    replace_text(layer, text);
    g_clear_pointer(&layer->dots, vfd_bitmap_unref);
}

void vfd_layer_set_layout_font(VfdLayer *layer, const VfdLayoutFont *font)
{
    VfdText text = get_settings(layer)->text;
    text.layout_font = font;
    replace_text(layer, &text);
}

void vfd_layer_typeset(VfdLayer *layer, const VfdText *text)
{
    vfd_layer_set_text(layer, text);
    if (vfd_template_has_fields(vfd_layer_get_text(layer)->content))
        return;
    g_autofree char *content = vfd_compose_context_expand(&(VfdComposeContext){0},
                                                          vfd_layer_get_text(layer)->content, NULL);
    VfdText literal = *vfd_layer_get_text(layer);
    literal.content = content;
    g_auto(VfdTypeset) typeset = vfd_typeset(&literal);
    if (!typeset.portable)
        layer->dots = g_steal_pointer(&typeset.dots);
}

void vfd_layer_set_box(VfdLayer *layer, VfdTextBox box)
{
    get_settings(layer)->box = box;
}

int vfd_layer_max_box_width(const VfdLayer *layer, int display_width)
{
    const int left = layer->at.x;
    const int right = display_width - layer->at.x;
    const int rooms[] = {right, 2 * MIN(left, right), left};
    return CLAMP(rooms[get_settings(layer)->text.align], 1, VFD_MAX_BOX);
}

/* The checksum tells whether saved dots still belong to a text that may have been edited by hand.
 */
static char *make_checksum(const VfdText *text)
{
    g_autofree char *all = vfd_text_fingerprint(text);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, all, -1);
    return g_strndup(digest, 8);
}

static void read_saved_dots(VfdLayer *layer, const VfdJsonObject *json, int version)
{
    const VfdText *text = &get_settings(layer)->text;
    g_autoptr(VfdBitmap) dots = vfd_dots_read(json, VFD_MAX_TEXT_WIDTH);
    /* Files exist in which a longer text's dots were cut at this width, losing its end. */
    const gboolean is_cut = dots->width == VFD_BITMAP_MAX_WIDTH;
    g_autofree char *checksum = make_checksum(text);
    if (g_str_equal(vfd_json_string(json, "checksum", VFD_MAX_NAME, ""), checksum) && !is_cut &&
        (version == 1 || !vfd_template_has_fields(text->content)))
        layer->dots = g_steal_pointer(&dots);
}

static void read_rest(VfdLayer *layer, const VfdJsonObject *json, const VfdReadContext *context)
{
    if (vfd_json_has(json, "dots"))
        read_saved_dots(layer, json, context->version);
    VfdText text = get_settings(layer)->text;
    /* Text was literal in version 1. */
    g_autofree char *escaped = context->version == 1 ? vfd_template_escape(text.content) : NULL;
    text.content = escaped != NULL ? escaped : text.content;
    if (strlen(text.content) > (gsize)VFD_MAX_TEXT * 4 ||
        vfd_template_length(text.content) > VFD_MAX_TEXT)
        vfd_json_fail(json, "text", _("longer than the limit of %d characters"), VFD_MAX_TEXT);
    for (guint i = 0; i < context->fonts->len && text.layout_font == NULL; i++) {
        const VfdLayoutFont *font = context->fonts->pdata[i];
        text.layout_font = g_str_equal(font->name, text.font) ? font : NULL;
    }
    if (escaped != NULL || text.layout_font != NULL)
        replace_text(layer, &text);

    VfdTextBox *box = &get_settings(layer)->box;
    if (box->scroll != VFD_SCROLL_OFF && box->width == 0)
        box->width = vfd_layer_max_box_width(layer, context->display_width);
}

static void write_rest(const VfdLayer *layer, json_t *json)
{
    if (layer->dots == NULL)
        return;
    g_autofree char *checksum = make_checksum(&get_settings(layer)->text);
    vfd_json_put_string(json, "checksum", checksum);
    vfd_dots_write(json, layer->dots);
}

static void invert(VfdLayer *layer, VfdAnimationScope scope)
{
    VfdText text = get_settings(layer)->text;
    text.inverse = !text.inverse;
    vfd_layer_typeset(layer, &text);
}

static void resize(VfdLayer *layer, int width, int height, const VfdModel *model)
{
    vfd_layer_set_setting(layer, "width", width);
}

static char *make_title(const VfdLayer *layer)
{
    g_autofree char *start = g_strstrip(vfd_excerpt(get_settings(layer)->text.content));
    return *start != '\0' ? g_steal_pointer(&start) : NULL;
}

static gboolean has_changing_field(const char *template)
{
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal == NULL && !g_str_equal(part.name, "glyph"))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_still(const VfdLayer *layer)
{
    return get_settings(layer)->box.scroll == VFD_SCROLL_OFF &&
           !has_changing_field(get_settings(layer)->text.content);
}

static void foreach_field(const VfdLayer *layer, VfdFieldFunc func, gpointer data)
{
    const char *template = get_settings(layer)->text.content;
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal == NULL && !(g_str_equal(part.name, "glyph") && *part.format != '\0'))
            func(data, part.name);
    }
}

const VfdLayerKind vfd_text_kind = {
    .name = "text",
    .label = N_("Text"),
    .traits = VFD_LAYER_CELLS_ON_CHARACTERS | VFD_LAYER_CELLS_ON_SEGMENTS,
    .settings = settings,
    .settings_size = sizeof(VfdTextSettings),
    .draw = vfd_text_layer_draw,
    .invert = invert,
    .draw_cells = vfd_text_layer_draw_cells,
    .handles = VFD_EDGES_SIDEWAYS,
    .resize = resize,
    .other_keys = (const char *const[]){"dots", "checksum", NULL},
    .read = read_rest,
    .write = write_rest,
    .make_title = make_title,
    .is_still = is_still,
    .foreach_field = foreach_field,
    .warn = vfd_text_layer_warn,
};

VfdLayer *vfd_layer_new_text(const VfdText *text)
{
    VfdLayer *layer = vfd_layer_new(&vfd_text_kind);
    replace_text(layer, text);
    return layer;
}

const VfdText *vfd_layer_get_text(const VfdLayer *layer)
{
    return layer != NULL && layer->kind == &vfd_text_kind ? &get_settings(layer)->text : NULL;
}

const VfdTextBox *vfd_layer_get_box(const VfdLayer *layer)
{
    return vfd_layer_get_text(layer) != NULL ? &get_settings(layer)->box : NULL;
}
