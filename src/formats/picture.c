#include "formats/picture.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "formats/c-array.h"
#include "formats/header.h"
#include "formats/pbm.h"
#include "formats/pixbuf.h"
#include "formats/ram.h"

const char *const vfd_sizing_names[] = {"auto", "fit", "fill", "original", NULL};

static int scaled(int length, double factor, int limit)
{
    return (int)CLAMP(lround(length * factor), 1, limit);
}

static VfdGrey *scale_to(const VfdGrey *grey, VfdSizing sizing, VfdRect display)
{
    const double across = (double)display.width / grey->width;
    const double down = (double)display.height / grey->height;
    VfdRect part = {0, 0, grey->width, grey->height};
    if (sizing == VFD_SIZING_AUTO)
        sizing = across >= 1 && down >= 1 ? VFD_SIZING_ORIGINAL : VFD_SIZING_FIT;

    if (sizing == VFD_SIZING_FIT)
        return vfd_grey_scale(grey, part, scaled(grey->width, MIN(across, down), display.width),
                              scaled(grey->height, MIN(across, down), display.height));
    if (sizing == VFD_SIZING_FILL) {
        part.width = scaled(display.width, 1 / MAX(across, down), grey->width);
        part.height = scaled(display.height, 1 / MAX(across, down), grey->height);
        part.x = (grey->width - part.width) / 2;
        part.y = (grey->height - part.height) / 2;
        return vfd_grey_scale(grey, part, display.width, display.height);
    }
    part.width = MIN(part.width, VFD_PICTURE_MAX_KEPT);
    part.height = MIN(part.height, VFD_PICTURE_MAX_KEPT);
    return vfd_grey_scale(grey, part, part.width, part.height);
}

/* Takes `scaled_grey`. An animation has thousands of frames, whose sizings are often all alike. */
static VfdGrey *share_if_alike(const VfdPicture *self, VfdGrey *scaled_grey)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->sized) && self->sized[i] != NULL; i++) {
        const VfdGrey *other = self->sized[i];
        if (other->width == scaled_grey->width && other->height == scaled_grey->height &&
            memcmp(other->light, scaled_grey->light, (gsize)other->width * other->height) == 0) {
            g_free(scaled_grey);
            return self->sized[i];
        }
    }
    return scaled_grey;
}

VfdPicture *vfd_picture_new(VfdGrey *grey, VfdRect display)
{
    if (grey == NULL)
        return NULL;
    VfdPicture *self = g_new0(VfdPicture, 1);
    self->width = grey->width;
    self->height = grey->height;
    for (VfdSizing sizing = 0; sizing < G_N_ELEMENTS(self->sized); sizing++) {
        self->sized[sizing] = share_if_alike(self, scale_to(grey, sizing, display));
        self->ranges[sizing] = vfd_grey_get_range(self->sized[sizing]);
    }
    g_free(grey);
    return self;
}

/* gdk-pixbuf reads PBM and XBM too, but as black ink on white, and only with optional loaders. */
static VfdGrey *decode(GBytes *bytes, const char *extension, char **warning, GError **error)
{
    if (g_bytes_get_size(bytes) == 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the file is empty"));
        return NULL;
    }
    if (g_str_equal(extension, "bin"))
        return vfd_ram_decode(bytes, error);
    if (vfd_pbm_detect_raw(bytes))
        return vfd_pbm_decode_raw(bytes, error);
    const VfdPictureHeader header = vfd_picture_read_header(bytes);
    g_autofree char *text = header.format == NULL ? vfd_text_decode_loosely(bytes, NULL) : NULL;
    if (text != NULL && vfd_pbm_detect_plain(text))
        return vfd_pbm_decode_plain(text, error);
    /* An SVG that the header did not tell is in UTF-16, which gdk-pixbuf does not recognise. */
    const char *svg = text != NULL ? strstr(text, "<svg") : NULL;
    if (svg != NULL) {
        g_autoptr(GBytes) converted = g_bytes_new_static(svg, strlen(svg));
        return vfd_pixbuf_decode(converted, error);
    }
    if (text != NULL && vfd_c_array_detect(text))
        return vfd_c_array_decode(text, g_str_equal(extension, "xbm"), warning, error);
    if (header.is_animated)
        *warning = g_strdup_printf(
            _("This %s is animated, but shows as a still picture. Convert it to GIF to make it move."),
            header.format);
    return vfd_pixbuf_decode(bytes, error);
}

VfdPicture *vfd_picture_from_bytes(GBytes *bytes, const char *path, VfdRect display, GError **error)
{
    g_autofree char *extension = vfd_file_extension(path != NULL ? path : "");
    g_autofree char *warning = NULL;
    VfdPicture *self = vfd_picture_new(decode(bytes, extension, &warning, error), display);
    if (self != NULL)
        self->warning = g_steal_pointer(&warning);
    return self;
}

void vfd_picture_free(VfdPicture *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->sized); i++) {
        for (gsize later = i + 1; later < G_N_ELEMENTS(self->sized); later++)
            self->sized[later] = self->sized[later] != self->sized[i] ? self->sized[later] : NULL;
        g_free(self->sized[i]);
    }
    g_free(self->warning);
    g_free(self);
}

static gboolean is_blank(const VfdBitmap *dots)
{
    for (int i = 1; i < dots->width * dots->height; i++) {
        if (vfd_bitmap_get(dots, i % dots->width, i / dots->width) != vfd_bitmap_get(dots, 0, 0))
            return FALSE;
    }
    return TRUE;
}

VfdBitmap *vfd_picture_to_dots(const VfdPicture *self, const VfdPictureOptions *options)
{
    const VfdGrey *grey = self->sized[options->sizing];
    const VfdGreyRange range = self->ranges[options->sizing];
    VfdBitmap *dots = vfd_grey_dither(grey, options->dither, options->threshold);
    const gboolean is_faint = range.brightest - range.darkest >= VFD_MIN_CONTRAST &&
                              (range.darkest > 127 || range.brightest <= 127);
    if (is_faint && is_blank(dots)) {
        g_autofree VfdGrey *stretched = vfd_grey_stretch(grey, range);
        vfd_bitmap_unref(dots);
        dots = vfd_grey_dither(stretched, options->dither, options->threshold);
    }
    if (options->invert)
        vfd_bitmap_invert(dots);
    return dots;
}
