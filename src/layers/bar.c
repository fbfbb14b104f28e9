/* The bar, which shows a field's number by growing along its longer side. */

#include <glib/gi18n.h>

#include "layers/gauge.h"

extern const VfdLayerKind vfd_bar_kind;

static const VfdSetting settings[] = {VFD_GAUGE_SETTINGS, {0}};

static VfdPatch draw(const VfdLayer *layer, VfdComposeContext *context)
{
    const VfdGauge *gauge = layer->settings;
    VfdBitmap *dots = vfd_bitmap_new(gauge->width, gauge->height);
    VfdRect bar = vfd_gauge_draw_outline(dots, gauge);
    if (gauge->height > gauge->width) {
        const int filled = vfd_gauge_fill(gauge, bar.height, context);
        bar.y += bar.height - filled;
        bar.height = filled;
    } else {
        bar.width = vfd_gauge_fill(gauge, bar.width, context);
    }
    vfd_bitmap_blend_rect(dots, bar, VFD_BLEND_LIGHT);
    if (gauge->inverse)
        vfd_bitmap_invert(dots);
    return (VfdPatch){layer->at, dots};
}

static VfdCellBlock draw_cells(const VfdLayer *layer, VfdComposeContext *context, GString *replaced)
{
    const VfdGauge *gauge = layer->settings;
    const int width = MAX(vfd_dots_to_cells(gauge->width, VFD_CELL_WIDTH), 1);
    const VfdCellBlock block = vfd_cell_block_new(layer->at, width, 1);
    const int filled = vfd_gauge_fill(gauge, width, context);
    for (int i = 0; i < width; i++)
        block.cells[i].code = i < filled ? '*' : (gauge->outline ? '-' : ' ');
    return block;
}

static VfdLayer *create(const VfdModel *model)
{
    VfdLayer *layer = vfd_gauge_create(&vfd_bar_kind, model);
    vfd_layer_set_setting(layer, "outline", TRUE);
    return layer;
}

const VfdLayerKind vfd_bar_kind = {
    .name = "bar",
    .label = N_("Bar"),
    .traits = VFD_LAYER_IS_GAUGE | VFD_LAYER_STRETCHES | VFD_LAYER_CELLS_ON_SEGMENTS,
    .settings = settings,
    .settings_size = sizeof(VfdGauge),
    .draw = draw,
    .invert = vfd_layer_toggle_inverse,
    .draw_cells = draw_cells,
    .handles = VFD_EDGES_ALL,
    .resize = vfd_layer_set_size,
    .read = vfd_gauge_read,
    .write = vfd_gauge_write,
    .menu_label = N_("_Bar"),
    .create = create,
    .make_title = vfd_gauge_make_title,
    .foreach_field = vfd_gauge_foreach_field,
    .warn = vfd_gauge_warn,
};
