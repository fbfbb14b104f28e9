/* The window's actions that edit and play the layout. */

#include "ui/design/design-page-private.h"

#include "base/text.h"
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
#include "edit/targets.h"
#include "layers/animation.h"
#include "layers/text.h"
#include "ui/widgets/widgets.h"

static void raise_to_top(VfdEditor *editor)
{
    vfd_command_restack_layers(editor, VFD_MAX_LAYERS);
}

static void lower_to_bottom(VfdEditor *editor)
{
    vfd_command_restack_layers(editor, 0);
}

static void select_all_screens(VfdEditor *editor)
{
    const VfdIndexSet all =
        vfd_index_set_range(0, vfd_layout_screen_count(vfd_editor_get_layout(editor)) - 1);
    vfd_command_select_screens(editor, &all, vfd_editor_get_screen_index(editor));
}

/* With a marquee, Delete in a menu means its contents, and not the current layer. */
static void delete_layers(VfdEditor *editor)
{
    (vfd_rect_is_empty(vfd_editor_get_marquee(editor)) ? vfd_command_delete_layers
                                                       : vfd_command_clear)(editor);
}

/* With a marquee, Duplicate means its contents too. */
static void duplicate_layers(VfdEditor *editor)
{
    if (vfd_rect_is_empty(vfd_editor_get_marquee(editor))) {
        vfd_command_duplicate_layers(editor);
        return;
    }
    g_auto(VfdClip) clip = vfd_command_copy_layers(editor);
    if (clip.layout != NULL)
        vfd_command_paste_layers(editor, clip.layout);
}

static const struct {
    const char *name;
    void (*run)(VfdEditor *editor);
    gboolean selects; /* a new layer, which the move tool should then have */
} edits[] = {
    {"undo", vfd_editor_undo},
    {"redo", vfd_editor_redo},
    {"clear", vfd_command_clear},
    {"erase-selection", vfd_command_clear},
    {"invert", vfd_command_invert},
    {"add-drawing", vfd_command_add_drawing},
    {"duplicate-layer", duplicate_layers, TRUE},
    {"delete-layer", delete_layers},
    {"raise-layer", vfd_command_raise_layers},
    {"lower-layer", vfd_command_lower_layers},
    {"raise-to-top", raise_to_top},
    {"lower-to-bottom", lower_to_bottom},
    {"turn-into-pixels", vfd_command_turn_into_pixels},
    {"add-screen", vfd_command_add_screen},
    {"duplicate-screen", vfd_command_duplicate_screens},
    {"delete-screen", vfd_command_delete_screens},
    {"select-all-screens", select_all_screens},
    {"share-timing", vfd_command_copy_timing_to_all},
    {"share-brightness", vfd_command_copy_brightness_to_all},
    {"share-clock-hours", vfd_command_copy_clock_hours_to_all},
    {"add-frame", vfd_command_add_frame},
    {"duplicate-frame", vfd_command_duplicate_frame},
    {"delete-frame", vfd_command_delete_frame},
    {"new-font", vfd_command_add_blank_font},
    {"embed-fonts", vfd_command_embed_fonts},
    {"delete-font", vfd_glyph_editor_delete_font},
    {"delete-glyph", vfd_glyph_editor_delete_glyph},
    {"close-font", vfd_editor_close_surface},
};

static void run_edit(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
        if (!g_str_equal(edits[i].name, g_action_get_name(G_ACTION(action))))
            continue;
        edits[i].run(VFD_DESIGN_PAGE(page)->editor);
        if (edits[i].selects)
            gtk_widget_activate_action(page, "win.tool", "s", "move");
    }
}

static void add_kind(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_command_add_kind(VFD_DESIGN_PAGE(page)->editor,
                         vfd_layer_kind_find(g_action_get_name(G_ACTION(action)) + strlen("add-")));
    gtk_widget_activate_action(page, "win.tool", "s", "move");
}

static void set_brightness(GSimpleAction *action, GVariant *level, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    vfd_command_set_brightness(editor, CLAMP(g_variant_get_int32(level), 0,
                                             vfd_editor_get_model(editor)->brightness_levels - 1));
}

static void set_clock(GSimpleAction *action, GVariant *value, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    VfdClock clock = vfd_editor_get_frame(editor)->clock;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "clock"))
        clock.size = CLAMP(g_variant_get_int32(value), VFD_CLOCK_OFF, VFD_CLOCK_BIG);
    else
        clock.twelve_hours = g_variant_get_int32(value) == 12;
    vfd_command_set_clock(editor, clock);
}

