#include "ui/device/pattern-panel.h"

#include <glib/gi18n.h>

#include "diagnostics/speed-test.h"
#include "ui/widgets/widgets.h"

enum {
    COLUMNS = 3
};

struct _VfdPatternPanel {
    GtkBox parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    VfdSpeedTest *speed_test; /* while it runs */
    GtkWidget *buttons[VFD_PATTERN_COUNT];
    GtkGrid *grid;
    GtkLabel *speed;
};

G_DEFINE_FINAL_TYPE(VfdPatternPanel, vfd_pattern_panel, GTK_TYPE_BOX)

static void on_stepper_changed(VfdPatternPanel *self)
{
    for (int i = 0; i < VFD_PATTERN_COUNT; i++)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->buttons[i]),
                                     vfd_stepper_get_pattern(self->stepper) == &vfd_patterns[i]);
    /* Every other use of the module passes through the stepper, and would spoil the figures. */
    if (self->speed_test != NULL)
        gtk_label_set_text(self->speed, _("The speed test was called off."));
    g_clear_object(&self->speed_test);
}

static void on_pattern_clicked(VfdPatternPanel *self, GtkWidget *button)
{
    vfd_stepper_load_pattern(self->stepper, vfd_pattern_find(gtk_widget_get_name(button)));
    vfd_stepper_run(self->stepper, VFD_FOR_EVER);
}

static void on_speed_measured(VfdPatternPanel *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *result = vfd_speed_test_describe(self->speed_test, &error);
    g_autofree char *failure =
        error != NULL ? g_strdup_printf(_("No result: %s"), error->message) : NULL;
    gtk_label_set_text(self->speed, result != NULL ? result : failure);
    g_clear_object(&self->speed_test);
    vfd_link_end_test(self->link);
}

static void on_test_speed(VfdPatternPanel *self)
{
    vfd_stepper_unload(self->stepper);
    gtk_label_set_text(self->speed, _("Measuring…"));
    self->speed_test = vfd_speed_test_start(self->link);
    vfd_connect_swapped(self->speed_test, "finished", on_speed_measured, self);
}

static void dispose(GObject *object)
{
    g_clear_object(&VFD_PATTERN_PANEL(object)->speed_test);
    G_OBJECT_CLASS(vfd_pattern_panel_parent_class)->dispose(object);
}

static void vfd_pattern_panel_class_init(VfdPatternPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/pattern-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdPatternPanel, grid);
    gtk_widget_class_bind_template_child(widget_class, VfdPatternPanel, speed);
    gtk_widget_class_bind_template_callback(widget_class, on_test_speed);
}

static void vfd_pattern_panel_init(VfdPatternPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void arrange(VfdPatternPanel *self)
{
    GtkLayoutManager *layout = gtk_widget_get_layout_manager(GTK_WIDGET(self->grid));
    for (int i = 0, shown = 0; i < VFD_PATTERN_COUNT; i++) {
        const gboolean fits = vfd_patterns[i].count_steps(vfd_link_get_model(self->link)) > 0;
        gtk_widget_set_visible(self->buttons[i], fits);
        g_object_set(gtk_layout_manager_get_layout_child(layout, self->buttons[i]), "column",
                     fits ? shown % COLUMNS : 0, "row", fits ? shown / COLUMNS : 0, NULL);
        shown += fits;
    }
}

void vfd_pattern_panel_bind(VfdPatternPanel *self, VfdLink *link, VfdStepper *stepper)
{
    self->link = link;
    self->stepper = stepper;
    for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
        self->buttons[i] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(vfd_patterns[i].label),
                                        "name", vfd_patterns[i].name, NULL);
        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(self->buttons[i]))),
                                PANGO_ELLIPSIZE_END);
        vfd_connect_swapped(self->buttons[i], "clicked", on_pattern_clicked, self);
        gtk_grid_attach(self->grid, self->buttons[i], 0, 0, 1, 1);
    }
    arrange(self);
    vfd_connect_swapped(link, "notify::model", arrange, self);
    vfd_connect_swapped(stepper, "changed", on_stepper_changed, self);
}
