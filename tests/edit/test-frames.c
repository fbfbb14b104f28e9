/* Animated layers: how they play, how they are edited, and GIFs of them. */

#include "edit/commands/animation.h"
#include "edit/commands/arrange.h"
#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/select.h"
#include "edit/editor.h"
#include "edit/tools/tool.h"
#include "formats/animation.h"
#include "layers/animation.h"
#include "layout/layout-file.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

#define FRAMES                                                                                     \
    "'frames':[{'dots':['#']},{'duration':300,'x':1,'dots':['##']},{'x':2,'dots':['###']}]"
#define ANIMATED(type) "{'layers':[{'type':'" type "','x':10," FRAMES "}]}"

static VfdEditor *editor;
static char refusal[256];

static void on_refused(VfdEditor *source, const char *sentence)
{
    g_strlcpy(refusal, sentence, sizeof refusal);
}

static void start(const char *screens)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, "");
    g_clear_object(&editor);
    editor = vfd_editor_new(vfd_model_default());
    vfd_editor_load(editor, layout);
    vfd_command_select_layer(editor, 0);
    g_signal_connect(editor, "notice", G_CALLBACK(on_refused), NULL);
}

/* Each frame as the column where it begins and its dots, after saving and reopening. */
static void assert_frames(const char *expected)
{
    g_autoptr(GBytes) file = vfd_layout_to_bytes(vfd_editor_get_layout(editor), NULL);
    g_autoptr(VfdLayout) reopened = vfd_layout_from_bytes(file, NULL);
    g_assert_true(vfd_layout_equal(reopened, vfd_editor_get_layout(editor)));
    const VfdLayer *layer = vfd_screen_layer(vfd_layout_screen(reopened, 0), 0);
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        const VfdPatch patch = vfd_animation_get(layer, i).patch;
        g_autofree char *ink = draw_ink(patch.dots);
        if (*ink != '\0')
            g_string_append_printf(list, "%d%s", vfd_patch_ink(&patch).x, ink);
        g_string_append_c(list, ';');
    }
    g_assert_cmpstr(list->str, ==, expected);
}

static void draw_dot(int x, int y)
{
    vfd_tool_press(editor, (VfdBrush){&vfd_pencil_tool}, (VfdPoint){x, y});
    vfd_editor_release(editor);
}

static void test_playing(void)
{
    static const struct {
        int position, wait; /* milliseconds */
        const char *ink;
    } moments[] = {{0, 100, "#"},     {99, 1, "#"},    {100, 300, "##"},
                   {400, 100, "###"}, {500, 100, "#"}, {60650, 250, "##"}};
    g_autoptr(VfdLayout) layout = layout_from(ANIMATED("pixels"), "");
    for (gsize i = 0; i < G_N_ELEMENTS(moments); i++) {
        gint64 wait = 0;
        const VfdFrame frame =
            frame_at(layout, moments[i].position * G_TIME_SPAN_MILLISECOND, &wait);
        assert_frame_ink(&frame, moments[i].ink);
        g_assert_cmpint(wait, ==, moments[i].wait * G_TIME_SPAN_MILLISECOND);
    }
}

