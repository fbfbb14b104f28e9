/* Exported BDF files, as X11's bdftopcf and FreeType read them. */

#include "edit/commands/fonts.h"
#include "font/built-in.h"
#include "font/font.h"
#include "font/typeset.h"
#include "layout/layout-file.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

static void assert_same_text(const char *text, const char *font, const char *copy)
{
    g_auto(VfdTypeset) original = vfd_typeset(&(VfdText){text, font});
    g_autofree char *path = home_path(copy);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdFont) opened = vfd_font_get(path, &error);
    g_assert_no_error(error);
    g_assert_nonnull(opened);
    g_auto(VfdTypeset) copied = vfd_typeset(&(VfdText){text, path});
    g_autofree char *expected = draw_ink(original.dots);
    assert_ink(copied.dots, expected);
    g_assert_cmpint(copied.dots->height, ==, original.dots->height);
}

/* We read the BDF ourselves, and FreeType reads the PCF that bdftopcf makes of it. */
static void check_export(const char *font, const char *name, const char *text)
{
    g_autofree char *bdf = g_strconcat(name, ".bdf", NULL);
    g_autofree char *pcf = g_strconcat(name, ".pcf", NULL);
    g_autofree char *convert = g_strdup_printf("convert '%s' %s", font, bdf);
    vfdctl(convert, 0, "");
    g_autofree char *check =
        g_strdup_printf("bdftopcf -o %s %s && fc-scan --format '%%{fontformat}' %s", pcf, bdf, bdf);
    run_command(check, "BDF");
    assert_same_text(text, font, bdf);
    assert_same_text(text, font, pcf);
}

static void test_built_in_fonts(void)
{
    for (const VfdBuiltInFont *entry = vfd_built_in_fonts; entry->name != NULL; entry++)
        check_export(entry->name, entry->name, "12:34 Hg_~");
}

static void test_installed_font(void)
{
    check_export("DejaVu Sans Mono 12", "installed", "HEH1");
}

static void test_font_of_a_layout(void)
{
    g_autofree char *text = layout_text(
        "{}", "'fonts':[{'name':'Mein \\u0022Ä-b\\u0022','ascent':2,'glyphs':[{'character':' '},"
              "{'character':'a','dots':['#.','.#']},{'character':'🐈','dots':['###']}]}],");
    write_home_file("own.vfd", text);
    vfdctl("convert own.vfd own.bdf", 0, "");
    run_command("bdftopcf -o own.pcf own.bdf && fc-scan --format ok own.bdf", "ok");
    g_autofree char *path = home_path("own.bdf");
    g_auto(VfdTypeset) typeset = vfd_typeset(&(VfdText){"a 🐈", path});
    assert_ink(typeset.dots, "#...###/.#.....");
}

static void test_errors(void)
{
    g_autofree char *text = layout_text("{}", "");
    write_home_file("plain.vfd", text);
    vfdctl("convert plain.vfd out.bdf", 1, "*plain.vfd*no font of its own*");
    vfdctl("convert missing.pcf out.bdf", 1, "*missing.pcf*");
    vfdctl("convert 5x7 nowhere/out.bdf", 1, "*nowhere/out.bdf*");
}

/* Each glyph is one row, whose dots are the low byte of its code. The codes end with a 0. */
static void write_font(const char *name, const char *registry, const char *encoding,
                       const int *codes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(
        text,
        "STARTFONT 2.1\nFONTBOUNDINGBOX 8 1 0 0\nCHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\n",
        registry, encoding);
    for (const int *code = codes; *code != 0; code++)
        g_string_append_printf(text, "STARTCHAR c\nENCODING %d\nBITMAP\n%02X\nENDCHAR\n", *code,
                               *code & 0xFF);
    write_home_file(name, g_string_append(text, "ENDFONT\n")->str);
}

static void test_no_glyph_is_lost(void)
{
    static const struct {
        const char *registry, *encoding;
        int codes[7];
        const char *exported;
    } cases[] = {
        {"ISO10646", "1", {1, 126, 127, 159, 0x378, 0x2028}, "1 126 127 159 888 8232 "},
        {"ISO8859", "1", {65, 128, 255, 0x20AC}, "65 128 255 8364 "},
        {"Adobe", "FontSpecific", {65, 165, 300}, "65 165 300 "},
        {"Unheard", "Of", {65, 200}, "65 200 "},
        /* In code page 1251, 98 is unused, C6 is Ж and FF is я. */
        {"RAWIN", "R", {65, 0x98, 0xC6, 0xFF}, "65 152 1046 1103 "},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_font("in.bdf", cases[i].registry, cases[i].encoding, cases[i].codes);
        vfdctl("convert in.bdf out.bdf", 0, "");
        run_command("sed -n 's/^ENCODING //p' out.bdf | tr '\\n' ' '", cases[i].exported);
    }
}

static void test_lost_glyphs_are_counted(void)
{
    write_font("in.bdf", "ISO10646", "1", (const int[]){65, -1, -1, 65, 0});
    vfdctl("convert in.bdf out.bdf", 0, "*in.bdf: 3 glyphs * cannot be kept*");
    write_font("in.bdf", "CNS11643.1992", "1", (const int[]){65, 0x4E2D, 0});
    vfdctl("convert in.bdf out.bdf", 0, "*in.bdf: 1 glyph * cannot be kept*");
}

static void keep_message(char **kept, const char *message)
{
    g_free(*kept);
    *kept = g_strdup(message);
}

static void test_icon_fonts_show_and_are_imported(void)
{
    write_font("icons.bdf", "Icons", "FontSpecific", (const int[]){1, 0x7F, 0x81, 0xA5, 0});
    g_autofree char *path = home_path("icons.bdf");
    g_auto(VfdTypeset) typeset = vfd_typeset(&(VfdText){"\xC2\x81¥", path});
    assert_ink(typeset.dots, "#......##.#..#.#");

    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    g_autofree char *message = NULL;
    g_signal_connect_swapped(editor, "notice", G_CALLBACK(keep_message), &message);
    vfd_command_import_font(editor, path);
    assert_matches(message, "*1 glyph * cannot be kept*");
    g_autoptr(GBytes) file = vfd_layout_to_bytes(vfd_editor_get_layout(editor), NULL);
    g_autoptr(VfdLayout) saved = vfd_layout_from_bytes(file, NULL);
    g_assert_cmpuint(vfd_layout_get_font(saved, "icons")->entries->len, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bdf-export/built-in-fonts", test_built_in_fonts);
    g_test_add_func("/bdf-export/installed-font", test_installed_font);
    g_test_add_func("/bdf-export/font-of-a-layout", test_font_of_a_layout);
    g_test_add_func("/bdf-export/errors", test_errors);
    g_test_add_func("/bdf-export/no-glyph-is-lost", test_no_glyph_is_lost);
    g_test_add_func("/bdf-export/lost-glyphs-are-counted", test_lost_glyphs_are_counted);
    g_test_add_func("/bdf-export/icon-fonts-show-and-are-imported",
                    test_icon_fonts_show_and_are_imported);
    return g_test_run();
}