static void transform(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    static const char *const transforms[] = {"flip-horizontal", "flip-vertical", "turn-right",
                                             "turn-left", NULL};
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    const char *name = g_variant_get_string(parameter, NULL);
    const VfdPoint by = {g_str_equal(name, "right") - g_str_equal(name, "left"),
                         g_str_equal(name, "down") - g_str_equal(name, "up")};
    if (by.x != 0 || by.y != 0)
        vfd_command_shift(editor, by);
    else if (vfd_name_index(transforms, name) >= 0)
        vfd_command_transform(editor, vfd_name_index(transforms, name));
}

static void distribute(GSimpleAction *action, GVariant *direction, gpointer page)
{
    vfd_command_distribute_layers(VFD_DESIGN_PAGE(page)->editor,
                                  g_str_equal(g_variant_get_string(direction, NULL), "vertically"));
}

static void align_layer(GSimpleAction *action, GVariant *name, gpointer page)
{
    static const char *const names[] = {"left", "center", "right", "top", "middle", "bottom", NULL};
    const int index = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (index >= 0)
        vfd_command_align_layers(VFD_DESIGN_PAGE(page)->editor, index % (VFD_ALIGN_RIGHT + 1),
                                 index > VFD_ALIGN_RIGHT);
}

static void set_blend(GSimpleAction *action, GVariant *name, gpointer page)
{
    const int blend = vfd_name_index(vfd_blend_names, g_variant_get_string(name, NULL));
    if (blend >= 0)
        vfd_command_set_blend(VFD_DESIGN_PAGE(page)->editor, blend);
}

static void toggle_layer_flag(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const char *name = g_action_get_name(G_ACTION(action));
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    if (g_str_equal(name, "hidden"))
        vfd_command_toggle_hidden(editor);
    else if (g_str_equal(name, "locked"))
        vfd_command_toggle_locked(editor);
    else
        vfd_command_toggle_shared(editor);
}

static void set_waits_for_text(GSimpleAction *action, GVariant *waits, gpointer page)
{
    vfd_command_set_waits_for_text(VFD_DESIGN_PAGE(page)->editor, g_variant_get_boolean(waits));
}

static void set_shows_shared_layers(GSimpleAction *action, GVariant *shows, gpointer page)
{
    vfd_command_set_shows_shared_layers(VFD_DESIGN_PAGE(page)->editor,
                                        g_variant_get_boolean(shows));
}

static int count_screens(const VfdDesignPage *self)
{
    return vfd_layout_screen_count(vfd_editor_get_layout(self->editor));
}

static void play_or_pause(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_preview_play_or_pause(VFD_DESIGN_PAGE(page)->preview);
}

static void rehearse(GSimpleAction *action, GVariant *rehearses, gpointer page)
{
    vfd_preview_set_rehearsing(VFD_DESIGN_PAGE(page)->preview, g_variant_get_boolean(rehearses));
}

static void show_motion(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_preview_show_motion(VFD_DESIGN_PAGE(page)->preview);
}

static void read_all_fields(GSimpleAction *action, GVariant *all, gpointer page)
{
    vfd_sources_want_all(vfd_preview_get_sources(VFD_DESIGN_PAGE(page)->preview),
                         g_variant_get_boolean(all));
}

static void step_screen(GSimpleAction *action, GVariant *by, gpointer page)
{
    VfdDesignPage *self = page;
    if (vfd_glyph_editor_is_open(self->editor)) {
        vfd_glyph_editor_step(self->editor, g_variant_get_int32(by) < 0 ? -1 : 1);
        return;
    }
    const int next =
        vfd_editor_get_screen_index(self->editor) + CLAMP(g_variant_get_int32(by), -1, 1);
    vfd_command_select_screen(self->editor, (next + count_screens(self)) % count_screens(self));
}

static void step_frame(GSimpleAction *action, GVariant *by, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    const int count = vfd_animation_length(layer);
    vfd_command_select_frame(
        editor, (layer->animation_index + CLAMP(g_variant_get_int32(by), -1, 1) + count) % count);
}

static void move_frame(GSimpleAction *action, GVariant *by, gpointer page)
{
    vfd_command_move_frame(VFD_DESIGN_PAGE(page)->editor, g_variant_get_int32(by) < 0 ? -1 : 1);
}

static void set_changes_all_frames(GSimpleAction *action, GVariant *all, gpointer page)
{
    g_object_set(vfd_editor_get_selection(VFD_DESIGN_PAGE(page)->editor), "all-frames",
                 g_variant_get_boolean(all), NULL);
    g_simple_action_set_state(action, all);
}

static void run_frames(GSimpleAction *action, GVariant *runs, gpointer page)
{
    vfd_preview_set_animating(VFD_DESIGN_PAGE(page)->preview, g_variant_get_boolean(runs));
}

static void set_transition(GSimpleAction *action, GVariant *name, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    VfdTiming timing = vfd_editor_get_screen(editor)->timing;
    timing.transition =
        MAX(vfd_name_index(vfd_transition_names, g_variant_get_string(name, NULL)), 0);
    vfd_command_set_timing(editor, timing);
}

