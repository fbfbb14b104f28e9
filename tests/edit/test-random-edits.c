/* Seeded sequences of commands, and what must hold after every one of them. */

#include "compose/compose.h"
#include "edit/commands/animation.h"
#include "edit/commands/arrange.h"
#include "edit/commands/clipboard.h"
#include "edit/commands/fonts.h"
#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/playing.h"
#include "edit/commands/screen-settings.h"
#include "edit/commands/screens.h"
#include "edit/commands/select.h"
#include "edit/glyph-editor.h"
#include "edit/tools/tool.h"
#include "layout/layout-file.h"
#include "support/layouts.h"

/* Each layer is named after its kind, and copies keep the name. */
#define SCREEN                                                                                     \
    "{'layers':[{'type':'pixels','dots':['####','#..#']},"                                         \
    "{'type':'text','name':'text','x':6,'text':'{time}'},"                                         \
    "{'type':'text','name':'text','x':6,'y':8,'text':'Hi'},"                                       \
    "{'type':'bar','name':'bar','x':24,'y':9,'width':9,'height':5,'field':'a','outline':true},"    \
    "{'type':'graph','name':'graph','x':36,'width':9,'height':7,'field':'a','outline':true},"      \
    "{'type':'picture','name':'picture','x':36,'y':9,'dots':['#.#','.#.']},"                       \
    "{'type':'text','name':'text','x':50,'text':'Lock','locked':true}]}"

typedef struct {
    VfdEditor *editor;
    GRand *random;
} Run;

static int roll(const Run *run, int count)
{
    return g_rand_int_range(run->random, 0, count);
}

static VfdPoint roll_point(const Run *run)
{
    const int x = roll(run, 64) - 4;
    return (VfdPoint){x, roll(run, 20) - 2};
}

static int count_layers(const Run *run)
{
    return vfd_screen_layer_count(vfd_editor_get_screen(run->editor));
}

/* The gesture is left unreleased, so that the next command comes in the middle of it. */
static void drag(const Run *run, VfdBrush brush)
{
    vfd_tool_press(run->editor, brush, roll_point(run));
    for (int i = roll(run, 3); i > 0; i--) {
        const VfdPoint point = roll_point(run);
        vfd_tool_drag(run->editor, point, roll(run, 4));
    }
}

static void select_something(const Run *run)
{
    VfdIndexSet some = {0};
    for (int i = 0; i < count_layers(run); i++)
        vfd_index_set_put(&some, i, roll(run, 3) == 0);
    static void (*const commands[])(VfdEditor *) = {vfd_editor_cancel, vfd_command_select_all};
    if (roll(run, 2) == 0)
        commands[roll(run, 2)](run->editor);
    else if (roll(run, 2) == 0)
        vfd_command_select_layers(run->editor, &some);
    else
        vfd_command_select_layer(run->editor, roll(run, count_layers(run) + 1) - 1);
}

static void arrange(const Run *run)
{
    static const VfdEdges handles[] = {0, 0, VFD_EDGE_LEFT, VFD_EDGE_RIGHT | VFD_EDGE_BOTTOM};
    const int number = roll(run, 3);
    const VfdPoint by = {number - 1, roll(run, 3) - 1};
    switch (roll(run, 10)) {
    case 0:
        vfd_command_transform(run->editor, roll(run, VFD_TRANSFORM_TURN_LEFT + 1));
        break;
    case 1:
        vfd_command_shift(run->editor, by);
        break;
    case 2:
        vfd_command_nudge(run->editor, by);
        break;
    case 3:
        vfd_command_align_layers(run->editor, number, by.y > 0);
        break;
    case 4:
        vfd_command_distribute_layers(run->editor, by.y > 0);
        break;
    case 5:
        (number == 0 ? vfd_command_raise_layers : vfd_command_lower_layers)(run->editor);
        break;
    case 6:
        vfd_command_set_selection_bounds(run->editor, (VfdRect){by.x, by.y, roll(run, 40), 5});
        break;
    case 7:
        drag(run, (VfdBrush){&vfd_marquee_tool});
        break;
    default:
        drag(run,
             (VfdBrush){&vfd_move_tool, .extends = number == 0, .handle = handles[roll(run, 4)]});
    }
}

static void remove_something(const Run *run)
{
    if (count_layers(run) > 7)
        (roll(run, 4) == 0 ? vfd_command_clear : vfd_command_delete_layers)(run->editor);
}

