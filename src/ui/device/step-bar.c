#include "ui/device/step-bar.h"

#include <glib/gi18n.h>

#include "ui/widgets/widgets.h"

struct _VfdStepBar {
    GtkBox parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    GtkWidget *step_back, *step_on, *give_back;
    GtkButton *run;
    GtkRange *position;
    GtkLabel *caption;
};

G_DEFINE_FINAL_TYPE(VfdStepBar, vfd_step_bar, GTK_TYPE_BOX)

static char *make_caption(const VfdStepBar *self)
{
    const VfdPattern *pattern = vfd_stepper_get_pattern(self->stepper);
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    g_autofree char *step = vfd_stepper_describe(self->stepper);
    g_autofree char *test =
        pattern != NULL ? g_strjoin(": ", _(pattern->label), step, NULL) : g_strdup(step);
    if (vfd_link_status_lacks_module(status))
        return test != NULL ? g_strdup_printf(_("%s (preview only)"), test)
                            : g_strdup(_("Only the preview shows the layout"));
    if (test != NULL)
        return g_steal_pointer(&test);
    if (vfd_link_is_testing(self->link))
        return g_strdup(_("The layout is off the module"));
    return g_strdup(status->state == VFD_LINK_VIRTUAL ? _("The virtual module shows the layout")
                                                      : _("The module shows the layout"));
}

static void update(VfdStepBar *self)
{
    const int last = vfd_stepper_get_count(self->stepper) - 1;
    const int position = vfd_stepper_get_position(self->stepper);
    const gboolean running = last > 0 && vfd_stepper_is_running(self->stepper);
    vfd_button_show_running(self->run, running, running ? _("Pause") : _("Run"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->run), last > 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->position), last > 0);
    gtk_widget_set_sensitive(self->step_back, last > 0);
    gtk_widget_set_sensitive(self->step_on, last > 0);
    gtk_widget_set_sensitive(self->give_back, vfd_link_is_testing(self->link));
    gtk_range_set_range(self->position, 0, MAX(last, 1));
    gtk_range_set_value(self->position, position);
    g_autofree char *caption = make_caption(self);
    gtk_label_set_text(self->caption, caption);
}

static void on_link_idle(VfdStepBar *self)
{
    if (gtk_widget_get_sensitive(self->give_back) != vfd_link_is_testing(self->link))
        update(self);
}

static void on_run(VfdStepBar *self)
{
    if (vfd_stepper_is_running(self->stepper))
        vfd_stepper_pause(self->stepper);
    else
        vfd_stepper_run(self->stepper,
                        vfd_stepper_get_pattern(self->stepper) != NULL ? VFD_FOR_EVER : 1);
}

/* A pattern wraps round at its ends, but a recording does not. */
static void on_step(VfdStepBar *self, GtkWidget *button)
{
    const int count = vfd_stepper_get_count(self->stepper);
    const int next = vfd_stepper_get_position(self->stepper) + (button == self->step_on ? 1 : -1);
    vfd_stepper_seek(self->stepper, vfd_stepper_get_pattern(self->stepper) != NULL
                                        ? (next + count) % count
                                        : next);
}

static gboolean on_slid(VfdStepBar *self, GtkScrollType scroll, double value)
{
    vfd_stepper_seek(self->stepper, (int)(value + 0.5));
    return GDK_EVENT_STOP;
}

static void on_give_back(VfdStepBar *self)
{
    vfd_stepper_unload(self->stepper);
    vfd_link_end_test(self->link);
}

static void vfd_step_bar_class_init(VfdStepBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/step-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, step_back);
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, step_on);
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, give_back);
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, run);
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, position);
    gtk_widget_class_bind_template_child(widget_class, VfdStepBar, caption);
    gtk_widget_class_bind_template_callback(widget_class, on_run);
    gtk_widget_class_bind_template_callback(widget_class, on_step);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
    gtk_widget_class_bind_template_callback(widget_class, on_give_back);
}

static void vfd_step_bar_init(VfdStepBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_step_bar_bind(VfdStepBar *self, VfdLink *link, VfdStepper *stepper)
{
    self->link = link;
    self->stepper = stepper;
    vfd_connect_swapped(stepper, "changed", update, self);
    vfd_connect_swapped(link, "idle", on_link_idle, self);
    vfd_connect_swapped(link, "status-changed", update, self);
    update(self);
}
