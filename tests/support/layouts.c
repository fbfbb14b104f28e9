#include "support/layouts.h"

#include "compose/timeline.h"
#include "fields/condition-syntax.h"
#include "font/typeset.h"
#include "layout/layout-file.h"
#include "support/harness.h"

char *layout_text(const char *screens, const char *more)
{
    return g_strdelimit(
        g_strdup_printf(
            "{'format':'vfd-panel-layout','version':4,'model':'mdm166aa',%s'screens':[%s]}", more,
            screens),
        "'", '"');
}

VfdLayout *layout_from(const char *screens, const char *more)
{
    g_autofree char *text = layout_text(screens, more);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    VfdLayout *layout = vfd_layout_from_bytes(bytes, &error);
    g_assert_no_error(error);
    return layout;
}

VfdCondition *condition_from(const char *text)
{
    g_autoptr(GError) error = NULL;
    VfdCondition *condition = vfd_condition_parse(text, &error);
    g_assert_no_error(error);
    return condition;
}

void assert_condition(const VfdCondition *condition, const char *expected)
{
    g_assert_nonnull(condition);
    g_autofree char *text = vfd_condition_format(condition);
    g_assert_cmpstr(text, ==, expected);
}

void write_text_layout(const char *name, const char *text)
{
    g_autofree char *screen = g_strdup_printf("{'layers':[{'type':'text','text':'%s'}]}", text);
    g_autofree char *file = layout_text(screen, "");
    write_home_file(name, file);
}

void write_dash_font(const char *name, const char *row)
{
    g_autofree char *path = home_path(name);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *text = g_strdup_printf(
        "STARTFONT 2.1\nFONTBOUNDINGBOX 8 1 0 0\nSTARTCHAR hyphen\nENCODING 45\nBITMAP\n%s\nENDCHAR\nENDFONT\n",
        row);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    write_home_file(name, text);
}

VfdFrame frame_of_text(const char *text, int x)
{
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    g_auto(VfdTypeset) typeset = vfd_typeset(&(VfdText){text, VFD_DEFAULT_FONT});
    for (int i = 0; i < 96 * 16; i++)
        vfd_frame_set_dot(&frame, i % 96, i / 96, vfd_bitmap_get(typeset.dots, i % 96 - x, i / 96));
    return frame;
}

gboolean same_dots(const VfdFrame *a, const VfdFrame *b)
{
    return memcmp(a->columns, b->columns, sizeof a->columns) == 0;
}

VfdInstant instant_at(int hour, int minute, int second)
{
    return (VfdInstant){0,
                        (1774656000L + hour * 3600L + minute * 60L + second) * G_TIME_SPAN_SECOND,
                        G_TIME_SPAN_HOUR};
}

VfdFrame play_until(const VfdLayout *layout, const VfdModel *model, gint64 position,
                    VfdComposeContext *context)
{
    VfdPlaylist playlist = vfd_playlist_start(layout, 0, 0);
    return vfd_timeline_compose(&playlist, layout, model, position, context);
}

VfdFrame frame_at(const VfdLayout *layout, gint64 position, gint64 *wait)
{
    VfdComposeContext context = vfd_compose_context_new(instant_at(12, 0, 0), NULL);
    const VfdFrame frame = play_until(layout, vfd_model_default(), position, &context);
    if (wait != NULL)
        *wait = context.motion_wait;
    return frame;
}

VfdFrame noisy_frame(GRand *random)
{
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    for (int i = 0; i < 20; i++)
        vfd_frame_set_dot(&frame, g_rand_int_range(random, 0, 96), g_rand_int_range(random, 0, 16),
                          TRUE);
    frame.symbols[g_rand_int_range(random, 0, 25)] = VFD_LEVEL_FULL;
    return frame;
}
