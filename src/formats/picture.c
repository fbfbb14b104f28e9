#include "formats/picture.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/binary.h"
#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "formats/c-array.h"
#include "formats/header.h"
#include "formats/pbm.h"
#include "formats/pixbuf.h"
#include "formats/ram.h"

#define XPM_MARK "/* XPM */"

const char *const vfd_sizing_names[] = {"auto", "fit", "fill", "original", NULL};

static int scaled(int length, double factor, int limit)
{
    return (int)CLAMP(lround(length * factor), 1, limit);
}

enum {
    /* A layer's grey copy has up to this many pixels a dot each way, and this many in all. */
    MAX_DETAIL = 4,
    MAX_DETAILED_PIXELS = 16384,
};

/* Which part of a picture shows, and at how many dots. */
typedef struct {
    VfdRect part;
    int width, height;
} Scaling;

static Scaling find_scaling(const VfdGrey *grey, VfdSizing sizing, VfdRect display)
{
    const double across = (double)display.width / grey->width;
    const double down = (double)display.height / grey->height;
    VfdRect part = {0, 0, grey->width, grey->height};
    if (sizing == VFD_SIZING_AUTO)
        sizing = across >= 1 && down >= 1 ? VFD_SIZING_ORIGINAL : VFD_SIZING_FIT;

    if (sizing == VFD_SIZING_FIT)
        return (Scaling){part, scaled(grey->width, MIN(across, down), display.width),
                         scaled(grey->height, MIN(across, down), display.height)};
    if (sizing == VFD_SIZING_FILL) {
        part.width = scaled(display.width, 1 / MAX(across, down), grey->width);
        part.height = scaled(display.height, 1 / MAX(across, down), grey->height);
        part.x = (grey->width - part.width) / 2;
        part.y = (grey->height - part.height) / 2;
        return (Scaling){part, display.width, display.height};
    }
    part.width = MIN(part.width, VFD_MAX_PICTURE_SIDE);
    part.height = MIN(part.height, VFD_MAX_PICTURE_SIDE);
    return (Scaling){part, part.width, part.height};
}

/* NULL if the picture has no more detail than its dots. */
static VfdGrey *scale_with_detail(const VfdGrey *grey, Scaling scaling)
{
    const int available =
        MIN(scaling.part.width / scaling.width, scaling.part.height / scaling.height);
    const int detail = MIN(MIN(available, MAX_DETAIL),
                           (int)sqrt((double)MAX_DETAILED_PIXELS / scaling.width / scaling.height));
    return detail > 1
               ? vfd_grey_scale(grey, scaling.part, scaling.width * detail, scaling.height * detail)
               : NULL;
}

/* Takes `scaled_grey`. An animation has thousands of frames, whose sizings are often all alike. */
static VfdGrey *reuse_if_alike(const VfdPicture *self, VfdGrey *scaled_grey)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->sized) && self->sized[i] != NULL; i++) {
        if (vfd_grey_equal(self->sized[i], scaled_grey)) {
            g_free(scaled_grey);
            return self->sized[i];
        }
    }
    return scaled_grey;
}

static VfdPicture *new_picture(VfdGrey *grey, VfdRect display, gboolean keeps_detail)
{
    if (grey == NULL)
        return NULL;
    VfdPicture *self = g_new0(VfdPicture, 1);
    self->width = grey->width;
    self->height = grey->height;
    for (VfdSizing sizing = 0; sizing < G_N_ELEMENTS(self->sized); sizing++) {
        const Scaling scaling = find_scaling(grey, sizing, display);
        self->sized[sizing] =
            reuse_if_alike(self, vfd_grey_scale(grey, scaling.part, scaling.width, scaling.height));
        self->detailed[sizing] = keeps_detail ? scale_with_detail(grey, scaling) : NULL;
        self->ranges[sizing] = vfd_grey_get_range(self->sized[sizing]);
    }
    g_free(grey);
    return self;
}

VfdPicture *vfd_picture_new(VfdGrey *grey, VfdRect display)
{
    return new_picture(grey, display, FALSE);
}

/* Where an XPM, a plain PGM or PPM, or an SVG begins in the text, or NULL. gdk-pixbuf recognises
 * them only by their first bytes. */
