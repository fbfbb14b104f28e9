/* The built-in fonts. */

#include "font/built-in.h"
#include "font/typeset.h"

static void test_built_in_fonts(void)
{
    for (const VfdBuiltInFont *entry = vfd_built_in_fonts; entry->name != NULL; entry++) {
        g_autoptr(VfdFont) font = vfd_font_get(entry->name, NULL);
        for (gunichar c = ' '; c <= '~'; c++)
            g_assert_nonnull(vfd_font_glyph(font, c));
    }
    g_auto(VfdTypeset) full = vfd_typeset(&(VfdText){"0123456789abcdef\r\nÄÖÜ", "5x7"});
    g_assert_cmpint(full.dots->width, ==, 96);
    g_assert_cmpint(full.dots->height, ==, 16);
    g_assert_true(full.portable);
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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/built-in/built-in-fonts", test_built_in_fonts);
    g_test_add_func("/built-in/5x7-coverage", test_5x7_coverage);
    return g_test_run();
}
