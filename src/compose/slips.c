#include "compose/slips.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "base/time-zone.h"
#include "compose/compose.h"
#include "fields/template.h"
#include "layers/animation.h"
#include "layers/text.h"

enum {
    /* The lengths of a field's name from which one or two wrong letters count as a typo of it. */
    LENGTH_FOR_ONE_TYPO = 5,
    LENGTH_FOR_TWO_TYPOS = 9,
    LONG_VALUE = 100, /* characters */
};

gboolean vfd_layer_lacks_anchor(const VfdLayer *layer)
{
    return vfd_layer_get_text(layer) != NULL && *vfd_layer_get_text(layer)->content != '\0' &&
           vfd_layer_get_text(layer)->align != VFD_ALIGN_LEFT && layer->at.x == 0 &&
           vfd_orientation_is_upright(layer->orientation);
}

/* The place of all that the layer's current frame may light. */
static VfdRect find_reach(const VfdLayer *layer, const VfdModel *model)
{
    g_auto(VfdPatch) patch = vfd_layer_render(layer, &(VfdComposeContext){.model = model});
    return vfd_layer_has_trait(layer, VFD_LAYER_STORES_DOTS) ? vfd_patch_ink(&patch)
                                                             : vfd_patch_area(&patch);
}

/* Most layers begin on the display, which saves typesetting them. */
static gboolean begins_on_display(const VfdLayer *layer, const VfdModel *model)
{
    const VfdText *text = vfd_layer_get_text(layer);
    return (text == NULL || text->align == VFD_ALIGN_LEFT) &&
           vfd_orientation_is_upright(layer->orientation) &&
           vfd_rect_covers(vfd_model_area(model), (VfdRect){layer->at.x, layer->at.y, 1, 1});
}

gboolean vfd_layer_is_off_display(const VfdLayer *layer, const VfdModel *model)
{
    if (begins_on_display(layer, model))
        return FALSE;
    g_autoptr(VfdLayer) copy = vfd_layer_copy(layer);
    if (vfd_layer_get_text(layer) != NULL &&
        vfd_template_has_fields(vfd_layer_get_text(layer)->content)) {
        g_autofree char *value = g_strnfill(LONG_VALUE, '0');
        g_autofree char *content = g_strconcat(value, vfd_layer_get_text(layer)->content, NULL);
        VfdText text = *vfd_layer_get_text(layer);
        text.content = content;
        vfd_layer_set_text(copy, &text);
    }
    gboolean has_dots = FALSE;
    for (int i = 0; i < vfd_animation_length(copy); i++) {
        vfd_animation_select(copy, i);
        const VfdRect reach = find_reach(copy, model);
        if (!vfd_rect_is_empty(vfd_rect_intersect(reach, vfd_model_area(model))))
            return FALSE;
        has_dots |= !vfd_rect_is_empty(reach);
    }
    return has_dots;
}

/* Returns the part of a time format that is meant to convert but does not, or NULL. */
static char *find_unconverted(const char *format)
{
    static GRegex *pattern;
    if (strchr(format, '%') == NULL)
        return format[strspn(format, " ")] != '\0' ? g_strstrip(g_strdup(format)) : NULL;
    if (pattern == NULL)
        pattern = g_regex_new(
            "%[-_0-9^#:]*[EO]?.(*SKIP)(*FAIL)|\\b(HH|hh|mm|ss|dd|DD|M{2,4}|yy(yy)?|YY(YY)?)\\b", 0,
            0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, format, 0, &match) ? g_match_info_fetch(match, 0) : NULL;
}

/* Returns NULL for a part without a time format, and for an unknown zone, of which composing warns.
 */
static const char *get_time_format(const VfdTemplatePart *part)
{
    if (g_str_equal(part->name, "time") || g_str_equal(part->name, "date"))
        return part->format;
    const gsize zone =
        g_str_equal(part->name, "time-in") ? vfd_time_zone_name_span(part->format) : 0;
    return zone > 0 ? part->format + zone : NULL;
}

void vfd_layer_find_format_slips(const VfdLayer *layer, GPtrArray *sentences)
{
    const char *template =
        vfd_layer_get_text(layer) != NULL ? vfd_layer_get_text(layer)->content : "";
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        const char *format = get_time_format(&part);
        g_autofree char *literal = format != NULL ? find_unconverted(format) : NULL;
        if (literal == NULL)
            continue;
        g_autofree char *shown = vfd_excerpt(literal);
        g_ptr_array_add(
            sentences,
            g_strdup_printf(
                _("{%s}: “%s” has no %% conversion, so it shows as it is. Try a format like %s."),
                part.name, shown, g_str_equal(part.name, "date") ? "%d.%m.%Y" : "%H:%M"));
    }
}

static gboolean starts_swapped(const char *a, const char *b)
{
    return a[0] != '\0' && b[0] != '\0' && a[0] == b[1] && a[1] == b[0];
}

/* Whether that many typos, each a letter added, dropped, replaced or swapped with the next, turn
 * one name into the other. */
static gboolean is_within(const char *a, const char *b, int typos)
{
    for (; *a != '\0' && *a == *b; a++)
        b++;
    if (*a == *b || typos == 0)
        return *a == *b;
    return (*a != '\0' && is_within(a + 1, b, typos - 1)) ||
           (*b != '\0' && is_within(a, b + 1, typos - 1)) ||
           (*a != '\0' && *b != '\0' && is_within(a + 1, b + 1, typos - 1)) ||
           (starts_swapped(a, b) && is_within(a + 2, b + 2, typos - 1));
}

static gboolean differs_by_swap(const char *a, const char *b)
{
    for (; *a != '\0' && *a == *b; a++)
        b++;
    return starts_swapped(a, b) && g_str_equal(a + 2, b + 2);
}

/* Scripts have good reasons for names such as "gpu", "rate" and "temperature2". So a short name
 * must have the very same letters, and one that carries on from ours with a mark or a digit is
 * meant. */
static gboolean is_typo_of(const char *name, const char *field)
{
    const gsize length = strlen(field);
    if (length < LENGTH_FOR_ONE_TYPO)
        return differs_by_swap(name, field);
    if (g_str_has_prefix(name, field) && !g_ascii_isalpha(name[length]))
        return FALSE;
    return is_within(name, field, length < LENGTH_FOR_TWO_TYPOS ? 1 : 2);
}

void vfd_field_find_slip(gpointer sentences, const char *name)
{
    if (vfd_field_find(name) != NULL)
        return;
    const VfdField *field = vfd_fields;
    while (field->name != NULL && !is_typo_of(name, field->name))
        field++;
    if (field->name != NULL)
        g_ptr_array_add(
            sentences,
            g_strdup_printf(
                _("The field “%s” has no value unless a script sets it; did you mean “%s”?"), name,
                field->name));
}
