#include "formats/picture.h"

#include <math.h>

#include "base/files.h"
#include "formats/c-array.h"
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

VfdPicture *vfd_picture_new(VfdGrey *grey, VfdRect display)
{
    if (grey == NULL)
        return NULL;
    VfdPicture *self = g_new0(VfdPicture, 1);
    self->width = grey->width;
    self->height = grey->height;
    for (VfdSizing sizing = 0; sizing < G_N_ELEMENTS(self->sized); sizing++)
        self->sized[sizing] = scale_to(grey, sizing, display);
    g_free(grey);
    return self;
}

/* gdk-pixbuf reads PBM and XBM too, but as black ink on white, and only with optional loaders. */
static VfdGrey *decode(GBytes *bytes, GError **error)
{
    if (vfd_pbm_is_raw(bytes))
        return vfd_pbm_decode_raw(bytes, error);
    g_autofree char *text = vfd_text_decode_loosely(bytes, NULL);
    if (text != NULL && vfd_pbm_is_plain(text))
        return vfd_pbm_decode_plain(text, error);
    if (text != NULL && vfd_c_array_is(text))
        return vfd_c_array_decode(text, error);
    return vfd_pixbuf_decode(bytes, error);
}

VfdPicture *vfd_picture_from_bytes(GBytes *bytes, const char *path, VfdRect display, GError **error)
{
    g_autofree char *extension = vfd_file_extension(path != NULL ? path : "");
    return vfd_picture_new(g_str_equal(extension, "bin") ? vfd_ram_decode(bytes, error)
                                                         : decode(bytes, error),
                           display);
}

void vfd_picture_free(VfdPicture *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->sized); i++)
        g_free(self->sized[i]);
    g_free(self);
}

VfdBitmap *vfd_picture_to_dots(const VfdPicture *self, const VfdPictureOptions *options)
{
    VfdBitmap *dots =
        vfd_grey_dither(self->sized[options->sizing], options->dither, options->threshold);
    if (options->invert)
        vfd_bitmap_invert(dots);
    return dots;
}
