#include "ui/design/screens/protection-popover.h"

#include "edit/commands/playing.h"

struct _VfdProtectionPopover {
    GtkPopover parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkCheckButton *night_off, *night_dim, *night_blank, *drift;
    GtkWidget *hours;
    GtkSpinButton *night_from, *night_until;
};

G_DEFINE_FINAL_TYPE(VfdProtectionPopover, vfd_protection_popover, GTK_TYPE_POPOVER)

static void refresh(VfdProtectionPopover *self)
{
    const VfdScreenProtection protection = vfd_editor_get_layout(self->editor)->protection;
    GtkCheckButton *const nights[] = {self->night_off, self->night_dim, self->night_blank};
    self->refreshing = TRUE;
    gtk_check_button_set_active(nights[protection.night], TRUE);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->drift)),
                           vfd_editor_get_model(self->editor)->kind == VFD_DISPLAY_DOTS);
    gtk_check_button_set_active(self->drift, protection.drift);
    gtk_spin_button_set_value(self->night_from, protection.night_from);
    gtk_spin_button_set_value(self->night_until, protection.night_until);
    gtk_widget_set_sensitive(self->hours, protection.night != VFD_NIGHT_OFF);
    self->refreshing = FALSE;
}

static void on_changed(VfdProtectionPopover *self)
{
    if (self->refreshing)
        return;
    const VfdNight other =
        gtk_check_button_get_active(self->night_dim) ? VFD_NIGHT_DIM : VFD_NIGHT_OFF;
    const VfdScreenProtection protection = {
        gtk_check_button_get_active(self->night_blank) ? VFD_NIGHT_BLANK : other,
        gtk_spin_button_get_value_as_int(self->night_from),
        gtk_spin_button_get_value_as_int(self->night_until),
        gtk_check_button_get_active(self->drift)};
    gtk_widget_set_sensitive(self->hours, protection.night != VFD_NIGHT_OFF);
    vfd_command_set_protection(self->editor, protection);
}

static gboolean on_time_output(VfdProtectionPopover *self, GtkSpinButton *spin)
{
    g_autofree char *text = vfd_time_of_day_format(gtk_spin_button_get_value_as_int(spin));
    gtk_editable_set_text(GTK_EDITABLE(spin), text);
    return TRUE;
}

/* Returns the minutes of the day, or -1. */
static int parse_typed_time(const char *typed)
{
    g_autofree char *text = vfd_text_fold_lookalikes(typed);
    VfdDateTime time;
    if (!vfd_time_parse(text, VFD_READ_LOOSELY, &time) || time.parts[VFD_HOUR] > 23)
        return -1;
    return time.parts[VFD_HOUR] * 60 + time.parts[VFD_MINUTE];
}

static int on_time_input(VfdProtectionPopover *self, double *minutes, GtkSpinButton *spin)
{
    const int parsed = parse_typed_time(gtk_editable_get_text(GTK_EDITABLE(spin)));
    *minutes = parsed >= 0 ? parsed : gtk_spin_button_get_value(spin);
    return TRUE;
}

static void vfd_protection_popover_class_init(VfdProtectionPopoverClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                VFD_RESOURCES "/protection-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, night_off);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, night_dim);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, night_blank);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, drift);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, hours);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, night_from);
    gtk_widget_class_bind_template_child(widget_class, VfdProtectionPopover, night_until);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_time_output);
    gtk_widget_class_bind_template_callback(widget_class, on_time_input);
}

static void vfd_protection_popover_init(VfdProtectionPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_protection_popover_new(VfdEditor *editor)
{
    VfdProtectionPopover *self = g_object_new(VFD_TYPE_PROTECTION_POPOVER, NULL);
    self->editor = editor;
    return GTK_WIDGET(self);
}
