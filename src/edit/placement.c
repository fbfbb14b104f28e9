#include "edit/placement.h"

#include "compose/compose.h"
#include "layers/drawing.h"
#include "layers/geometry.h"

enum {
    MIN_GAUGE_WIDTH = 2 * VFD_CELL_WIDTH
};

static int count_dots(const VfdBitmap *dots, VfdRect area)
{
    area = vfd_rect_intersect(area, vfd_bitmap_area(dots));
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            count += vfd_bitmap_get(dots, x, y);
    }
    return count;
}

/* The dots that differ from the background, and the whole bounds of all layers but drawings. */
static VfdBitmap *find_taken(const VfdScreen *screen, VfdComposeContext *context,
                             gboolean *is_mostly_lit)
{
    const VfdRect display = vfd_model_area(context->model);
    VfdBitmap *taken = vfd_compose_area(screen, display, context);
    *is_mostly_lit = count_dots(taken, display) > display.width * display.height * 2 / 3;
    if (*is_mostly_lit)
        vfd_bitmap_invert(taken);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!layer->hidden && !vfd_layer_is_drawing(layer))
            vfd_bitmap_blend_rect(taken, vfd_layer_get_bounds(layer, context), VFD_BLEND_LIGHT);
    }
    return taken;
}

/* Lower is better. Covering others is worst. After that, a place should be on a row of text, have
 * a gap on its left, and have its rows to itself, since a text will grow. */
static int rate(const VfdBitmap *taken, VfdRect place)
{
    const gboolean touches =
        count_dots(taken, (VfdRect){place.x - 1, place.y, 1, place.height}) > 0;
    const gboolean shares_rows =
        count_dots(taken, (VfdRect){0, place.y, taken->width, place.height}) > 0;
    return 8 * count_dots(taken, place) + 4 * (place.y % VFD_CELL_HEIGHT != 0) + 2 * touches +
           shares_rows;
}

static VfdRect find_best_place(const VfdBitmap *taken, int width, int height, VfdPoint step)
{
    VfdRect best = {0, 0, width, height};
    int best_rating = G_MAXINT;
    for (int y = 0; y <= MAX(taken->height - height, 0); y += step.y) {
        for (int x = 0; x <= MAX(taken->width - width, 0) && best_rating > 0; x += step.x) {
            const VfdRect place = {x, y, width, height};
            const int rating = rate(taken, place);
            if (rating < best_rating) {
                best = place;
                best_rating = rating;
            }
        }
    }
    return best;
}

void vfd_place_layer(VfdLayer *layer, const VfdScreen *screen, VfdComposeContext *context)
{
    gboolean is_mostly_lit = FALSE;
    g_autoptr(VfdBitmap) taken = find_taken(screen, context, &is_mostly_lit);
    const VfdPoint step = context->model->kind == VFD_DISPLAY_DOTS
                              ? (VfdPoint){1, 1}
                              : (VfdPoint){VFD_CELL_WIDTH, VFD_CELL_HEIGHT};
    const VfdRect bounds = vfd_layer_get_bounds(layer, context);

    VfdRect place = find_best_place(taken, bounds.width, bounds.height, step);
    for (int width = bounds.width - VFD_CELL_WIDTH;
         vfd_layer_has_trait(layer, VFD_LAYER_STRETCHES) && width >= MIN_GAUGE_WIDTH &&
         count_dots(taken, place) > 0;
         width -= VFD_CELL_WIDTH) {
        const VfdRect narrower = find_best_place(taken, width, bounds.height, step);
        place = count_dots(taken, narrower) == 0 ? narrower : place;
    }
    vfd_layer_set_bounds(layer, place, 0, context);
    layer->blend = is_mostly_lit ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT;
}
