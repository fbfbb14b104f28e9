#include "compose/compose.h"
#include "compose/text-layer.h"
#include "font/built-in.h"
#include "font/typeset.h"
#include "formats/animation.h"
#include "formats/export.h"
#include "glass/glass.h"
#include "glass/outline.h"

static void test_built_in_fonts(void)
{
    for (const VfdBuiltInFont *entry = vfd_built_in_fonts; entry->name != NULL; entry++) {
        g_autoptr(VfdFont) font = vfd_font_get(entry->name, NULL);
        for (gunichar c = ' '; c <= '~'; c++)
            g_assert_nonnull(vfd_font_glyph(font, c));
    }
    g_auto(VfdTypeset) full = vfd_typeset(&(VfdText){"0123456789abcdef\r\nÄÖÜ", "5x7"});
    g_assert_true(full.dots->width == 96 && full.dots->height == 16 && full.portable);
    g_auto(VfdTypeset) composed = vfd_typeset(&(VfdText){"\u00E9", "5x7"});
    g_auto(VfdTypeset) decomposed = vfd_typeset(&(VfdText){"e\u0301", "5x7"});
    g_assert_true(vfd_bitmap_equal(composed.dots, decomposed.dots));
    g_auto(VfdTypeset) control = vfd_typeset(&(VfdText){"\x1B", "5x7"});
    g_assert_cmpstr(control.replaced, ==, "\x1B");
}

static void test_5x7_coverage(void)
{
    static const gunichar ranges[][2] = {
        {0xA0, 0x17F}, {0x388, 0x3CE}, {0x400, 0x45F}, {0x2190, 0x2199}, {0x20AC, 0x20AC}};
    g_autoptr(VfdFont) font = vfd_font_get("5x7", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(ranges); i++) {
        for (gunichar c = ranges[i][0]; c <= ranges[i][1]; c++) {
            const VfdGlyph *glyph = vfd_font_glyph(font, c);
            if (g_unichar_isdefined(c) && (glyph == NULL || glyph->advance != 6)) {
                g_test_message("U+%04X is missing or too wide", c);
                g_test_fail();
            }
        }
    }
}

static void test_system_font(void)
{
    g_autoptr(VfdLayer) layer = vfd_layer_new_text(&(VfdText){"", "5x7"});
    vfd_layer_typeset(layer, &(VfdText){"H", "Sans Bold 16"});
    const VfdRect ink = vfd_bitmap_ink(layer->dots);
    g_assert_true(ink.height >= 10 && ink.height <= 13 && ink.y <= 2);
}

static void test_font_file(void)
{
    g_auto(VfdTypeset) set = vfd_typeset(
        &(VfdText){"AA", g_test_get_filename(G_TEST_DIST, "data", "one-letter.bdf", NULL)});
    g_autofree char *top = vfd_bitmap_row_text(set.dots, 0);
    g_autofree char *bottom = vfd_bitmap_row_text(set.dots, 1);
    g_assert_cmpstr(top, ==, "##..##..");
    g_assert_cmpstr(bottom, ==, "#.#.#.#.");
}

static VfdFrame noise(GRand *random)
{
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    for (int i = 0; i < 20; i++)
        vfd_frame_set_dot(&frame, g_rand_int_range(random, 0, 96), g_rand_int_range(random, 0, 16),
                          TRUE);
    frame.symbols[g_rand_int_range(random, 0, 25)] = VFD_LEVEL_FULL;
    return frame;
}

static void test_glass(void)
{
    const VfdModel *model = vfd_model_default();
    g_autoptr(GRand) random = g_rand_new_with_seed(25);
    g_autoptr(VfdGlass) reused = vfd_glass_new(model, 5);
    for (int i = 0; i < 12; i++) {
        VfdFrame frame = noise(random);
        frame.brightness = i / 4;
        g_autoptr(VfdGlass) fresh = vfd_glass_new(model, 5);
        cairo_surface_t *a = vfd_glass_draw(reused, &frame, NULL);
        cairo_surface_t *b = vfd_glass_draw(fresh, &frame, NULL);
        const int size = cairo_image_surface_get_stride(a) * cairo_image_surface_get_height(a);
        g_assert_cmpmem(cairo_image_surface_get_data(a), size, cairo_image_surface_get_data(b),
                        size);
    }
    g_assert_cmpint(vfd_model_symbol_at(model, 3.7, 11.5), ==,
                    0x04); /* the @, inside the envelope */
    g_assert_cmpint(vfd_model_symbol_at(model, 88, 0.2), ==, 0x18);
    g_assert_cmpint(vfd_model_symbol_at(model, 40, 6), ==, -1);
}

static VfdBitmap *import(const char *path)
{
    g_autoptr(GPtrArray) pictures = vfd_pictures_load(path, (VfdRect){0, 0, 96, 16}, NULL);
    g_assert_cmpint(pictures->len, ==, 1);
    return vfd_picture_to_dots(pictures->pdata[0], &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT);
}

static void test_exports_import(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const VfdFrame frame = noise(random);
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
    g_test_add_func("/render/built-in-fonts", test_built_in_fonts);
    g_test_add_func("/render/system-font", test_system_font);
    g_test_add_func("/render/font-file", test_font_file);
    g_test_add_func("/render/glass", test_glass);
    g_test_add_func("/render/exports-import", test_exports_import);
    g_test_add_func("/render/bit-orders", test_bit_orders);
    g_test_add_func("/render/5x7-coverage", test_5x7_coverage);
    g_test_add_func("/render/awkward-pictures", test_awkward_pictures);
    g_test_add_func("/render/dithering", test_dithering);
    return g_test_run();
}
