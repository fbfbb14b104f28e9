/* What belongs to the whole layout: its screens, how they play, and its glyphs. */

#include "edit/editor-private.h"

static VfdLayout *begin_layout(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_deselect(self);
    return vfd_layout_edit(&self->history.now.layout);
}

static void commit_on_screen(VfdEditor *self, int index)
{
    self->history.now.screen = index;
    self->history.now.layer = vfd_screen_layer_count(vfd_editor_get_screen(self)) - 1;
    vfd_editor_commit(self, NULL);
}

int vfd_editor_room_for_screens(const VfdEditor *self)
{
    return VFD_MAX_SCREENS - vfd_layout_screen_count(vfd_editor_get_layout(self));
}

void vfd_editor_duplicate_screen(VfdEditor *self)
{
    if (vfd_editor_room_for_screens(self) == 0)
        return;
    VfdLayout *layout = begin_layout(self);
    const int index = self->history.now.screen;
    g_ptr_array_insert(layout->screens, index + 1, vfd_screen_ref(layout->screens->pdata[index]));
    self->history.now.screen++;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_add_screen(VfdEditor *self)
{
    if (vfd_editor_room_for_screens(self) == 0)
        return;
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->model);
    VfdScreen *screen = vfd_layout_edit_screen(blank, 0);
    screen->timing = vfd_editor_get_screen(self)->timing;
    screen->brightness = vfd_editor_get_screen(self)->brightness;
    const int index = self->history.now.screen + 1;
    g_ptr_array_insert(begin_layout(self)->screens, index, vfd_screen_ref(screen));
    commit_on_screen(self, index);
}

gboolean vfd_editor_is_blank(const VfdEditor *self)
{
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->model);
    return vfd_layout_equal(blank, self->history.committed.layout);
}

void vfd_editor_insert_screens(VfdEditor *self, const VfdLayout *from)
{
    const gboolean replaces = vfd_editor_is_blank(self);
    const int count = vfd_layout_screen_count(from);
    g_return_if_fail(count <= vfd_editor_room_for_screens(self) + replaces);
    VfdLayout *layout = begin_layout(self);
    if (replaces)
        g_ptr_array_set_size(layout->screens, 0);
    const int index = replaces ? 0 : self->history.now.screen + 1;
    for (int i = 0; i < count; i++)
        g_ptr_array_insert(layout->screens, index + i, vfd_screen_ref(from->screens->pdata[i]));
    commit_on_screen(self, index);
}

void vfd_editor_delete_screen(VfdEditor *self)
{
    const int left = vfd_layout_screen_count(vfd_editor_get_layout(self)) - 1;
    if (left == 0)
        return;
    g_ptr_array_remove_index(begin_layout(self)->screens, self->history.now.screen);
    commit_on_screen(self, MIN(self->history.now.screen, left - 1));
}

void vfd_editor_move_screen(VfdEditor *self, int to)
{
    GPtrArray *screens = begin_layout(self)->screens;
    to = CLAMP(to, 0, (int)screens->len - 1);
    g_ptr_array_insert(screens, to, g_ptr_array_steal_index(screens, self->history.now.screen));
    self->history.now.screen = to;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_timing(VfdEditor *self, VfdTiming timing)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    const gboolean spun = screen->timing.duration != timing.duration;
    screen->timing = timing;
    vfd_editor_commit(self, spun ? "duration" : NULL);
}

void vfd_editor_share_timing(VfdEditor *self)
{
    const VfdTiming timing = vfd_editor_get_screen(self)->timing;
    VfdLayout *layout = begin_layout(self);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->timing = timing;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_protection(VfdEditor *self, VfdScreenProtection protection)
{
    begin_layout(self)->protection = protection;
    vfd_editor_commit(self, "care");
}

void vfd_editor_set_glyph(VfdEditor *self, int index, VfdGlyphDots dots)
{
    begin_layout(self)->glyphs.dots[index] = dots;
    vfd_editor_commit(self, NULL);
}
