#include "ui/design/preview.h"

#include "compose/sample-usage.h"
#include "edit/commands/select.h"

struct _VfdPreview {
    GObject parent_instance;
    VfdEditor *editor;
    VfdSources *sources;
    VfdPlayer *player;
    VfdSamples *samples;
};

G_DEFINE_FINAL_TYPE(VfdPreview, vfd_preview, G_TYPE_OBJECT)

/* Saving reads the font files again, which changes the frame but not the layout. The frame must
 * wait for the main loop, since opening a file also sets the path, before it loads the new layout.
 */
static void on_path_set(VfdPreview *self)
{
    vfd_player_set_layout(self->player, vfd_editor_get_layout(self->editor));
}

static void follow_editor(VfdPreview *self, gboolean is_new_screen)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const int screen = vfd_editor_get_screen_index(self->editor);
    const VfdPlayerState state = vfd_player_get_state(self->player);
    vfd_player_set_layout(self->player, layout);
    if (state == VFD_PLAYER_ANIMATING && !is_new_screen)
        return;

    /* A drawing must show as it is made, which it would not while other screens take turns. */
    const gboolean is_drawing =
        (vfd_editor_is_pressed(self->editor) || !vfd_editor_shows_screen(self->editor)) &&
        vfd_layout_screen_count(layout) > 1;
    if (state != VFD_PLAYER_PLAYING || is_drawing)
        vfd_player_stop_at(self->player, screen);
    else if (is_new_screen)
        vfd_player_play(self->player, screen, 0);
}

static void on_screen_changed(VfdPreview *self)
{
    follow_editor(self, TRUE);
}

static void on_layout_changed(VfdPreview *self)
{
    if (vfd_editor_get_layout(self->editor) != vfd_player_get_layout(self->player))
        follow_editor(self, FALSE);
}

static void on_loaded(VfdPreview *self)
{
    vfd_samples_reset(self->samples);
    vfd_player_stop_at(self->player, 0);
}

static void update_values(VfdPreview *self)
{
    VfdComposeContext context = vfd_sources_get_context(self->sources);
    context.samples = self->samples;
    vfd_editor_set_context(self->editor, context);
}

static void finalize(GObject *object)
{
    VfdPreview *self = VFD_PREVIEW(object);
    g_object_unref(self->player);
    g_object_unref(self->editor);
    g_object_unref(self->sources);
    vfd_samples_free(self->samples);
    G_OBJECT_CLASS(vfd_preview_parent_class)->finalize(object);
}

static void vfd_preview_class_init(VfdPreviewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void vfd_preview_init(VfdPreview *self)
{
    self->sources = vfd_sources_new(vfd_instant_now);
    self->samples = vfd_samples_new();
}

VfdPreview *vfd_preview_new(VfdDocument *document, VfdLink *link)
{
    VfdPreview *self = g_object_new(VFD_TYPE_PREVIEW, NULL);
    self->editor = g_object_ref(vfd_document_get_editor(document));
    self->player = vfd_player_new(link, self->sources);
    vfd_player_set_layout(self->player, vfd_editor_get_layout(self->editor));
    g_signal_connect_object(vfd_editor_get_selection(self->editor), "notify::screen",
                            G_CALLBACK(on_screen_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->editor, "notify::layout", G_CALLBACK(on_layout_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "notify::path", G_CALLBACK(on_path_set), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "loaded", G_CALLBACK(on_loaded), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->player, "ticked", G_CALLBACK(update_values), self,
                            G_CONNECT_SWAPPED);
    vfd_player_set_samples(self->player, self->samples);
    update_values(self);
    return self;
}

VfdPlayer *vfd_preview_get_player(const VfdPreview *self)
{
    return self->player;
}

VfdSources *vfd_preview_get_sources(const VfdPreview *self)
{
    return self->sources;
}

void vfd_preview_play(VfdPreview *self)
{
    if (vfd_player_get_state(self->player) == VFD_PLAYER_PAUSED)
        vfd_player_resume(self->player);
    else if (vfd_player_get_state(self->player) != VFD_PLAYER_PLAYING)
        vfd_player_play(self->player, vfd_editor_get_screen_index(self->editor), 0);
}

void vfd_preview_set_rehearsing(VfdPreview *self, gboolean rehearses)
{
    const int screen = vfd_editor_get_screen_index(self->editor);
    if (!rehearses) {
        vfd_player_stop_at(self->player, screen);
        return;
    }
    vfd_player_set_rehearsing(self->player, TRUE);
    vfd_player_play(self->player, screen, 0);
}

/* Whether playing would show just what the canvas does. */
static gboolean plays_as_designed(const VfdPreview *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const VfdComposeContext context = vfd_editor_get_context(self->editor);
    return vfd_layout_screen_count(vfd_editor_get_layout(self->editor)) == 1 &&
           screen->condition == NULL && !vfd_screen_uses_samples(screen, &context);
}

void vfd_preview_show_motion(VfdPreview *self)
{
    if (plays_as_designed(self))
        vfd_preview_play(self);
    else
        vfd_player_animate(self->player, vfd_editor_get_screen_index(self->editor));
}

void vfd_preview_set_animating(VfdPreview *self, gboolean animates)
{
    (animates ? vfd_player_animate : vfd_player_stop_at)(self->player,
                                                         vfd_editor_get_screen_index(self->editor));
}

void vfd_preview_choose_sample(VfdPreview *self, const char *name, const char *text)
{
    vfd_samples_choose(self->samples, name, text, g_get_monotonic_time());
    vfd_player_tick(self->player);
}

void vfd_preview_reset_samples(VfdPreview *self)
{
    vfd_samples_reset(self->samples);
    vfd_player_set_rehearsing(self->player, vfd_player_is_rehearsing(self->player));
    vfd_player_tick(self->player);
}

gboolean vfd_preview_shows_samples(const VfdPreview *self)
{
    const VfdPlayerState state = vfd_player_get_state(self->player);
    const VfdComposeContext context = vfd_editor_get_context(self->editor);
    return (state == VFD_PLAYER_STOPPED || state == VFD_PLAYER_ANIMATING) &&
           vfd_screen_uses_samples(vfd_editor_get_screen(self->editor), &context);
}

void vfd_preview_hide_samples(VfdPreview *self)
{
    vfd_player_set_samples(self->player, NULL);
    vfd_player_set_rehearsing(self->player, FALSE);
    vfd_player_tick(self->player);
}

void vfd_preview_play_or_pause(VfdPreview *self)
{
    if (vfd_player_get_state(self->player) != VFD_PLAYER_PLAYING) {
        vfd_preview_play(self);
        return;
    }
    if (vfd_player_get_screen(self->player) < 0) {
        vfd_player_stop_at(self->player, vfd_editor_get_screen_index(self->editor));
        return;
    }
    vfd_player_pause(self->player);
    const int screen = vfd_player_get_screen(self->player);
    if (screen < 0 || screen == vfd_editor_get_screen_index(self->editor))
        return;
    /* Choosing a screen would otherwise stop the player, and lose its place. */
    VfdSelection *selection = vfd_editor_get_selection(self->editor);
    g_signal_handlers_block_by_func(selection, on_screen_changed, self);
    vfd_command_select_screen(self->editor, screen);
    g_signal_handlers_unblock_by_func(selection, on_screen_changed, self);
}