static void copy_something(const Run *run)
{
    g_auto(VfdClip) clip = vfd_command_copy_layers(run->editor);
    if (roll(run, 2) == 0)
        vfd_command_duplicate_layers(run->editor);
    else if (clip.layout != NULL)
        vfd_command_paste_layers(run->editor, clip.layout);
}

static void invert(const Run *run)
{
    vfd_command_invert(run->editor);
}

static void paint(const Run *run)
{
    static const char *const names[] = {"pencil", "eraser", "line", "rectangle", "ellipse", "fill"};
    const VfdTool *tool = vfd_tool_find(names[roll(run, G_N_ELEMENTS(names))]);
    const int options = roll(run, 8);
    drag(run, (VfdBrush){tool, .erases = options & 1, .filled = (options & 2) != 0,
                         .mirrors_horizontally = (options & 4) != 0, .size = roll(run, 4)});
}

static void add_bar(VfdEditor *editor)
{
    vfd_command_add_kind(editor, vfd_layer_kind_find("bar"));
}

static void add_spectrum(VfdEditor *editor)
{
    vfd_command_add_kind(editor, vfd_layer_kind_find("spectrum"));
}

static void toggle_shared_layers(VfdEditor *editor)
{
    vfd_command_set_shows_shared_layers(editor, vfd_editor_get_screen(editor)->hides_shared_layers);
}

static void toggle_condition(VfdEditor *editor)
{
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    g_autoptr(VfdCondition) rule = condition_from("sky = \"rain or snow\" or not playing");
    g_autoptr(VfdCondition) condition = vfd_condition_with_hold(rule, 1500);
    if (layer != NULL)
        vfd_command_set_layer_condition(editor, layer->condition == NULL ? condition : NULL);
}

static void go_to_first_screen(VfdEditor *editor)
{
    vfd_command_select_screen(editor, 0);
}

static void change_settings(const Run *run)
{
    static void (*const commands[])(VfdEditor *) = {
        vfd_editor_undo,
        vfd_editor_redo,
        vfd_command_add_drawing,
        add_bar,
        vfd_command_toggle_hidden,
        vfd_command_toggle_locked,
        vfd_command_duplicate_screens,
        vfd_command_delete_screens,
        vfd_command_toggle_shared,
        vfd_command_toggle_shared,
        add_spectrum,
        toggle_shared_layers,
        toggle_condition,
        go_to_first_screen,
    };
    const int number = roll(run, 3);
    if (roll(run, 2) == 0)
        commands[roll(run, G_N_ELEMENTS(commands))](run->editor);
    else if (number == 0)
        vfd_command_set_brightness(run->editor, roll(run, 3));
    else if (number == 1)
        vfd_command_set_blend(run->editor, roll(run, VFD_BLEND_INVERT + 1));
    else
        vfd_command_add_text(run->editor, "{date}");
}

typedef enum {
    ADDS_DOTS = 1 << 0,    /* to drawings */
    ADDS_MASKS = 1 << 1,   /* drawings that erase or invert, wherever they are */
    SWAPS_SCREEN = 1 << 2, /* or unlocks, so that nothing can be compared */
} Licence;

typedef struct {
    void (*run)(const Run *run);
    Licence licence;
} Command;

static const Command commands[] = {
    {select_something},
    {select_something},
    {arrange},
    {arrange},
    {arrange},
    {remove_something},
    {copy_something, ADDS_DOTS | ADDS_MASKS},
    {invert, ADDS_DOTS | ADDS_MASKS},
    {paint, ADDS_DOTS},
    {change_settings, SWAPS_SCREEN},
};

static int count_dots_within(const VfdLayer *drawing, VfdRect area)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            count += vfd_patch_get(&(VfdPatch){drawing->at, drawing->dots}, (VfdPoint){x, y});
    }
    return count;
}

static int count_drawn_dots(const VfdScreen *screen)
{
    int count = 0;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (vfd_layer_is_drawing(layer))
            count += count_dots_within(layer, vfd_patch_ink(&(VfdPatch){layer->at, layer->dots}));
    }
    return count;
}

/* The dots of erasing drawings that lie over live layers which light. */
static int count_masked_dots(const VfdScreen *screen, VfdComposeContext context)
{
    int count = 0;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *live = vfd_screen_layer(screen, i);
        if (!vfd_layer_is_live(live) || live->hidden || live->blend != VFD_BLEND_LIGHT)
            continue;
        for (int j = i + 1; j < vfd_screen_layer_count(screen); j++) {
            const VfdLayer *mask = vfd_screen_layer(screen, j);
            if (vfd_layer_is_drawing(mask) && mask->blend == VFD_BLEND_ERASE)
                count += count_dots_within(mask, vfd_layer_get_bounds(live, &context));
        }
    }
    return count;
}

