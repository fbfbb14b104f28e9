/* Fonts as people have them, and characters that a font lacks. */

#include "compose/compose.h"
#include "edit/commands/layer-settings.h"
#include "edit/commands/layers.h"
#include "edit/editor.h"
#include "font/font.h"
#include "font/typeset.h"
#include "layers/text-fit.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

#define LETTER_A ".#./#.#/###"

/* An A, a Thai letter, a Thai mark that is placed from the pen, and a mark that has a cell. */
static const char bdf[] =
    "STARTFONT 2.1\nFONT test\nSIZE 3 75 75\nFONTBOUNDINGBOX 3 3 0 0\n"
    "STARTPROPERTIES 2\nFONT_ASCENT 5\nFONT_DESCENT 0\nENDPROPERTIES\nCHARS 4\n"
    "STARTCHAR A\nENCODING 65\nSWIDTH 1 0\nDWIDTH 4 0\nBBX 3 3 0 0\nBITMAP\n40\nA0\nE0\nENDCHAR\n"
    "STARTCHAR ko\nENCODING 3585\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\nE0\nA0\nENDCHAR\n"
    "STARTCHAR ii\nENCODING 3637\nDWIDTH 0 0\nBBX 2 1 -4 3\nBITMAP\nC0\nENDCHAR\n"
    "STARTCHAR x\nENCODING 829\nDWIDTH 4 0\nBBX 1 1 1 4\nBITMAP\n80\nENDCHAR\nENDFONT\n";

/* Each file gets a name of its own, because fonts are cached by name. */
static const char *write_bdf(const char *old, const char *replacement)
{
    static int count;
    g_autoptr(GString) text = g_string_new(bdf);
    g_assert_cmpuint(g_string_replace(text, old, replacement, 0), >, 0);
    g_autofree char *name = g_strdup_printf("%d.bdf", count++);
    return write_sample(name, text->str, text->len);
}

static void expect_text(const char *font, const char *text, const char *ink, const char *replaced)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdFont) opened = vfd_font_get(font, &error);
    g_assert_no_error(error);
    g_assert_nonnull(opened);
    g_auto(VfdTypeset) typeset = vfd_typeset(&(VfdText){text, font});
    assert_ink(typeset.dots, ink);
    g_assert_cmpstr(typeset.replaced, ==, replaced);
}

static void test_bdf_as_editors_leave_it(void)
{
    static const char *const changes[][2] = {
        {"CHARS 4\n", ""},
        {"CHARS 4", "CHARS 1"},
        {"CHARS 4", "CHARS 900"},
        {"ENDFONT\n", ""},
        {"ENDCHAR\n", ""},
        {"STARTFONT", "COMMENT caf\xE9\n\nSTARTFONT"},
        {"STARTFONT", "\xEF\xBB\xBFSTARTFONT"},
        {"SIZE 3 75 75\n", ""},
        {"FONT test\n", ""},
        {"FONTBOUNDINGBOX 3 3 0 0\n", ""},
        {"BBX 3 3 0 0\n", ""},
        {"DWIDTH 4 0\n", ""},
        {"STARTPROPERTIES 2", "STARTPROPERTIES 7"},
        {"ENDPROPERTIES\n", ""},
        {"FONT_ASCENT 5\n", ""},
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"\n", " \n\n  "},
        {" ", "\t"},
        {"A0\n", "a000\n"},
        {"BITMAP", "bitmap"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_test_message("change %d", (int)i);
        expect_text(write_bdf(changes[i][0], changes[i][1]), "A", LETTER_A, NULL);
    }
}

static void test_damaged_bdf(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(vfd_font_get(write_bdf("\n40\n", "\n4Z\n"), &error));
    g_assert_true(g_pattern_match_simple("*.bdf: line 16: *hex*", error->message));
    g_clear_error(&error);
    g_assert_null(
        vfd_font_get(write_sample("cut.bdf", bdf, strstr(bdf, "STARTCHAR ko") - bdf), &error));
    g_assert_nonnull(strstr(error->message, "ends too early"));
}

static void test_character_sets(void)
{
    g_autoptr(GString) text = g_string_new(bdf);
    g_string_replace(text, "FONT test", "FONT -a-b-c-r-n--3-30-75-75-c-40-koi8-r", 0);
    g_string_replace(text, "ENCODING 65", "ENCODING 246", 0);
    expect_text(write_sample("koi.bdf", text->str, text->len), "Ж", LETTER_A, NULL);
}

