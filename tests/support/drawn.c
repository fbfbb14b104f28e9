#include "drawn.h"
#include "raster/bitmap.h"

char *draw_ink(const VfdBitmap *dots)
{
    g_autoptr(VfdBitmap) ink = vfd_bitmap_crop(dots, vfd_bitmap_ink(dots));
    GString *text = g_string_new(NULL);
    for (int y = 0; y < ink->height; y++) {
        g_autofree char *row = vfd_bitmap_row_text(ink, y);
        g_string_append_printf(text, "%s%s", y > 0 ? "/" : "", row);
    }
    return g_string_free(text, FALSE);
}

const char *write_sample(const char *name, const void *data, gsize size)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), name, NULL);
    g_assert_true(g_file_set_contents(path, data, (gssize)size, NULL));
    return g_intern_string(g_strdelimit(path, G_DIR_SEPARATOR_S, '/')); /* for JSON and the shell */
}
