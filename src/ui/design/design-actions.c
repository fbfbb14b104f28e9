/* The window's actions that edit and play the layout. */

#include "ui/design/design-page-private.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/font.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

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

static void run_edit(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
        if (g_str_equal(edits[i].name, g_action_get_name(G_ACTION(action))))
            edits[i].run(VFD_DESIGN_PAGE(page)->editor);
    }
}

static void choose_tool(GSimpleAction *action, GVariant *name, gpointer page)
{
    static const char *const names[] = {"move",    "pencil", "eraser", "line", "rectangle",
                                        "ellipse", "fill",   "select", NULL};
    const int tool = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (tool < 0 || (tool != VFD_TOOL_MOVE && !vfd_model_can_draw(VFD_DESIGN_PAGE(page)->model)))
        return;
    g_simple_action_set_state(action, name);
    vfd_canvas_set_tool(VFD_DESIGN_PAGE(page)->canvas, tool);
}

static void add_text(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const VfdDesignPage *self = page;
    vfd_editor_add_text(self->editor, _("Text"));
    /* The next thing after typing is to drag it into place. */
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "tool",
                                       g_variant_new_string("move"));
    vfd_layer_panel_start_typing(self->layer_panel);
}

static void set_brightness(GSimpleAction *action, GVariant *level, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    vfd_editor_set_brightness(editor, CLAMP(g_variant_get_int32(level), 0,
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
    vfd_editor_set_clock(editor, clock);
}

static void zoom(GSimpleAction *action, GVariant *direction, gpointer page)
{
    vfd_canvas_zoom(VFD_DESIGN_PAGE(page)->canvas, CLAMP(g_variant_get_int32(direction), -1, 1));
}

static void transform(GSimpleAction *action, GVariant *name, gpointer page)
{
    static const char *const names[] = {
        "flip-horizontal", "flip-vertical", "left", "right", "up", "down", NULL};
    const int index = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (index >= 0)
        vfd_editor_transform(VFD_DESIGN_PAGE(page)->editor, index);
}

static void align_layer(GSimpleAction *action, GVariant *name, gpointer page)
{
    static const char *const names[] = {"left", "center", "right", "top", "middle", "bottom", NULL};
    const int index = vfd_name_index(names, g_variant_get_string(name, NULL));
    if (index >= 0)
        vfd_editor_align_layer(VFD_DESIGN_PAGE(page)->editor, index % (VFD_ALIGN_RIGHT + 1),
                               index > VFD_ALIGN_RIGHT);
}

static void set_blend(GSimpleAction *action, GVariant *name, gpointer page)
{
    const int blend = vfd_name_index(vfd_blend_names, g_variant_get_string(name, NULL));
    if (blend >= 0)
        vfd_editor_set_blend(VFD_DESIGN_PAGE(page)->editor, blend);
}

static void toggle_layer_flag(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "hidden"))
        vfd_editor_toggle_hidden(VFD_DESIGN_PAGE(page)->editor);
    else
        vfd_editor_toggle_locked(VFD_DESIGN_PAGE(page)->editor);
}

static void use_font_file(GObject *page, GAsyncResult *result, gpointer unused)
{
    VfdDesignPage *self = VFD_DESIGN_PAGE(page);
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path == NULL)
        return;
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

static void choose_font_file(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_choose_file_async(page, &(VfdFileQuestion){_("Open Font")}, use_font_file, NULL);
}

static int count_screens(const VfdDesignPage *self)
{
    return vfd_layout_screen_count(vfd_editor_get_layout(self->editor));
}

static void play_or_pause(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_preview_play_or_pause(VFD_DESIGN_PAGE(page)->preview);
}

/* Starts playing when something has just been made to move, unless other screens would hide it. */
static void show_motion(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    if (count_screens(page) == 1)
        vfd_preview_play(VFD_DESIGN_PAGE(page)->preview);
}

static void read_all_fields(GSimpleAction *action, GVariant *all, gpointer page)
{
    vfd_sources_want_all(vfd_preview_get_sources(VFD_DESIGN_PAGE(page)->preview),
                         g_variant_get_boolean(all));
}

static void step_screen(GSimpleAction *action, GVariant *by, gpointer page)
{
    VfdDesignPage *self = page;
    const int next =
        vfd_editor_get_screen_index(self->editor) + CLAMP(g_variant_get_int32(by), -1, 1);
    vfd_editor_select_screen(self->editor, (next + count_screens(self)) % count_screens(self));
}