static const char *find_start_for_pixbuf(const char *text)
{
    const char *start = text + strspn(text, " \t\r\n");
    if (start[0] == 'P' && (start[1] == '2' || start[1] == '3'))
        return start;
    const char *svg = strstr(text, "<svg");
    const char *doctype = svg != NULL ? g_strstr_len(text, svg - text, "<!DOCTYPE svg") : NULL;
    if (svg != NULL)
        return doctype != NULL ? doctype : svg;
    return strstr(text, XPM_MARK);
}

/* An XPM or an SVG that needs no mending goes to gdk-pixbuf as it is, since the one counts bytes
 * and the other may declare its encoding. */
static VfdGrey *decode_text(GBytes *bytes, char *text, const char *extension, char **warning,
                            GError **error)
{
    const gboolean had_odd_spaces = vfd_text_normalize_spaces(text);
    if (vfd_pbm_detect_plain(text))
        return vfd_pbm_decode_plain(text, error);
    const char *start = find_start_for_pixbuf(text);
    if ((start == NULL || g_str_has_prefix(start, XPM_MARK)) && vfd_c_array_detect(text))
        return vfd_c_array_decode(text, g_str_equal(extension, "xbm"), warning, error);
    const gboolean is_recognised = g_strcmp0(vfd_picture_read_header(bytes).format, "SVG") == 0 ||
                                   vfd_bytes_match(bytes, 0, XPM_MARK);
    if (start == NULL || (is_recognised && !had_odd_spaces))
        return vfd_pixbuf_decode(bytes, error);
    /* Without the newline, gdk-pixbuf would drop the last number of a PGM or PPM. */
    char *ended = g_strconcat(start, "\n", NULL);
    g_autoptr(GBytes) mended = g_bytes_new_take(ended, strlen(ended));
    return vfd_pixbuf_decode(mended, error);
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
    g_autofree char *text =
        header.format == NULL || header.is_text ? vfd_text_decode_loosely(bytes, NULL) : NULL;
    if (text != NULL)
        return decode_text(bytes, text, extension, warning, error);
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
    VfdPicture *self = new_picture(decode(bytes, extension, &warning, error), display, TRUE);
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
        g_free(self->detailed[i]);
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

static gboolean needs_more_contrast(const VfdPicture *self, const VfdPictureOptions *options)
{
    const VfdGreyRange range = self->ranges[options->sizing];
    if (range.brightest - range.darkest < VFD_MIN_CONTRAST ||
        (range.darkest <= 127 && range.brightest > 127))
        return FALSE;
    g_autoptr(VfdBitmap) dots =
        vfd_grey_dither(self->sized[options->sizing], options->dither, options->threshold);
    return is_blank(dots);
}

/* A new copy of one of the picture's greys, with its contrast raised if need be. */
static VfdGrey *prepare(const VfdPicture *self, const VfdGrey *grey,
                        const VfdPictureOptions *options)
{
    return vfd_grey_stretch(grey, needs_more_contrast(self, options) ? self->ranges[options->sizing]
                                                                     : (VfdGreyRange){0, 255});
}

VfdBitmap *vfd_picture_to_dots(const VfdPicture *self, const VfdPictureOptions *options)
{
    g_autofree VfdGrey *grey = prepare(self, self->sized[options->sizing], options);
    VfdBitmap *dots = vfd_grey_dither(grey, options->dither, options->threshold);
    if (options->invert)
        vfd_bitmap_invert(dots);
    return dots;
}

VfdLayer *vfd_picture_to_layer(const VfdPicture *self, const VfdPictureOptions *options)
{
    VfdLayer *layer = vfd_layer_new_picture(
        vfd_picture_to_dots(self, options),
        (VfdPictureStyle){options->dither, options->threshold, options->invert});

    const VfdGrey *detailed = self->detailed[options->sizing];
    g_autofree VfdGrey *grey =
        prepare(self, detailed != NULL ? detailed : self->sized[options->sizing], options);
    g_autofree VfdGrey *dots_alone = vfd_grey_from_bitmap(layer->dots, options->invert);
    if (!vfd_grey_equal(grey, dots_alone))
        vfd_layer_set_grey(layer, grey);
    return layer;
}
