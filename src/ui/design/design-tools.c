/* The window's actions that choose tools, start typing, and set the view. */

#include "ui/design/design-page-private.h"

#include <glib/gi18n.h>

#include "edit/commands/layers.h"
#include "edit/commands/select.h"

static const VfdTool *get_tool(const VfdDesignPage *self)
{
    return vfd_canvas_get_brush(self->canvas).tool;
}

static void set_tool(VfdDesignPage *self, const VfdTool *tool)
{
    g_clear_pointer(&self->new_text, vfd_layer_unref);
    g_object_set(self->canvas, "tool", tool, NULL);
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, "tool")),
                              g_variant_new_string(tool->name));
}

static void start_typing(VfdDesignPage *self, const VfdTool *tool)
{
    set_tool(self, tool);
    gtk_widget_set_visible(self->card_row, TRUE);
    vfd_layer_panel_start_typing(self->layer_panel);
}

/* The text tool adds its text at once, so that one can type without a click. A click that comes
 * first moves the text there. */
static void choose_tool(GSimpleAction *action, GVariant *name, gpointer page)
{
    VfdDesignPage *self = page;
    const VfdTool *tool = vfd_tool_find(g_variant_get_string(name, NULL));
    if (tool == &vfd_text_tool && !vfd_editor_shows_screen(self->editor))
        return;
    if (tool == &vfd_text_tool) {
        if (get_tool(self) != &vfd_text_tool && !vfd_command_add_text(self->editor, _("Text")))
            return;
        start_typing(self, &vfd_text_tool);
        self->new_text = vfd_layer_ref((VfdLayer *)vfd_editor_get_layer(self->editor));
    } else if (tool == &vfd_move_tool || (tool != NULL && vfd_model_can_draw(self->model))) {
        set_tool(self, tool);
    }
}

void vfd_design_page_update_tool(VfdDesignPage *self)
{
    if (self->new_text != NULL && self->new_text != vfd_editor_get_layer(self->editor) &&
        !vfd_editor_is_pressed(self->editor))
        set_tool(self, &vfd_move_tool);
}

static void add_text(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    if (vfd_command_add_text(VFD_DESIGN_PAGE(page)->editor, _("Text")))
        start_typing(page, &vfd_move_tool);
}

static void edit_text(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    start_typing(page, &vfd_move_tool);
}

static void focus_canvas(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_grab_focus(GTK_WIDGET(VFD_DESIGN_PAGE(page)->canvas));
}

static void show_layer_card(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_set_visible(VFD_DESIGN_PAGE(page)->card_row, TRUE);
}

static void rename_layer(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_set_visible(VFD_DESIGN_PAGE(page)->card_row, TRUE);
    vfd_layer_list_start_renaming(VFD_DESIGN_PAGE(page)->layers);
}

/* The menu that asks for a popover must close first, or it would close the popover with it. */
static void open_layer_condition(gpointer data)
{
    g_autoptr(VfdDesignPage) self = data;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        vfd_layer_list_edit_condition(self->layers);
}

static void open_screen_condition(gpointer data)
{
    g_autoptr(VfdDesignPage) self = data;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        vfd_screen_bar_edit_condition(self->screen_bar);
}

static void open_icon_picker(gpointer data)
{
    g_autoptr(VfdDesignPage) self = data;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        vfd_layer_list_choose_icon(self->layers);
}

static void choose_icon(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_set_visible(VFD_DESIGN_PAGE(page)->card_row, TRUE);
    g_idle_add_once(open_icon_picker, g_object_ref(page));
}

static void edit_layer_condition(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_set_visible(VFD_DESIGN_PAGE(page)->card_row, TRUE);
    g_idle_add_once(open_layer_condition, g_object_ref(page));
}

static void edit_screen_condition(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    g_idle_add_once(open_screen_condition, g_object_ref(page));
}

