#include "layout/drawing.h"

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