static void set_blink(GSimpleAction *action, GVariant *period, gpointer page)
{
    const int milliseconds = g_variant_get_int32(period);
    vfd_command_set_blink(VFD_DESIGN_PAGE(page)->editor,
                          milliseconds > 0 ? CLAMP(milliseconds, VFD_MIN_BLINK, VFD_MAX_BLINK) : 0);
    if (milliseconds > 0)
        show_motion(NULL, NULL, page);
}

static void set_switch(VfdDesignPage *self, const char *name, gboolean is_on)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, name)),
                              g_variant_new_boolean(is_on));
}

static void show_player_state(VfdDesignPage *self)
{
    const VfdPlayer *player = vfd_preview_get_player(self->preview);
    set_switch(self, "run-frames", vfd_player_get_state(player) == VFD_PLAYER_ANIMATING);
    set_switch(self, "rehearse", vfd_player_is_rehearsing(player));
}

void vfd_design_page_add_actions(VfdDesignPage *self)
{
    static const GActionEntry entries[] = {
        {"brightness", NULL, "i", "2", set_brightness},
        {"clock", NULL, "i", "0", set_clock},
        {"clock-hours", NULL, "i", "24", set_clock},
        {"distribute", distribute, "s"},
        {"transform", transform, "s"},
        {"align-layer", align_layer, "s"},
        {"blend", NULL, "s", "'light'", set_blend},
        {"hidden", toggle_layer_flag, NULL, "false"},
        {"locked", toggle_layer_flag, NULL, "false"},
        {"shared", toggle_layer_flag, NULL, "false"},
        {"shared-layers", NULL, NULL, "true", set_shows_shared_layers},
        {"wait-for-text", NULL, NULL, "true", set_waits_for_text},
        {"step-frame", step_frame, "i"},
        {"move-frame", move_frame, "i"},
        {"all-frames", NULL, NULL, "false", set_changes_all_frames},
        {"run-frames", NULL, NULL, "false", run_frames},
        {"play", play_or_pause},
        {"rehearse", NULL, NULL, "false", rehearse},
        {"show-motion", show_motion},
        {"read-all-fields", read_all_fields, "b"},
        {"step-screen", step_screen, "i"},
        {"transition", NULL, "s", "'cut'", set_transition},
        {"blink", NULL, "i", "0", set_blink},
        {"own-blink", NULL, "i", "0", set_blink}, /* the same, for a menu item that may be hidden */
    };
    g_action_map_add_action_entries(self->actions, entries, G_N_ELEMENTS(entries), self);
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++)
        g_action_map_add_action_entries(self->actions, &(GActionEntry){edits[i].name, run_edit}, 1,
                                        self);
    for (const VfdLayerKind *const *kind = vfd_layer_kinds; *kind != NULL; kind++) {
        g_autofree char *name = g_strconcat("add-", (*kind)->name, NULL);
        if ((*kind)->create != NULL)
            g_action_map_add_action_entries(self->actions, &(GActionEntry){name, add_kind}, 1,
                                            self);
    }
    vfd_connect_swapped(vfd_preview_get_player(self->preview), "ticked", show_player_state, self);
}

static GSimpleAction *find(VfdDesignPage *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, name));
}

static void enable(VfdDesignPage *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(find(self, name), enabled);
}

static void update_font_actions(VfdDesignPage *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const gboolean has_fonts = self->model->kind == VFD_DISPLAY_DOTS;
    const gboolean has_text = has_fonts && vfd_layer_get_text(layer) != NULL && !layer->locked;
    const gboolean has_font = vfd_glyph_editor_get_font(self->editor) != NULL;
    enable(self, "edit-letter", has_text);
    enable(self, "edit-font", has_text);
    enable(self, "new-font", has_fonts);
    enable(self, "import-font", has_fonts && self->is_active);
    enable(self, "embed-fonts", has_fonts && self->is_active);
    enable(self, "export-font", has_font);
    enable(self, "delete-font", has_font);
    enable(self, "delete-glyph", has_font);
}

static void update_frame_actions(VfdDesignPage *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const gboolean can_add = layer != NULL && vfd_layer_can_animate(layer) && !layer->locked &&
                             vfd_model_can_draw(self->model) &&
                             vfd_editor_shows_screen(self->editor);
    const gboolean is_animated = layer != NULL && layer->animation != NULL;
    enable(self, "add-frame", can_add);
    enable(self, "duplicate-frame", can_add);
    enable(self, "delete-frame", can_add && is_animated);
    enable(self, "move-frame", can_add && is_animated);
    enable(self, "step-frame", is_animated);
    enable(self, "all-frames", is_animated && vfd_layer_is_drawing(layer));
}

