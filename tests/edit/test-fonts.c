/* The layout's own fonts: reading them, editing them, and taking them along. */

#include <glib/gstdio.h>

#include "edit/commands/clipboard.h"
#include "edit/commands/fonts.h"
#include "edit/commands/picture.h"
#include "edit/commands/screens.h"
#include "edit/commands/select.h"
#include "edit/glyph-editor.h"
#include "edit/tools/tool.h"
#include "edit/view.h"
#include "font/font.h"
#include "font/typeset.h"
#include "layers/text.h"
#include "layout/layout-file.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

#define TEXT(content, font) "{'type':'text','text':'" content "','font':'" font "'}"
#define SCREEN(layers) "{'layers':[" layers "]}"
#define FONT(name, glyphs) "{'name':'" name "','ascent':3,'descent':1,'glyphs':[" glyphs "]}"
#define GLYPHS                                                                                     \
    "{'character':'a','dots':['#.','##']},"                                                        \
    "{'character':'j','advance':1,'x':-1,'y':-1,'dots':['.#','#.']}"
#define FONTS "'fonts':[" FONT("Mine", GLYPHS) "],"

static VfdEditor *editor;
static char refusal[256];

static void on_refused(VfdEditor *source, const char *sentence)
{
    g_strlcpy(refusal, sentence, sizeof refusal);
}

static void start_on(const VfdModel *model, const char *screens, const char *more)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, more);
    g_clear_object(&editor);
    editor = vfd_editor_new(model);
    vfd_editor_load(editor, layout);
    vfd_command_select_layer(editor, 0);
    g_signal_connect(editor, "notice", G_CALLBACK(on_refused), NULL);
    refusal[0] = '\0';
}

static void start(const char *screens, const char *more)
{
    start_on(vfd_model_default(), screens, more);
}

static const VfdText *get_text(int screen)
{
    return vfd_layer_get_text(
        vfd_screen_layer(vfd_layout_screen(vfd_editor_get_layout(editor), screen), 0));
}

static guint count_fonts(void)
{
    return vfd_editor_get_layout(editor)->fonts->len;
}

static VfdGlyphDots get_first_cell(void)
{
    return vfd_view_compose_real_frame(editor).cells[0].glyph;
}

/* What the display shows, which the saved file must show too. */
static void assert_shows(const char *ink)
{
    const VfdFrame shown = vfd_view_compose_real_frame(editor);
    assert_frame_ink(&shown, ink);
    g_autoptr(GBytes) file = vfd_layout_to_bytes(vfd_editor_get_layout(editor), NULL);
    g_autoptr(VfdLayout) reopened = vfd_layout_from_bytes(file, NULL);
    g_assert_true(vfd_layout_equal(reopened, vfd_editor_get_layout(editor)));
    const VfdFrame frame = frame_at(reopened, 0, NULL);
    assert_frame_ink(&frame, ink);
}

/* The dot is counted from the pen. */
static void draw_dot(int x, int y)
{
    const VfdPoint pen = vfd_glyph_editor_get_metrics(editor).pen;
    vfd_tool_press(editor, (VfdBrush){&vfd_pencil_tool}, (VfdPoint){pen.x + x, pen.y + y});
    vfd_editor_release(editor);
}

static void test_metrics_in_a_file(void)
{
    start(SCREEN(TEXT("aja", "Mine")), FONTS);
    assert_shows("#...#./##..##/...#../..#...");
}

static void test_hides_a_built_in_name(void)
{
    start(SCREEN(TEXT("a", "5x7")), "'fonts':[" FONT("5x7", GLYPHS) "],");
    assert_shows("#./##");
}

static void expect_fault(const char *fonts, const char *pattern)
{
    g_autofree char *more = g_strdup_printf("'fonts':[%s],", fonts);
    g_autofree char *text = layout_text("{}", more);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_assert_null(vfd_layout_from_bytes(bytes, &error));
    assert_matches(error->message, pattern);
}

