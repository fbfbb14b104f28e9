/* Turns the pointer and the keyboard into the editor's gestures. */

#include "ui/design/canvas/canvas-private.h"

#include "edit/commands/arrange.h"
#include "edit/commands/select.h"
#include "edit/view.h"
#include "layers/text.h"
#include "ui/design/design-menus.h"
#include "ui/widgets/modifier.h"

enum {
    LARGE_NUDGE = 8, /* dots */
};

static const char *get_pointer_name(VfdCanvas *self)
{
    static const char *const resizing[] = {
        [VFD_EDGE_LEFT] = "w-resize",
        [VFD_EDGE_RIGHT] = "e-resize",
        [VFD_EDGE_TOP] = "n-resize",
        [VFD_EDGE_BOTTOM] = "s-resize",
        [VFD_EDGE_TOP | VFD_EDGE_LEFT] = "nw-resize",
        [VFD_EDGE_TOP | VFD_EDGE_RIGHT] = "ne-resize",
        [VFD_EDGE_BOTTOM | VFD_EDGE_LEFT] = "sw-resize",
        [VFD_EDGE_BOTTOM | VFD_EDGE_RIGHT] = "se-resize",
    };
    const VfdTool *tool = self->brush.tool;
    const VfdEdges handle = vfd_canvas_handle_at(self, self->pointer.x, self->pointer.y);
    if (handle != 0)
        return resizing[handle];
    if (tool == &vfd_text_tool)
        return "text";
    if (self->hovered_layer >= 0 ||
        (!tool->draws && vfd_rect_contains(vfd_editor_get_marquee(self->editor), self->cursor)))
        return "move";
    return tool == &vfd_move_tool ? "default" : "crosshair";
}

void vfd_canvas_update_hover(VfdCanvas *self)
{
    const gboolean is_pressed = vfd_editor_is_pressed(self->editor);
    const gboolean picks = self->brush.tool == &vfd_move_tool && !is_pressed &&
                           (self->has_pointer || self->shows_cursor);
    const int hovered = picks ? vfd_view_pick(self->editor, self->cursor) : -1;
    if (hovered != self->hovered_layer)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered_layer = hovered;

    GdkCursor *pointer = gtk_widget_get_cursor(GTK_WIDGET(self));
    if (!is_pressed &&
        (pointer == NULL || !g_str_equal(gdk_cursor_get_name(pointer), get_pointer_name(self))))
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), get_pointer_name(self));
}

/* A handle lies between dots, so it goes to the nearest corner. */
static VfdPoint locate(VfdCanvas *self, double x, double y)
{
    const graphene_size_t cell = vfd_canvas_get_dot_area(self, (VfdPoint){0, 0}).size;
    return self->dragged_handle != 0
               ? vfd_canvas_dot_at(self, x + cell.width / 2, y + cell.height / 2)
               : vfd_canvas_dot_at(self, x, y);
}

static VfdDesignMenu choose_menu(const VfdCanvas *self)
{
    return !vfd_editor_shows_screen(self->editor) ? VFD_MENU_GLYPH : VFD_MENU_CANVAS;
}

static void open_menu(VfdCanvas *self, double x, double y)
{
    const VfdPoint dot = vfd_canvas_dot_at(self, x, y);
    const int picked = vfd_view_pick(self->editor, dot);
    const gboolean is_on_selection =
        vfd_rect_contains(vfd_editor_get_marquee(self->editor), dot) ||
        (picked >= 0 ? vfd_index_set_has(vfd_editor_get_selected_layers(self->editor), picked)
                     : vfd_rect_contains(vfd_view_get_selection_bounds(self->editor), dot));
    if (!is_on_selection)
        vfd_command_select_layer(self->editor, picked);
    vfd_design_menu_pop_up(choose_menu(self), self, x, y);
}

static void edit_text(VfdCanvas *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.edit-text", NULL);
}

/* Two quick clicks with the pencil on neighbouring dots are drawing, and not a double click. */
static gboolean is_double_click(const VfdCanvas *self, int presses, VfdPoint dot)
{
    const VfdTool *tool = self->brush.tool;
    const gboolean is_same_dot = dot.x == self->clicked_dot.x && dot.y == self->clicked_dot.y;
    return presses == 2 && (tool == &vfd_move_tool || tool == &vfd_marquee_tool ||
                            (tool == &vfd_pencil_tool && is_same_dot));
}

