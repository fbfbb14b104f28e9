#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/font.h"

static const struct {
    const char *name;
    void (*run)(VfdEditor *editor);
} edits[] = {
    {"undo", vfd_editor_undo},
    {"redo", vfd_editor_redo},
    {"clear", vfd_editor_clear},
    {"invert", vfd_editor_invert},
    {"delete-layer", vfd_editor_delete_layer},
    {"cancel", vfd_editor_cancel},
    {"select-all", vfd_editor_select_all},
    {"add-drawing", vfd_editor_add_drawing},
    {"add-bar", vfd_editor_add_bar},
    {"add-graph", vfd_editor_add_graph},
    {"add-screen", vfd_editor_add_screen},
    {"duplicate-screen", vfd_editor_duplicate_screen},
    {"delete-screen", vfd_editor_delete_screen},
    {"share-timing", vfd_editor_share_timing},
    {"duplicate-layer", vfd_editor_duplicate_layer},
    {"raise-layer", vfd_editor_raise_layer},
    {"lower-layer", vfd_editor_lower_layer},
    {"turn-into-pixels", vfd_editor_turn_into_pixels},
    {"erase-selection", vfd_editor_clear},
};

static void run_edit(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
        if (g_str_equal(edits[i].name, g_action_get_name(G_ACTION(action))))
            edits[i].run(VFD_WINDOW(window)->editor);
    }
}

static void choose_tool(GSimpleAction *action, GVariant *name, gpointer window)
{
    static const char *const names[] = {"move",    "pencil", "eraser", "line", "rectangle",
                                        "ellipse", "fill",   "select", NULL};
    const int tool = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (tool < 0 || (tool != VFD_TOOL_MOVE && !vfd_window_can_draw(window)))
        return;
    g_simple_action_set_state(action, name);
    vfd_canvas_set_tool(VFD_WINDOW(window)->canvas, tool);
}

static void add_text(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const VfdWindow *self = window;
    vfd_editor_add_text(self->editor, _("Text"));
    /* The next thing after typing is to drag it into place. */
    g_action_group_change_action_state(window, "tool", g_variant_new_string("move"));
    vfd_layer_panel_start_typing(self->layer_panel);
}

static void set_brightness(GSimpleAction *action, GVariant *level, gpointer window)
{
    VfdEditor *editor = VFD_WINDOW(window)->editor;
    vfd_editor_set_brightness(editor, CLAMP(g_variant_get_int32(level), 0,
                                            vfd_editor_get_model(editor)->brightness_levels - 1));
}

static void set_clock(GSimpleAction *action, GVariant *value, gpointer window)
{
    VfdEditor *editor = VFD_WINDOW(window)->editor;
    VfdClock clock = vfd_editor_get_frame(editor)->clock;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "clock"))
        clock.size = CLAMP(g_variant_get_int32(value), VFD_CLOCK_OFF, VFD_CLOCK_BIG);
    else
        clock.twelve_hours = g_variant_get_int32(value) == 12;
    vfd_editor_set_clock(editor, clock);
}

static void set_canvas_option(GSimpleAction *action, GVariant *value, gpointer window)
{
    g_simple_action_set_state(action, value);
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "grid"))
        vfd_canvas_set_grid(VFD_WINDOW(window)->canvas, g_variant_get_boolean(value));
    else if (g_str_equal(g_action_get_name(G_ACTION(action)), "onion"))
        vfd_canvas_set_onion_skin(VFD_WINDOW(window)->canvas, g_variant_get_boolean(value));
    else
        vfd_canvas_set_filled(VFD_WINDOW(window)->canvas, g_variant_get_boolean(value));
}

static void zoom(GSimpleAction *action, GVariant *direction, gpointer window)
{
    vfd_canvas_zoom(VFD_WINDOW(window)->canvas, CLAMP(g_variant_get_int32(direction), -1, 1));
}

static void transform(GSimpleAction *action, GVariant *name, gpointer window)
{
    static const char *const names[] = {
        "flip-horizontal", "flip-vertical", "left", "right", "up", "down", NULL};
    const int index = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (index >= 0)
        vfd_editor_transform(VFD_WINDOW(window)->editor, index);
}

static void align_layer(GSimpleAction *action, GVariant *name, gpointer window)
{
    static const char *const names[] = {"left", "center", "right", "top", "middle", "bottom", NULL};
    const int index = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (index >= 0)
        vfd_editor_align_layer(VFD_WINDOW(window)->editor, index % (VFD_ALIGN_RIGHT + 1),
                               index > VFD_ALIGN_RIGHT);
}

static void set_blend(GSimpleAction *action, GVariant *name, gpointer window)
{
    const int blend = vfd_name_index(vfd_blend_names, g_variant_get_string(name, NULL));
    if (blend >= 0)
        vfd_editor_set_blend(VFD_WINDOW(window)->editor, blend);
}

static void toggle_layer_flag(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "hidden"))
        vfd_editor_toggle_hidden(VFD_WINDOW(window)->editor);
    else
        vfd_editor_toggle_locked(VFD_WINDOW(window)->editor);
}

static void use_font_file(gpointer window, const char *path)
{
    VfdWindow *self = window;
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_utf8_make_valid(path, -1);
    g_autoptr(VfdFont) font = vfd_font_get(name, &error);
    if (font == NULL) {
        vfd_widget_show_error(self, _("Could not open the font."), error);
    } else if (layer != NULL) {
        VfdText text = layer->text;
        text.font = name;
        vfd_editor_set_text(self->editor, &text);
    }
}

