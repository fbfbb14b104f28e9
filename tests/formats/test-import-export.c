#include "compose/compose.h"
#include "formats/animation.h"
#include "formats/export.h"
#include "support/layouts.h"

static VfdBitmap *import(const char *path)
{
    g_autoptr(GPtrArray) pictures = vfd_pictures_load(path, (VfdRect){0, 0, 96, 16}, NULL);
    g_assert_cmpint(pictures->len, ==, 1);
    return vfd_picture_to_dots(pictures->pdata[0], &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT);
}

static void test_exports_import(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const VfdFrame frame = noisy_frame(random);
    g_autoptr(VfdBitmap) expected = vfd_frame_to_bitmap(&frame);
    for (VfdExportFormat format = 0; vfd_export_extensions[format] != NULL; format++) {
        g_autofree char *path =
            g_strconcat(g_get_home_dir(), "/1 ü.", vfd_export_extensions[format], NULL);
        g_assert_true(vfd_export(&frame, format, path, NULL));
        g_autoptr(VfdBitmap) dots = import(path);
        g_assert_cmpint(vfd_bitmap_equal(dots, expected), ==, format != VFD_EXPORT_GLASS);
    }
}

static void test_awkward_pictures(void)
{
    static const char *const names[] = {"one-bit.png", "sixteen-bit.png", "black-icon.png",
                                        "rotated.jpg"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        /* Each shows a lit square of 8 at the left of 20 by 8. */
        g_autoptr(VfdBitmap) dots =
            import(g_test_get_filename(G_TEST_DIST, "data", names[i], NULL));
        g_autofree char *row = vfd_bitmap_row_text(dots, 7);
        g_assert_cmpstr(row, ==, "########............");
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(
        vfd_pictures_load(g_test_get_filename(G_TEST_DIST, "data", "claims-a-gigapixel.png", NULL),
                          (VfdRect){0, 0, 96, 16}, &error));
    g_assert_nonnull(strstr(error->message, "100 megapixels"));
}

static void test_dithering(void)
{
    g_autofree VfdGrey *grey = vfd_grey_new(32, 32);
    memset(grey->light, 100, (gsize)32 * 32);
    for (VfdDither dither = 0; vfd_dither_names[dither] != NULL; dither++) {
        g_autoptr(VfdBitmap) dots = vfd_grey_dither(grey, dither, 50);
        int lit = 0;
        for (int i = 0; i < 32 * 32; i++)
            lit += vfd_bitmap_get(dots, i % 32, i / 32);
        g_assert_cmpint(ABS(lit - (dither == VFD_DITHER_NONE ? 0 : 400)), <, 70);
    }
}

static void test_bit_orders(void)
{
    static const char *const files[] = {
        "P1 # plain\r\n9 1\r\n110000001",
        "/* caf\xE9 */\n#define a_width 9\n#define a_height 1\nstatic short a_bits[] = {0x0103};",
        "P4\n9 1\n\xC0\x80",
        "#define a_width 9\n#define a_height 1\nstatic char a_bits[] = {0x03, 0x01};",
    };
    g_autofree char *path = g_build_filename(g_get_home_dir(), "picture", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_assert_true(g_file_set_contents(path, files[i], -1, NULL));
        g_autoptr(VfdBitmap) dots = import(path);
        g_autofree char *row = vfd_bitmap_row_text(dots, 0);
        g_assert_cmpstr(row, ==, "##......#");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/import-export/exports-import", test_exports_import);
    g_test_add_func("/import-export/bit-orders", test_bit_orders);
    g_test_add_func("/import-export/awkward-pictures", test_awkward_pictures);
    g_test_add_func("/import-export/dithering", test_dithering);
    return g_test_run();
}