static void test_marks(void)
{
    const char *font = write_bdf("test", "marks");
    expect_text(font, "AกีA", "....##...../.#.......#./#.#.###.#.#/###.#.#.###", NULL);
    expect_text(font, "A\u033D", ".#./.../" LETTER_A, NULL);
    expect_text(font, "A\u0334", LETTER_A, "\u0334");
}

static void test_stand_ins(void)
{
    static const char *const pairs[][2] = {{"ế", "ê"}, {"ệ", "e"}, {"ữ", "u"}, {"ạ", "a"}};
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_auto(VfdTypeset) base = vfd_typeset(&(VfdText){pairs[i][1], "5x7"});
        g_autofree char *ink = draw_ink(base.dots);
        expect_text("5x7", pairs[i][0], ink, pairs[i][0]);
    }
}

static void test_emoji_show(void)
{
    static const char *const emoji[] = {"🎵", "🎧", "🖤", "😀"};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(emoji); i++) {
        g_auto(VfdTypeset) typeset =
            vfd_typeset(&(VfdText){emoji[i / 2], i % 2 == 0 ? "5x7" : "tall"});
        g_assert_cmpint(vfd_bitmap_ink(typeset.dots).height, >=, 6);
    }
}

static void test_stand_ins_are_announced(void)
{
    g_autofree char *layout =
        layout_text("{'duration':300,'layers':[{'type':'text','text':'{a}ạ {time:%Q}'}]}", "");
    write_home_file("a.vfd", layout);
    vfdctl("show a.vfd --device virtual", 0, "*a.vfd: {time}: “%Q”*a.vfd: *U+1EA1*");
    vfdctl("convert a.vfd a.gif", 0, "*U+1EA1*");
    run_command(
        "echo a=ệ | \"$VFDCTL\" play a.vfd --loops 1 --device virtual 2>&1 | grep -c U+1EC7",
        "1\n");
    vfdctl("play a.vfd --loops 1 --device virtual --model m202md20cy </dev/null", 0,
           "*has no U+1EA1*");
    vfdctl("text ạ --scroll --device virtual", 0, "*U+1EA1*");
}

static void test_console_fonts(void)
{
    guint8 first[4 + 256 * 3] = {0x36, 0x04, 0, 3};
    memcpy(first + 4 + (gsize)3 * 0x84, (const guint8[]){0x40, 0xA0, 0xE0}, 3);
    const char *path = write_sample("first.psf", first, sizeof first);
    expect_text(path, "ä", LETTER_A, NULL); /* 84 in code page 437 */
    g_auto(VfdTypeset) blank = vfd_typeset(&(VfdText){"B", path});
    g_assert_cmpstr(blank.blank, ==, "B");

    static const guint8 second[] = {0x72,     0xB5,     0x4A,     0x86,     [8] = 32,    [12] = 1,
                                    [16] = 1, [20] = 3, [24] = 3, [28] = 4, [32] = 0x40, 0xA0,
                                    0xE0,     0xD0,     0x96,     0xFF};
    expect_text(write_sample("second.psf", second, sizeof second), "Ж", LETTER_A, NULL);
    g_assert_null(vfd_font_get(write_sample("cut.psf", second, 33), NULL));
    expect_text("/usr/share/consolefonts/Uni2-Terminus16.psf.gz", "Г",
                "######/#...../#...../#...../#...../#...../#...../#...../#...../#.....", NULL);
}

