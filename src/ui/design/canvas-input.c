/* Pointer and keyboard, turned into the editor's gestures. */

#include "ui/design/canvas-private.h"

#include "ui/widgets/modifier.h"

static void on_begin(VfdCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    VfdBrush brush = self->brush;
    brush.erases = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    vfd_editor_press(self->editor, brush, vfd_canvas_dot_at(self, x, y));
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
            vfd_editor_drag(self->editor,
                            vfd_canvas_dot_at(self, x + axes[GDK_AXIS_X] - last_x,
                                              y + axes[GDK_AXIS_Y] - last_y),
                            FALSE);
    }
}

static void on_update(VfdCanvas *self, double offset_x, double offset_y, GtkGestureDrag *gesture)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    replay_motions(self, gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture)),
                   x + offset_x, y + offset_y);
    const GdkModifierType state =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    vfd_editor_drag(self->editor, vfd_canvas_dot_at(self, x + offset_x, y + offset_y),
                    (state & GDK_SHIFT_MASK) != 0);
}

static void on_end(VfdCanvas *self)
{
    vfd_editor_release(self->editor);
}

static void on_motion(VfdCanvas *self, double x, double y)
{
    /* GTK also reports a resting pointer whenever the window is laid out anew. */
    if (x != self->pointer.x || y != self->pointer.y)
        vfd_canvas_move_cursor(self, vfd_canvas_dot_at(self, x, y), FALSE);
    self->pointer.x = x;
    self->pointer.y = y;
}

static void step(VfdCanvas *self, VfdPoint by, gboolean shift)
{
    const gboolean selecting = self->brush.tool == VFD_TOOL_SELECT &&
                               !vfd_rect_is_empty(vfd_editor_get_selection(self->editor));
    if (!vfd_editor_is_pressed(self->editor) && (self->brush.tool == VFD_TOOL_MOVE || selecting)) {
        vfd_editor_nudge(self->editor, by);
        return;
    }
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const VfdPoint dot = {CLAMP(self->cursor.x + by.x, 0, model->width - 1),
                          CLAMP(self->cursor.y + by.y, 0, model->height - 1)};
    vfd_canvas_move_cursor(self, dot, TRUE);
    vfd_editor_drag(self->editor, dot, shift);
}

static gboolean on_key_pressed(VfdCanvas *self, guint key, guint code, GdkModifierType state)
{
    const VfdPoint by = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                         (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    if ((state & (vfd_shortcut_modifier() | GDK_ALT_MASK)) != 0)
        return GDK_EVENT_PROPAGATE;
    if (by.x != 0 || by.y != 0) {
        step(self, by, (state & GDK_SHIFT_MASK) != 0);
    } else if (key == GDK_KEY_Return && vfd_editor_is_pressed(self->editor)) {
        vfd_editor_release(self->editor);
    } else if (key == GDK_KEY_Return || (key == GDK_KEY_space && !self->space_is_down)) {
        self->space_is_down = key == GDK_KEY_space;
        vfd_canvas_move_cursor(self, self->cursor, TRUE);
        vfd_editor_press(self->editor, self->brush, self->cursor);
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
    vfd_editor_release(self->editor);
}

void vfd_canvas_add_controllers(VfdCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_end), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
