#include "formats/repair.h"

#include "base/binary.h"

GBytes *vfd_ico_extract_png(GBytes *bytes)
{
    enum {
        HEADER_SIZE = 6,
        ENTRY_SIZE = 16,
        ICON = 1,
        CURSOR = 2
    };
    const guint64 type = vfd_bytes_get_le(bytes, 2, 2);
    if (vfd_bytes_get_le(bytes, 0, 2) != 0 || (type != ICON && type != CURSOR))
        return NULL;
    guint64 widest = 0;
    guint64 start = 0;
    for (guint64 i = 0; i < vfd_bytes_get_le(bytes, 4, 2); i++) {
        const guint64 entry = HEADER_SIZE + i * ENTRY_SIZE;
        const guint64 width = (vfd_bytes_get_le(bytes, entry, 1) + 255) % 256 + 1; /* 0 means 256 */
        const guint64 offset = vfd_bytes_get_le(bytes, entry + 12, 4);
        if (width > widest && vfd_bytes_match(bytes, offset, "\x89PNG")) {
            widest = width;
            start = offset;
        }
    }
    return widest > 0 ? g_bytes_new_from_bytes(bytes, start, g_bytes_get_size(bytes) - start)
                      : NULL;
}

GBytes *vfd_bmp_close_gap(GBytes *bytes)
{
    enum {
        PIXELS_OFFSET = 10,
        FILE_HEADER_SIZE = 14,
        DEPTH = 28,
        COMPRESSION = 30,
        COLOUR_COUNT = 46,
        PLAIN_INFO_SIZE = 40,
        BIT_FIELDS = 3,
        MASKS_SIZE = 12
    };
    const guint64 info_size = vfd_bytes_get_le(bytes, FILE_HEADER_SIZE, 4);
    const gboolean has_masks =
        info_size == PLAIN_INFO_SIZE && vfd_bytes_get_le(bytes, COMPRESSION, 4) == BIT_FIELDS;
    const guint64 headers_size = FILE_HEADER_SIZE + info_size + (has_masks ? MASKS_SIZE : 0);
    const guint64 pixels = vfd_bytes_get_le(bytes, PIXELS_OFFSET, 4);
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    if (!vfd_bytes_match(bytes, 0, "BM") || info_size < PLAIN_INFO_SIZE ||
        vfd_bytes_get_le(bytes, DEPTH, 2) < 16 || pixels <= headers_size || pixels >= size)
        return NULL;

    guint8 *closed = g_try_malloc(headers_size + size - pixels);
    if (closed == NULL)
        return NULL;
    memcpy(closed, data, headers_size);
    memcpy(closed + headers_size, data + pixels, size - pixels);
    memcpy(closed + PIXELS_OFFSET, &(guint32){GUINT32_TO_LE(headers_size)}, sizeof(guint32));
    memset(closed + COLOUR_COUNT, 0, sizeof(guint32));
    return g_bytes_new_take(closed, headers_size + size - pixels);
}
