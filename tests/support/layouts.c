#include "support/layouts.h"

#include "font/typeset.h"
#include "layout/layout-file.h"

char *layout_text(const char *screens, const char *more)
{
    return g_strdelimit(
        g_strdup_printf(
            "{'format':'vfd-panel-layout','version':3,'model':'mdm166aa',%s'screens':[%s]}", more,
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
