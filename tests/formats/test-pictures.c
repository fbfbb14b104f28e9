/* Pictures as people have them. */

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "compose/compose.h"
#include "formats/animation.h"
#include "formats/header.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

#define RING "####/#..#/#..#/####"

static const VfdRect display = {0, 0, 96, 16};

static VfdPicture *decode(const void *data, gsize size, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return vfd_picture_from_bytes(bytes, NULL, display, error);
}

static void expect_picture(const void *data, gsize size, const char *ink)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdPicture) picture = decode(data, size, &error);
    g_assert_no_error(error);
    g_autoptr(VfdBitmap) dots =
        vfd_picture_to_dots(picture, &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT);
    assert_ink(dots, ink);
}

static void expect_refusal(const void *data, gsize size, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(decode(data, size, &error));
    if (!g_pattern_match_simple(pattern, error->message))
        g_assert_cmpstr(error->message, ==, pattern);
}

static void test_colours(void)
{
    static const char *const cases[][4] = {
        /* The background, the ring, what is inside it, and the dots. */
        {"none", "#303030", "none", RING},
        {"none", "rgba(48,48,48,.2)", "none", RING},
        {"none", "#303030", "#303030", "####/####/####/####"},
        {"none", "black", "white", "##/##"},
        {"none", "red", "black", RING},
        {"black", "red", "black", RING},
        {"black", "navy", "black", RING},
        {"#008200", "red", "#008200", RING},
        {"#c0c0c0", "white", "#c0c0c0", RING},
        {"#404040", "#404040", "#404040", ""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *svg = g_strdup_printf(
            "<svg xmlns='http://www.w3.org/2000/svg' width='6' height='6'><path d='M0 0h6v6H0z' fill='%s'/>"
            "<path d='M1 1h4v4H1zM2 2v2h2V2z' fill='%s'/><path d='M2 2h2v2H2z' fill='%s'/></svg>",
            cases[i][0], cases[i][1], cases[i][2]);
        g_test_message("%s", svg);
        expect_picture(svg, strlen(svg), cases[i][3]);
    }
    static const char parts[] =
        "<svg xmlns='http://www.w3.org/2000/svg' width='6' height='2'>"
        "<path d='M0 0h2v1H0z' fill='#303030'/><path d='M3 0h2v1H3z' fill='#30d070'/></svg>";
    expect_picture(parts, strlen(parts), "##.##");
    gsize size = 0;
    g_autofree char *wide = g_convert(parts, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    expect_picture(wide, size, "##.##");
}

static void test_thin_lines_survive_scaling(void)
{
    static const char svg[] =
        "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='160'><path d='M0 4h20v1H0z'/></svg>";
    expect_picture(svg, strlen(svg), "##");
}

/* Three by two pixels, of which the top row's first two are white. */
static GByteArray *encode(const char *format)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 3, 2);
    gdk_pixbuf_fill(pixbuf, 0);
    memset(gdk_pixbuf_get_pixels(pixbuf), 255, 6);
    char *data = NULL;
    gsize size = 0;
    g_assert_true(gdk_pixbuf_save_to_buffer(pixbuf, &data, &size, format, NULL, NULL));
    return g_byte_array_new_take((guint8 *)data, size);
}

