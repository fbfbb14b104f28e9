/* The editor's commands on layers as objects. */

#include "compose/compose.h"
#include "edit/commands/arrange.h"
#include "edit/commands/clipboard.h"
#include "edit/commands/layer-settings.h"
#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/select.h"
#include "edit/editor.h"
#include "edit/tools/tool.h"
#include "layout/layout-file.h"
#include "support/harness.h"
#include "support/layouts.h"

#define BAR(x, y, width, more)                                                                     \
    "{'type':'bar','field':'a','outline':true,'x':" #x ",'y':" #y ",'width':" #width               \
    ",'height':4" more "}"
#define TEXT(content, more) "{'type':'text','text':'" content "'" more "}"

static VfdEditor *editor;
static char refusal[256];

static void on_refused(VfdEditor *source, const char *sentence)
{
    g_strlcpy(refusal, sentence, sizeof refusal);
}

static void start_on(const char *model, const char *layers)
{
    g_autofree char *screen = g_strdup_printf("{'layers':[%s]}", layers);
    g_autoptr(VfdLayout) layout = layout_from(screen, "");
    g_clear_object(&editor);
    editor = vfd_editor_new(vfd_model_find(model));
    vfd_editor_load(editor, layout);
    g_signal_connect(editor, "notice", G_CALLBACK(on_refused), NULL);
    refusal[0] = '\0';
}

static void start(const char *layers)
{
    start_on("mdm166aa", layers);
}

static const VfdLayer *layer(int index)
{
    return vfd_screen_layer(vfd_editor_get_screen(editor), index);
}

static int count_layers(void)
{
    return vfd_screen_layer_count(vfd_editor_get_screen(editor));
}

/* As "x,y widthxheight", in a buffer that the next call uses again. */
static const char *bounds(int index)
{
    static char text[64];
    VfdComposeContext context = vfd_editor_get_context(editor);
    const VfdRect box = vfd_layer_get_bounds(layer(index), &context);
    g_snprintf(text, sizeof text, "%d,%d %dx%d", box.x, box.y, box.width, box.height);
    return text;
}

static void assert_dots(VfdRect area, const char *rows)
{
    g_autoptr(GString) actual = g_string_new(NULL);
    for (int y = area.y; y < area.y + area.height; y++) {
        g_string_append(actual, y > area.y ? " " : "");
        for (int x = area.x; x < area.x + area.width; x++)
            g_string_append_c(actual,
                              vfd_frame_get_dot(vfd_editor_get_frame(editor), x, y) ? '#' : '.');
    }
    g_assert_cmpstr(actual->str, ==, rows);
}

static void drag(VfdBrush brush, VfdPoint from, VfdPoint to, VfdDragFlags flags)
{
    vfd_tool_press(editor, brush, from);
    vfd_tool_drag(editor, to, flags);
    vfd_editor_release(editor);
}

static void reopen(void)
{
    g_autoptr(GBytes) file = vfd_layout_to_bytes(vfd_editor_get_layout(editor), NULL);
    g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(file, NULL);
    vfd_editor_load(editor, layout);
}

static void test_marquee_carries_whole_layers(void)
{
    start("{'type':'pixels','y':7,'dots':['#']}," TEXT("{time}", "") "," BAR(40, 0, 20, ""));
    drag((VfdBrush){&vfd_marquee_tool}, (VfdPoint){0, 0}, (VfdPoint){45, 7}, 0);
    drag((VfdBrush){&vfd_marquee_tool}, (VfdPoint){1, 1}, (VfdPoint){4, 9}, 0);
    g_assert_cmpint(count_layers(), ==, 3);
    assert_matches(bounds(0), "3,15 1x1");
    g_assert_cmpstr(vfd_layer_get_text(layer(1))->content, ==, "{time}");
    assert_matches(bounds(1), "3,8 *");
    assert_matches(bounds(2), "40,0 20x4");
    assert_matches(refusal, "*only partly selected*");
}

/* The built-in L is a stem of seven dots on a foot of five. */
static void test_a_text_flips_and_turns_as_text(void)
{
    start(TEXT("L", ""));
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_HORIZONTAL);
    assert_dots((VfdRect){91, 5, 5, 2}, "....# #####");
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_VERTICAL);
    reopen();
    assert_dots((VfdRect){91, 9, 5, 2}, "##### ....#");
    vfd_command_set_text(editor, &(VfdText){"T", "5x7"});
    assert_dots((VfdRect){91, 14, 5, 2}, "..#.. #####");

    start(TEXT("L", ",'x':10,'y':4"));
    vfd_command_select_all(editor);
    vfd_command_transform(editor, VFD_TRANSFORM_TURN_RIGHT);
    assert_matches(bounds(0), "9,5 8x6");
    assert_dots((VfdRect){10, 5, 7, 2}, "####### #......");
    for (int i = 0; i < 3; i++)
        vfd_command_transform(editor, VFD_TRANSFORM_TURN_RIGHT);
    assert_matches(bounds(0), "10,4 6x8");
    g_assert_true(vfd_orientation_is_upright(layer(0)->orientation));
}

