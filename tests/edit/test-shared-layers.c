/* Editing shared layers, conditions and what shows samples. */

#include "compose/compose.h"
#include "edit/commands/arrange.h"
#include "edit/commands/clipboard.h"
#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/playing.h"
#include "edit/commands/screen-settings.h"
#include "edit/commands/screens.h"
#include "edit/commands/select.h"
#include "edit/editor.h"
#include "edit/tools/tool.h"
#include "edit/view.h"
#include "layers/text.h"
#include "support/harness.h"
#include "support/layouts.h"

#define TEXT(content, more) "{'type':'text','text':'" content "'" more "}"
#define TWO_SCREENS "{'layers':[" TEXT("A", "") "," TEXT("B", ",'x':12") "]},{'layers':[]}"
#define SHARED "'layers':[" TEXT("S", ",'x':60") "],"

static VfdEditor *editor;
static char refusal[256];

static void on_refused(VfdEditor *source, const char *sentence)
{
    g_strlcpy(refusal, sentence, sizeof refusal);
}

static void start(const char *screens, const char *more)
{
    g_autoptr(VfdLayout) layout = layout_from(screens, more);
    g_clear_object(&editor);
    editor = vfd_editor_new(vfd_model_default());
    vfd_editor_load(editor, layout);
    g_signal_connect(editor, "notice", G_CALLBACK(on_refused), NULL);
    refusal[0] = '\0';
}

static void list_layers(GString *list, const GPtrArray *layers)
{
    for (guint i = 0; i < layers->len; i++) {
        g_autofree char *title = vfd_layer_title(layers->pdata[i]);
        g_string_append_c(list, *title);
    }
}

/* The initials of each screen's layers and then of the shared ones, as in "AB,,S". */
static void assert_layers(const char *expected)
{
    const VfdLayout *layout = vfd_editor_get_layout(editor);
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        list_layers(list, vfd_layout_screen(layout, i)->layers);
        g_string_append_c(list, ',');
    }
    list_layers(list, layout->shared_layers);
    g_assert_cmpstr(list->str, ==, expected);
}

static const VfdLayer *get_shared(int index)
{
    return vfd_editor_get_layout(editor)->shared_layers->pdata[index];
}

static void test_sharing_and_editing_elsewhere(void)
{
    start(TWO_SCREENS, "");
    vfd_command_select_layer(editor, 0);
    vfd_command_toggle_shared(editor);
    assert_layers("B,,A");
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->content, ==, "A");
    g_assert_cmpint(vfd_index_set_last(vfd_editor_get_selected_layers(editor)), ==, 1);

    vfd_command_select_screen(editor, 1);
    vfd_command_select_layer(editor, 0);
    vfd_command_nudge(editor, (VfdPoint){5, 0});
    g_assert_cmpint(get_shared(0)->at.x, ==, 5);
    vfd_command_toggle_shared(editor);
    assert_layers("B,A,");
    for (int i = 0; i < 3; i++)
        vfd_editor_undo(editor);
    assert_layers("AB,,");
    g_assert_false(vfd_editor_can_undo(editor));
}

static void test_a_screen_can_leave_them_out(void)
{
    start(TWO_SCREENS, SHARED);
    vfd_command_set_shows_shared_layers(editor, FALSE);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[61], ==, 0);
    vfd_command_delete_layers(editor);
    assert_layers("A,,S");
    vfd_command_toggle_shared(editor);
    assert_layers(",,AS");
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[61], !=, 0);
}

static void test_they_stay_on_top(void)
{
    start(TWO_SCREENS, SHARED);
    vfd_command_add_text(editor, "C");
    assert_layers("ABC,,S");
    vfd_command_raise_layers(editor);
    assert_matches(refusal, "*stay above*");
    g_assert_cmpstr(vfd_layer_get_text(vfd_editor_get_layer(editor))->content, ==, "C");
    vfd_command_select_layer(editor, 0);
    vfd_command_restack_layers(editor, VFD_MAX_LAYERS);
    assert_layers("BCA,,S");
}

static void test_they_change_only_when_chosen(void)
{
    start(TWO_SCREENS, SHARED);
    g_autoptr(VfdLayer) before = vfd_layer_copy(get_shared(0));
    vfd_command_transform(editor, VFD_TRANSFORM_FLIP_HORIZONTAL);
    vfd_tool_press(editor, (VfdBrush){&vfd_eraser_tool}, (VfdPoint){61, 0});
    assert_matches(refusal, "“S” shows on all screens*");
    vfd_command_set_marquee(editor, vfd_model_area(vfd_model_default()));
    vfd_command_nudge(editor, (VfdPoint){1, 0});
    vfd_editor_cancel(editor);
    vfd_command_clear(editor);
    assert_layers("D,,S");
    g_assert_true(vfd_layer_equal(get_shared(0), before));

    vfd_command_select_layer(editor, 1);
    vfd_tool_press(editor, (VfdBrush){&vfd_eraser_tool}, (VfdPoint){61, 0});
    vfd_editor_release(editor);
    assert_layers("D,,SE");
}

