#include "formats/gif.h"

#include <gif_lib.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/luminance.h"

enum {
    CHANNELS = 4,
    UNTIMED = 100, /* milliseconds, as browsers show a frame that asks for 10 or less */
};

typedef struct {
    const guint8 *data;
    gsize size;
    GifFileType *gif;
    GraphicsControlBlock control; /* for the next image */
    GdkPixbuf *canvas;
    gboolean is_out_of_memory;
} Reader;

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

gboolean vfd_gif_detect(GBytes *bytes)
{
    return g_bytes_get_size(bytes) > 4 && memcmp(g_bytes_get_data(bytes, NULL), "GIF8", 4) == 0;
}

static int take_bytes(GifFileType *gif, GifByteType *buffer, int wanted)
{
    Reader *self = gif->UserData;
    const gsize count = MIN((gsize)wanted, self->size);
    memcpy(buffer, self->data, count);
    self->data += count;
    self->size -= count;
    return (int)count;
}

static gboolean read_extension(Reader *self)
{
    int code = 0;
    GifByteType *block = NULL;
    if (DGifGetExtension(self->gif, &code, &block) != GIF_OK)
        return FALSE;
    if (code == GRAPHICS_EXT_FUNC_CODE && block != NULL)
        DGifExtensionToGCB(block[0], block + 1, &self->control);
    while (block != NULL) {
        if (DGifGetExtensionNext(self->gif, &block) != GIF_OK)
            return FALSE;
    }
    return TRUE;
}

/* Stops at the next image's data. FALSE on an error; `found` is FALSE at the end. */
static gboolean seek_image(Reader *self, gboolean *found)
{
    self->control = no_control;
    GifRecordType type = EXTENSION_RECORD_TYPE;
    /* Many files lack the closing byte. */
    while (type == EXTENSION_RECORD_TYPE && self->size > 0) {
        if (DGifGetRecordType(self->gif, &type) != GIF_OK ||
            (type == EXTENSION_RECORD_TYPE && !read_extension(self)))
            return FALSE;
    }
    *found = type == IMAGE_DESC_RECORD_TYPE;
    return !*found || DGifGetImageDesc(self->gif) == GIF_OK;
}

static gboolean skip_image(const Reader *self)
{
    int code_size = 0;
    GifByteType *block = NULL;
    gboolean sound = DGifGetCode(self->gif, &code_size, &block) == GIF_OK;
    while (sound && block != NULL)
        sound = DGifGetCodeNext(self->gif, &block) == GIF_OK;
    return sound;
}

static guint8 *pixel_at(const Reader *self, int x, int y)
{
    if (x >= self->gif->SWidth || y >= self->gif->SHeight)
        return NULL;
    return gdk_pixbuf_get_pixels(self->canvas) + (gsize)y * gdk_pixbuf_get_rowstride(self->canvas) +
           (gsize)x * CHANNELS;
}

static void paint_row(const Reader *self, const GifPixelType *row, int y)
{
    const GifImageDesc *image = &self->gif->Image;
    const ColorMapObject *palette =
        image->ColorMap != NULL ? image->ColorMap : self->gif->SColorMap;
    for (int x = 0; palette != NULL && x < image->Width; x++) {
        guint8 *pixel = pixel_at(self, image->Left + x, image->Top + y);
        if (pixel == NULL || row[x] == self->control.TransparentColor ||
            row[x] >= palette->ColorCount)
            continue;
        const GifColorType colour = palette->Colors[row[x]];
        memcpy(pixel, (const guint8[]){colour.Red, colour.Green, colour.Blue, 255}, CHANNELS);
    }
}

static gboolean paint_image(const Reader *self)
{
    static const int first_rows[] = {0, 4, 2, 1};
    static const int strides[] = {8, 8, 4, 2};
    const GifImageDesc *image = &self->gif->Image;
    g_autofree GifPixelType *row = g_malloc(image->Width);
    for (int pass = 0; pass < (image->Interlace ? 4 : 1); pass++) {
        for (int y = first_rows[pass]; y < image->Height;
             y += image->Interlace ? strides[pass] : 1) {
            if (DGifGetLine(self->gif, row, image->Width) != GIF_OK)
                return FALSE;
            paint_row(self, row, y);
        }
    }
    return TRUE;
}

