#include "layers/gauge.h"

#include <math.h>

#include "compose/sample-usage.h"
#include "raster/shapes.h"

enum {
    PERCENT = 100
};

/* Anything above the minimum shows, since a dark gauge looks broken. */
static int fill(double number, double minimum, double maximum, int steps)
{
    const double share = (number - minimum) / (maximum - minimum);
    return share > 0 && steps > 0 ? (int)CLAMP(round(share * steps), 1, steps) : 0;
}

/* Returns the room that is left inside. */
static VfdRect draw_outline(VfdBitmap *dots, const VfdGauge *gauge)
{
    const VfdRect area = vfd_bitmap_area(dots);
    const int side = MIN(area.width, area.height);
    if (!gauge->outline || side < 3)
        return area;
    vfd_draw_rectangle(dots, area, FALSE);
    const int inset = side < 5 ? 1 : 2;
    return (VfdRect){inset, inset, area.width - 2 * inset, area.height - 2 * inset};
}

static gboolean has_maximum(const VfdGauge *gauge)
{
    return gauge->maximum != 0 || gauge->ends_at_zero;
}

int vfd_bar_fill(const VfdGauge *gauge, int steps, VfdComposeContext *context)
{
    double natural = 0;
    const double number = vfd_compose_context_get_number(context, gauge->field, &natural);
    const double maximum = has_maximum(gauge) ? gauge->maximum : (natural > 0 ? natural : PERCENT);
    return fill(number, gauge->minimum, maximum, steps);
}

VfdBitmap *vfd_bar_render(const VfdGauge *gauge, VfdComposeContext *context)
{
    VfdBitmap *dots = vfd_bitmap_new(gauge->width, gauge->height);
    VfdRect bar = draw_outline(dots, gauge);
    if (gauge->height > gauge->width) {
        const int filled = vfd_bar_fill(gauge, bar.height, context);
        bar.y += bar.height - filled;
        bar.height = filled;
    } else {
        bar.width = vfd_bar_fill(gauge, bar.width, context);
    }
    vfd_bitmap_blend_rect(dots, bar, VFD_BLEND_LIGHT);
    return dots;
}

static double find_graph_maximum(const VfdGauge *gauge, const double *numbers, int count,
                                 VfdComposeContext *context)
{
    double maximum = gauge->maximum;
    if (has_maximum(gauge))
        return maximum;
    vfd_compose_context_get_number(context, gauge->field, &maximum);
    maximum = maximum > 0 ? maximum : PERCENT;
    for (int i = 0; i < count; i++)
        maximum = fmax(maximum, numbers[i]);
    return maximum;
}

/* A graph with no range of its own stretches down to its lowest column too. */
static double find_graph_minimum(const VfdGauge *gauge, const double *numbers, int count)
{
    double minimum = gauge->minimum;
    for (int i = 0; gauge->minimum == 0 && !has_maximum(gauge) && i < count; i++)
        minimum = fmin(minimum, numbers[i]);
    return minimum < gauge->minimum ? minimum - fabs(minimum) / 1000
                                    : minimum; /* so that it shows */
}

VfdBitmap *vfd_graph_render(const VfdGauge *gauge, VfdComposeContext *context)
{
    VfdBitmap *dots = vfd_bitmap_new(gauge->width, gauge->height);
    const VfdRect room = draw_outline(dots, gauge);
    VfdValueHistory sample;
    const VfdValueHistory *history =
        context->values != NULL
            ? vfd_values_get_history(context->values, gauge->field, gauge->interval)
            : NULL;
    const double newest = vfd_compose_context_get_number(context, gauge->field, NULL);
    if (vfd_compose_context_is_sample(context, gauge->field)) {
        sample = vfd_sample_history(newest);
        history = &sample;
    }
    if (history == NULL)
        return dots;

    const double *numbers = history->numbers + VFD_HISTORY_LENGTH - room.width;
    const double maximum = find_graph_maximum(gauge, numbers, room.width, context);
    const double minimum = find_graph_minimum(gauge, numbers, room.width);
    for (int x = 0; x < room.width; x++) {
        const int height = fill(numbers[x], minimum, maximum, room.height);
        vfd_bitmap_blend_rect(dots, (VfdRect){room.x + x, room.y + room.height - height, 1, height},
                              VFD_BLEND_LIGHT);
    }
    return dots;
}
