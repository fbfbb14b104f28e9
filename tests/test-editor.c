#include "edit/editor.h"

static VfdPoint random_point(GRand *random)
{
    return (VfdPoint){g_rand_int_range(random, -4, 40), g_rand_int_range(random, -2, 18)};
}

static void edit_at_random(VfdEditor *editor, GRand *random)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    const int number = g_rand_int_range(random, 0, 3);
    switch (g_rand_int_range(random, 0, 14)) {
    case 0:
        vfd_editor_add_text(editor, "Text");
        break;
    case 1:
        vfd_editor_delete_layer(editor);
        break;
    case 2:
        (number == 0 ? vfd_editor_clear : vfd_editor_invert)(editor);
        break;
    case 3:
        vfd_editor_cycle_symbol(editor, 10 + number);
        break;
    case 4:
        vfd_editor_set_meter(editor, VFD_SYMBOL_VOLUME, number);
        break;
    case 5:
        vfd_editor_set_brightness(editor, number);
        break;
    case 6:
        if (layer != NULL)
            vfd_editor_set_text(editor, &(VfdText){&"abc"[number], "5x7", number});
        break;
    case 7:
        (number == 0 ? vfd_editor_redo : vfd_editor_undo)(editor);
        break;
    default: /* left unreleased, so that the next edit comes mid-stroke */
        vfd_editor_press(editor, number, random_point(random));
        vfd_editor_drag(editor, random_point(random));
    }
}

static void test_undo_is_exact(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(140);
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    for (int i = 0; i < 1000; i++)
        edit_at_random(editor, random);
    vfd_editor_add_text(editor, "Last");
    const VfdFrame last = *vfd_editor_get_frame(editor);

    while (vfd_editor_can_undo(editor))
        vfd_editor_undo(editor);
    g_assert_false(vfd_editor_is_modified(editor));
    while (vfd_editor_can_redo(editor))
        vfd_editor_redo(editor);
    g_assert_true(vfd_frame_equal(vfd_editor_get_frame(editor), &last));
}

static void test_tools_act_on_what_shows(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(96);
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    for (int i = 0; i < 1000; i++) {
        edit_at_random(editor, random);
        const VfdPoint point = random_point(random);
        VfdFrame expected = *vfd_editor_get_frame(editor);
        vfd_frame_set_dot(&expected, point.x, point.y, i % 2);
        vfd_editor_press(editor, i % 2 ? VFD_TOOL_PENCIL : VFD_TOOL_ERASER, point);
        g_assert_true(vfd_frame_equal(vfd_editor_get_frame(editor), &expected));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editor/undo-is-exact", test_undo_is_exact);
    g_test_add_func("/editor/tools-act-on-what-shows", test_tools_act_on_what_shows);
    return g_test_run();
}
