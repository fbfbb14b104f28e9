/* The M202MD20CY and the US16MY02AA, from text to bytes. */

#include "compose/compose.h"
#include "diagnostics/pattern.h"
#include "glass/segments.h"
#include "layers/text.h"
#include "layout/layout-file.h"
#include "support/character-reference.h"
#include "support/layouts.h"

#define M202 vfd_model_find("m202md20cy")
#define US16 vfd_model_find("us16my02aa")
#define GLYPH_F ((VfdGlyphDots)0xFC21E84200)

static const VfdInstant never = {0};

/* Plans, lets our own module follow, and returns the bytes. */
static GByteArray *send(VfdDisplayState *module, const VfdFrame *frame)
{
    g_autoptr(GArray) reports = vfd_display_state_plan(module, frame, NULL, never);
    GByteArray *bytes = g_byte_array_new();
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        g_byte_array_append(bytes, report->bytes, report->length);
    }
    vfd_display_state_decode_all(module, reports, never);
    return bytes;
}

static void expect_change(const VfdFrame *frame, const guint8 *expected, gsize size)
{
    const VfdFrame blank = vfd_frame_blank(frame->model);
    VfdDisplayState module = vfd_display_state_new_for_frame(&blank, never);
    g_autoptr(GByteArray) bytes = send(&module, frame);
    g_assert_cmpmem(bytes->data, bytes->len, expected, size);
}

#define EXPECT_CHANGE(model, change, ...)                                                          \
    do {                                                                                           \
        VfdFrame frame = vfd_frame_blank(model);                                                   \
        frame.change;                                                                              \
        expect_change(&frame, (const guint8[]){__VA_ARGS__},                                       \
                      sizeof((const guint8[]){__VA_ARGS__}));                                      \
    } while (0)

static VfdFrame compose(const VfdModel *model, const char *screen, const char *more)
{
    g_autoptr(VfdLayout) layout = layout_from(screen, more);
    VfdComposeContext context = vfd_compose_context_new(vfd_instant_now(), NULL);
    context.glyphs = layout->glyphs;
    return vfd_compose(vfd_layout_screen(layout, 0), model, &context);
}

static VfdFrame compose_text(const VfdModel *model, const char *text)
{
    g_autoptr(VfdLayout) layout =
        vfd_layout_new_single(model, vfd_layer_new_text(&(VfdText){text, VFD_DEFAULT_FONT}));
    return vfd_compose(vfd_layout_screen(layout, 0), model, NULL);
}

static M202Reference show_on_m202(VfdFrame frame)
{
    VfdDisplayState module = vfd_display_state_new(M202);
    M202Reference reference = m202_reference_new();
    g_autoptr(GByteArray) bytes = send(&module, &frame);
    m202_reference_take(&reference, bytes->data, (int)bytes->len);
    return reference;
}

static void expect_text(VfdFrame frame, const char *expected)
{
    g_autofree char *text = NULL;
    if (frame.model == M202) {
        const M202Reference reference = show_on_m202(frame);
        text = reference_cells_text(reference.cells, 40);
    } else {
        VfdDisplayState module = vfd_display_state_new(US16);
        Us16Reference reference = us16_reference_new();
        g_autoptr(GByteArray) bytes = send(&module, &frame);
        us16_reference_take(&reference, bytes->data, (int)bytes->len);
        text = reference_cells_text(reference.cells, 16);
    }
    g_assert_cmpstr(text, ==, expected);
}

static void test_m202_datasheet_bytes(void)
{
    EXPECT_CHANGE(M202, cells[20].glyph = GLYPH_F, 0x18, 0x00, 0xFC, 0x21, 0xE8, 0x42, 0x00, 0x10,
                  0x14, 0x19, 0x00);
    EXPECT_CHANGE(M202, cells[39].code = 'A', 0x10, 0x27, 0x41);
    EXPECT_CHANGE(M202, cells[2].marks = VFD_MARK_PERIOD | VFD_MARK_COMMA, 0x10, 0x02, 0x1E, 0x3B,
                  0x20);
    EXPECT_CHANGE(M202, cells[3].blinks = true, 0x0A, 0x03, 0x81);
    EXPECT_CHANGE(M202, brightness = 2, 0x04, 0x40);
    EXPECT_CHANGE(M202, cursor = ((VfdCursor){VFD_CURSOR_BLINKING, 5}), 0x17, 0x88, 0x10, 0x05);
}

