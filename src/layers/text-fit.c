#include "layers/text-fit.h"

#include "fields/template.h"
#include "font/font.h"
#include "font/typeset.h"
#include "layers/compose-context.h"

/* The rows that the letters take, counted from the top of the layer. */
static VfdRect measure(const VfdText *style, const char *content, int line_spacing)
{
    const VfdText text = {content, style->font, .line_spacing = line_spacing,
                          .layout_font = style->layout_font};
    return vfd_bitmap_ink(vfd_typeset_cached(&text)->dots);
}

/* Those of the usual tallest and deepest letters that the font has. */
static char *find_metric_letters(VfdFont *font)
{
    GString *letters = g_string_new(NULL);
    for (const char *at = VFD_METRIC_LETTERS; *at != '\0'; at++) {
        if (font->kind == VFD_FONT_SYSTEM || vfd_font_glyph(font, (gunichar)*at) != NULL)
            g_string_append_c(letters, *at);
    }
    return g_string_free(letters, FALSE);
}

/* What a field will hold is unknown, so any letter must fit there. */
static char *make_sample(const VfdLayer *layer, const char *letters)
{
    g_autofree char *content = vfd_compose_context_expand(&(VfdComposeContext){0},
                                                          vfd_layer_get_text(layer)->content, NULL);
    return g_strconcat(
        content, vfd_template_has_fields(vfd_layer_get_text(layer)->content) ? letters : "", NULL);
}

static gboolean is_within(const VfdLayer *layer, VfdRect ink, int height)
{
    return vfd_rect_is_empty(ink) ||
           (layer->at.y + ink.y >= 0 && layer->at.y + ink.y + ink.height <= height);
}

gboolean vfd_layer_fits_rows(const VfdLayer *layer, int height)
{
    g_autofree char *sample = make_sample(layer, "");
    return is_within(
        layer, measure(vfd_layer_get_text(layer), sample, vfd_layer_get_text(layer)->line_spacing),
        height);
}

void vfd_layer_fit_rows(VfdLayer *layer, int height, gboolean may_tighten)
{
    const VfdText *text = vfd_layer_get_text(layer);
    g_autoptr(VfdFont) font = vfd_text_get_font(text, NULL);
    if (font == NULL)
        return;
    g_autofree char *letters = find_metric_letters(font);
    g_autofree char *sample = make_sample(layer, letters);
    if (is_within(layer, measure(text, sample, text->line_spacing), height))
        return;

    g_autofree char *bare = make_sample(layer, "");
    g_autofree char *roomy = g_strconcat(letters, bare, letters, NULL);
    g_autofree char *one_line = g_strdelimit(g_strdup(bare), "\r\n", ' ');
    const int spare_rows = font->ascent + font->descent - measure(text, one_line, 0).height - 1;
    const int tightest =
        text->line_spacing - (may_tighten && !g_str_equal(bare, one_line) ? MAX(spare_rows, 0) : 0);
    for (int spacing = text->line_spacing; spacing >= tightest; spacing--) {
        /* Room for other letters keeps the baseline still when the text changes. */
        VfdRect ink = measure(text, roomy, spacing);
        if (ink.height > height)
            ink = measure(text, bare, spacing);
        if (ink.height <= height) {
            layer->at.y = CLAMP(layer->at.y, 0, height - ink.height) - ink.y;
            ((VfdTextSettings *)layer->settings)->text.line_spacing = spacing;
            return;
        }
    }
}
