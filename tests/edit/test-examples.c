/* The layouts that come with the program. */

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "compose/playlist.h"
#include "edit/examples.h"
#include "support/layouts.h"

static void test_examples(void)
{
    for (int m = 0; m < vfd_model_count(); m++) {
        for (const VfdExample *example = vfd_examples; example->name != NULL; example++) {
            g_autoptr(VfdLayout) layout = vfd_example_load(example->name, vfd_model_at(m));
            const VfdFrame thumbnail =
                vfd_example_compose(example->name, vfd_model_at(m), instant_at(9, 0, 0));
            const VfdFrame blank = vfd_frame_blank(thumbnail.model);
            g_assert_false(same_dots(&thumbnail, &blank));
            g_assert_null(vfd_layout_warning(layout, thumbnail.model));
        }
    }
}

static void test_long_tracks_fit_the_examples(void)
{
    static const char *const examples[][2] = {{"now-playing", "mdm166aa"},
                                              {"two-lines", "m202md20cy"}};
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set(values, "position", &(VfdValue){"1:15:08", 1, 1});
    vfd_values_set(values, "length", &(VfdValue){"12:15:08", 1, 1});
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        VfdComposeContext context = vfd_compose_context_new(instant_at(0, 0, 0), values);
        context.model = vfd_model_find(examples[i][1]);
        g_autoptr(VfdLayout) layout = vfd_example_load(examples[i][0], context.model);
        const VfdScreen *screen =
            vfd_layout_screen(layout, (int)i); /* the music is first, and second */
        VfdRect inks[8];
        for (int layer = 0; layer < vfd_screen_layer_count(screen); layer++) {
            g_auto(VfdPatch) patch = vfd_layer_render(vfd_screen_layer(screen, layer), &context);
            inks[layer] = vfd_patch_ink(&patch);
            g_assert_true(vfd_rect_covers(vfd_model_area(context.model), inks[layer]));
            for (int other = 0; other < layer; other++)
                g_assert_true(vfd_rect_is_empty(vfd_rect_intersect(inks[layer], inks[other])));
        }
    }
}

static void test_media_centres_follow_what_happens(void)
{
    static const char *const examples[][2] = {{"media-centre", "mdm166aa"},
                                              {"media-centre", "mdm140aa"},
                                              {"media-centre-lines", "m202md20cy"},
                                              {"media-centre-segments", "us16my02aa"}};
    static const struct {
        const char *name, *value;
    } steps[] = {{"playing", "0"}, {"playing", "1"}, {"temperature", "81"}, {"system-volume", "5"}};
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(VfdLayout) layout =
            vfd_example_load(examples[i][0], vfd_model_find(examples[i][1]));
        g_autoptr(VfdValues) values = vfd_values_new();
        VfdPlaylist playlist = vfd_playlist_start(layout, 0, 0);
        for (gsize step = 0; step < G_N_ELEMENTS(steps); step++) {
            vfd_values_set_script_value(values, steps[step].name, steps[step].value, 0, NULL);
            VfdComposeContext context = vfd_compose_context_new(instant_at(9, 0, 0), values);
            vfd_playlist_advance(&playlist, layout, 0, &context);
            const VfdScreen *screen = vfd_layout_screen(layout, playlist.screen);
            g_assert_cmpstr(screen->condition->comparisons[0].field, ==, steps[step].name);
            g_assert_cmpint(screen->condition->comparisons[0].kind == VFD_COMPARISON_OFF, ==,
                            step == 0);
            g_assert_cmpint(screen->condition->hold > 0, ==,
                            g_str_equal(steps[step].name, "temperature"));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/examples/examples", test_examples);
    g_test_add_func("/examples/long-tracks-fit-the-examples", test_long_tracks_fit_the_examples);
    g_test_add_func("/examples/media-centres-follow-what-happens",
                    test_media_centres_follow_what_happens);
    return g_test_run();
}
