/* Selecting and reordering screens, by pointer and by keyboard. */

#include "ui/design/screens/screen-strip-private.h"

#include "edit/commands/screens.h"
#include "edit/commands/select.h"
#include "ui/design/design-menus.h"
#include "ui/widgets/modifier.h"
#include "ui/widgets/widgets.h"

static gboolean is_on_a_screen(const VfdScreenStrip *self, double x)
{
    return x < self->count * vfd_screen_strip_get_pitch(self);
}

static gboolean is_selected(const VfdScreenStrip *self, int index)
{
    return vfd_index_set_has(vfd_editor_get_selected_screens(self->editor), index);
}

static void select_one(VfdScreenStrip *self, int index)
{
    vfd_command_select_screen(self->editor, index);
}

static void extend_to(VfdScreenStrip *self, int index)
{
    const VfdIndexSet screens = vfd_index_set_range(MIN(self->anchor, self->count - 1), index);
    vfd_command_select_screens(self->editor, &screens, index);
}

static void toggle(VfdScreenStrip *self, int index)
{
    VfdIndexSet screens = *vfd_editor_get_selected_screens(self->editor);
    vfd_index_set_put(&screens, index, !is_selected(self, index));
    if (vfd_index_set_count(&screens) > 0)
        vfd_command_select_screens(
            self->editor, &screens,
            vfd_index_set_has(&screens, index) ? index : vfd_index_set_last(&screens));
}

static GdkModifierType get_modifiers(gpointer gesture)
{
    return gtk_event_controller_get_current_event_state(gesture) &
           (GDK_SHIFT_MASK | vfd_shortcut_modifier());
}

/* A press on a selected screen keeps the others selected, since a drag may follow. */
static void on_pressed(VfdScreenStrip *self, double x, double y, GtkGestureDrag *drag)
{
    const int index = vfd_screen_strip_screen_at(self, x);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!is_on_a_screen(self, x))
        return;
    if ((get_modifiers(drag) & GDK_SHIFT_MASK) != 0)
        extend_to(self, index);
    else if (get_modifiers(drag) != 0)
        toggle(self, index);
    else if (!is_selected(self, index))
        select_one(self, index);
}

/* A drag from a screen reorders, and one from after the last is a rubber band. */
static void on_dragged(VfdScreenStrip *self, double right, double down, GtkGestureDrag *drag)
{
    double x = 0;
    gtk_gesture_drag_get_start_point(drag, &x, NULL);
    if (self->drop_gap < 0 && !vfd_is_drag(self, right))
        return;
    const int index = vfd_screen_strip_screen_at(self, x + right);
    if (is_on_a_screen(self, x)) {
        self->drop_gap = index + (right > 0);
        vfd_screen_strip_reveal(self, index);
        gtk_widget_queue_draw(GTK_WIDGET(self));
    } else if (is_on_a_screen(self, x + right)) {
        self->anchor = self->count - 1;
        extend_to(self, index);
    }
}

static void on_released(VfdScreenStrip *self, double right, double down, GtkGestureDrag *drag)
{
    double x = 0;
    gtk_gesture_drag_get_start_point(drag, &x, NULL);
    const int gap = self->drop_gap;
    self->drop_gap = -1;
    if (gap >= 0)
        vfd_command_move_screens(self->editor, gap);
    else if (get_modifiers(drag) == 0 && !vfd_is_drag(self, right))
        select_one(self,
                   is_on_a_screen(self, x) ? vfd_screen_strip_screen_at(self, x) : self->current);
}

static void on_right_click(VfdScreenStrip *self, int presses, double x, double y)
{
    if (is_on_a_screen(self, x) && !is_selected(self, vfd_screen_strip_screen_at(self, x)))
        select_one(self, vfd_screen_strip_screen_at(self, x));
    vfd_design_menu_pop_up(VFD_MENU_SCREENS, self, x, y);
}

