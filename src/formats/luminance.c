#include "formats/luminance.h"

enum {
    ALPHA = 3,
    MIDDLE = 128,
    NEARLY_WHITE = 200,
    DETAIL_CONTRAST = 64,
    DETAIL_PERCENT = 2, /* of the opaque pixels; fewer are specks or the blur of an edge */
};

/* What a pixel's colour counts for, in 256ths of each channel. */
typedef struct {
    int red, green, blue;
} Weights;

static const Weights eye_weights = {77, 150, 29};

static const guint8 *get_row(const GdkPixbuf *pixbuf, int y)
{
    return gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);
}

static int weigh(const guint8 *pixel, Weights weights)
{
    return (weights.red * pixel[0] + weights.green * pixel[1] + weights.blue * pixel[2]) >> 8;
}

static VfdGreyRange find_channel_range(const GdkPixbuf *pixbuf, int channel)
{
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    const int width = gdk_pixbuf_get_width(pixbuf);
    VfdGreyRange range = {255, 0};
    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
        const guint8 *value = get_row(pixbuf, y) + channel;
        for (int x = 0; x < width; x++, value += channels)
            range = (VfdGreyRange){MIN(range.darkest, *value), MAX(range.brightest, *value)};
    }
    return range;
}

typedef struct {
    gint64 opaque, white, dark, enclosed;
} Census;

/* Counts an unbroken run of opaque pixels. Those that differ from both its ends are enclosed. */
static void count_run(Census *census, const guint8 *pixels, int length)
{
    const int first = weigh(pixels, eye_weights);
    const int last = weigh(pixels + (gsize)4 * (length - 1), eye_weights);
    for (int i = 0; i < length; i++, pixels += 4) {
        const int light = weigh(pixels, eye_weights);
        census->white += light >= NEARLY_WHITE;
        census->dark += light < MIDDLE;
        census->enclosed += light >= MAX(first, last) + DETAIL_CONTRAST ||
                            light <= MIN(first, last) - DETAIL_CONTRAST;
    }
    census->opaque += length;
}

/* Detail is white beside dark, or one shade inside another. Parts that merely differ in colour are
 * all of the shape. */
static gboolean has_detail(const GdkPixbuf *pixbuf, int least_alpha)
{
    const int width = gdk_pixbuf_get_width(pixbuf);
    Census census = {0};
    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
        const guint8 *row = get_row(pixbuf, y);
        for (int start = 0, end = 0; start < width; start = ++end) {
            while (end < width && row[(gsize)4 * end + ALPHA] >= least_alpha)
                end++;
            if (end > start)
                count_run(&census, row + (gsize)4 * start, end - start);
        }
    }
    return 100 * MAX(MIN(census.white, census.dark), census.enclosed) >
           DETAIL_PERCENT * census.opaque;
}

/* NULL weights light every pixel whatever its colour. An alpha of `full_alpha` counts as opaque. */
static void fill(VfdGrey *grey, const GdkPixbuf *pixbuf, const Weights *weights, int full_alpha)
{
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    guint8 *light = grey->light;
    for (int y = 0; y < grey->height; y++) {
        const guint8 *pixel = get_row(pixbuf, y);
        for (int x = 0; x < grey->width; x++, pixel += channels) {
            const int colour = weights != NULL ? weigh(pixel, *weights) : 255;
            *light++ = channels > ALPHA ? colour * pixel[ALPHA] / full_alpha : colour;
        }
    }
}

static int get_contrast(VfdGreyRange range)
{
    return range.brightest - range.darkest;
}

/* Colours of the same brightness, such as red on dark green, are told apart by one channel. */
static void fill_from_widest_channel(VfdGrey *grey, const GdkPixbuf *pixbuf, int full_alpha)
{
    static const Weights channels[] = {{256, 0, 0}, {0, 256, 0}, {0, 0, 256}};
    int widest = 2 * VFD_MIN_CONTRAST;
    for (gsize i = 0; i < G_N_ELEMENTS(channels); i++) {
        const int contrast = get_contrast(find_channel_range(pixbuf, (int)i));
        if (contrast > widest)
            fill(grey, pixbuf, &channels[i], full_alpha);
        widest = MAX(widest, contrast);
    }
}

VfdGrey *vfd_pixbuf_to_grey(const GdkPixbuf *pixbuf, GError **error)
{
    VfdGrey *grey =
        vfd_grey_try_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf), error);
    if (grey == NULL)
        return NULL;
    const VfdGreyRange alpha = gdk_pixbuf_get_has_alpha(pixbuf) ? find_channel_range(pixbuf, ALPHA)
                                                                : (VfdGreyRange){255, 255};
    const gboolean is_on_transparency = alpha.darkest < alpha.brightest / 8;
    const int full_alpha = is_on_transparency ? alpha.brightest : 255;
    if (is_on_transparency && !has_detail(pixbuf, (full_alpha + 1) / 2)) {
        fill(grey, pixbuf, NULL, full_alpha);
        return grey;
    }
    fill(grey, pixbuf, &eye_weights, full_alpha);
    if (get_contrast(vfd_grey_get_range(grey)) < VFD_MIN_CONTRAST)
        fill_from_widest_channel(grey, pixbuf, full_alpha);
    return grey;
}
