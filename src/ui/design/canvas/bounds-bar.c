#include "ui/design/canvas/bounds-bar.h"

#include <math.h>

#include "edit/commands/arrange.h"
#include "edit/targets.h"
#include "edit/view.h"
#include "ui/widgets/widgets.h"

struct _VfdBoundsBar {
    GtkBox parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkSpinButton *left, *top, *width, *height;
    GtkWidget *unit;
};

G_DEFINE_FINAL_TYPE(VfdBoundsBar, vfd_bounds_bar, GTK_TYPE_BOX)

static void show_number(GtkSpinButton *field, double value, gboolean is_editable)
{
    if (gtk_spin_button_get_value_as_int(field) != lround(value))
        gtk_spin_button_set_value(field, round(value));
    gtk_widget_set_sensitive(GTK_WIDGET(field), is_editable);
}

static void refresh(VfdBoundsBar *self)
{
    const VfdRect bounds = vfd_view_get_selection_bounds(self->editor);
    if (vfd_rect_is_empty(bounds))
        return;
    const VfdPoint step = vfd_view_get_step(self->editor);
    const VfdEdges handles = vfd_view_get_handles(self->editor);
    const gboolean can_move = vfd_targets_any_unlocked(self->editor);
    self->refreshing = TRUE;
    show_number(self->left, (double)bounds.x / step.x, can_move);
    show_number(self->top, (double)bounds.y / step.y, can_move);
    show_number(self->width, (double)bounds.width / step.x, (handles & VFD_EDGES_SIDEWAYS) != 0);
    show_number(self->height, (double)bounds.height / step.y, (handles & VFD_EDGES_UPRIGHT) != 0);
    self->refreshing = FALSE;
    gtk_widget_set_visible(self->unit, step.x > 1);
}

/* Live text changes its width by itself, which must not undo what is being typed. */
static void on_values_changed(VfdBoundsBar *self)
{
    if (gtk_widget_get_focus_child(GTK_WIDGET(self)) == NULL)
        refresh(self);
}

static void on_changed(VfdBoundsBar *self, GtkSpinButton *field)
{
    if (self->refreshing || self->editor == NULL)
        return;
    const VfdPoint step = vfd_view_get_step(self->editor);
    const int value = gtk_spin_button_get_value_as_int(field);
    /* A gauge in cells ends with its last glyph, and not with the gap after that. */
    const int gap =
        step.x > 1 && vfd_layer_has_trait(vfd_editor_get_layer(self->editor), VFD_LAYER_STRETCHES);
    VfdRect bounds = vfd_view_get_selection_bounds(self->editor);
    if (field == self->left)
        bounds.x = value * step.x;
    else if (field == self->top)
        bounds.y = value * step.y;
    else if (field == self->width)
        bounds.width = value * step.x - gap;
    else
        bounds.height = value * step.y - gap;
    vfd_command_set_selection_bounds(self->editor, bounds);
}

static void vfd_bounds_bar_class_init(VfdBoundsBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/bounds-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdBoundsBar, left);
    gtk_widget_class_bind_template_child(widget_class, VfdBoundsBar, top);
    gtk_widget_class_bind_template_child(widget_class, VfdBoundsBar, width);
    gtk_widget_class_bind_template_child(widget_class, VfdBoundsBar, height);
    gtk_widget_class_bind_template_child(widget_class, VfdBoundsBar, unit);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

/* There is no room for eight buttons, and the arrow keys do the same. */
static void hide_buttons(GtkSpinButton *field)
{
    for (GtkWidget *part = gtk_widget_get_first_child(GTK_WIDGET(field)); part != NULL;
         part = gtk_widget_get_next_sibling(part))
        gtk_widget_set_visible(part, !GTK_IS_BUTTON(part));
}

/* The first click selects the whole number, so that typing replaces it. */
static void on_clicked(GtkWidget *field, int presses, double x, double y, GtkGesture *click)
{
    if ((gtk_widget_get_state_flags(field) & GTK_STATE_FLAG_FOCUS_WITHIN) != 0)
        return;
    gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus(field);
    gtk_editable_select_region(GTK_EDITABLE(field), 0, -1);
}

/* Leaving a field takes its number, and on the canvas the arrows move the layer again. */
static gboolean on_key(GtkWidget *self, guint key)
{
    return (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) &&
           gtk_widget_activate_action(self, "win.focus-canvas", NULL);
}

static void vfd_bounds_bar_init(VfdBoundsBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);

    GtkSpinButton *const fields[] = {self->left, self->top, self->width, self->height};
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        hide_buttons(fields[i]);
        GtkGesture *click = gtk_gesture_click_new();
        gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
        g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_clicked), fields[i]);
        gtk_widget_add_controller(GTK_WIDGET(fields[i]), GTK_EVENT_CONTROLLER(click));
    }
}

GtkWidget *vfd_bounds_bar_new(VfdEditor *editor)
{
    VfdBoundsBar *self = g_object_new(VFD_TYPE_BOUNDS_BAR, NULL);
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", on_values_changed, self);
    refresh(self);
    return GTK_WIDGET(self);
}
