#include "base/binary.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "base/error.h"

gboolean vfd_bytes_match(GBytes *bytes, guint64 offset, const char *text)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    return offset < size && strlen(text) <= size - offset &&
           memcmp(data + offset, text, strlen(text)) == 0;
}

static guint8 get_byte(GBytes *bytes, guint64 offset)
{
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    return offset < size ? data[offset] : 0;
}

guint64 vfd_bytes_get_le(GBytes *bytes, guint64 offset, int size)
{
    guint64 number = 0;
    for (int i = size - 1; i >= 0; i--)
        number = number << 8 | get_byte(bytes, offset + i);
    return number;
}

guint64 vfd_bytes_get_be(GBytes *bytes, guint64 offset, int size)
{
    guint64 number = 0;
    for (int i = 0; i < size; i++)
        number = number << 8 | get_byte(bytes, offset + i);
    return number;
}

GBytes *vfd_bytes_gunzip(GBytes *bytes, int max_megabytes, GError **error)
{
    if (!vfd_bytes_match(bytes, 0, "\x1F\x8B"))
        return g_bytes_ref(bytes);
    g_autoptr(GInputStream) packed = g_memory_input_stream_new_from_bytes(bytes);
    g_autoptr(GZlibDecompressor) gunzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    g_autoptr(GInputStream) stream = g_converter_input_stream_new(packed, G_CONVERTER(gunzip));
    g_autoptr(GByteArray) unpacked = g_byte_array_new();
    guint8 chunk[16384];
    gssize count = 0;
    while ((count = g_input_stream_read(stream, chunk, sizeof chunk, NULL, NULL)) > 0) {
        if (g_byte_array_append(unpacked, chunk, count)->len > (guint)max_megabytes * 1024 * 1024) {
            vfd_fail(error, VFD_ERROR_TOO_LARGE,
                     _("unpacked, the file is larger than the limit of %d MB"), max_megabytes);
            return NULL;
        }
    }
    if (count < 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("this gzipped file is damaged or cut short"));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&unpacked));
}
