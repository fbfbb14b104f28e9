/* The graph, which shows the past values of a field as columns. */

#include <glib/gi18n.h>
#include <math.h>

#include "layers/gauge.h"

enum {
    MAX_INTERVAL = 3600
};

typedef struct {
    VfdGauge gauge;
    int interval; /* seconds a column */
} Graph;

extern const VfdLayerKind vfd_graph_kind;

static const VfdSetting settings[] = {
    VFD_GAUGE_SETTINGS,
    {"interval", VFD_SETTING_INT, offsetof(Graph, interval), 1, MAX_INTERVAL, 1},
    {0},
};

static double find_graph_maximum(const VfdGauge *gauge, const double *numbers, int count,
                                 VfdComposeContext *context)
{
    double maximum = gauge->maximum;
    if (vfd_gauge_has_maximum(gauge))
        return maximum;
    vfd_compose_context_get_number(context, gauge->field, &maximum);
    maximum = maximum > 0 ? maximum : VFD_GAUGE_USUAL_MAXIMUM;
    for (int i = 0; i < count; i++)
        maximum = fmax(maximum, numbers[i]);
    return maximum;
}

/* A graph with no range of its own stretches down to its lowest column too. */
static double find_graph_minimum(const VfdGauge *gauge, const double *numbers, int count)
{
    double minimum = gauge->minimum;
    for (int i = 0; gauge->minimum == 0 && !vfd_gauge_has_maximum(gauge) && i < count; i++)
        minimum = fmin(minimum, numbers[i]);
    /* The scale starts just below the lowest column, so that this column shows. */
    return minimum < gauge->minimum ? minimum - fabs(minimum) / 1000 : minimum;
}

static void draw_columns(VfdBitmap *dots, const Graph *graph, VfdComposeContext *context)
{
    const VfdGauge *gauge = &graph->gauge;
    const VfdRect room = vfd_gauge_draw_outline(dots, gauge);
    VfdValueHistory sample;
    const VfdValueHistory *history =
        context->values != NULL
            ? vfd_values_get_history(context->values, gauge->field, graph->interval)
            : NULL;
    const double newest = vfd_compose_context_get_number(context, gauge->field, NULL);
    if (vfd_compose_context_is_sample(context, gauge->field)) {
        sample = vfd_sample_history(newest);
        history = &sample;
    }
    if (history == NULL)
        return;

    const double *numbers = history->numbers + VFD_HISTORY_LENGTH - room.width;
    const double maximum = find_graph_maximum(gauge, numbers, room.width, context);
    const double minimum = find_graph_minimum(gauge, numbers, room.width);
    for (int x = 0; x < room.width; x++) {
        const int height = vfd_gauge_scale(numbers[x], minimum, maximum, room.height);
        vfd_bitmap_blend_rect(dots, (VfdRect){room.x + x, room.y + room.height - height, 1, height},
                              VFD_BLEND_LIGHT);
    }
}

static VfdPatch draw(const VfdLayer *layer, VfdComposeContext *context)
{
    const Graph *graph = layer->settings;
    VfdBitmap *dots = vfd_bitmap_new(graph->gauge.width, graph->gauge.height);
    draw_columns(dots, graph, context);
    if (graph->gauge.inverse)
        vfd_bitmap_invert(dots);
    return (VfdPatch){layer->at, dots};
}

static VfdLayer *create(const VfdModel *model)
{
    return vfd_gauge_create(&vfd_graph_kind, model);
}

static VfdHistoryUse get_history_use(const VfdLayer *layer)
{
    const Graph *graph = layer->settings;
    return (VfdHistoryUse){graph->gauge.field, graph->interval};
}

const VfdLayerKind vfd_graph_kind = {
    .name = "graph",
    .label = N_("Graph"),
    .traits = VFD_LAYER_IS_GAUGE | VFD_LAYER_STRETCHES,
    .settings = settings,
    .settings_size = sizeof(Graph),
    .draw = draw,
    .invert = vfd_layer_toggle_inverse,
    .handles = VFD_EDGES_ALL,
    .resize = vfd_layer_set_size,
    .read = vfd_gauge_read,
    .write = vfd_gauge_write,
    .menu_label = N_("History _Graph"),
    .create = create,
    .make_title = vfd_gauge_make_title,
    .foreach_field = vfd_gauge_foreach_field,
    .get_history_use = get_history_use,
    .warn = vfd_gauge_warn,
};