static void clear_image(const Reader *self)
{
    const GifImageDesc *image = &self->gif->Image;
    for (int y = 0; y < image->Height; y++) {
        guint8 *start = pixel_at(self, image->Left, image->Top + y);
        if (start != NULL)
            memset(start, 0, (gsize)MIN(image->Width, self->gif->SWidth - image->Left) * CHANNELS);
    }
}

static gboolean take_frame(Reader *self, VfdGifFrameFunc on_frame, gpointer data)
{
    if (self->canvas == NULL) {
        self->canvas =
            gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, self->gif->SWidth, self->gif->SHeight);
        if (self->canvas != NULL)
            gdk_pixbuf_fill(self->canvas, 0);
    }
    const gboolean is_undone = self->control.DisposalMode == DISPOSE_PREVIOUS;
    g_autoptr(GdkPixbuf) before =
        is_undone && self->canvas != NULL ? gdk_pixbuf_copy(self->canvas) : NULL;
    self->is_out_of_memory = self->canvas == NULL || (is_undone && before == NULL);
    if (self->is_out_of_memory || !paint_image(self))
        return FALSE;
    VfdGrey *grey = vfd_pixbuf_to_grey(self->canvas, NULL);
    self->is_out_of_memory = grey == NULL;
    if (self->is_out_of_memory)
        return FALSE;
    on_frame(grey, self->control.DelayTime > 1 ? self->control.DelayTime * 10 : UNTIMED, data);
    if (before != NULL)
        g_set_object(&self->canvas, before);
    else if (self->control.DisposalMode == DISPOSE_BACKGROUND)
        clear_image(self);
    return TRUE;
}

/* Goes through all the frames. Without `on_frame`, it only measures them. */
static gboolean walk(GBytes *bytes, VfdGifFrameFunc on_frame, gpointer data, VfdGifSize *size,
                     GError **error)
{
    Reader self = {g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)};
    int code = 0;
    self.gif = DGifOpen(&self, take_bytes, &code);
    gboolean found = FALSE;
    gboolean sound = self.gif != NULL && self.gif->SWidth > 0 && self.gif->SHeight > 0;
    while (sound && size->frames <= VFD_GIF_MAX_FRAMES && (sound = seek_image(&self, &found)) &&
           found) {
        const GifImageDesc *image = &self.gif->Image;
        size->frames++;
        size->pixels +=
            MAX((gint64)self.gif->SWidth * self.gif->SHeight, (gint64)image->Width * image->Height);
        sound = image->Width > 0 && image->Height > 0 &&
                (on_frame != NULL ? take_frame(&self, on_frame, data) : skip_image(&self));
    }
    if (self.gif != NULL) {
        code = self.gif->Error;
        DGifCloseFile(self.gif, NULL);
    }
    g_clear_object(&self.canvas);
    if (self.is_out_of_memory)
        return vfd_fail_out_of_memory(error);
    return sound || vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture is damaged: %s"),
                             GifErrorString(code != 0 ? code : D_GIF_ERR_IMAGE_DEFECT));
}

gboolean vfd_gif_measure(GBytes *bytes, VfdGifSize *size, GError **error)
{
    *size = (VfdGifSize){0};
    return walk(bytes, NULL, NULL, size, error);
}

gboolean vfd_gif_decode(GBytes *bytes, VfdGifFrameFunc on_frame, gpointer data, GError **error)
{
    VfdGifSize size;
    if (!vfd_gif_measure(bytes, &size, error))
        return FALSE;
    if (size.frames > VFD_GIF_MAX_FRAMES)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("the animation has more than the limit of %d frames"),
                        VFD_GIF_MAX_FRAMES);
    if (size.pixels > (gint64)VFD_PICTURE_MAX_MEGAPIXELS * 1000 * 1000)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("the animation's frames together are over the limit of %d megapixels"),
                        VFD_PICTURE_MAX_MEGAPIXELS);
    return walk(bytes, on_frame, data, &(VfdGifSize){0}, error);
}
