#include "formats/gif.h"

#include <gif_lib.h>

#include "base/error.h"

static int append_bytes(GifFileType *gif, const GifByteType *data, int size)
{
    g_byte_array_append(gif->UserData, data, size);
    return size;
}

static gboolean put_header(GifFileType *gif, const VfdBitmap *dots, gboolean loops)
{
    static const GifByteType for_ever[] = {1, 0, 0};
    GifColorType colours[] = {{0, 0, 0}, {255, 255, 255}};
    const ColorMapObject palette = {G_N_ELEMENTS(colours), 1, false, colours};
    EGifSetGifVersion(gif, loops);
    return EGifPutScreenDesc(gif, dots->width, dots->height, 1, 0, &palette) == GIF_OK &&
           (!loops || (EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
                       EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") == GIF_OK &&
                       EGifPutExtensionBlock(gif, sizeof for_ever, for_ever) == GIF_OK &&
                       EGifPutExtensionTrailer(gif) == GIF_OK));
}

static gboolean put_delay(GifFileType *gif, int hundredths)
{
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
    GifByteType block[4];
    return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, block),
                            block) == GIF_OK;
}

static gboolean put_picture(GifFileType *gif, const VfdBitmap *dots)
{
    if (EGifPutImageDesc(gif, 0, 0, dots->width, dots->height, false, NULL) != GIF_OK)
        return FALSE;
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++) {
            if (EGifPutPixel(gif, vfd_bitmap_get(dots, x, y)) != GIF_OK)
                return FALSE;
        }
    }
    return TRUE;
}

GBytes *vfd_gif_encode(const VfdGifFrame *frames, int count, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    int code = 0;
    GifFileType *gif = EGifOpen(bytes, append_bytes, &code);
    if (gif != NULL) {
        gboolean sound = put_header(gif, frames[0].dots, count > 1);
        for (int i = 0; sound && i < count; i++)
            sound = (count == 1 || put_delay(gif, frames[i].hundredths)) &&
                    put_picture(gif, frames[i].dots);
        code = sound ? 0 : gif->Error;
        EGifCloseFile(gif, code == 0 ? &code : NULL);
    }
    if (code != 0) {
        vfd_fail(error, VFD_ERROR_FAILED, "%s", GifErrorString(code));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