static void set_transition(GSimpleAction *action, GVariant *name, gpointer page)
{
    VfdEditor *editor = VFD_DESIGN_PAGE(page)->editor;
    VfdTiming timing = vfd_editor_get_screen(editor)->timing;
    timing.transition =
        MAX(vfd_name_index(vfd_transition_names, g_variant_get_string(name, NULL)), 0);
    vfd_editor_set_timing(editor, timing);
}

static void set_blink(GSimpleAction *action, GVariant *period, gpointer page)
{
    const int milliseconds = g_variant_get_int32(period);
    vfd_editor_set_blink(VFD_DESIGN_PAGE(page)->editor,
                         milliseconds > 0 ? CLAMP(milliseconds, VFD_MIN_BLINK, VFD_MAX_BLINK) : 0);
    if (milliseconds > 0)
        show_motion(NULL, NULL, page);
}

static void add_property_action(VfdDesignPage *self, const char *name, gpointer object,
                                const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(self->actions, G_ACTION(action));
}

void vfd_design_page_add_actions(VfdDesignPage *self)
{
    static const GActionEntry entries[] = {
        {"tool", NULL, "s", "'pencil'", choose_tool},
        {"add-text", add_text},
        {"brightness", NULL, "i", "2", set_brightness},
        {"clock", NULL, "i", "0", set_clock},
        {"clock-hours", NULL, "i", "24", set_clock},
        {"zoom", zoom, "i"},
        {"transform", transform, "s"},
        {"align-layer", align_layer, "s"},
        {"blend", NULL, "s", "'light'", set_blend},
        {"hidden", toggle_layer_flag, NULL, "false"},
        {"locked", toggle_layer_flag, NULL, "false"},
        {"font-file", choose_font_file},
        {"play", play_or_pause},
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
    add_property_action(self, "card", self->cards, "chosen");
    add_property_action(self, "grid", self->canvas, "grid");
    add_property_action(self, "onion", self->canvas, "onion-skin");
    add_property_action(self, "filled", self->canvas, "filled");
}

static GSimpleAction *find(VfdDesignPage *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, name));
}

static void update_screen_actions(VfdDesignPage *self)
{
    static const char *const adding_layers[] = {"add-text", "add-bar", "duplicate-layer"};
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const gboolean can_add = self->is_active && vfd_screen_layer_count(screen) < VFD_MAX_LAYERS;
    for (gsize i = 0; i < G_N_ELEMENTS(adding_layers); i++)
        g_simple_action_set_enabled(find(self, adding_layers[i]), can_add);
    g_simple_action_set_enabled(find(self, "add-drawing"),
                                can_add && vfd_model_can_draw(self->model));
    g_simple_action_set_enabled(find(self, "add-graph"),
                                can_add && vfd_model_can_draw(self->model));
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

static void update_model_actions(VfdDesignPage *self)
{
    static const char *const drawing[] = {"invert", "transform", "select-all",
                                          "paste",  "import",    "blend"};
    for (gsize i = 0; i < G_N_ELEMENTS(drawing); i++)
        g_simple_action_set_enabled(find(self, drawing[i]), vfd_model_can_draw(self->model));
    g_simple_action_set_enabled(find(self, "own-blink"),
                                vfd_editor_get_model(self->editor)->kind == VFD_DISPLAY_CHARACTERS);
}

void vfd_design_page_update_actions(VfdDesignPage *self)
{
    update_model_actions(self);
    update_screen_actions(self);
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    const gboolean designing = self->is_active;
    g_simple_action_set_enabled(find(self, "undo"), designing && vfd_editor_can_undo(self->editor));
    g_simple_action_set_enabled(find(self, "redo"), designing && vfd_editor_can_redo(self->editor));
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const gboolean unlocked = layer != NULL && !layer->locked;
    const gboolean selected = !vfd_rect_is_empty(vfd_editor_get_selection(self->editor));
    g_simple_action_set_enabled(find(self, "delete-layer"), unlocked);
    g_simple_action_set_enabled(find(self, "align-layer"), unlocked);
    g_simple_action_set_enabled(find(self, "turn-into-pixels"),
                                unlocked && layer->kind != VFD_LAYER_PIXELS &&
                                    vfd_model_can_draw(self->model));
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
