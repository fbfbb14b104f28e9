#include "layers/gauge.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "raster/shapes.h"
#include "json/json-write.h"

/* Anything above the minimum shows, since a dark gauge looks broken. */
int vfd_gauge_scale(double number, double minimum, double maximum, int steps)
{
    const double fraction = (number - minimum) / (maximum - minimum);
    return fraction > 0 && steps > 0 ? (int)CLAMP(round(fraction * steps), 1, steps) : 0;
}

VfdRect vfd_gauge_draw_outline(VfdBitmap *dots, const VfdGauge *gauge)
{
    const VfdRect area = vfd_bitmap_area(dots);
    const int side = MIN(area.width, area.height);
    if (!gauge->outline || side < 3)
        return area;
    vfd_draw_rectangle(dots, area, FALSE);
    const int inset = side < 5 ? 1 : 2;
    return (VfdRect){inset, inset, area.width - 2 * inset, area.height - 2 * inset};
}

gboolean vfd_gauge_has_maximum(const VfdGauge *gauge)
{
    return gauge->maximum != 0 || gauge->ends_at_zero;
}

int vfd_gauge_fill(const VfdGauge *gauge, int steps, VfdComposeContext *context)
{
    double natural = 0;
    const double number = vfd_compose_context_get_number(context, gauge->field, &natural);
    const double maximum = vfd_gauge_has_maximum(gauge)
                               ? gauge->maximum
                               : (natural > 0 ? natural : VFD_GAUGE_USUAL_MAXIMUM);
    return vfd_gauge_scale(number, gauge->minimum, maximum, steps);
}

VfdLayer *vfd_gauge_create(const VfdLayerKind *kind, const VfdModel *model)
{
    VfdLayer *layer = vfd_layer_new(kind);
    vfd_layer_set_gauge(
        layer, &(VfdGauge){"cpu", model->width / 2 - (model->kind == VFD_DISPLAY_CHARACTERS),
                           VFD_GLYPH_HEIGHT});
    return layer;
}

const VfdGauge *vfd_layer_get_gauge(const VfdLayer *layer)
{
    return vfd_layer_has_trait(layer, VFD_LAYER_IS_GAUGE) ? layer->settings : NULL;
}

void vfd_layer_set_gauge(VfdLayer *layer, const VfdGauge *gauge)
{
    g_return_if_fail(vfd_layer_get_gauge(layer) != NULL);
    *(VfdGauge *)layer->settings = *gauge;
}

void vfd_gauge_read(VfdLayer *layer, const VfdJsonObject *json, const VfdReadContext *context)
{
    VfdGauge *gauge = layer->settings;
    gauge->ends_at_zero =
        gauge->minimum < 0 && gauge->maximum == 0 && vfd_json_has(json, "maximum");
}

void vfd_gauge_write(const VfdLayer *layer, json_t *json)
{
    const VfdGauge *gauge = layer->settings;
    if (gauge->ends_at_zero && gauge->maximum == 0)
        vfd_json_put_int(json, "maximum", 0);
}

char *vfd_gauge_make_title(const VfdLayer *layer)
{
    return g_strdup(vfd_field_title(vfd_layer_get_gauge(layer)->field));
}

void vfd_gauge_foreach_field(const VfdLayer *layer, VfdFieldFunc func, gpointer data)
{
    func(data, vfd_layer_get_gauge(layer)->field);
}

void vfd_gauge_warn(const VfdLayer *layer, VfdComposeContext *context, GString *warning)
{
    const char *field = vfd_layer_get_gauge(layer)->field;
    char *sentence = vfd_compose_context_explain_absence(context, field, "");
    if (sentence == NULL && isnan(vfd_compose_context_get_number(context, field, NULL)))
        sentence = g_strdup_printf(_("{%s} is not a number."), field);
    vfd_sentence_append(warning, sentence);
}