static void on_motion(VfdScreenStrip *self, double x)
{
    const int hovered = is_on_a_screen(self, x) ? vfd_screen_strip_screen_at(self, x) : -1;
    if (hovered != self->hovered)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered = hovered;
}

static void on_pointer_left(VfdScreenStrip *self)
{
    self->hovered = -1;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void move_selection(VfdScreenStrip *self, guint key)
{
    const VfdIndexSet *screens = vfd_editor_get_selected_screens(self->editor);
    int first = -1;
    vfd_index_set_next(screens, &first);
    int gap = key == GDK_KEY_Left ? first - 1 : vfd_index_set_last(screens) + 2;
    if (key == GDK_KEY_Home || key == GDK_KEY_End)
        gap = key == GDK_KEY_Home ? 0 : self->count;
    vfd_command_move_screens(self->editor, gap);
}

static gboolean on_key(VfdScreenStrip *self, guint key, guint code, GdkModifierType modifiers)
{
    if (vfd_is_menu_key(key, modifiers)) {
        vfd_design_menu_pop_up(VFD_MENU_SCREENS, self,
                               (self->current + 1.0) * vfd_screen_strip_get_pitch(self), 0);
        return GDK_EVENT_STOP;
    }
    int to = self->current + (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    if (key == GDK_KEY_Home || key == GDK_KEY_End)
        to = key == GDK_KEY_Home ? 0 : self->count - 1;
    else if (to == self->current)
        return GDK_EVENT_PROPAGATE;

    if ((modifiers & vfd_shortcut_modifier()) != 0)
        extend_to(self, CLAMP(to, 0, self->count - 1));
    else if ((modifiers & GDK_SHIFT_MASK) != 0)
        move_selection(self, key);
    else
        select_one(self, CLAMP(to, 0, self->count - 1));
    return GDK_EVENT_STOP;
}

/* The vertical wheel scrolls sideways too, since most mice have no other. */
static gboolean on_wheel(VfdScreenStrip *self, double right, double down)
{
    gtk_adjustment_set_value(self->scroll, gtk_adjustment_get_value(self->scroll) +
                                               (right + down) * vfd_screen_strip_get_pitch(self));
    return GDK_EVENT_STOP;
}

/* While the strip has the focus, the keys that edit layers edit screens. The actions are called
 * from a callback, so that a disabled one does not pass its key on to the layers. */
static gboolean activate(GtkWidget *strip, GVariant *arguments, gpointer action)
{
    gtk_widget_activate_action(strip, action, NULL);
    return TRUE;
}

static GtkEventController *make_editing_keys(void)
{
    static const struct {
        guint key;
        gboolean has_modifier;
        const char *action;
    } keys[] = {
        {GDK_KEY_a, TRUE, "win.select-all-screens"},
        {GDK_KEY_c, TRUE, "win.copy-screens"},
        {GDK_KEY_x, TRUE, "win.cut-screens"},
        {GDK_KEY_d, TRUE, "win.duplicate-screen"},
        {GDK_KEY_Delete, FALSE, "win.delete-screen"},
        {GDK_KEY_BackSpace, FALSE, "win.delete-screen"},
    };
    GtkEventController *controller = gtk_shortcut_controller_new();
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new(gtk_keyval_trigger_new(
                                 keys[i].key, keys[i].has_modifier ? vfd_shortcut_modifier() : 0),
                             gtk_callback_action_new(activate, (gpointer)keys[i].action, NULL)));
    return controller;
}

void vfd_screen_strip_add_controllers(VfdScreenStrip *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_pressed), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_dragged), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_released), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_right_click), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_pointer_left), self);
    gtk_widget_add_controller(widget, motion);

    GtkEventController *wheel = gtk_event_controller_scroll_new(
        GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES | GTK_EVENT_CONTROLLER_SCROLL_DISCRETE);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_wheel), self);
    gtk_widget_add_controller(widget, wheel);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, make_editing_keys());
}