static void test_faults(void)
{
    static const char *const faults[][2] = {
        {FONT("", ""), "*fonts*name*a name of its own*"},
        {FONT("A", "") "," FONT("A", ""), "*fonts?1?*a name of its own*"},
        {"{'name':'A'}", "*ascent*"},
        {"{'name':'A','ascent':257}", "*ascent*256*"},
        {FONT("A", "{'character':'ab'}"), "*glyphs?0?*one character*"},
        {FONT("A", "{'character':'\\n'}"), "*one character that can be printed*"},
        {FONT("A", GLYPHS ",{'character':'a'}"), "*glyphs?2?*already has*"},
        {FONT("A", "{'character':'a','width':3}"), "*width*"},
        {FONT("A", "{'character':'a','advance':300}"), "*advance*256*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++)
        expect_fault(faults[i][0], faults[i][1]);
}

static char *list_fonts(int count)
{
    GString *fonts = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(fonts, "%s" FONT("%d", ""), i > 0 ? "," : "", i);
    return g_string_free(fonts, FALSE);
}

static char *make_font_of(int count)
{
    GString *font = g_string_new("{'name':'Big','ascent':3,'glyphs':[");
    for (int i = 0; i < count; i++)
        g_string_append_printf(font, "%s{'character':'\\u%04X'}", i > 0 ? "," : "", 0x4E00 + i);
    return g_string_free(g_string_append(font, "]}"), FALSE);
}

static void test_limit_of_fonts(void)
{
    g_autofree char *too_many = list_fonts(17);
    expect_fault(too_many, "*fonts*16*");
    g_autofree char *most = list_fonts(16);
    g_autofree char *more = g_strdup_printf("'fonts':[%s],", most);
    start(SCREEN(TEXT("a", "5x7")), more);
    vfd_command_edit_letter(editor, 'a');
    assert_matches(refusal, "*at most 16 fonts*");
    g_assert_false(vfd_glyph_editor_is_open(editor));
    g_assert_false(vfd_editor_can_undo(editor));
}

static void test_limit_of_glyphs(void)
{
    g_autofree char *too_many = make_font_of(8193);
    expect_fault(too_many, "*glyphs*8192*");
    g_autofree char *most = make_font_of(8192);
    g_autofree char *more = g_strdup_printf("'fonts':[%s],", most);
    start(SCREEN(TEXT("一", "Big")), more);
    vfd_command_edit_letter(editor, 0);
    vfd_glyph_editor_add_glyphs(editor, "a");
    assert_matches(refusal, "*at most 8192*");
    g_assert_cmpuint(vfd_glyph_editor_get_font(editor)->entries->len, ==, 8192);
}

static void test_editing_a_built_in_letter(void)
{
    start(SCREEN(TEXT("--", "5x7")) "," SCREEN(TEXT("-", "5x7")), "");
    assert_shows("###...###");
    vfd_command_edit_letter(editor, '-');
    g_assert_cmpstr(get_text(1)->font, ==, "My 5x7");
    assert_shows("###...###");
    draw_dot(1, -5);
    assert_shows("#.....#../###...###");
    vfd_glyph_editor_set_advance(editor, 7);
    assert_shows("#......#../###....###");

    vfd_editor_close_surface(editor);
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->content, ==, "--");
    vfd_editor_undo(editor);
    assert_shows("#.....#../###...###");
    vfd_editor_undo(editor);
    vfd_editor_undo(editor);
    g_assert_cmpuint(count_fonts(), ==, 0);
    g_assert_false(vfd_glyph_editor_is_open(editor));
    g_assert_cmpstr(get_text(1)->font, ==, "5x7");
    assert_shows("###...###");
}

static void test_picture_commands_act_on_the_glyph(void)
{
    start(SCREEN(TEXT("a", "Mine")), FONTS);
    vfd_command_edit_letter(editor, 'a');
    vfd_command_select_all(editor);
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_HORIZONTAL);
    assert_shows(".#/##");
    vfd_command_clear(editor);
    assert_shows("");
    draw_dot(0, -1);
    assert_shows("#");
    g_assert_cmpstr(get_text(0)->content, ==, "a");
}

static void test_blank_font(void)
{
    start(SCREEN(TEXT("b₿", "5x7")), "");
    vfd_command_add_blank_font(editor);
    assert_shows("");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, 'b');
    draw_dot(0, -1);
    vfd_glyph_editor_set_advance(editor, 2);
    vfd_glyph_editor_add_glyphs(editor, "₿e\u0301");
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, 0x20BF);
    draw_dot(0, 0);
    assert_shows("#../..#");
    g_assert_nonnull(vfd_layout_font_get_glyph(vfd_glyph_editor_get_font(editor), 0xE9));
}

