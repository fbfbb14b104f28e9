#include "glass/glow.h"

#include <math.h>

#define OPAQUE_BLACK 0xFF000000U

typedef struct {
    float face[3];
    float halo[3];
} Light;

/* The halos are the datasheet's CIE colours in sRGB. The faces are paler, as the eye sees them. */
static const Light lights[] = {
    [VFD_PHOSPHOR_GREEN] = {{0.56F, 0.86F, 0.80F}, {0.00F, 1.00F, 0.78F}},
    [VFD_PHOSPHOR_RED] = {{0.85F, 0.20F, 0.16F}, {1.00F, 0.05F, 0.03F}},
};

/* A tight halo in the phosphor and a wide one in the glass. */
static const struct {
    double radius; /* millimetres, of each of the three passes */
    float strength;
} halos[] = {{0.15, 0.34F}, {VFD_GLOW_REACH / 3, 0.42F}};

/* Blurs each column and writes it as a row. Whole rows at a time, so no sum waits for another. */
static void blur_and_transpose(const float *from, float *to, int width, int height, int radius)
{
    g_autofree float *sums = g_new0(float, width);
    const float weight = 1 / (float)(2 * radius + 1);
    for (int y = -radius; y < height; y++) {
        for (int x = 0; y + radius < height && x < width; x++)
            sums[x] += from[(y + radius) * width + x];
        for (int x = 0; y > radius && x < width; x++)
            sums[x] -= from[(y - radius - 1) * width + x];
        for (int x = 0; y >= 0 && x < width; x++)
            to[x * height + y] = sums[x] * weight;
    }
}

/* Three box blurs are close to a Gaussian, at a cost that does not grow with the radius. */
static void blur(float *image, int width, int height, int radius)
{
    g_autofree float *transposed = g_new0(float, (gsize)width *height);
    for (int pass = 0; pass < 3 && radius > 0; pass++) {
        blur_and_transpose(image, transposed, width, height, radius);
        blur_and_transpose(transposed, image, height, width, radius);
    }
}

static guint32 to_pixel(const Light *light, float face, float halo)
{
    guint32 pixel = 0xFF;
    for (int channel = 0; channel < 3; channel++) {
        const float value = face * light->face[channel] + halo * light->halo[channel];
        pixel = pixel << 8 | (guint32)lroundf(CLAMP(value, 0, 1) * 255);
    }
    return pixel;
}

cairo_surface_t *vfd_glow_new(cairo_surface_t *shape, VfdPhosphor phosphor, double intensity,
                              double pixels_per_millimetre)
{
    const int width = cairo_image_surface_get_width(shape);
    const int height = cairo_image_surface_get_height(shape);
    const gsize count = (gsize)width * height;
    cairo_surface_flush(shape);
    const guint8 *coverage = cairo_image_surface_get_data(shape);

    g_autofree float *face = g_new0(float, count);
    for (int y = 0; y < height; y++) {
        const guint8 *row = coverage + (gsize)y * cairo_image_surface_get_stride(shape);
        for (int x = 0; x < width; x++)
            face[y * width + x] = (float)(row[x] * intensity / 255);
    }

    g_autofree float *halo = g_new0(float, count);
    for (gsize h = 0; h < G_N_ELEMENTS(halos); h++) {
        g_autofree float *blurred = g_memdup2(face, count * sizeof *face);
        blur(blurred, width, height, (int)(halos[h].radius * pixels_per_millimetre));
        for (gsize i = 0; i < count; i++)
            halo[i] += blurred[i] * halos[h].strength;
    }

    cairo_surface_t *glow = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    guint32 *pixels = (guint32 *)cairo_image_surface_get_data(glow);
    for (gsize i = 0; i < count; i++)
        pixels[i] = to_pixel(&lights[phosphor], face[i], halo[i]);
    cairo_surface_mark_dirty(glow);
    return glow;
}

VfdRect vfd_glow_find_lit_part(cairo_surface_t *glow)
{
    const int width = cairo_image_surface_get_width(glow);
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(glow);
    VfdRect part = {0};
    for (int y = 0; y < cairo_image_surface_get_height(glow); y++) {
        int left = 0;
        int right = width;
        while (left < right && pixels[y * width + left] == OPAQUE_BLACK)
            left++;
        while (left < right && pixels[y * width + right - 1] == OPAQUE_BLACK)
            right--;
        part = vfd_rect_union(part, (VfdRect){left, y, right - left, 1});
    }
    return part;
}
