#include "ui/widgets/dots.h"

#include <math.h>

void vfd_dots_paint(cairo_t *cr, const VfdBitmap *dots, VfdRect area, int height)
{
    const int size = MAX(height / area.height, 1);
    const int gap = size > 2;
    cairo_set_source_rgb(cr, 0.03, 0.05, 0.05);
    cairo_paint(cr);
    cairo_set_source_rgb(cr, 0.55, 1, 0.9);
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            if (vfd_bitmap_get(dots, area.x + x, area.y + y))
                cairo_rectangle(cr, x * size, y * size, size - gap, size - gap);
        }
    }
    cairo_fill(cr);
}

void vfd_dots_paint_thumbnail(cairo_t *cr, const VfdBitmap *dots, int width, int height)
{
    const double scale =
        MIN(1, MIN((width - 4.0) / MAX(dots->width, 1), (height - 4.0) / MAX(dots->height, 1)));
    cairo_translate(cr, floor((width - dots->width * scale) / 2),
                    floor((height - dots->height * scale) / 2));
    cairo_scale(cr, scale, scale);
    vfd_dots_paint(cr, dots, (VfdRect){0, 0, dots->width, MAX(dots->height, 1)}, dots->height);
}