static void test_pixel_fonts(void)
{
    static const char *const names[] = {"MisakiGothic",
                                        "/usr/share/fonts/truetype/misaki/misaki_gothic.ttf"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        expect_text(names[i], "L", "#../#../#../#../#../###", NULL);
    g_autoptr(VfdFont) smooth = vfd_font_get("DejaVu Sans", NULL);
    g_assert_cmpint(smooth->crisp_size, ==, 0);
}

static void test_room_to_spare(void)
{
    const char *font = write_bdf("FONT_ASCENT 5", "FONT_ASCENT 18");
    g_autofree char *command = g_strdup_printf(
        "text 'A\nA' --font %s --device virtual | grep -c '█▄█\\|▄▀▄\\|█▀█\\|▀▀▀'", font);
    vfdctl(command, 0, "3\n");
    vfdctl("text Hg --font /usr/share/fonts/X11/misc/9x18.pcf.gz --device virtual >/dev/null", 0,
           "");

    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    vfd_command_add_text(editor, "A");
    vfd_command_set_text(editor, &(VfdText){"A", font});
    g_autoptr(VfdBitmap) chosen = vfd_frame_to_bitmap(vfd_editor_get_frame(editor));
    assert_ink(chosen, LETTER_A);
    vfd_command_set_text(editor, &(VfdText){"A", "5x7"});
    g_assert_cmpint(vfd_editor_get_layer(editor)->at.y, ==, 0);

    /* A saved layout that has made up for the room keeps its dots. */
    g_autofree char *screen =
        g_strdup_printf("{'layers':[{'type':'text','y':-15,'text':'A','font':'%s'}]}", font);
    g_autoptr(VfdLayout) saved = layout_from(screen, "");
    g_assert_cmphex(vfd_compose(vfd_layout_screen(saved, 0), vfd_model_default(), NULL).columns[0],
                    ==, 0x6000);
}

static void test_system_font(void)
{
    g_autoptr(VfdLayer) layer = vfd_layer_new_text(&(VfdText){"", "5x7"});
    vfd_layer_typeset(layer, &(VfdText){"H", "Sans Bold 16"});
    const VfdRect ink = vfd_bitmap_ink(layer->dots);
    g_assert_cmpint(ink.height, >=, 10);
    g_assert_cmpint(ink.height, <=, 13);
    g_assert_cmpint(ink.y, <=, 2);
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

static void test_chinese_is_set_large_enough(void)
{
    g_auto(VfdTypeset) low = vfd_typeset(&(VfdText){"龘", "3x5"});
    g_assert_cmpint(vfd_patch_ink(&(VfdPatch){.dots = low.dots}).height, >=, 10);
    g_autofree char *warning = vfd_typeset_warning(&low);
    assert_matches(warning, "*Chinese*");

    g_auto(VfdTypeset) tall = vfd_typeset(&(VfdText){"日本語", "tall"});
    g_assert_cmpint(tall.dots->height, ==, 16);
    g_assert_null(vfd_typeset_warning(&tall));
}

/* Misaki was drawn for 8 dots. */
static void test_japanese_in_a_pixel_font(void)
{
    g_auto(VfdTypeset) typeset = vfd_typeset(&(VfdText){"日本語", "5x7"});
    g_assert_cmpint(typeset.dots->height, ==, 8);
    g_assert_cmpint(typeset.dots->width, ==, 24);
    g_assert_null(vfd_typeset_warning(&typeset));
}

/* Some fonts have a hyphen for the soft hyphen, and a labelled box for the joiner. */
static void test_glyphs_of_invisible_characters(void)
{
    expect_text(write_bdf("ENCODING 3585", "ENCODING 173"), "A\u00AD", LETTER_A, NULL);
    expect_text(write_bdf("ENCODING 3585", "ENCODING 8205"), "A\u200D", LETTER_A, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/font-files/bdf-as-editors-leave-it", test_bdf_as_editors_leave_it);
    g_test_add_func("/font-files/damaged-bdf", test_damaged_bdf);
    g_test_add_func("/font-files/character-sets", test_character_sets);
    g_test_add_func("/font-files/marks", test_marks);
    g_test_add_func("/font-files/stand-ins", test_stand_ins);
    g_test_add_func("/font-files/emoji-show", test_emoji_show);
    g_test_add_func("/font-files/stand-ins-are-announced", test_stand_ins_are_announced);
    g_test_add_func("/font-files/console-fonts", test_console_fonts);
    g_test_add_func("/font-files/pixel-fonts", test_pixel_fonts);
    g_test_add_func("/font-files/room-to-spare", test_room_to_spare);
    g_test_add_func("/font-files/system-font", test_system_font);
    g_test_add_func("/font-files/font-file", test_font_file);
    g_test_add_func("/font-files/chinese-is-set-large-enough", test_chinese_is_set_large_enough);
    g_test_add_func("/font-files/japanese-in-a-pixel-font", test_japanese_in_a_pixel_font);
    g_test_add_func("/font-files/glyphs-of-invisible-characters",
                    test_glyphs_of_invisible_characters);
    return g_test_run();
}