static void test_faults(void)
{
    static const char *const faults[][2] = {
        {"'pixels','frames':[]", "*frames*at least one*"},
        {"'pixels','dots':['#']," FRAMES, "*belong in each frame*"},
        {"'pixels','frames':[{}]", "*frames?0?*dots*"},
        {"'picture','frames':[{'dots':[],'duration':0}]", "*frames?0?*duration*"},
        {"'text','text':'a'," FRAMES, "*frames*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *screen = g_strdup_printf("{'layers':[{'type':%s}]}", faults[i][0]);
        g_autofree char *text = layout_text(screen, "");
        g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
        g_autoptr(GError) error = NULL;
        g_assert_null(vfd_layout_from_bytes(bytes, &error));
        assert_matches(error->message, faults[i][1]);
    }
}

static void test_drawing_frames(void)
{
    start("{'layers':[{'type':'pixels','dots':['#']}]}");
    vfd_command_duplicate_frame(editor);
    draw_dot(1, 0);
    vfd_command_add_frame(editor);
    assert_frames("0#;0##;;");
    draw_dot(5, 0);
    assert_frame_ink(vfd_editor_get_frame(editor), "#");
    vfd_command_move_frame(editor, -1);
    assert_frames("0#;5#;0##;");
    vfd_command_delete_frame(editor);
    assert_frames("0#;0##;");
    vfd_command_delete_frame(editor);
    g_assert_null(vfd_editor_get_layer(editor)->animation);
    vfd_editor_undo(editor);
    vfd_editor_undo(editor);
    assert_frames("0#;5#;0##;");
    g_assert_cmpint(vfd_editor_get_layer(editor)->animation_index, ==, 1);
}

static void test_choosing_a_frame_is_no_edit(void)
{
    start(ANIMATED("pixels"));
    vfd_command_select_frame(editor, 2);
    assert_frame_ink(vfd_editor_get_frame(editor), "###");
    g_assert_false(vfd_editor_can_undo(editor));
}

static void test_commands_act_on_all_frames(void)
{
    static const char *const screens[] = {ANIMATED("pixels"), ANIMATED("picture")};
    for (gsize i = 0; i < G_N_ELEMENTS(screens); i++) {
        start(screens[i]);
        g_object_set(vfd_editor_get_selection(editor), "all-frames", TRUE, NULL);
        vfd_command_select_frame(editor, 1);
        vfd_command_nudge(editor, (VfdPoint){5, 0});
        assert_frames("15#;16##;17###;");
        vfd_command_transform(editor, VFD_TRANSFORM_FLIP_HORIZONTAL);
        const VfdFrame first = frame_at(vfd_editor_get_layout(editor), 0, NULL);
        g_assert_cmphex(first.columns[18], ==, 0x8000); /* flipped about the frame that shows */
        const VfdFrame last = frame_at(vfd_editor_get_layout(editor), 450000, NULL);
        g_assert_cmphex(last.columns[14], ==, 0x8000);
        g_assert_cmphex(last.columns[17], ==, 0);
    }
}

static void test_commands_act_on_one_frame(void)
{
    start(ANIMATED("pixels"));
    vfd_command_select_frame(editor, 2);
    vfd_command_transform(editor, VFD_TRANSFORM_TURN_RIGHT);
    assert_frames("10#;11##;13#/#/#;");
    vfd_command_select_frame(editor, 1);
    vfd_command_shift(editor, (VfdPoint){1, 0});
    assert_frames("10#;12##;13#/#/#;");

    start(ANIMATED("picture"));
    vfd_command_transform(editor, VFD_TRANSFORM_TURN_RIGHT);
    assert_matches(refusal, "*turn it into pixels*");
    vfd_editor_undo(editor);
    vfd_command_turn_into_pixels(editor);
    assert_frames("10#;11##;12###;");
}

static void test_speed(void)
{
    start(ANIMATED("pixels"));
    g_assert_cmpfloat_with_epsilon(vfd_animation_get_rate(vfd_editor_get_layer(editor)), 6, 1e-9);
    vfd_command_set_frame_rate(editor, 12);
    g_assert_cmpint(vfd_animation_get(vfd_editor_get_layer(editor), 0).duration, ==, 50);
    g_assert_cmpint(vfd_animation_get(vfd_editor_get_layer(editor), 1).duration, ==, 150);
}

static void test_limit(void)
{
    start(ANIMATED("pixels"));
    for (int i = 0; i < 254; i++)
        vfd_command_add_frame(editor);
    g_assert_cmpint(vfd_animation_length(vfd_editor_get_layer(editor)), ==, 256);
    g_assert_cmpstr(refusal, ==, "A layer holds at most 256 frames.");
}

static void test_gif_out_and_in(void)
{
    g_autofree char *text =
        layout_text("{'duration':500,'layers':[{'type':'pixels'," FRAMES "}]}", "");
    write_home_file("in.vfd", text);
    vfdctl("convert in.vfd out.gif", 0, "");
    g_autofree char *path = home_path("out.gif");
    g_autoptr(GPtrArray) pictures = vfd_pictures_load(path, (VfdRect){0, 0, 96, 16}, NULL);
    start("{}");
    vfd_command_add_layer(
        editor, vfd_pictures_to_layer(pictures, &(VfdPictureOptions)VFD_PICTURE_OPTIONS_INIT));
    assert_frames("0#;1##;2###;");
    g_assert_cmpint(vfd_animation_get(vfd_editor_get_layer(editor), 1).duration, ==, 300);
}

/* A screen that is alone never ends, so a GIF that loops must hold whole turns of the animation. */
static void test_gif_has_whole_turns(void)
{
    g_autofree char *text =
        layout_text("{'duration':200,'layers':[{'type':'pixels'," FRAMES "}]}", "");
    write_home_file("in.vfd", text);
    vfdctl("convert in.vfd out.gif", 0, "");
    g_autofree char *path = home_path("out.gif");
    g_autoptr(GPtrArray) pictures = vfd_pictures_load(path, (VfdRect){0, 0, 96, 16}, NULL);
    g_assert_cmpuint(pictures->len, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frames/playing", test_playing);
    g_test_add_func("/frames/faults", test_faults);
    g_test_add_func("/frames/drawing-frames", test_drawing_frames);
    g_test_add_func("/frames/choosing-a-frame-is-no-edit", test_choosing_a_frame_is_no_edit);
    g_test_add_func("/frames/commands-act-on-all-frames", test_commands_act_on_all_frames);
    g_test_add_func("/frames/speed", test_speed);
    g_test_add_func("/frames/limit", test_limit);
    g_test_add_func("/frames/gif-out-and-in", test_gif_out_and_in);
    g_test_add_func("/frames/gif-has-whole-turns", test_gif_has_whole_turns);
    g_test_add_func("/frames/commands-act-on-one-frame", test_commands_act_on_one_frame);
    return g_test_run();
}