static void test_us16_datasheet_bytes(void)
{
    EXPECT_CHANGE(US16, cells[6].code = 'A', 0xA5, 0x01);
    EXPECT_CHANGE(US16, cells[0].code = '7', 0xAF, 0x37);
    EXPECT_CHANGE(US16, brightness = 24, 0xF8);
    EXPECT_CHANGE(US16, digits = 12, 0xCC);
}

static void test_m202_text(void)
{
    expect_text(compose_text(M202, "Grüße, 3.14\nВЕТЕР"), "Gr##e, 3.14         BETEP");
    /* Sixteen slots, and then the plain letters. */
    expect_text(compose_text(M202, "àáâäèéêëìíîïòóôöùúà"), "################uu#");
    const VfdFrame attached =
        compose(M202, "{'layers':[{'type':'text','text':'3.14','attach-marks':true}]}", "");
    g_assert_cmpint(attached.cells[0].marks, ==, VFD_MARK_PERIOD);
    g_assert_cmpint(attached.cells[2].code, ==, '4');
}

static void test_us16_text(void)
{
    const VfdFrame pi = compose_text(US16, "3.14");
    g_assert_cmpint(pi.cells[2].code, ==, '4');
    g_assert_cmpint(pi.cells[3].code, ==, ' ');
    expect_text(pi, "3.14");
    expect_text(compose_text(US16, ".5 a..b"), " .5 A. .B");
    expect_text(compose_text(US16, "21:05:59 1:24"), "21.05.59 1.24");
    expect_text(compose_text(US16, "a:1 16:9 1:80"), "A:1 16:9 1:80");
    expect_text(compose_text(US16, "Grüße, café"), "GRUSSE, CAFE");
}

/* The references fail on any command that the planner has no reason to send. */
static void test_control_characters(void)
{
    for (gunichar control = 1; control < 0xA0; control++) {
        if (!g_unichar_iscntrl(control) || control == '\n' || control == '\r')
            continue;
        g_autoptr(GString) text = g_string_new("A");
        g_string_append_unichar(text, control);
        g_string_append(text, "@B");
        const M202Reference m202 = show_on_m202(compose_text(M202, text->str));
        g_autofree char *shown = reference_cells_text(m202.cells, 20);
        g_assert_true(g_pattern_match_simple("A*@B", shown));
        g_assert_cmphex(m202.dimming, ==, 0xFF);
        g_assert_cmpint(m202.cursor, ==, 0);

        const VfdFrame frame = compose_text(US16, text->str);
        VfdDisplayState module = vfd_display_state_new(US16);
        Us16Reference us16 = us16_reference_new();
        g_autoptr(GByteArray) bytes = send(&module, &frame);
        us16_reference_take(&us16, bytes->data, (int)bytes->len);
        g_autofree char *segments = reference_cells_text(us16.cells, 16);
        g_assert_true(g_pattern_match_simple("A*@B", segments));
        g_assert_cmpint(us16.duty, ==, 31);
        g_assert_cmpint(us16.digits, ==, 16);
    }
}

static void test_layers_on_cells(void)
{
    const M202Reference own = show_on_m202(
        compose(M202, "{'layers':[{'type':'text','x':6,'y':8,'text':'{glyph:1}x','blink':600}]}",
                "'glyphs':[{'dots':['#####','#....','#....','####.','#....','#....','#....']}],"));
    g_assert_cmpint(own.cells[21].slot, >=, 0);
    g_assert_cmphex(own.slots[own.cells[21].slot], ==, GLYPH_F);
    g_assert_false(own.cells[20].blinks);
    g_assert_true(own.cells[21].blinks);
    g_assert_true(own.cells[22].blinks);
    g_assert_false(own.cells[23].blinks);

    expect_text(
        compose(M202,
                "{'layers':[{'type':'bar','field':'x','width':17,'height':7,'outline':true}]}", ""),
        "###");
    expect_text(
        compose(US16, "{'layers':[{'type':'text','x':96,'align':'right','text':'1.5'}]}", ""),
        "              1.5");
}