static void test_sizes_come_from_headers(void)
{
    static const char *const formats[] = {"png", "jpeg", "bmp", "tiff", "webp"};
    for (gsize i = 0; i < G_N_ELEMENTS(formats) - VFD_WINDOWS; i++) {
        g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(encode(formats[i]));
        const VfdPictureHeader header = vfd_picture_read_header(bytes);
        g_assert_cmpint(g_ascii_strcasecmp(header.format, formats[i]), ==, 0);
        g_assert_cmpint(header.width, ==, 3);
        g_assert_cmpint(header.height, ==, 2);
        expect_picture(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), "##");
    }
    /* No decoder could have given these their sizes. */
    static const char avif[] = "\0\0\0\14ftypavif\0\0\0\24ispe\0\0\0\0\0\1\0\0\0\1\0\0";
    expect_refusal(avif, sizeof avif, "65536×65536*100 megapixels");
    static const char qoi[] = "qoif\0\1\0\0\0\1\0\0";
    expect_refusal(qoi, sizeof qoi, "65536×65536*100 megapixels");
    static const char svg[] =
        "<svg xmlns='http://www.w3.org/2000/svg' width='20000' height='20000'/>";
    expect_refusal(svg, strlen(svg), VFD_WINDOWS ? "*SVG*convert*PNG" : "*100 megapixels");
}

static void test_missing_loader_is_named(void)
{
    g_autoptr(GByteArray) webp = encode("webp");
    write_sample("a.webp", webp->data, webp->len);
    expect_command("GDK_PIXBUF_MODULE_FILE=/dev/null \"$VFDCTL\" show a.webp --device virtual", 1,
                   "*a.webp: *WebP*webp-pixbuf-loader*");
}

static void test_png_in_an_icon(void)
{
    static const guint8 directory[22] = {0, 0, 1, 0, 1, 0, 3, 2, [12] = 32, [14] = 200, [18] = 22};
    g_autoptr(GByteArray) icon = g_byte_array_prepend(encode("png"), directory, sizeof directory);
    expect_picture(icon->data, icon->len, "##");
}

static void test_bmp_with_unused_palette(void)
{
    static const guint8
        bmp[] = {'B',      'M',         82,          [10] = 74,   [14] = 40, [18] = 2, [22] = 2,
                 [26] = 1, [28] = 16,   [30] = 3,    [46] = 2,    [54] = 0,  0xF8,     [58] = 0xE0,
                 0x07,     [62] = 0x1F, [66] = 0xFF, 0xFF,        0xFF,      0xFF,     0xFF,
                 0xFF,     0xFF,        0xFF,        [74] = 0xFF, 0xFF,      0,        0,
                 0,        0,           0xFF,        0xFF};
    expect_picture(bmp, sizeof bmp, ".#/#.");
}

static void test_animated_png_says_so(void)
{
    static const char chunk[] = "\0\0\0\10acTL\0\0\0\2\0\0\0\0\xF3\x8D\x93\x70";
    g_autoptr(GByteArray) still = encode("png");
    g_autoptr(GString) png = g_string_new_len((const char *)still->data, still->len);
    g_string_insert_len(png, 33, chunk, sizeof chunk - 1);
    write_sample("a.png", png->str, png->len);
    vfdctl("convert a.png a.vfd", 0, "*a.png: This PNG is animated*GIF*");
}

static void test_orientations(void)
{
    /* EXIF's own chart of an F, here a row of three with a dot under its first. */
    static const char *const upright[] = {"###/#..",  "###/..#",  "..#/###",  "#../###",
                                          "##/#./#.", "##/.#/.#", ".#/.#/##", "#./#./##"};
    for (int orientation = 1; orientation <= 8; orientation++) {
        g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 3, 2);
        gdk_pixbuf_fill(pixbuf, G_MAXUINT32);
        memset(gdk_pixbuf_get_pixels(pixbuf) + gdk_pixbuf_get_rowstride(pixbuf) + 3, 0, 6);
        g_autofree char *data = NULL;
        gsize size = 0;
        g_assert_true(
            gdk_pixbuf_save_to_buffer(pixbuf, &data, &size, "jpeg", NULL, "quality", "100", NULL));
        char exif[] = "\xFF\xE1\0\x22"
                      "Exif\0\0MM\0*\0\0\0\10\0\1\1\x12\0\3\0\0\0\1\0?\0\0\0\0\0\0";
        *(char *)memchr(exif, '?', sizeof exif) = (char)orientation;
        g_autoptr(GString) jpeg = g_string_new_len(data, (gssize)size);
        g_string_insert_len(jpeg, 2, exif, sizeof exif - 1);
        expect_picture(jpeg->str, jpeg->len, upright[orientation - 1]);
    }
}