static void test_pasted_screens_keep_their_look(void)
{
    start(TWO_SCREENS, SHARED);
    g_auto(VfdClip) clip = vfd_command_copy_screens(editor);
    vfd_command_insert_screens(editor, clip.layout);
    assert_layers("AB,AB,,S");
    start("{'layers':[" TEXT("X", "") "]}", "");
    vfd_command_insert_screens(editor, clip.layout);
    assert_layers("X,ABS,");

    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(vfd_model_default());
    vfd_editor_load(editor, blank);
    vfd_command_insert_screens(editor, clip.layout);
    assert_layers("AB,S");
}

static void test_a_selected_layer_shows_despite_its_condition(void)
{
    start("{'layers':[" TEXT("A", ",'when':'a'") "]}", "");
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], ==, 0);
    g_assert_cmpint(vfd_view_pick(editor, (VfdPoint){1, 1}), ==, -1);
    vfd_command_select_layer(editor, 0);
    g_assert_cmphex(vfd_editor_get_frame(editor)->columns[0], !=, 0);
    g_assert_cmphex(vfd_view_compose_real_frame(editor).columns[0], ==, 0);
}

static void test_a_condition_that_could_not_be_opened_is_refused(void)
{
    start(TWO_SCREENS, "");
    g_autoptr(VfdCondition) condition = vfd_condition_new(
        (VfdComparison[]){{VFD_COMPARISON_ON, "a"}, {VFD_COMPARISON_ON, "not"}}, 2, VFD_JOIN_OR, 0);
    vfd_command_set_screen_condition(editor, condition, FALSE);
    assert_matches(refusal, "*a field named “not”*");
    g_assert_false(vfd_editor_can_undo(editor));
}

static void test_new_screens_wait_for_text(void)
{
    start(TWO_SCREENS, "");
    vfd_command_add_screen(editor);
    g_assert_true(vfd_editor_get_screen(editor)->timing.waits_for_text);
    g_assert_false(vfd_layout_screen(vfd_editor_get_layout(editor), 0)->timing.waits_for_text);
}

static void test_samples_do_not_become_dots(void)
{
    g_autoptr(VfdSamples) samples = vfd_samples_new();
    vfd_samples_choose(samples, "title", "Mine", 0);
    VfdComposeContext context = vfd_compose_context_new(instant_at(9, 0, 0), NULL);
    context.samples = samples;
    start("{'layers':[" TEXT("{title}", "") "]}", "");
    vfd_editor_set_context(editor, context);
    const VfdFrame sample = frame_of_text("Mine", 0);
    const VfdFrame dash = frame_of_text("-", 0);
    g_assert_true(same_dots(vfd_editor_get_frame(editor), &sample));

    g_autoptr(VfdBitmap) dash_dots = vfd_frame_to_bitmap(&dash);
    g_auto(VfdClip) layers = vfd_command_copy_layers(editor);
    g_auto(VfdClip) screens = vfd_command_copy_screens(editor);
    g_assert_true(vfd_bitmap_equal(layers.picture, dash_dots));
    g_assert_true(vfd_bitmap_equal(screens.picture, dash_dots));
    vfd_command_turn_into_pixels(editor);
    g_assert_true(same_dots(vfd_editor_get_frame(editor), &dash));
    assert_matches(refusal, "Samples are only for designing*");
    g_clear_object(&editor);
}

static void test_brightness_goes_to_the_selected_screens(void)
{
    start("{},{},{}", "");
    const VfdIndexSet two = vfd_index_set_range(0, 1);
    vfd_command_select_screens(editor, &two, 0);
    vfd_command_set_brightness(editor, 1);
    vfd_command_set_clock(editor, (VfdClock){VFD_CLOCK_BIG, TRUE});
    const VfdLayout *layout = vfd_editor_get_layout(editor);
    g_assert_cmpint(vfd_layout_screen(layout, 1)->brightness, ==, 50);
    g_assert_true(
        vfd_clock_equal(vfd_layout_screen(layout, 1)->clock, (VfdClock){VFD_CLOCK_OFF, TRUE}));
    g_assert_cmpint(vfd_layout_screen(layout, 2)->brightness, ==, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shared-layers/sharing-and-editing-elsewhere",
                    test_sharing_and_editing_elsewhere);
    g_test_add_func("/shared-layers/a-screen-can-leave-them-out", test_a_screen_can_leave_them_out);
    g_test_add_func("/shared-layers/they-stay-on-top", test_they_stay_on_top);
    g_test_add_func("/shared-layers/they-change-only-when-chosen",
                    test_they_change_only_when_chosen);
    g_test_add_func("/shared-layers/pasted-screens-keep-their-look",
                    test_pasted_screens_keep_their_look);
    g_test_add_func("/shared-layers/a-selected-layer-shows-despite-its-condition",
                    test_a_selected_layer_shows_despite_its_condition);
    g_test_add_func("/shared-layers/a-condition-that-could-not-be-opened-is-refused",
                    test_a_condition_that_could_not_be_opened_is_refused);
    g_test_add_func("/shared-layers/new-screens-wait-for-text", test_new_screens_wait_for_text);
    g_test_add_func("/shared-layers/samples-do-not-become-dots", test_samples_do_not_become_dots);
    g_test_add_func("/shared-layers/brightness-goes-to-the-selected-screens",
                    test_brightness_goes_to_the_selected_screens);
    return g_test_run();
}