/* Takes the move tool for a new selection, unless that is a drawing to go on drawing in. */
static void show_selection(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    VfdDesignPage *self = page;
    const int count = vfd_index_set_count(vfd_editor_get_selected_layers(self->editor));
    if (count > 1 || (count == 1 && !vfd_layer_is_drawing(vfd_editor_get_layer(self->editor))))
        set_tool(self, &vfd_move_tool);
}

static void select_all(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    VfdDesignPage *self = page;
    if (get_tool(self) == &vfd_marquee_tool) {
        vfd_command_set_marquee(self->editor, vfd_model_area(self->model));
    } else {
        vfd_command_select_all(self->editor);
        set_tool(self, &vfd_move_tool);
    }
}

static gboolean has_something_to_cancel(const VfdEditor *editor)
{
    return vfd_editor_is_pressed(editor) || !vfd_rect_is_empty(vfd_editor_get_marquee(editor)) ||
           vfd_index_set_count(vfd_editor_get_selected_layers(editor)) > 0;
}

/* Escape first ends typing, and keeps the selection for the keys that follow. */
static void cancel(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    VfdDesignPage *self = page;
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(page));
    if (get_tool(self) == &vfd_text_tool)
        set_tool(self, &vfd_move_tool);
    if (focus != NULL && (GTK_IS_TEXT_VIEW(focus) || GTK_IS_EDITABLE(focus)))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    else if (!vfd_editor_shows_screen(self->editor) && !has_something_to_cancel(self->editor))
        vfd_editor_close_surface(self->editor);
    else
        vfd_editor_cancel(self->editor);
}

static void step_brush_size(GSimpleAction *action, GVariant *by, gpointer page)
{
    VfdCanvas *canvas = VFD_DESIGN_PAGE(page)->canvas;
    const int size = vfd_canvas_get_brush(canvas).size + CLAMP(g_variant_get_int32(by), -1, 1);
    g_object_set(canvas, "brush-size", CLAMP(size, 1, VFD_MAX_BRUSH_SIZE), NULL);
}

static void zoom(GSimpleAction *action, GVariant *direction, gpointer page)
{
    vfd_canvas_zoom(VFD_DESIGN_PAGE(page)->canvas, CLAMP(g_variant_get_int32(direction), -1, 1));
}

static void remove_action(VfdDesignPage *self, const char *name)
{
    g_action_map_remove_action(self->actions, name);
}

/* The action holds the widget, which in turn holds the window's actions. So the action must be
 * removed as the window closes, or neither would be freed. `name` must be static. */
static void add_property_action(VfdDesignPage *self, const char *name, gpointer object,
                                const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(self->actions, G_ACTION(action));
    g_signal_connect(self, "unrealize", G_CALLBACK(remove_action), (gpointer)name);
}

void vfd_design_page_add_tool_actions(VfdDesignPage *self)
{
    static const GActionEntry entries[] = {
        {"tool", NULL, "s", "'pencil'", choose_tool},
        {"add-text", add_text},
        {"edit-text", edit_text},
        {"focus-canvas", focus_canvas},
        {"show-layer-card", show_layer_card},
        {"rename-layer", rename_layer},
        {"choose-icon", choose_icon},
        {"layer-condition", edit_layer_condition},
        {"screen-condition", edit_screen_condition},
        {"show-selection", show_selection},
        {"select-all", select_all},
        {"cancel", cancel},
        {"step-brush-size", step_brush_size, "i"},
        {"zoom", zoom, "i"},
    };
    static const char *const canvas_options[] = {
        "grid", "filled", "true-shape", "brush-size", "mirror-horizontally", "mirror-vertically"};
    g_action_map_add_action_entries(self->actions, entries, G_N_ELEMENTS(entries), self);
    for (gsize i = 0; i < G_N_ELEMENTS(canvas_options); i++)
        add_property_action(self, canvas_options[i], self->canvas, canvas_options[i]);
    add_property_action(self, "onion", self->canvas, "onion-skin");
    add_property_action(self, "card", self->cards, "chosen");
    add_property_action(self, "show-cards", self->card_row, "visible");
}