/* An action that has reached a limit stays enabled, so that it can say so. */
static void update_screen_actions(VfdDesignPage *self)
{
    static const char *const need_a_screen[] = {"add-text",    "duplicate-layer", "raise-layer",
                                                "lower-layer", "raise-to-top",    "lower-to-bottom",
                                                "hidden",      "locked",          "blink",
                                                "add-screen",  "duplicate-screen"};
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_screen); i++)
        enable(self, need_a_screen[i], vfd_editor_shows_screen(self->editor));
    const gboolean has_several = count_screens(self) > 1;
    enable(self, "delete-screen", has_several && vfd_editor_shows_screen(self->editor));
    enable(self, "share-timing", has_several);
    enable(self, "share-clock-hours", vfd_model_has_clock(self->model));
    enable(self, "shared-layers", vfd_editor_get_layout(self->editor)->shared_layers->len > 0);
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const VfdTiming timing = screen->timing;
    g_simple_action_set_state(find(self, "shared-layers"),
                              g_variant_new_boolean(!screen->hides_shared_layers));
    g_simple_action_set_state(find(self, "wait-for-text"),
                              g_variant_new_boolean(timing.waits_for_text));
    g_simple_action_set_state(find(self, "transition"),
                              g_variant_new_string(vfd_transition_names[timing.transition]));
}

static void update_model_actions(VfdDesignPage *self)
{
    static const char *const dot_layers[] = {"add-drawing", "choose-icon", "blend"};
    const gboolean can_draw = vfd_model_can_draw(self->model);
    for (gsize i = 0; i < G_N_ELEMENTS(dot_layers); i++)
        enable(self, dot_layers[i], can_draw && vfd_editor_shows_screen(self->editor));
    for (const VfdLayerKind *const *kind = vfd_layer_kinds; *kind != NULL; kind++) {
        g_autofree char *name = g_strconcat("add-", (*kind)->name, NULL);
        if ((*kind)->create != NULL)
            enable(self, name,
                   vfd_editor_shows_screen(self->editor) &&
                       (can_draw || vfd_layer_kind_uses_cells(*kind, self->model)));
    }
    enable(self, "invert", can_draw);
    enable(self, "transform", can_draw);
    enable(self, "import", can_draw);
    enable(self, "own-blink", self->model->kind == VFD_DISPLAY_CHARACTERS);
}

static void update_layer_actions(VfdDesignPage *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const int selected = vfd_index_set_count(vfd_editor_get_selected_layers(self->editor));
    const gboolean has_marquee = !vfd_rect_is_empty(vfd_editor_get_marquee(self->editor));
    const gboolean is_unlocked = layer != NULL && vfd_targets_any_unlocked(self->editor);
    enable(self, "erase-selection", selected > 0 || has_marquee);
    enable(self, "cut", selected > 0 || has_marquee);
    enable(self, "delete-layer", is_unlocked || has_marquee);
    enable(self, "align-layer", is_unlocked);
    enable(self, "shared", is_unlocked && vfd_editor_shows_screen(self->editor));
    enable(self, "layer-condition", is_unlocked && vfd_editor_shows_screen(self->editor));
    enable(self, "distribute", selected >= 3);
    enable(self, "rename-layer", layer != NULL && vfd_editor_shows_screen(self->editor));
    enable(self, "edit-text", is_unlocked && selected == 1 && vfd_layer_get_text(layer) != NULL);
    enable(self, "turn-into-pixels",
           is_unlocked && vfd_model_can_draw(self->model) &&
               (selected > 1 || !vfd_layer_is_drawing(layer)));
    if (layer == NULL)
        return;
    g_simple_action_set_state(find(self, "blink"), g_variant_new_int32(layer->blink));
    g_simple_action_set_state(find(self, "own-blink"), g_variant_new_int32(layer->blink));
    g_simple_action_set_state(find(self, "hidden"), g_variant_new_boolean(layer->hidden));
    g_simple_action_set_state(find(self, "locked"), g_variant_new_boolean(layer->locked));
    g_simple_action_set_state(find(self, "shared"), g_variant_new_boolean(layer->is_shared));
    g_simple_action_set_state(find(self, "blend"),
                              g_variant_new_string(vfd_blend_names[layer->blend]));
}

void vfd_design_page_update_actions(VfdDesignPage *self)
{
    update_model_actions(self);
    update_screen_actions(self);
    update_layer_actions(self);
    update_frame_actions(self);
    update_font_actions(self);
    enable(self, "undo", self->is_active && vfd_editor_can_undo(self->editor));
    enable(self, "redo", self->is_active && vfd_editor_can_redo(self->editor));

    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    g_simple_action_set_state(find(self, "brightness"), g_variant_new_int32(frame->brightness));
    g_simple_action_set_state(find(self, "clock"), g_variant_new_int32(frame->clock.size));
    g_simple_action_set_state(find(self, "clock-hours"),
                              g_variant_new_int32(frame->clock.twelve_hours ? 12 : 24));
}