static VfdFrame play(const VfdModel *model, const char *screens, int milliseconds)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, "");
    VfdComposeContext context = vfd_compose_context_new(never, NULL);
    return play_until(layout, model, milliseconds * G_TIME_SPAN_MILLISECOND, &context);
}

static void test_motion_on_cells(void)
{
    /* Four cells wide, and one cell a second. */
    const char *marquee = "{'layers':[{'type':'text','text':'ABCDEFG','scroll':'bounce',"
                          "'width':24,'speed':6,'pause':0}]}";
    const char *turns = "{'duration':1000,'transition':'wipe','layers':[{'type':'text',"
                        "'text':'ABCDEFGHIJKLMNOP'}]},{'duration':1000,'transition':'slide',"
                        "'layers':[{'type':'text','text':'0123456789'}]}";
    expect_text(play(M202, marquee, 900), "ABCD");
    expect_text(play(M202, marquee, 1100), "BCDE");
    expect_text(play(US16, marquee, 3100), "DEFG");
    expect_text(play(US16, marquee, 4500), "CDEF");
    expect_text(play(US16, turns, 1250), "IJKLMNOP01234567");
    expect_text(play(M202, turns, 1250), "KLMNOP    0123456789");
    expect_text(play(US16, turns, 2125), "ABCD456789");
}

static void test_still_picture_is_lit(void)
{
    const VfdFrame frame = compose(M202, "{'layers':[{'type':'text','text':'x','blink':600}]}", "");
    const VfdDisplayState module = vfd_display_state_new_for_frame(&frame, never);
    const VfdInstant dark_half = {450 * G_TIME_SPAN_MILLISECOND};
    g_assert_cmpint(vfd_display_state_get_view(&module, dark_half).cells[0].code, ==, ' ');
    g_assert_cmpint(vfd_display_state_get_still_view(&module, dark_half).cells[0].code, ==, 'x');
}

static void stir(GRand *rand, VfdFrame *frame)
{
    const gboolean is_m202 = frame->model == M202;
    const int cells = vfd_model_cells(frame->model);
    for (int count = g_rand_int_range(rand, 0, 2 * cells); count > 0; count--) {
        VfdCell *cell = &frame->cells[g_rand_int_range(rand, 0, cells)];
        *cell = (VfdCell){.code = g_rand_int_range(rand, '/', '_'),
                          .marks = g_rand_int_range(rand, 0, is_m202 ? 4 : 3)};
        cell->blinks = is_m202 && g_rand_boolean(rand);
        if (is_m202 && g_rand_boolean(rand))
            cell->glyph = (VfdGlyphDots)g_rand_int_range(rand, 1, 40) << 8;
    }
    vfd_cells_limit_glyphs(frame->cells, cells);
    frame->brightness = g_rand_int_range(rand, 0, frame->model->brightness_levels);
}

static void expect_cell(ReferenceCell actual, const guint64 *slots, VfdCell cell)
{
    if (cell.glyph != 0) {
        g_assert_nonnull(slots);
        g_assert_cmpint(actual.slot, >=, 0);
        g_assert_cmpint(slots[actual.slot], ==, cell.glyph);
    } else
        g_assert_cmpint(actual.code, ==, cell.code);
    g_assert_cmpint(actual.period * VFD_MARK_PERIOD + actual.comma * VFD_MARK_COMMA, ==,
                    cell.marks);
    g_assert_cmpint(actual.blinks, ==, cell.blinks);
}

