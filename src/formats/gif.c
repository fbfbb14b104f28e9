#include "formats/gif.h"

#include <gif_lib.h>

#include "base/error.h"

static int append_bytes(GifFileType *gif, const GifByteType *data, int size)
{
    g_byte_array_append(gif->UserData, data, size);
    return size;
}

static gboolean put_picture(GifFileType *gif, const VfdBitmap *dots)
{
    GifColorType colours[] = {{0, 0, 0}, {255, 255, 255}};
    const ColorMapObject palette = {G_N_ELEMENTS(colours), 1, false, colours};
    if (EGifPutScreenDesc(gif, dots->width, dots->height, 1, 0, &palette) != GIF_OK ||
        EGifPutImageDesc(gif, 0, 0, dots->width, dots->height, false, NULL) != GIF_OK)
        return FALSE;
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++) {
            if (EGifPutPixel(gif, vfd_bitmap_get(dots, x, y)) != GIF_OK)
                return FALSE;
        }
    }
    return TRUE;
}

GBytes *vfd_gif_encode(const VfdBitmap *dots, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    int code = 0;
    GifFileType *gif = EGifOpen(bytes, append_bytes, &code);
    if (gif != NULL) {
        code = put_picture(gif, dots) ? 0 : gif->Error;
        EGifCloseFile(gif, code == 0 ? &code : NULL);
    }
    if (code != 0) {
        vfd_fail(error, VFD_ERROR_FAILED, "%s", GifErrorString(code));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