static void choose_font_file(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_choose_file(window, &(VfdFileQuestion){_("Open Font")}, use_font_file);
}

static void adopt_model(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_editor_adopt_model(VFD_WINDOW(window)->editor);
    vfd_window_update_fit_notice(window);
}

void vfd_window_add_edit_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {
        {"tool", NULL, "s", "'pencil'", choose_tool},
        {"add-text", add_text},
        {"brightness", NULL, "i", "2", set_brightness},
        {"clock", NULL, "i", "0", set_clock},
        {"clock-hours", NULL, "i", "24", set_clock},
        {"grid", NULL, NULL, "true", set_canvas_option},
        {"onion", NULL, NULL, "false", set_canvas_option},
        {"filled", NULL, NULL, "false", set_canvas_option},
        {"zoom", zoom, "i"},
        {"transform", transform, "s"},
        {"align-layer", align_layer, "s"},
        {"blend", NULL, "s", "'light'", set_blend},
        {"hidden", toggle_layer_flag, NULL, "false"},
        {"locked", toggle_layer_flag, NULL, "false"},
        {"font-file", choose_font_file},
        {"adopt-model", adopt_model},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++)
        g_action_map_add_action_entries(G_ACTION_MAP(self),
                                        &(GActionEntry){edits[i].name, run_edit}, 1, self);
}

static GSimpleAction *find(VfdWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

static void update_screen_actions(VfdWindow *self)
{
    static const char *const adding_layers[] = {"add-text", "add-bar", "duplicate-layer"};
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const gboolean can_add =
        vfd_window_is_designing(self) && vfd_screen_layer_count(screen) < VFD_MAX_LAYERS;
    for (gsize i = 0; i < G_N_ELEMENTS(adding_layers); i++)
        g_simple_action_set_enabled(find(self, adding_layers[i]), can_add);
    g_simple_action_set_enabled(find(self, "add-drawing"), can_add && vfd_window_can_draw(self));
    g_simple_action_set_enabled(find(self, "add-graph"), can_add && vfd_window_can_draw(self));
    const gboolean has_room = vfd_editor_room_for_screens(self->editor) > 0;
    const gboolean has_several = vfd_layout_screen_count(vfd_editor_get_layout(self->editor)) > 1;
    g_simple_action_set_enabled(find(self, "add-screen"), has_room);
    g_simple_action_set_enabled(find(self, "duplicate-screen"), has_room);
    g_simple_action_set_enabled(find(self, "delete-screen"), has_several);
    g_simple_action_set_enabled(find(self, "share-timing"), has_several);
    g_simple_action_set_state(
        find(self, "transition"),
        g_variant_new_string(vfd_transition_names[screen->timing.transition]));
}

static void update_face_actions(VfdWindow *self)
{
    static const char *const drawing[] = {"filled", "invert", "transform", "select-all",
                                          "paste",  "import", "blend"};
    for (gsize i = 0; i < G_N_ELEMENTS(drawing); i++)
        g_simple_action_set_enabled(find(self, drawing[i]), vfd_window_can_draw(self));
    g_simple_action_set_enabled(find(self, "own-blink"),
                                vfd_editor_get_model(self->editor)->kind == VFD_DISPLAY_CHARACTERS);
}

void vfd_window_update_actions(VfdWindow *self)
{
    update_face_actions(self);
    update_screen_actions(self);
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    const gboolean designing = vfd_window_is_designing(self);
    g_simple_action_set_enabled(find(self, "undo"), designing && vfd_editor_can_undo(self->editor));
    g_simple_action_set_enabled(find(self, "redo"), designing && vfd_editor_can_redo(self->editor));
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const gboolean unlocked = layer != NULL && !layer->locked;
    const gboolean selected = !vfd_rect_is_empty(vfd_editor_get_selection(self->editor));
    g_simple_action_set_enabled(find(self, "delete-layer"), unlocked);
    g_simple_action_set_enabled(find(self, "align-layer"), unlocked);
    g_simple_action_set_enabled(find(self, "turn-into-pixels"),
                                unlocked && layer->kind != VFD_LAYER_PIXELS &&
                                    vfd_window_can_draw(self));
    g_simple_action_set_enabled(find(self, "erase-selection"), selected);
    g_simple_action_set_enabled(find(self, "cut"), selected);
    if (layer != NULL) {
        g_simple_action_set_state(find(self, "blink"), g_variant_new_int32(layer->blink));
        g_simple_action_set_state(find(self, "own-blink"), g_variant_new_int32(layer->blink));
        g_simple_action_set_state(find(self, "hidden"), g_variant_new_boolean(layer->hidden));
        g_simple_action_set_state(find(self, "locked"), g_variant_new_boolean(layer->locked));
        g_simple_action_set_state(find(self, "blend"),
                                  g_variant_new_string(vfd_blend_names[layer->blend]));
    }
    g_simple_action_set_state(find(self, "brightness"), g_variant_new_int32(frame->brightness));
    g_simple_action_set_state(find(self, "clock"), g_variant_new_int32(frame->clock.size));
    g_simple_action_set_state(find(self, "clock-hours"),
                              g_variant_new_int32(frame->clock.twelve_hours ? 12 : 24));
}