static void test_m202_plan_then_decode(void)
{
    static const guint8 dimmings[] = {0x00, 0x20, 0x40, 0x60, 0x80, 0xFF};
    g_autoptr(GRand) rand = g_rand_new_with_seed(202);
    VfdFrame frame = vfd_frame_blank(M202);
    VfdDisplayState module = vfd_display_state_new(M202);
    M202Reference reference = m202_reference_new();
    for (int round = 0; round < 2000; round++) {
        stir(rand, &frame);
        g_autoptr(GByteArray) bytes = send(&module, &frame);
        m202_reference_take(&reference, bytes->data, (int)bytes->len);
        for (int i = 0; i < 40; i++) {
            expect_cell(reference.cells[i], reference.slots, frame.cells[i]);
            expect_cell(reference.cells[i], reference.slots, module.frame.cells[i]);
        }
        g_assert_cmphex(reference.dimming, ==, dimmings[frame.brightness]);

        reference.cells_written = 0;
        frame.cells[round % 40] = (VfdCell){.code = '~' - round % 2};
        g_autoptr(GByteArray) change = send(&module, &frame);
        m202_reference_take(&reference, change->data, (int)change->len);
        g_assert_cmpint(reference.cells_written, <=, 1);
    }
}

static void test_us16_plan_then_decode(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(16);
    VfdFrame frame = vfd_frame_blank(US16);
    VfdDisplayState module = vfd_display_state_new(US16);
    Us16Reference reference = us16_reference_new();
    for (int round = 0; round < 2000; round++) {
        stir(rand, &frame);
        frame.digits = g_rand_boolean(rand) ? 16 : g_rand_int_range(rand, 1, 17);
        g_autoptr(GByteArray) bytes = send(&module, &frame);
        us16_reference_take(&reference, bytes->data, (int)bytes->len);
        for (int i = 0; i < frame.digits; i++) {
            expect_cell(reference.cells[i], NULL, frame.cells[i]);
            expect_cell(reference.cells[i], NULL, module.frame.cells[i]);
        }
        g_assert_cmpint(reference.duty, ==, frame.brightness);
        g_assert_cmpint(reference.digits, ==, frame.digits);
        g_autoptr(GByteArray) again = send(&module, &frame);
        g_assert_cmpint(again->len, ==, 0);
    }
}

/* Whatever a console has sent, the next frame must come out whole. */
static void test_recovers_from_any_bytes(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    for (int round = 0; round < 2000; round++) {
        const VfdFrame frame = compose_text(round % 2 == 0 ? M202 : US16, "Zoë 1.5");
        VfdDisplayState module = vfd_display_state_new_for_frame(&frame, never);
        const VfdDisplayState before = module;
        VfdReport noise = {g_rand_int_range(rand, 1, 30)};
        for (int i = 0; i < noise.length; i++)
            noise.bytes[i] = g_rand_int_range(rand, 0, g_rand_boolean(rand) ? 0x30 : 0x100);
        vfd_display_state_decode(&module, &noise, never);
        g_byte_array_unref(send(&module, &frame));
        g_assert_true(vfd_display_states_look_alike(&module, &before));
    }
}

static void test_all_on_ends_by_reset(void)
{
    const VfdFrame frame = compose_text(M202, "Hi");
    VfdDisplayState module = vfd_display_state_new_for_frame(&frame, never);
    vfd_display_state_decode(&module, &(VfdReport){1, {0x0F}}, never);
    const VfdFrame view = vfd_display_state_get_view(&module, never);
    g_assert_cmphex(view.cells[39].glyph, ==, VFD_GLYPH_ALL_DOTS);
    g_autoptr(GByteArray) bytes = send(&module, &frame);
    g_assert_cmpmem(bytes->data, bytes->len, "\x1F\x10\x00Hi", 5);
}

static void test_patterns(void)
{
    for (int i = 0; i < 2 * VFD_PATTERN_COUNT; i++) {
        const VfdModel *model = i % 2 == 0 ? M202 : US16;
        const VfdPattern *pattern = &vfd_patterns[i / 2];
        VfdDisplayState module = vfd_display_state_new(model);
        for (int index = 0; index < pattern->count_steps(model); index++) {
            g_auto(VfdPatternStep) step = vfd_pattern_step(pattern, model, index);
            g_byte_array_unref(send(&module, &step.frame));
            for (int cell = 0; cell < step.frame.digits; cell++)
                g_assert_true(
                    vfd_cells_look_alike(module.frame.cells[cell], step.frame.cells[cell]));
        }
    }
}

