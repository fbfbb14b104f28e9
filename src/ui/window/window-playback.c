/* The window's player: what it shows while the layout is edited, played and paused. */

#include "ui/window/window-private.h"

#include "base/text.h"

static int count_screens(const VfdWindow *self)
{
    return vfd_layout_screen_count(vfd_editor_get_layout(self->editor));
}

static void on_edited(VfdWindow *self)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const int screen = vfd_editor_get_screen_index(self->editor);
    const gboolean new_layout = layout != vfd_player_get_layout(self->player);
    const gboolean new_screen = screen != self->followed_screen;
    self->followed_screen = screen;
    if (new_layout)
        vfd_player_set_layout(self->player, layout);
    if (!new_layout && !new_screen)
        return;

    /* A drawing must show as it is made, which it would not while other screens take turns. */
    const gboolean drawing = vfd_editor_is_pressed(self->editor) && count_screens(self) > 1;
    if (vfd_player_get_state(self->player) != VFD_PLAYER_PLAYING || drawing)
        vfd_player_stop_at(self->player, screen);
    else if (new_screen)
        vfd_player_play(self->player, screen, 0);
}

static void on_ticked(VfdWindow *self)
{
    vfd_editor_set_context(self->editor, vfd_sources_get_context(self->sources));
}

void vfd_window_play(VfdWindow *self)
{
    if (vfd_player_get_state(self->player) == VFD_PLAYER_PAUSED)
        vfd_player_resume(self->player);
    else if (vfd_player_get_state(self->player) == VFD_PLAYER_STOPPED)
        vfd_player_play(self->player, vfd_editor_get_screen_index(self->editor), 0);
}

static void play_or_pause(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    VfdWindow *self = window;
    if (vfd_player_get_state(self->player) != VFD_PLAYER_PLAYING) {
        vfd_window_play(self);
        return;
    }
    vfd_player_pause(self->player);
    self->followed_screen = vfd_player_get_screen(self->player);
    if (self->followed_screen != vfd_editor_get_screen_index(self->editor))
        vfd_editor_select_screen(self->editor, self->followed_screen);
}

/* Whoever has just made something move wants to see it move. */
static void show_motion(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (count_screens(window) == 1)
        vfd_window_play(window);
}

static void read_all_fields(GSimpleAction *action, GVariant *all, gpointer window)
{
    vfd_sources_want_all(VFD_WINDOW(window)->sources, g_variant_get_boolean(all));
}

static void step_screen(GSimpleAction *action, GVariant *by, gpointer window)
{
    VfdWindow *self = window;
    const int next =
        vfd_editor_get_screen_index(self->editor) + CLAMP(g_variant_get_int32(by), -1, 1);
    vfd_editor_select_screen(self->editor, (next + count_screens(self)) % count_screens(self));
}

static void set_transition(GSimpleAction *action, GVariant *name, gpointer window)
{
    VfdEditor *editor = VFD_WINDOW(window)->editor;
    VfdTiming timing = vfd_editor_get_screen(editor)->timing;
    timing.transition =
        MAX(vfd_name_index(vfd_transition_names, g_variant_get_string(name, NULL)), 0);
    vfd_editor_set_timing(editor, timing);
}

static void set_blink(GSimpleAction *action, GVariant *period, gpointer window)
{
    const int milliseconds = g_variant_get_int32(period);
    vfd_editor_set_blink(VFD_WINDOW(window)->editor,
                         milliseconds > 0 ? CLAMP(milliseconds, VFD_MIN_BLINK, VFD_MAX_BLINK) : 0);
    if (milliseconds > 0)
        show_motion(NULL, NULL, window);
}

void vfd_window_start_playback(VfdWindow *self)
{
    static const GActionEntry entries[] = {
        {"play", play_or_pause},
        {"show-motion", show_motion},
        {"read-all-fields", read_all_fields, "b"},
        {"step-screen", step_screen, "i"},
        {"transition", NULL, "s", "'cut'", set_transition},
        {"blink", NULL, "i", "0", set_blink},
        {"own-blink", NULL, "i", "0", set_blink}, /* the same, for a menu item that may be hidden */
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    self->sources = vfd_sources_new(vfd_instant_now);
    vfd_sources_listen(self->sources);
    self->player = vfd_player_new(self->link, self->sources, vfd_editor_get_layout(self->editor));
    vfd_connect_swapped(self->editor, "changed", on_edited, self);
    vfd_connect_swapped(self->player, "ticked", on_ticked, self);
    on_ticked(self);
}
