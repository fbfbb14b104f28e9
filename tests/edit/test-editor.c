#include "compose/compose.h"
#include "edit/commands/arrange.h"
#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/playing.h"
#include "edit/commands/screen-settings.h"
#include "edit/commands/screens.h"
#include "edit/commands/select.h"
#include "edit/editor.h"
#include "edit/glyph-editor.h"
#include "edit/layer-item.h"
#include "edit/tools/tool.h"
#include "layers/text.h"
#include "support/layouts.h"

static void stroke(VfdEditor *editor, VfdBrush brush, VfdPoint from, VfdPoint to,
                   gboolean constrained)
{
    vfd_tool_press(editor, brush, from);
    vfd_tool_drag(editor, (VfdPoint){30, 9}, FALSE); /* a detour must leave no trace */
    vfd_tool_drag(editor, to, constrained);
    vfd_editor_release(editor);
}

static void expect(const VfdEditor *editor, int x, const char *rows)
{
    g_autoptr(VfdBitmap) dots =
        vfd_compose_area(vfd_editor_get_screen(editor), (VfdRect){x, 0, 6, 5}, NULL);
    g_autoptr(GString) actual = g_string_new(NULL);
    for (int y = 0; y < dots->height; y++) {
        g_autofree char *row = vfd_bitmap_row_text(dots, y);
        g_string_append_printf(actual, "%s%s", y > 0 ? " " : "", row);
    }
    g_assert_cmpstr(actual->str, ==, rows);
}

static void test_shapes_and_selection(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    stroke(editor, (VfdBrush){&vfd_ellipse_tool}, (VfdPoint){0, 0}, (VfdPoint){4, 2}, TRUE);
    expect(editor, 0, ".###.. #...#. #...#. #...#. .###..");
    stroke(editor, (VfdBrush){&vfd_fill_tool}, (VfdPoint){2, 2}, (VfdPoint){2, 2}, FALSE);
    stroke(editor, (VfdBrush){&vfd_line_tool, .erases = TRUE}, (VfdPoint){0, 1}, (VfdPoint){3, 2},
           TRUE);
    expect(editor, 0, ".###.. ....#. #####. #####. .###..");

    stroke(editor, (VfdBrush){&vfd_marquee_tool}, (VfdPoint){3, 0}, (VfdPoint){4, 1}, FALSE);
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_VERTICAL);
    expect(editor, 0, ".##.#. ...#.. #####. #####. .###..");
    stroke(editor, (VfdBrush){&vfd_marquee_tool}, (VfdPoint){3, 0}, (VfdPoint){1, 2}, FALSE);
    vfd_command_nudge(editor, (VfdPoint){-3, -2}); /* off the edge, and not lost */
    expect(editor, -2, ".#.##. #..... ..#### ..#### ...###");

    vfd_editor_cancel(editor);
    vfd_command_toggle_locked(editor);
    stroke(editor, (VfdBrush){&vfd_rectangle_tool, TRUE, TRUE}, (VfdPoint){0, 0}, (VfdPoint){9, 9},
           FALSE);
    expect(editor, -2, ".#.##. #..... ..#### ..#### ...###");
}

static void test_layers(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    stroke(editor, (VfdBrush){&vfd_rectangle_tool, .filled = TRUE}, (VfdPoint){2, 1},
           (VfdPoint){4, 3}, FALSE);
    vfd_command_duplicate_layers(editor);
    vfd_command_align_layers(editor, VFD_ALIGN_LEFT, FALSE);
    vfd_command_align_layers(editor, VFD_ALIGN_LEFT, TRUE);
    vfd_command_set_blend(editor, VFD_BLEND_INVERT);
    expect(editor, 0, "###... ##.##. ##.##. ..###. ......");

    vfd_editor_cancel(editor);
    vfd_command_shift(editor, (VfdPoint){-1, 0});
    expect(editor, 0, "##.... #.##.. #.##.. .###.. ......");
    expect(editor, 90, ".....# .....# .....# ...... ......");
    vfd_editor_undo(editor);

    vfd_command_set_blend(editor, VFD_BLEND_ERASE);
    expect(editor, 0, "...... ...##. ...##. ..###. ......");
    vfd_command_lower_layers(editor);
    expect(editor, 0, "...... ..###. ..###. ..###. ......");
}