static void test_frozen_layout(void)
{
    g_autoptr(VfdLayout) layout = vfd_layout_load(
        g_test_get_filename(G_TEST_DIST, "data", "version-2-cells.vfd", NULL), NULL);
    g_autofree char *path = g_build_filename(g_get_home_dir(), "cells.vfd", NULL);
    g_assert_true(vfd_layout_save(layout, path, NULL));
    g_autoptr(VfdLayout) again = vfd_layout_load(path, NULL);
    const VfdScreen *screen = vfd_layout_screen(again, 0);
    g_assert_cmpint(again->glyphs.dots[0], ==, 0);
    g_assert_cmpint(again->glyphs.dots[1], ==, GLYPH_F);
    g_assert_cmpint(screen->cursor.mode, ==, VFD_CURSOR_BLINKING);
    g_assert_cmpint(screen->digits, ==, 12);
    g_assert_cmpint(screen->cursor.position, ==, 20);
    g_assert_true(vfd_layer_get_box(vfd_screen_layer(screen, 0))->attaches_marks);
}

/* The segments of the Rockwell 10937's 64 codes, as the MAME project read them from the chip. On a
 * glass of fourteen segments, bit 0 is the whole top bar and bit 5 the whole bottom bar. */
static void test_us16_shapes(void)
{
    static const guint16 controller[64] = {
        0x507F, 0x44CF, 0x153F, 0x00F3, 0x113F, 0x40F3, 0x40C3, 0x04FB, 0x44CC, 0x1133, 0x007C,
        0x4AC0, 0x00F0, 0x82CC, 0x88CC, 0x00FF, 0x44C7, 0x08FF, 0x4CC7, 0x44BB, 0x1103, 0x00FC,
        0x22C0, 0x28CC, 0xAA00, 0x9200, 0x2233, 0x00E1, 0x8800, 0x001E, 0x2800, 0x0030, 0x0000,
        0x8121, 0x0180, 0x553C, 0x55BB, 0x7799, 0xC979, 0x0200, 0x0A00, 0xA050, 0xFF00, 0x5500,
        0x0000, 0x4400, 0x0000, 0x2200, 0x22FF, 0x1100, 0x4477, 0x443F, 0x448C, 0x44BB, 0x44FB,
        0x000F, 0x44FF, 0x44BF, 0x0021, 0x2001, 0x2230, 0x4430, 0x8830, 0x1407};
    /* The controller's bit for each of our segments. */
    static const int bits[] = {0, 2, 3, 5, 6, 7, 14, 10, 15, 8, 9, 13, 12, 11};
    for (int code = ' '; code <= '_'; code++) {
        guint16 expected = 0;
        for (gsize segment = 0; segment < G_N_ELEMENTS(bits); segment++)
            expected |= (controller[code % 64] >> bits[segment] & 1) << (15 - segment);
        g_assert_cmphex(code << 16 | vfd_cell_segments((VfdCell){.code = code}), ==,
                        code << 16 | expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/character-modules/m202-datasheet-bytes", test_m202_datasheet_bytes);
    g_test_add_func("/character-modules/us16-datasheet-bytes", test_us16_datasheet_bytes);
    g_test_add_func("/character-modules/m202-text", test_m202_text);
    g_test_add_func("/character-modules/us16-text", test_us16_text);
    g_test_add_func("/character-modules/control-characters", test_control_characters);
    g_test_add_func("/character-modules/layers-on-cells", test_layers_on_cells);
    g_test_add_func("/character-modules/motion-on-cells", test_motion_on_cells);
    g_test_add_func("/character-modules/still-picture-is-lit", test_still_picture_is_lit);
    g_test_add_func("/character-modules/m202-plan-then-decode", test_m202_plan_then_decode);
    g_test_add_func("/character-modules/us16-plan-then-decode", test_us16_plan_then_decode);
    g_test_add_func("/character-modules/recovers-from-any-bytes", test_recovers_from_any_bytes);
    g_test_add_func("/character-modules/all-on-ends-by-reset", test_all_on_ends_by_reset);
    g_test_add_func("/character-modules/patterns", test_patterns);
    g_test_add_func("/character-modules/frozen-layout", test_frozen_layout);
    g_test_add_func("/character-modules/us16-shapes", test_us16_shapes);
    return g_test_run();
}