static void test_inverting_keeps_kinds(void)
{
    start(TEXT("{time}", "") "," BAR(40, 0, 5, ""));
    const VfdFrame before = *vfd_editor_get_frame(editor);
    vfd_command_invert(editor);
    for (int x = 0; x < 96; x++)
        g_assert_cmphex(vfd_editor_get_frame(editor)->columns[x], ==, before.columns[x] ^ 0xFFFF);
    g_assert_cmpstr(layer(1)->kind->name, ==, "text");
    g_assert_cmpstr(layer(2)->kind->name, ==, "bar");

    vfd_editor_undo(editor);
    vfd_command_select_layer(editor, 1);
    vfd_command_invert(editor);
    reopen();
    assert_dots((VfdRect){40, 0, 6, 3}, "...... .###.. .###..");
}

static void test_eraser_spares_live_layers(void)
{
    start(BAR(0, 0, 5, "") "," TEXT("L", ",'x':6"));
    drag((VfdBrush){&vfd_eraser_tool}, (VfdPoint){0, 0}, (VfdPoint){8, 0}, 0);
    assert_dots((VfdRect){0, 0, 7, 2}, "#####.. #...#.#");
    assert_matches(refusal, "*changes with time, so it cannot be erased*");
}

static void test_erasure_follows_its_layer(void)
{
    start("{'type':'picture','dots':['###']}");
    drag((VfdBrush){&vfd_eraser_tool}, (VfdPoint){1, 0}, (VfdPoint){1, 0}, 0);
    drag((VfdBrush){&vfd_move_tool}, (VfdPoint){0, 0}, (VfdPoint){20, 4}, 0);
    assert_dots((VfdRect){20, 4, 3, 1}, "#.#");
    vfd_command_select_all(editor);
    vfd_command_align_layers(editor, VFD_ALIGN_RIGHT, FALSE);
    assert_dots((VfdRect){93, 4, 3, 1}, "#.#");
    vfd_command_select_layer(editor, 0);
    vfd_command_transform(editor, VFD_TRANSFORM_TURN_LEFT);
    assert_dots((VfdRect){94, 3, 1, 3}, "# . #");
    vfd_command_delete_layers(editor);
    g_assert_cmpint(count_layers(), ==, 0);
}

static void test_locked_layers_stay(void)
{
    start(BAR(0, 0, 5, ",'locked':true") "," BAR(10, 0, 5, ""));
    g_auto(VfdClip) clip = vfd_command_copy_layers(editor);
    g_assert_cmpint(vfd_screen_layer_count(vfd_layout_screen(clip.layout, 0)), ==, 1);
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_VERTICAL);
    assert_matches(bounds(0), "0,0 5x4");
    assert_matches(bounds(1), "10,12 5x4");
    vfd_command_select_layer(editor, 0);
    vfd_command_delete_layers(editor);
    g_assert_cmpint(count_layers(), ==, 2);
    assert_matches(refusal, "The layer is locked*");
}

static void test_snapping(void)
{
    const VfdBrush move = {&vfd_move_tool};
    start(BAR(70, 8, 10, "") "," BAR(10, 3, 10, ""));
    vfd_tool_press(editor, move, (VfdPoint){10, 3});
    vfd_tool_drag(editor, (VfdPoint){44, 3}, 0);
    assert_matches(bounds(1), "43,3 10x4");
    g_assert_cmpint(vfd_tool_get_guides(editor).x, ==, 96); /* the middle, in half dots */
    vfd_tool_drag(editor, (VfdPoint){59, 9}, 0);
    assert_matches(bounds(1), "60,8 10x4");
    vfd_tool_drag(editor, (VfdPoint){59, 9}, VFD_DRAG_UNSNAPPED);
    assert_matches(bounds(1), "59,9 10x4");
    g_assert_false(vfd_tool_get_guides(editor).has_x);
    vfd_tool_drag(editor, (VfdPoint){1, 3}, 0);
    assert_matches(bounds(1), "0,3 10x4");
    vfd_editor_undo(editor);
    assert_matches(bounds(1), "10,3 10x4");
    g_assert_false(vfd_editor_can_undo(editor));
}

static void test_aligning_and_distributing(void)
{
    start(BAR(0, 1, 10, "") "," BAR(12, 5, 20, "") "," BAR(60, 9, 10, ""));
    vfd_command_select_all(editor);
    vfd_command_distribute_layers(editor, FALSE);
    vfd_command_align_layers(editor, VFD_ALIGN_RIGHT, TRUE);
    assert_matches(bounds(0), "0,9 10x4");
    assert_matches(bounds(1), "25,9 20x4");
    assert_matches(bounds(2), "60,9 10x4");
    vfd_command_select_layer(editor, 1);
    vfd_command_align_layers(editor, VFD_ALIGN_CENTER, FALSE);
    assert_matches(bounds(1), "38,9 20x4");
}