static void test_list_models(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    GListModel *layers = vfd_editor_get_layer_items(editor);
    vfd_command_add_text(editor, "Top");
    g_assert_cmpuint(g_list_model_get_n_items(layers), ==, 2);

    g_autoptr(VfdLayerItem) top = g_list_model_get_item(layers, 0);
    g_autoptr(GSimpleAction) follower = g_simple_action_new("follower", NULL);
    g_object_bind_property(top, "locked", follower, "enabled", G_BINDING_SYNC_CREATE);
    g_assert_cmpstr(vfd_layer_get_text(vfd_layer_item_get_layer(top))->content, ==, "Top");
    g_assert_false(g_action_get_enabled(G_ACTION(follower)));
    vfd_command_toggle_locked(editor);
    g_assert_true(g_action_get_enabled(G_ACTION(follower)));

    vfd_command_add_screen(editor);
    g_assert_cmpuint(g_list_model_get_n_items(layers), ==, 1);
    g_assert_cmpuint(g_list_model_get_n_items(vfd_editor_get_screen_items(editor)), ==, 2);
    vfd_editor_undo(editor);
    g_assert_cmpuint(g_list_model_get_n_items(vfd_editor_get_screen_items(editor)), ==, 1);
}

#define DOT_AT(x, more) "{" more "'layers':[{'type':'pixels','x':" #x ",'dots':['#']}]}"

static void test_editing_screens(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    g_autoptr(VfdLayout) three =
        layout_from(DOT_AT(0, "'duration':70,") "," DOT_AT(1, "") "," DOT_AT(2, ""), "");
    vfd_command_insert_screens(editor, three);
    g_assert_true(vfd_layout_equal(vfd_editor_get_layout(editor), three));

    vfd_command_select_screen(editor, 0);
    vfd_command_duplicate_screens(editor);
    vfd_command_invert(editor);
    vfd_command_move_screens(editor, 4);
    vfd_command_add_screen(editor);
    g_assert_cmpint(vfd_editor_get_screen_index(editor), ==, 4);
    g_assert_cmpint(vfd_editor_get_screen(editor)->timing.duration, ==, 70);
    vfd_command_delete_screens(editor);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], ==, 0x7FFF);
    vfd_command_copy_timing_to_all(editor);
    vfd_command_select_screen(editor, 0);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], ==, 0x8000);
    for (int i = 0; i < 4; i++)
        g_assert_cmpint(vfd_layout_screen(vfd_editor_get_layout(editor), i)->timing.duration, ==,
                        70);

    vfd_command_bind_symbol(editor, "volume", "cpu");
    vfd_command_set_meter(editor, VFD_SYMBOL_VOLUME, 3);
    g_assert_null(vfd_screen_get_binding(vfd_editor_get_screen(editor), "volume"));
    for (int i = 0; i < 8; i++)
        vfd_editor_undo(editor);
    g_assert_true(vfd_layout_equal(vfd_editor_get_layout(editor), three));
}

static void note_property(GString *names, const GParamSpec *property)
{
    g_string_append_printf(names, "%s ", property->name);
}

static void assert_announced(GString *names, const char *expected)
{
    g_assert_cmpstr(names->str, ==, expected);
    g_string_truncate(names, 0);
}

static void test_only_changed_properties_are_announced(void)
{
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(VfdEditor) blank = vfd_editor_new(vfd_model_default());
    g_signal_connect_swapped(blank, "notify", G_CALLBACK(note_property), names);
    g_signal_connect_swapped(vfd_editor_get_selection(blank), "notify", G_CALLBACK(note_property),
                             names);
    vfd_command_select_layer(blank, 0);
    assert_announced(names, "layers ");
    vfd_command_set_marquee(blank, (VfdRect){0, 0, 4, 4});
    assert_announced(names, "layers marquee ");
    vfd_command_add_screen(blank);
    assert_announced(names, "screen screens marquee layout can-undo ");
    vfd_editor_undo(blank);
    assert_announced(names, "screen screens layout can-undo can-redo ");
    vfd_glyph_editor_open_user_glyph(blank, 0);
    assert_announced(names, "surface ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editor/shapes-and-selection", test_shapes_and_selection);
    g_test_add_func("/editor/layers", test_layers);
    g_test_add_func("/editor/list-models", test_list_models);
    g_test_add_func("/editor/editing-screens", test_editing_screens);
    g_test_add_func("/editor/only-changed-properties-are-announced",
                    test_only_changed_properties_are_announced);
    return g_test_run();
}