static void test_renaming_and_deleting(void)
{
    start(SCREEN(TEXT("-a", "Mine")), FONTS);
    vfd_command_edit_letter(editor, 'a');
    vfd_glyph_editor_rename_font(editor, "tall");
    g_assert_cmpstr(get_text(0)->font, ==, "tall (2)");
    vfd_glyph_editor_delete_glyph(editor);
    g_assert_cmphex(vfd_glyph_editor_get_character(editor), ==, 'j');
    vfd_glyph_editor_delete_font(editor);
    g_assert_cmpuint(count_fonts(), ==, 0);
    g_assert_cmpstr(get_text(0)->font, ==, "5x7");
    g_assert_false(vfd_glyph_editor_is_open(editor));
}

static void test_finding_a_letter(void)
{
    start(SCREEN(TEXT("ab\\ncd", "5x7")), "");
    g_assert_cmphex(vfd_find_letter(editor, (VfdPoint){5, 0}), ==, 'a');
    g_assert_cmphex(vfd_find_letter(editor, (VfdPoint){6, 9}), ==, 'd');
    g_assert_cmphex(vfd_find_letter(editor, (VfdPoint){40, 0}), ==, 0);
}

static void test_embedding(void)
{
    g_autofree char *bdf = NULL;
    gsize size = 0;
    g_file_get_contents(g_test_get_filename(G_TEST_DIST, "data", "one-letter.bdf", NULL), &bdf,
                        &size, NULL);
    const char *path = write_sample("letter.bdf", bdf, size);
    g_autofree char *screen = g_strdup_printf(SCREEN(TEXT("A", "%s")), path);
    start(screen, "");
    const VfdFrame before = *vfd_editor_get_frame(editor);
    vfd_command_embed_fonts(editor);
    g_assert_cmpstr(refusal, ==, "The layout now carries letter.");
    g_assert_cmpint(g_remove(path), ==, 0);
    g_assert_cmpstr(get_text(0)->font, ==, "letter");
    g_assert_true(same_dots(&before, vfd_editor_get_frame(editor)));
    vfd_command_embed_fonts(editor);
    assert_matches(refusal, "The layout uses no font file*");
}

static void test_pasting_brings_the_font(void)
{
    start(SCREEN(TEXT("a", "Mine")), FONTS);
    g_auto(VfdClip) clip = vfd_command_copy_layers(editor);
    vfd_command_paste_layers(editor, clip.layout);
    g_assert_cmpuint(count_fonts(), ==, 1);

    start(SCREEN(TEXT("", "Mine")),
          "'fonts':[" FONT("Mine", "{'character':'a','dots':['####']}") "],");
    vfd_command_paste_layers(editor, clip.layout);
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->font, ==, "Mine (2)");
    assert_shows("#./##");

    start(SCREEN(""), "");
    vfd_command_insert_screens(editor, clip.layout);
    vfd_command_select_screen(editor, 0);
    vfd_command_delete_screens(editor);
    assert_shows("#./##");
}

static void test_user_glyph(void)
{
    start_on(vfd_model_find("m202md20cy"), SCREEN(TEXT("{glyph:2}", "5x7")), "");
    vfd_glyph_editor_open_user_glyph(editor, 1);
    draw_dot(0, -7);
    draw_dot(5, -7); /* beside the cell */
    g_assert_cmphex(get_first_cell(), ==, 0x8000000000);
    vfd_glyph_editor_delete_glyph(editor);
    g_assert_cmphex(get_first_cell(), ==, 0);
    vfd_editor_undo(editor);
    vfd_editor_close_surface(editor);
    g_assert_cmphex(get_first_cell(), ==, 0x8000000000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fonts/metrics-in-a-file", test_metrics_in_a_file);
    g_test_add_func("/fonts/hides-a-built-in-name", test_hides_a_built_in_name);
    g_test_add_func("/fonts/faults", test_faults);
    g_test_add_func("/fonts/limit-of-fonts", test_limit_of_fonts);
    g_test_add_func("/fonts/limit-of-glyphs", test_limit_of_glyphs);
    g_test_add_func("/fonts/editing-a-built-in-letter", test_editing_a_built_in_letter);
    g_test_add_func("/fonts/picture-commands-act-on-the-glyph",
                    test_picture_commands_act_on_the_glyph);
    g_test_add_func("/fonts/blank-font", test_blank_font);
    g_test_add_func("/fonts/renaming-and-deleting", test_renaming_and_deleting);
    g_test_add_func("/fonts/finding-a-letter", test_finding_a_letter);
    g_test_add_func("/fonts/embedding", test_embedding);
    g_test_add_func("/fonts/pasting-brings-the-font", test_pasting_brings_the_font);
    g_test_add_func("/fonts/user-glyph", test_user_glyph);
    return g_test_run();
}