static void on_pressed(VfdCanvas *self, int presses, double x, double y, GtkGestureSingle *click)
{
    const guint button = gtk_gesture_single_get_current_button(click);
    const GdkModifierType modifiers =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(click));
    const VfdPoint dot = vfd_canvas_dot_at(self, x, y);
    VfdBrush brush = self->brush;
    brush.erases = button == GDK_BUTTON_SECONDARY;
    brush.extends = (modifiers & GDK_SHIFT_MASK) != 0;
    brush.handle = self->dragged_handle = vfd_canvas_handle_at(self, x, y);
    gtk_widget_grab_focus(GTK_WIDGET(self));

    if (brush.erases && !brush.tool->draws) {
        gtk_gesture_set_state(GTK_GESTURE(click), GTK_EVENT_SEQUENCE_CLAIMED);
        open_menu(self, x, y);
    } else if (!brush.erases && !brush.extends && is_double_click(self, presses, dot) &&
               vfd_command_select_text_at(self->editor, dot)) {
        edit_text(self);
    } else if (presses == 2 && brush.tool == &vfd_move_tool && !brush.extends &&
               brush.handle == 0 && vfd_view_pick(self->editor, dot) >= 0) {
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-layer-card", NULL);
    } else {
        vfd_tool_press(self->editor, brush, locate(self, x, y));
    }
    self->clicked_dot = dot;
}

/* GTK merges the motions of one frame; a fast curve needs them all. */
static void replay_motions(VfdCanvas *self, GdkEvent *event, double x, double y)
{
    double last_x = 0;
    double last_y = 0;
    if (event == NULL || gdk_event_get_event_type(event) != GDK_MOTION_NOTIFY ||
        !gdk_event_get_position(event, &last_x, &last_y))
        return;
    guint count = 0;
    g_autofree GdkTimeCoord *motions = gdk_event_get_history(event, &count);
    for (guint i = 0; i < count; i++) {
        const double *axes = motions[i].axes;
        if ((motions[i].flags & GDK_AXIS_FLAG_X) != 0)
            vfd_tool_drag(
                self->editor,
                locate(self, x + axes[GDK_AXIS_X] - last_x, y + axes[GDK_AXIS_Y] - last_y), 0);
    }
}

static void on_dragged(VfdCanvas *self, double offset_x, double offset_y, GtkGestureDrag *drag)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    if (self->brush.tool->is_freehand)
        replay_motions(self, gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(drag)),
                       x + offset_x, y + offset_y);
    const GdkModifierType modifiers =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag));
    vfd_tool_drag(self->editor, locate(self, x + offset_x, y + offset_y),
                  ((modifiers & GDK_SHIFT_MASK) != 0 ? VFD_DRAG_CONSTRAINED : 0) |
                      ((modifiers & vfd_shortcut_modifier()) != 0 ? VFD_DRAG_UNSNAPPED : 0));
}

/* A text that has been placed is typed next. */
static void release(VfdCanvas *self)
{
    const gboolean has_placed_text =
        self->brush.tool == &vfd_text_tool && vfd_editor_is_pressed(self->editor);
    vfd_editor_release(self->editor);
    if (has_placed_text)
        edit_text(self);
}

static void on_motion(VfdCanvas *self, double x, double y)
{
    /* GTK also reports a resting pointer whenever the window is laid out anew. */
    const graphene_point_t pointer = {x, y};
    if (self->has_pointer && graphene_point_equal(&pointer, &self->pointer))
        return;
    self->pointer = pointer;
    self->has_pointer = TRUE;
    vfd_canvas_move_cursor(self, vfd_canvas_dot_at(self, x, y), FALSE);
}

static void on_pointer_left(VfdCanvas *self)
{
    self->has_pointer = FALSE;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        vfd_canvas_update_hover(self);
}

static gboolean has_selected_layers(const VfdCanvas *self)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(self->editor)) > 0;
}

static gboolean arrows_nudge(const VfdCanvas *self)
{
    return !vfd_editor_is_pressed(self->editor) && !self->brush.tool->draws &&
           (has_selected_layers(self) || !vfd_rect_is_empty(vfd_editor_get_marquee(self->editor)));
}

static void grow_selection(VfdCanvas *self, VfdPoint by)
{
    const VfdPoint step = vfd_view_get_step(self->editor);
    VfdRect bounds = vfd_view_get_selection_bounds(self->editor);
    bounds.width += by.x * step.x;
    bounds.height += by.y * step.y;
    vfd_command_set_selection_bounds(self->editor, bounds);
}