static void assert_kinds(const VfdScreen *screen)
{
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (*layer->name != '\0')
            g_assert_cmpstr(layer->kind->name, ==, layer->name);
    }
}

static int count_locked_copies(const VfdScreen *screen, const VfdLayer *layer)
{
    int count = 0;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++)
        count += layer->locked && vfd_layer_equal(vfd_screen_layer(screen, i), layer);
    return count;
}

/* The editor's screen is the layout's, with the shared layers on top. */
static void assert_agrees_with_layout(const VfdEditor *editor)
{
    const VfdLayout *layout = vfd_editor_get_layout(editor);
    const VfdScreen *edited = vfd_editor_get_screen(editor);
    const GPtrArray *own = vfd_layout_screen(layout, vfd_editor_get_screen_index(editor))->layers;
    g_assert_cmpuint(edited->layers->len, ==,
                     own->len + (edited->hides_shared_layers ? 0 : layout->shared_layers->len));
    for (guint i = 0; i < edited->layers->len; i++) {
        const VfdLayer *layer = edited->layers->pdata[i];
        g_assert_true(layer ==
                      (i < own->len ? own->pdata[i] : layout->shared_layers->pdata[i - own->len]));
        g_assert_cmpint(layer->is_shared, ==, i >= own->len);
    }
    g_assert_cmpint(vfd_editor_get_layer_index(editor), <, (int)edited->layers->len);
    g_assert_cmpint(vfd_index_set_last(vfd_editor_get_selected_layers(editor)), <,
                    (int)edited->layers->len);
}

static void run_and_check(const Run *run, const Command *command)
{
    VfdEditor *editor = run->editor;
    if (command->run == select_something)
        vfd_editor_release(editor); /* or else cancelling would bring back what it has erased */
    g_autoptr(VfdScreen) before = vfd_screen_ref((VfdScreen *)vfd_editor_get_screen(editor));
    const VfdLayer *current = vfd_editor_get_layer(editor);
    const gboolean shapes_a_mask =
        vfd_layer_is_drawing(current) && current->blend != VFD_BLEND_LIGHT;
    const gboolean has_marquee = !vfd_rect_is_empty(vfd_editor_get_marquee(editor));
    command->run(run);

    const VfdScreen *after = vfd_editor_get_screen(editor);
    const VfdComposeContext context = vfd_editor_get_context(editor);
    assert_kinds(after);
    assert_agrees_with_layout(editor);
    if (command->licence == SWAPS_SCREEN)
        return;
    for (int i = 0; i < vfd_screen_layer_count(before); i++)
        g_assert_cmpint(count_locked_copies(after, vfd_screen_layer(before, i)), ==,
                        count_locked_copies(before, vfd_screen_layer(before, i)));
    if ((command->licence & ADDS_DOTS) == 0 && command->run != remove_something)
        g_assert_cmpint(vfd_screen_layer_count(after), ==, vfd_screen_layer_count(before));
    /* A marquee that moves on uncovers the dots that it had come to lie on. */
    if ((command->licence & ADDS_DOTS) == 0 && !has_marquee)
        g_assert_cmpint(count_drawn_dots(after), <=, count_drawn_dots(before));
    if (command->run == paint && !shapes_a_mask)
        g_assert_cmpint(count_masked_dots(after, context), <=, count_masked_dots(before, context));
}

static void run_checked_command(const Run *run)
{
    run_and_check(run, &commands[roll(run, G_N_ELEMENTS(commands))]);
}

static void change_frames(const Run *run)
{
    static void (*const changes[])(VfdEditor *) = {
        vfd_command_add_frame, vfd_command_duplicate_frame, vfd_command_duplicate_frame,
        vfd_command_delete_frame};
    const int number = roll(run, 4);
    if (number == 0)
        vfd_command_select_frame(run->editor, roll(run, 3));
    else if (number == 1)
        vfd_command_move_frame(run->editor, 2 * roll(run, 2) - 1);
    else
        changes[roll(run, G_N_ELEMENTS(changes))](run->editor);
}

