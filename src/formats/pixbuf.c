#include "formats/pixbuf.h"

#include <glib/gi18n.h>

#include "base/error.h"

enum {
    CHUNK = 4096,     /* small, so that an oversized picture is refused at its header */
    FAINT_ALPHA = 32, /* below this, a pixel's colour is too coarse to judge by */
    COLOUR_TOLERANCE = 24,
};

static void check_size(GdkPixbufLoader *loader, int width, int height, GError **refusal)
{
    if (*refusal == NULL && !vfd_grey_check_size(width, height, refusal))
        gdk_pixbuf_loader_set_size(loader, 0, 0); /* tells the decoder to give up */
}

static GdkPixbuf *load(GBytes *bytes, GError **error)
{
    g_autoptr(GError) refusal = NULL;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new();
    g_signal_connect(loader, "size-prepared", G_CALLBACK(check_size), &refusal);

    gsize size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    gboolean going = TRUE;
    for (gsize at = 0; at < size && going; at += CHUNK)
        going = gdk_pixbuf_loader_write(loader, data + at, MIN(CHUNK, size - at), &cause) &&
                refusal == NULL;
    going = gdk_pixbuf_loader_close(loader, cause == NULL ? &cause : NULL) && going;

    GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
    if (refusal != NULL)
        g_propagate_error(error, g_steal_pointer(&refusal));
    else if (going && pixbuf != NULL)
        return gdk_pixbuf_apply_embedded_orientation(pixbuf);
    else if (gdk_pixbuf_loader_get_format(loader) == NULL || cause == NULL)
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("this is not a picture in a format that we know"));
    else
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture is damaged: %s"), cause->message);
    return NULL;
}

static const guint8 *row_at(const GdkPixbuf *pixbuf, int y)
{
    return gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);
}

static gboolean is_same_colour(const guint8 *a, const guint8 *b)
{
    return ABS(a[0] - b[0]) <= COLOUR_TOLERANCE && ABS(a[1] - b[1]) <= COLOUR_TOLERANCE &&
           ABS(a[2] - b[2]) <= COLOUR_TOLERANCE;
}

static gboolean is_one_colour_artwork(const GdkPixbuf *pixbuf)
{
    if (!gdk_pixbuf_get_has_alpha(pixbuf))
        return FALSE;
    const int width = gdk_pixbuf_get_width(pixbuf);
    const guint8 *colour = NULL;
    gboolean see_through = FALSE;
    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
        const guint8 *pixel = row_at(pixbuf, y);
        for (int x = 0; x < width; x++, pixel += 4) {
            if (pixel[3] < FAINT_ALPHA)
                see_through = TRUE;
            else if (colour == NULL)
                colour = pixel;
            else if (!is_same_colour(pixel, colour))
                return FALSE;
        }
    }
    return see_through;
}

VfdGrey *vfd_pixbuf_to_grey(const GdkPixbuf *pixbuf)
{
    const gboolean artwork = is_one_colour_artwork(pixbuf);
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    VfdGrey *grey = vfd_grey_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));
    guint8 *light = grey->light;
    for (int y = 0; y < grey->height; y++) {
        const guint8 *pixel = row_at(pixbuf, y);
        for (int x = 0; x < grey->width; x++, pixel += channels) {
            const int luma = artwork ? 255 : (77 * pixel[0] + 150 * pixel[1] + 29 * pixel[2]) >> 8;
            *light++ = channels == 4 ? luma * pixel[3] / 255 : luma;
        }
    }
    return grey;
}

VfdGrey *vfd_pixbuf_decode(GBytes *bytes, GError **error)
{
    g_autoptr(GdkPixbuf) pixbuf = load(bytes, error);
    return pixbuf != NULL ? vfd_pixbuf_to_grey(pixbuf) : NULL;
}

static cairo_status_t append_bytes(void *array, const unsigned char *data, unsigned int size)
{
    g_byte_array_append(array, data, size);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *vfd_png_encode_surface(cairo_surface_t *surface)
{
    GByteArray *png = g_byte_array_new();
    cairo_surface_write_to_png_stream(surface, append_bytes, png);
    return g_byte_array_free_to_bytes(png);
}

GBytes *vfd_png_encode(const VfdBitmap *dots)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, dots->width, dots->height);
    guint32 *pixel = (guint32 *)cairo_image_surface_get_data(surface);
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++)
            *pixel++ = vfd_bitmap_get(dots, x, y) ? 0xFFFFFF : 0;
    }
    cairo_surface_mark_dirty(surface);
    GBytes *png = vfd_png_encode_surface(surface);
    cairo_surface_destroy(surface);
    return png;
}