static void test_c_arrays(void)
{
    static const char *const files[] = {
        "// 'hook', 8x2px\nconst unsigned char hook [] PROGMEM = {\n\t0xc0, 0x40\n};",
        "#define LOGO_HEIGHT 2\n#define LOGO_WIDTH 8\nstatic const unsigned char PROGMEM logo_bmp[] =\n{ B11000000, B01000000 };",
        "/* {x} = { */ const int iconWidth = 8, iconHeight = 2;\r\nuint8_t icon[2] = {192u, /* b */ 0b01000000,};",
        "uint8_t hook_8x2[] = {0xC0, 0x40};",
        "#define a_width 8\n#define a_height 2\nstatic char a_bits[] = { 0b00000011, 0b00000010 };",
        "#define a_width 8\n#define a_height 2\nstatic const unsigned char a_bits[] U8X8_PROGMEM = { 3, 2 };",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++)
        expect_picture(files[i], strlen(files[i]), "##/.#");
    static const char unsized[] = "char a[] = {1, 2};";
    expect_refusal(unsized, strlen(unsized), "*size is not given*");
    static const char byte_a_pixel[] = "// 2x2px\nchar a[] = {255, 0, 0, 255};";
    expect_refusal(byte_a_pixel, strlen(byte_a_pixel), "*one bit a pixel*");
    write_home_file("two.h", "// 8x1px\nchar a[] = {1};\n// 8x1px\nchar b[] = {2};");
    vfdctl("convert two.h two.pbm", 0, "*several arrays*");
}

static void test_long_animations_come_back(void)
{
    g_autofree char *letters = g_strnfill(990, 'W');
    g_autofree char *screen = g_strdup_printf(
        "{'layers':[{'type':'text','text':'%s!','font':'tall','scroll':'bounce','speed':200}]}",
        letters);
    g_autofree char *text = layout_text(screen, "");
    write_home_file("long.vfd", text);
    vfdctl("convert long.vfd long.gif", 0, "");
    vfdctl("show long.gif --device virtual >/dev/null", 0, "");
    vfdctl("convert long.gif back.vfd", 0, "*up to 1000 screens*");
    vfdctl("show back.vfd --device virtual >/dev/null", 0, "");

    /* The text rests for a second with its end on show, half way through the round. */
    g_autofree char *path = home_path("long.gif");
    g_autoptr(GPtrArray) frames = vfd_pictures_load(path, display, NULL);
    guint rest = frames->len / 4;
    while (((const VfdPicture *)frames->pdata[rest])->milliseconds < 900)
        rest++;
    g_autoptr(VfdBitmap) end =
        vfd_picture_to_dots(frames->pdata[rest], &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT);
    g_autoptr(VfdLayout) layout = layout_from(
        "{'layers':[{'type':'text','text':'WWWWWWWWWWWWWWW!','font':'tall','x':96,'align':'right'}]}",
        "");
    g_autoptr(VfdBitmap) expected = vfd_compose_area(vfd_layout_screen(layout, 0), display, NULL);
    g_assert_true(vfd_bitmap_equal(end, expected));
}

static void test_too_little_memory(void)
{
#ifdef __SANITIZE_ADDRESS__
    g_test_skip("AddressSanitizer cannot start under a limit on memory");
#else

    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 9900, 9900);
    gdk_pixbuf_fill(pixbuf, 0);
    g_autofree char *path = home_path("huge.png");
    g_assert_true(gdk_pixbuf_save(pixbuf, path, "png", NULL, "compression", "1", NULL));
    run_command(
        "for limit in 250000 400000; do (ulimit -v $limit; \"$VFDCTL\" convert huge.png a.pbm; echo $?); done",
        "*not enough memory*\n1\n*not enough memory*\n1\n");