static void change_fonts(const Run *run)
{
    VfdEditor *editor = run->editor;
    const int number = roll(run, 6);
    if (vfd_editor_get_model(editor)->kind != VFD_DISPLAY_DOTS && number < 3)
        vfd_glyph_editor_open_user_glyph(editor, number);
    else if (number == 0 && vfd_glyph_editor_get_font(editor) == NULL)
        vfd_command_add_blank_font(editor);
    else if (number < 3 && vfd_glyph_editor_get_font(editor) == NULL)
        vfd_command_edit_letter(editor, 'H');
    else if (number == 3 || vfd_glyph_editor_get_font(editor) == NULL)
        vfd_editor_close_surface(editor);
    else if (number == 0)
        vfd_glyph_editor_set_font_rows(editor, 1 + roll(run, 20), 2);
    else if (number == 1)
        vfd_glyph_editor_set_advance(editor, roll(run, 30));
    else if (number == 2)
        vfd_glyph_editor_add_glyphs(editor, "i₿");
    else
        (number == 4 ? vfd_glyph_editor_delete_glyph : vfd_glyph_editor_delete_font)(editor);
}

static void run_any_command(const Run *run)
{
    const int number = roll(run, 6);
    if (number < 2)
        (number == 0 ? change_frames : change_fonts)(run);
    else
        commands[roll(run, G_N_ELEMENTS(commands))].run(run);
    if (!vfd_glyph_editor_is_open(run->editor))
        assert_agrees_with_layout(run->editor);
}

static GBytes *save(const Run *run)
{
    return vfd_layout_to_bytes(vfd_editor_get_layout(run->editor), NULL);
}

static void assert_saved_as(const Run *run, GBytes *expected)
{
    g_autoptr(GBytes) actual = save(run);
    g_assert_true(g_bytes_equal(actual, expected));
}

static void run_sequence(const char *model, guint32 seed, void (*step)(const Run *run))
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_find(model));
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(VfdLayout) start = layout_from(SCREEN, "");
    const Run run = {editor, random};
    vfd_editor_load(editor, start);
    g_autoptr(GBytes) first = save(&run);
    for (int i = 0; i < 60; i++)
        step(&run);
    vfd_command_add_screen(editor); /* so that nothing is left to redo */

    g_autoptr(GBytes) last = save(&run);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) reopened = vfd_layout_from_bytes(last, &error);
    g_assert_no_error(error);
    g_assert_true(vfd_layout_equal(reopened, vfd_editor_get_layout(editor)));

    while (vfd_editor_can_undo(editor))
        vfd_editor_undo(editor);
    assert_saved_as(&run, first);
    while (vfd_editor_can_redo(editor))
        vfd_editor_redo(editor);
    assert_saved_as(&run, last);
}

static void run_sequences(void (*step)(const Run *run))
{
    for (guint32 seed = 0; seed < (g_test_thorough() ? 5000 : 120); seed++) {
        g_test_message("seed %u", seed);
        run_sequence(seed % 4 == 0 ? "m202md20cy" : "mdm166aa", seed, step);
    }
}

static void test_layers_stay_what_they_are(void)
{
    run_sequences(run_checked_command);
}

static void test_fonts_and_frames_save_and_undo(void)
{
    run_sequences(run_any_command);
}

/* Without live or locked layers in the way, the pencil changes exactly the dot that it is on. */
static void test_tools_act_on_what_shows(void)
{
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    g_autoptr(GRand) random = g_rand_new_with_seed(96);
    const Run run = {editor, random};
    for (int i = 0; i < 1000; i++) {
        if (i % 20 == 0)
            vfd_command_add_text(editor, "Text");
        commands[roll(&run, G_N_ELEMENTS(commands) - 1)].run(&run);
        const VfdLayer *layer = vfd_editor_get_layer(editor);
        if (count_layers(&run) > 100)
            vfd_command_delete_screens(editor);
        else if (vfd_layer_is_drawing(layer) && layer->blend != VFD_BLEND_LIGHT)
            continue; /* the tools shape that mask instead */
        const VfdPoint point = roll_point(&run);
        VfdFrame expected = *vfd_editor_get_frame(editor);
        vfd_frame_set_dot(&expected, point.x, point.y, i % 2);
        vfd_tool_press(editor, (VfdBrush){&vfd_pencil_tool, .erases = i % 2 == 0}, point);
        g_assert_true(vfd_frame_equal(vfd_editor_get_frame(editor), &expected));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random-edits/layers-stay-what-they-are", test_layers_stay_what_they_are);
    g_test_add_func("/random-edits/tools-act-on-what-shows", test_tools_act_on_what_shows);
    g_test_add_func("/random-edits/fonts-and-frames-save-and-undo",
                    test_fonts_and_frames_save_and_undo);
    return g_test_run();
}