static void on_arrow(VfdCanvas *self, VfdPoint by, GdkModifierType modifiers)
{
    const gboolean shift = (modifiers & GDK_SHIFT_MASK) != 0;
    const int steps = shift && vfd_view_get_step(self->editor).x == 1 ? LARGE_NUDGE : 1;
    if ((modifiers & vfd_shortcut_modifier()) != 0) {
        grow_selection(self, (VfdPoint){by.x * steps, by.y * steps});
    } else if (arrows_nudge(self)) {
        vfd_command_nudge(self->editor, (VfdPoint){by.x * steps, by.y * steps});
    } else {
        const VfdModel *model = vfd_editor_get_canvas_model(self->editor);
        const VfdPoint dot = {CLAMP(self->cursor.x + by.x, 0, model->width - 1),
                              CLAMP(self->cursor.y + by.y, 0, model->height - 1)};
        vfd_canvas_move_cursor(self, dot, TRUE);
        vfd_tool_drag(self->editor, dot, VFD_DRAG_UNSNAPPED | (shift ? VFD_DRAG_CONSTRAINED : 0));
    }
}

static gboolean has_selected_text(const VfdCanvas *self)
{
    return vfd_index_set_count(vfd_editor_get_selected_layers(self->editor)) == 1 &&
           vfd_layer_get_text(vfd_editor_get_layer(self->editor)) != NULL;
}

static void press_at_cursor(VfdCanvas *self, GdkModifierType modifiers)
{
    VfdBrush brush = self->brush;
    brush.extends = (modifiers & GDK_SHIFT_MASK) != 0;
    vfd_canvas_move_cursor(self, self->cursor, TRUE);
    vfd_tool_press(self->editor, brush, self->cursor);
}

static void open_menu_by_key(VfdCanvas *self)
{
    const VfdRect bounds = vfd_view_get_selection_bounds(self->editor);
    const VfdModel *model = vfd_editor_get_canvas_model(self->editor);
    const VfdPoint dot =
        has_selected_layers(self) ? (VfdPoint){bounds.x + bounds.width, bounds.y} : self->cursor;
    const graphene_rect_t cell = vfd_canvas_get_dot_area(
        self, (VfdPoint){CLAMP(dot.x, 0, model->width), CLAMP(dot.y, 0, model->height)});
    vfd_design_menu_pop_up(choose_menu(self), self, cell.origin.x, cell.origin.y);
}

static gboolean on_key_pressed(VfdCanvas *self, guint key, guint code, GdkModifierType modifiers)
{
    const VfdPoint by = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                         (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    const gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
    if ((modifiers & GDK_ALT_MASK) != 0)
        return GDK_EVENT_PROPAGATE;

    if (by.x != 0 || by.y != 0) {
        on_arrow(self, by, modifiers);
    } else if (vfd_is_menu_key(key, modifiers)) {
        open_menu_by_key(self);
    } else if (is_enter && vfd_editor_is_pressed(self->editor)) {
        release(self);
    } else if (is_enter && has_selected_text(self)) {
        edit_text(self);
    } else if (is_enter || (key == GDK_KEY_space && !self->space_is_down)) {
        self->space_is_down = key == GDK_KEY_space;
        press_at_cursor(self, modifiers);
    } else {
        return key == GDK_KEY_space;
    }
    return GDK_EVENT_STOP;
}

static void on_key_released(VfdCanvas *self, guint key)
{
    if (key != GDK_KEY_space)
        return;
    self->space_is_down = FALSE;
    release(self);
}

static gboolean on_wheel(VfdCanvas *self, double right, double down, GtkEventController *wheel)
{
    if ((gtk_event_controller_get_current_event_state(wheel) & vfd_shortcut_modifier()) == 0)
        return GDK_EVENT_PROPAGATE;
    if (down != 0)
        vfd_canvas_zoom(self, down < 0 ? 1 : -1);
    return GDK_EVENT_STOP;
}

void vfd_canvas_add_controllers(VfdCanvas *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_dragged), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(release), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_pointer_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);

    GtkEventController *wheel = gtk_event_controller_scroll_new(
        GTK_EVENT_CONTROLLER_SCROLL_VERTICAL | GTK_EVENT_CONTROLLER_SCROLL_DISCRETE);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_wheel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), wheel);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
