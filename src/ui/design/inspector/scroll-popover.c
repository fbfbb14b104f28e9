#include "ui/design/inspector/scroll-popover.h"

#include <math.h>

#include "edit/commands/layer-settings.h"

struct _VfdScrollPopover {
    GtkPopover parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkToggleButton *scroll_off, *scroll_loop, *scroll_bounce;
    GtkSpinButton *box_width, *speed, *pause;
};

G_DEFINE_FINAL_TYPE(VfdScrollPopover, vfd_scroll_popover, GTK_TYPE_POPOVER)

static void refresh(VfdScrollPopover *self)
{
    const VfdTextBox box = *vfd_layer_get_box(vfd_editor_get_layer(self->editor));
    GtkToggleButton *const modes[] = {self->scroll_off, self->scroll_loop, self->scroll_bounce};
    self->refreshing = TRUE;
    gtk_toggle_button_set_active(modes[box.scroll], TRUE);
    const int step = vfd_model_column_width(vfd_editor_get_model(self->editor));
    gtk_spin_button_set_increments(self->box_width, step, 4 * step);
    gtk_spin_button_set_value(self->box_width, box.width);
    gtk_spin_button_set_value(self->speed, box.speed);
    gtk_spin_button_set_value(self->pause, box.pause / 1000.0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->speed), box.scroll != VFD_SCROLL_OFF);
    gtk_widget_set_sensitive(GTK_WIDGET(self->pause), box.scroll != VFD_SCROLL_OFF);
    self->refreshing = FALSE;
}

static void on_changed(VfdScrollPopover *self)
{
    const VfdLayer *layer = self->editor != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    if (self->refreshing || layer == NULL)
        return;
    const VfdScroll before = vfd_layer_get_box(layer)->scroll;
    const VfdScroll other =
        gtk_toggle_button_get_active(self->scroll_loop) ? VFD_SCROLL_LOOP : VFD_SCROLL_OFF;
    const VfdTextBox box = {gtk_spin_button_get_value_as_int(self->box_width),
                            gtk_toggle_button_get_active(self->scroll_bounce) ? VFD_SCROLL_BOUNCE
                                                                              : other,
                            gtk_spin_button_get_value_as_int(self->speed),
                            (int)lround(gtk_spin_button_get_value(self->pause) * 1000),
                            vfd_layer_get_box(vfd_editor_get_layer(self->editor))->attaches_marks};
    vfd_command_set_box(self->editor, box);
    refresh(self);
    if (box.scroll != before && box.scroll != VFD_SCROLL_OFF)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-motion", NULL);
}

static void vfd_scroll_popover_class_init(VfdScrollPopoverClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/scroll-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, scroll_off);
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, scroll_loop);
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, scroll_bounce);
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, box_width);
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, speed);
    gtk_widget_class_bind_template_child(widget_class, VfdScrollPopover, pause);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

static void vfd_scroll_popover_init(VfdScrollPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_scroll_popover_new(VfdEditor *editor)
{
    VfdScrollPopover *self = g_object_new(VFD_TYPE_SCROLL_POPOVER, NULL);
    self->editor = editor;
    return GTK_WIDGET(self);
}