#endif
}

static void test_pasted_and_resaved_text(void)
{
    static const char *const pictures[] = {
        "// 3 x 2 px\nconst char m[] = {\n  0xa0, 0x60\n};\n",
        "#define m_width 3\n#define m_height 2\nstatic char m_bits[] = { 0x05, 0x06 };\n",
        "/* XPM */\nstatic char *m[] = {\n\"3 2 2 1\",\n\"  c None\",\n\"# c #FFFFFF\",\n\"# #\",\n\" ##\"};\n",
        "P1\n3 2\n1 0 1\n0 1 1\n",
        "P2\n3 2 9\n9 0 9\n0 9 9",
        "P3\n3 2 1\n1 1 1 0 0 0 1 1 1\n0 0 0 1 1 1 1 1 1\n",
        "<svg xmlns='http://www.w3.org/2000/svg' width='3' height='2'>\n<path d='M0 0h1v1H0z M2 0h1v2H1V1h1z'/></svg>\n",
    };
    static const struct {
        const char *start, *space, *newline, *encoding;
    } forms[] = {
        {"\uFEFF", " ", "\r\n", "UTF-8"},
        {"\uFEFF", " ", "\r\n", "UTF-16LE"},
        {"\uFEFF", " ", "\n", "UTF-16BE"},
        {"", " ", "\n", "UTF-16LE"},
        {"\n", " ", "\n", "UTF-8"},
        {"", "\u00A0", "\n", "UTF-8"},
        {"", "\u00A0", "\r\n", "CP1252"},
        {"", "\u3000", "\u2028", "UTF-8"},
        {"\u200B", "\u202F\u200B", "\n", "UTF-8"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++) {
        if (VFD_WINDOWS && g_str_has_prefix(pictures[i], "<svg"))
            continue; /* the build for Windows reads no SVG */
        for (gsize f = 0; f < G_N_ELEMENTS(forms); f++) {
            g_autoptr(GString) text = g_string_new(pictures[i]);
            g_string_replace(text, " ", forms[f].space, 0);
            g_string_replace(text, "\n", forms[f].newline, 0);
            g_string_prepend(text, forms[f].start);
            gsize size = 0;
            g_autofree char *file =
                g_convert(text->str, -1, forms[f].encoding, "UTF-8", NULL, &size, NULL);
            g_test_message("picture %d, form %d", (int)i, (int)f);
            expect_picture(file, size, "#.#/.##");
        }
    }
    static const char cut[] = "// 8x2px\nchar m[] = {\n0xa0,\n… };";
    expect_refusal(cut, strlen(cut), "line 4: element 2 *“…”*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* These need SVG, WebP and ulimit. */
    if (!VFD_WINDOWS) {
        g_test_add_func("/pictures/colours", test_colours);
        g_test_add_func("/pictures/thin-lines-survive-scaling", test_thin_lines_survive_scaling);
        g_test_add_func("/pictures/missing-loader-is-named", test_missing_loader_is_named);
        g_test_add_func("/pictures/too-little-memory", test_too_little_memory);
    }
    g_test_add_func("/pictures/sizes-come-from-headers", test_sizes_come_from_headers);
    g_test_add_func("/pictures/png-in-an-icon", test_png_in_an_icon);
    g_test_add_func("/pictures/bmp-with-unused-palette", test_bmp_with_unused_palette);
    g_test_add_func("/pictures/animated-png-says-so", test_animated_png_says_so);
    g_test_add_func("/pictures/orientations", test_orientations);
    g_test_add_func("/pictures/c-arrays", test_c_arrays);
    g_test_add_func("/pictures/long-animations-come-back", test_long_animations_come_back);
    g_test_add_func("/pictures/pasted-and-resaved-text", test_pasted_and_resaved_text);
    return g_test_run();
}
