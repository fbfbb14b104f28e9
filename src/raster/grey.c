#include "raster/grey.h"

#include <glib/gi18n.h>

#include "base/error.h"

const char *const vfd_dither_names[] = {"none", "ordered", "floyd-steinberg", "atkinson", NULL};

gboolean vfd_grey_check_size(gint64 width, gint64 height, GError **error)
{
    if (width < 1 || height < 1)
        return vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture's size is missing or zero"));
    if ((double)width * (double)height > VFD_PICTURE_MAX_MEGAPIXELS * 1e6)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("%.0f×%.0f pixels are more than the limit of %d megapixels"),
                        (double)width, (double)height, VFD_PICTURE_MAX_MEGAPIXELS);
    return TRUE;
}

VfdGrey *vfd_grey_new(int width, int height)
{
    VfdGrey *self = g_malloc0(sizeof(VfdGrey) + (gsize)width * height);
    self->width = width;
    self->height = height;
    return self;
}

VfdGrey *vfd_grey_from_bitmap(const VfdBitmap *dots, gboolean inverse)
{
    VfdGrey *self = vfd_grey_new(dots->width, dots->height);
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++)
            vfd_grey_set_bit(self, x, y, vfd_bitmap_get(dots, x, y) != inverse);
    }
    return self;
}

gboolean vfd_grey_equal(const VfdGrey *a, const VfdGrey *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    return a->width == b->width && a->height == b->height &&
           memcmp(a->light, b->light, (gsize)a->width * a->height) == 0;
}

gboolean vfd_fail_out_of_memory(GError **error)
{
    return vfd_fail(
        error, VFD_ERROR_TOO_LARGE,
        _("there is not enough memory for this picture; scale it down in another program first"));
}

VfdGrey *vfd_grey_try_new(gint64 width, gint64 height, GError **error)
{
    if (!vfd_grey_check_size(width, height, error))
        return NULL;
    VfdGrey *self = g_try_malloc0(sizeof(VfdGrey) + (gsize)width * height);
    if (self == NULL) {
        vfd_fail_out_of_memory(error);
        return NULL;
    }
    self->width = (int)width;
    self->height = (int)height;
    return self;
}

VfdGreyRange vfd_grey_get_range(const VfdGrey *self)
{
    VfdGreyRange range = {255, 0};
    for (gsize i = 0; i < (gsize)self->width * self->height; i++)
        range = (VfdGreyRange){MIN(range.darkest, self->light[i]),
                               MAX(range.brightest, self->light[i])};
    return range;
}

VfdGrey *vfd_grey_stretch(const VfdGrey *self, VfdGreyRange range)
{
    VfdGrey *result = vfd_grey_new(self->width, self->height);
    for (gsize i = 0; i < (gsize)self->width * self->height; i++)
        result->light[i] = (CLAMP(self->light[i], range.darkest, range.brightest) - range.darkest) *
                           255 / (range.brightest - range.darkest);
    return result;
}

void vfd_grey_set_bit(VfdGrey *self, int x, int y, gboolean lit)
{
    self->light[(gsize)y * self->width + x] = lit ? 255 : 0;
}

static guint8 mean(const VfdGrey *self, VfdRect area)
{
    guint64 sum = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        const guint8 *row = self->light + (gsize)y * self->width + area.x;
        for (int x = 0; x < area.width; x++)
            sum += row[x];
    }
    const guint64 count = (guint64)area.width * area.height;
    return (guint8)((sum + count / 2) / count);
}

static int edge(int index, int from, int to)
{
    return (int)((gint64)index * from / to);
}

VfdGrey *vfd_grey_scale(const VfdGrey *self, VfdRect part, int width, int height)
{
    VfdGrey *result = vfd_grey_new(width, height);
    for (int y = 0; y < height; y++) {
        const int top = edge(y, part.height, height);
        const int rows = MAX(edge(y + 1, part.height, height) - top, 1);
        for (int x = 0; x < width; x++) {
            const int left = edge(x, part.width, width);
            const int columns = MAX(edge(x + 1, part.width, width) - left, 1);
            result->light[y * width + x] =
                mean(self, (VfdRect){part.x + left, part.y + top, columns, rows});
        }
    }
    return result;
}

/* Where a pixel's error goes; the list ends at a weight of 0. */
typedef struct {
    int x, y;
    float weight;
} Neighbour;

static const Neighbour neighbours[][7] = {
    [VFD_DITHER_FLOYD_STEINBERG] = {{1, 0, 7 / 16.F},
                                    {-1, 1, 3 / 16.F},
                                    {0, 1, 5 / 16.F},
                                    {1, 1, 1 / 16.F}},
    [VFD_DITHER_ATKINSON] =
        {{1, 0, .125F}, {2, 0, .125F}, {-1, 1, .125F}, {0, 1, .125F}, {1, 1, .125F}, {0, 2, .125F}},
};

static float cut_at(VfdDither dither, int x, int y)
{
    static const float bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    return dither == VFD_DITHER_ORDERED ? (bayer[y % 4][x % 4] + 0.5F) / 16 : 0.5F;
}

/* Bends the scale so that `threshold` becomes the middle while black and white stay. */
static float recentre(guint8 light, int threshold)
{
    const float value = (float)light / 255;
    const float middle = CLAMP((float)threshold / 100, 0.002F, 0.998F);
    return value < middle ? value / middle / 2 : 1 - (1 - value) / (1 - middle) / 2;
}

VfdBitmap *vfd_grey_dither(const VfdGrey *self, VfdDither dither, int threshold)
{
    VfdBitmap *dots = vfd_bitmap_new(self->width, self->height);
    g_autofree float *errors = g_new0(float, (gsize)self->width * self->height);
    for (int y = 0; y < self->height; y++) {
        for (int x = 0; x < self->width; x++) {
            const int index = y * self->width + x;
            const float value = recentre(self->light[index], threshold) + errors[index];
            const gboolean lit = value >= cut_at(dither, x, y);
            vfd_bitmap_set(dots, x, y, lit);
            for (const Neighbour *neighbour = neighbours[dither]; neighbour->weight > 0;
                 neighbour++) {
                if (vfd_rect_contains(vfd_bitmap_area(dots),
                                      (VfdPoint){x + neighbour->x, y + neighbour->y}))
                    errors[index + neighbour->y * self->width + neighbour->x] +=
                        (value - (float)lit) * neighbour->weight;
            }
        }
    }
    return dots;
}