static void test_characters_move_by_cells(void)
{
    start_on("m202md20cy", TEXT("A", ""));
    drag((VfdBrush){&vfd_move_tool}, (VfdPoint){1, 1}, (VfdPoint){14, 7}, 0);
    vfd_command_nudge(editor, (VfdPoint){1, 0});
    g_assert_cmpint(vfd_editor_get_frame(editor)->cells[23].code, ==, 'A');
    vfd_command_transform(editor, VFD_TRANSFORM_TURN_LEFT);
    assert_matches(refusal, "The M202MD20CY cannot turn its characters.");
}

static void test_new_layers_find_free_room(void)
{
    start(TEXT("Top left", ""));
    vfd_command_add_text(editor, "Below");
    vfd_command_add_kind(editor, vfd_layer_kind_find("bar"));
    vfd_command_add_kind(editor, vfd_layer_kind_find("graph"));
    VfdComposeContext context = vfd_editor_get_context(editor);
    for (int i = 0; i < 4; i++) {
        const VfdRect box = vfd_layer_get_bounds(layer(i), &context);
        g_assert_true(vfd_rect_covers((VfdRect){0, 0, 96, 16}, box));
        for (int j = 0; j < i; j++)
            g_assert_false(vfd_rect_overlaps(box, vfd_layer_get_bounds(layer(j), &context)));
    }
}

/* The grey copy is two pixels: 0x40, which is 25 %, and 0xC0. */
static void test_pictures_stay_adjustable(void)
{
    start("{'type':'picture','dots':['.#'],'grey':{'width':2,'height':1,'pixels':'QMA='}}");
    vfd_command_select_all(editor);
    drag((VfdBrush){&vfd_move_tool, .handle = VFD_EDGE_RIGHT | VFD_EDGE_BOTTOM}, (VfdPoint){2, 1},
         (VfdPoint){6, 2}, 0);
    assert_dots((VfdRect){0, 0, 7, 4}, "...###. ...###. ...###. .......");
    reopen();
    vfd_command_set_picture_style(editor, (VfdPictureStyle){VFD_DITHER_NONE, 20});
    assert_dots((VfdRect){0, 0, 7, 1}, "######.");
    vfd_command_set_picture_style(editor, (VfdPictureStyle){VFD_DITHER_NONE, 50, TRUE});
    assert_dots((VfdRect){0, 0, 7, 1}, "###....");
}

static void test_brush_size_and_mirrors(void)
{
    start("");
    drag((VfdBrush){&vfd_pencil_tool, .size = 3, .mirrors_horizontally = TRUE,
                    .mirrors_vertically = TRUE},
         (VfdPoint){2, 1}, (VfdPoint){3, 1}, 0);
    assert_dots((VfdRect){0, 1, 6, 1}, ".####.");
    assert_dots((VfdRect){2, 0, 1, 4}, "# # # .");
    assert_dots((VfdRect){90, 1, 6, 1}, ".####.");
    assert_dots((VfdRect){90, 14, 6, 1}, ".####.");
    assert_dots((VfdRect){0, 14, 6, 1}, ".####.");
}

static void test_limit_of_layers(void)
{
    start(BAR(0, 0, 5, ""));
    for (int i = 0; i < 8; i++) {
        vfd_command_select_all(editor);
        vfd_command_duplicate_layers(editor);
    }
    g_assert_cmpstr(refusal, ==, "");
    g_assert_false(vfd_command_add_text(editor, "One more"));
    g_assert_cmpint(count_layers(), ==, 256);
    assert_matches(refusal, "A screen holds at most 256 layers*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/objects/marquee-carries-whole-layers", test_marquee_carries_whole_layers);
    g_test_add_func("/objects/a-text-flips-and-turns-as-text", test_a_text_flips_and_turns_as_text);
    g_test_add_func("/objects/inverting-keeps-kinds", test_inverting_keeps_kinds);
    g_test_add_func("/objects/eraser-spares-live-layers", test_eraser_spares_live_layers);
    g_test_add_func("/objects/locked-layers-stay", test_locked_layers_stay);
    g_test_add_func("/objects/snapping", test_snapping);
    g_test_add_func("/objects/aligning-and-distributing", test_aligning_and_distributing);
    g_test_add_func("/objects/characters-move-by-cells", test_characters_move_by_cells);
    g_test_add_func("/objects/new-layers-find-free-room", test_new_layers_find_free_room);
    g_test_add_func("/objects/pictures-stay-adjustable", test_pictures_stay_adjustable);
    g_test_add_func("/objects/brush-size-and-mirrors", test_brush_size_and_mirrors);
    g_test_add_func("/objects/limit-of-layers", test_limit_of_layers);
    g_test_add_func("/objects/erasure-follows-its-layer", test_erasure_follows_its_layer);
    return g_test_run();
}
