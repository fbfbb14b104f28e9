#include "formats/ram.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "display/model.h"

enum {
    COLUMN_BYTES = VFD_MAX_HEIGHT / 8
};

VfdGrey *vfd_ram_decode(GBytes *bytes, GError **error)
{
    gsize size = 0;
    const guint8 *ram = g_bytes_get_data(bytes, &size);
    if (size == 0 || size % COLUMN_BYTES != 0 || size / COLUMN_BYTES > VFD_MAX_WIDTH) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("this is not display RAM, which has two bytes for each of up to %d columns"),
                 VFD_MAX_WIDTH);
        return NULL;
    }
    VfdGrey *grey = vfd_grey_new((int)size / COLUMN_BYTES, VFD_MAX_HEIGHT);
    for (int x = 0; x < grey->width; x++) {
        for (int y = 0; y < grey->height; y++)
            vfd_grey_set_bit(grey, x, y, ram[x * COLUMN_BYTES + y / 8] & (0x80 >> y % 8));
    }
    return grey;
}

GBytes *vfd_ram_encode(const VfdBitmap *dots)
{
    const gsize size = (gsize)dots->width * COLUMN_BYTES;
    guint8 *ram = g_malloc0(size);
    for (int x = 0; x < dots->width; x++) {
        for (int y = 0; y < VFD_MAX_HEIGHT; y++)
            ram[x * COLUMN_BYTES + y / 8] |= vfd_bitmap_get(dots, x, y) ? 0x80 >> y % 8 : 0;
    }
    return g_bytes_new_take(ram, size);
}
