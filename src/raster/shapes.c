#include "raster/shapes.h"

/* Bresenham's algorithm. */
void vfd_draw_line(VfdBitmap *bitmap, VfdPoint from, VfdPoint to)
{
    const int run = ABS(to.x - from.x);
    const int rise = ABS(to.y - from.y);
    int error = run - rise;
    for (VfdPoint at = from;;) {
        vfd_bitmap_set(bitmap, at.x, at.y, TRUE);
        if (at.x == to.x && at.y == to.y)
            break;
        const int twice = 2 * error;
        if (twice > -rise) {
            error -= rise;
            at.x += to.x > from.x ? 1 : -1;
        }
        if (twice < run) {
            error += run;
            at.y += to.y > from.y ? 1 : -1;
        }
    }
}

typedef gboolean (*InsideFunc)(VfdRect box, VfdPoint point);

/* The outline is the dots of the shape that have a neighbour outside it. */
static void draw_shape(VfdBitmap *bitmap, VfdRect box, gboolean filled, InsideFunc inside)
{
    const VfdRect area = vfd_rect_intersect(box, vfd_bitmap_area(bitmap));
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const gboolean interior =
                inside(box, (VfdPoint){x - 1, y}) && inside(box, (VfdPoint){x + 1, y}) &&
                inside(box, (VfdPoint){x, y - 1}) && inside(box, (VfdPoint){x, y + 1});
            if (inside(box, (VfdPoint){x, y}) && (filled || !interior))
                vfd_bitmap_set(bitmap, x, y, TRUE);
        }
    }
}

void vfd_draw_rectangle(VfdBitmap *bitmap, VfdRect box, gboolean filled)
{
    draw_shape(bitmap, box, filled, vfd_rect_contains);
}

static gboolean inside_ellipse(VfdRect box, VfdPoint point)
{
    if (!vfd_rect_contains(box, point))
        return FALSE;
    /* In half dots from the centre. */
    const int x = 2 * (point.x - box.x) + 1 - box.width;
    const int y = 2 * (point.y - box.y) + 1 - box.height;
    /* The axes always belong, so that a flat ellipse reaches both its ends. */
    if (ABS(x) <= 1 || ABS(y) <= 1)
        return TRUE;
    /* Slightly smaller radii round off the corners of small circles. */
    const double u = x / (box.width - 0.2);
    const double v = y / (box.height - 0.2);
    return u * u + v * v <= 1;
}

void vfd_draw_ellipse(VfdBitmap *bitmap, VfdRect box, gboolean filled)
{
    draw_shape(bitmap, box, filled, inside_ellipse);
}

VfdBitmap *vfd_bitmap_flood(const VfdBitmap *bitmap, VfdPoint seed)
{
    VfdBitmap *mask = vfd_bitmap_new(bitmap->width, bitmap->height);
    const gboolean kind = vfd_bitmap_get(bitmap, seed.x, seed.y);
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(VfdPoint));
    g_array_append_val(open, seed);
    while (open->len > 0) {
        const VfdPoint at = g_array_index(open, VfdPoint, open->len - 1);
        g_array_set_size(open, open->len - 1);
        if (!vfd_rect_contains(vfd_bitmap_area(bitmap), at) || vfd_bitmap_get(mask, at.x, at.y) ||
            vfd_bitmap_get(bitmap, at.x, at.y) != kind)
            continue;
        vfd_bitmap_set(mask, at.x, at.y, TRUE);
        const VfdPoint neighbours[] = {
            {at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}};
        g_array_append_vals(open, neighbours, G_N_ELEMENTS(neighbours));
    }
    return mask;
}

VfdBitmap *vfd_bitmap_thicken(const VfdBitmap *bitmap, int size)
{
    VfdBitmap *result = vfd_bitmap_new(bitmap->width, bitmap->height);
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            const gboolean is_corner = (x == 0 || x == size - 1) && (y == 0 || y == size - 1);
            if (size < 4 || !is_corner)
                vfd_bitmap_blend(result, bitmap, (VfdPoint){x - (size - 1) / 2, y - (size - 1) / 2},
                                 VFD_BLEND_LIGHT);
        }
    }
    return result;
}
