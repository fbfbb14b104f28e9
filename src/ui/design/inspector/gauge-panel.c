#include "ui/design/inspector/gauge-panel.h"

#include <glib/gi18n.h>

#include "compose/layout-warnings.h"
#include "edit/commands/layer-settings.h"
#include "ui/design/inspector/field-chooser.h"
#include "ui/widgets/widgets.h"

struct _VfdGaugePanel {
    GtkBox parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    gboolean maximum_is_blank; /* the spin button itself cannot tell blank from zero */
    GtkLabel *kind, *field_name, *warning;
    GtkMenuButton *field_button;
    GtkSpinButton *minimum, *maximum, *interval;
    GtkWidget *interval_label;
    GtkCheckButton *outline;
};

G_DEFINE_FINAL_TYPE(VfdGaugePanel, vfd_gauge_panel, GTK_TYPE_BOX)

static const VfdLayer *get_gauge_layer(const VfdGaugePanel *self)
{
    const VfdLayer *layer = self->editor != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    return vfd_layer_get_gauge(layer) != NULL ? layer : NULL;
}

/* Only a graph has this setting. */
static const VfdSetting *find_interval(const VfdLayer *layer)
{
    return vfd_setting_table_find(layer->kind->settings, "interval");
}

static void show_note(VfdGaugePanel *self)
{
    const VfdLayer *layer = get_gauge_layer(self);
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autofree char *note =
        layer != NULL ? vfd_layer_warning(layer, vfd_editor_get_model(self->editor), &context)
                      : NULL;
    vfd_label_set_or_hide(self->warning, note);
}

static void refresh(VfdGaugePanel *self)
{
    const VfdLayer *layer = get_gauge_layer(self);
    if (layer == NULL)
        return;
    const VfdGauge *gauge = vfd_layer_get_gauge(layer);
    self->refreshing = TRUE;
    gtk_label_set_label(self->kind, _(layer->kind->label));
    gtk_label_set_label(self->field_name, vfd_field_title(gauge->field));
    gtk_spin_button_set_value(self->minimum, gauge->minimum);
    self->maximum_is_blank = gauge->maximum == 0 && !gauge->ends_at_zero;
    gtk_spin_button_set_value(self->maximum, gauge->maximum);
    if (gauge->maximum == 0)
        gtk_editable_set_text(GTK_EDITABLE(self->maximum), self->maximum_is_blank ? "" : "0");
    if (find_interval(layer) != NULL)
        gtk_spin_button_set_value(self->interval, vfd_layer_get_setting(layer, "interval"));
    gtk_check_button_set_active(self->outline, gauge->outline);
    gtk_widget_set_visible(GTK_WIDGET(self->interval), find_interval(layer) != NULL);
    gtk_widget_set_visible(self->interval_label, find_interval(layer) != NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self), !layer->locked);
    self->refreshing = FALSE;
    show_note(self);
}

static void on_changed(VfdGaugePanel *self)
{
    const VfdLayer *layer = get_gauge_layer(self);
    if (self->refreshing || layer == NULL)
        return;
    VfdGauge gauge = *vfd_layer_get_gauge(layer);
    gauge.minimum = gtk_spin_button_get_value(self->minimum);
    gauge.maximum = gtk_spin_button_get_value(self->maximum);
    gauge.ends_at_zero = gauge.minimum < 0 && gauge.maximum == 0 && !self->maximum_is_blank;
    gauge.outline = gtk_check_button_get_active(self->outline);
    vfd_command_set_gauge(self->editor, &gauge);
}

static void on_interval_changed(VfdGaugePanel *self)
{
    const VfdLayer *layer = get_gauge_layer(self);
    if (!self->refreshing && layer != NULL && find_interval(layer) != NULL)
        vfd_command_set_layer_setting(self->editor, find_interval(layer),
                                      gtk_spin_button_get_value_as_int(self->interval));
}

/* Returning FALSE leaves the reading of the number to the spin button. */
static int on_maximum_input(VfdGaugePanel *self, double *value, GtkEditable *spin)
{
    self->maximum_is_blank = *gtk_editable_get_text(spin) == '\0';
    return FALSE;
}

static gboolean on_scale_output(VfdGaugePanel *self, GtkSpinButton *spin)
{
    const double value = gtk_spin_button_get_value(spin);
    const gboolean is_open_end = spin == self->maximum && value == 0;
    g_autofree char *text =
        is_open_end && self->maximum_is_blank ? g_strdup("") : g_strdup_printf("%.10g", value);
    gtk_editable_set_text(GTK_EDITABLE(spin), text);
    /* Going between blank and zero leaves the value alone, so no other signal tells of it. */
    const VfdLayer *layer = get_gauge_layer(self);
    if (is_open_end && layer != NULL &&
        vfd_layer_get_gauge(layer)->ends_at_zero == self->maximum_is_blank)
        on_changed(self);
    return TRUE;
}

/* Typing then replaces the number, each time that the popover opens. */
static void select_minimum(VfdGaugePanel *self)
{
    gtk_editable_select_region(GTK_EDITABLE(self->minimum), 0, -1);
}

static void on_field_chosen(VfdGaugePanel *self, const char *field)
{
    const VfdLayer *layer = get_gauge_layer(self);
    if (layer == NULL)
        return;
    VfdGauge gauge = *vfd_layer_get_gauge(layer);
    g_strlcpy(gauge.field, field, sizeof gauge.field);
    vfd_command_set_gauge(self->editor, &gauge);
}

static GtkWidget *make_chooser(gpointer data)
{
    VfdGaugePanel *self = data;
    GtkWidget *chooser = vfd_field_chooser_new(self->editor, VFD_FIELD_FOR_GAUGE);
    vfd_connect_swapped(chooser, "chosen", on_field_chosen, self);
    return chooser;
}

static void vfd_gauge_panel_class_init(VfdGaugePanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/gauge-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, kind);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, field_name);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, warning);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, field_button);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, minimum);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, maximum);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, interval);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, interval_label);
    gtk_widget_class_bind_template_child(widget_class, VfdGaugePanel, outline);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_interval_changed);
    gtk_widget_class_bind_template_callback(widget_class, select_minimum);
    gtk_widget_class_bind_template_callback(widget_class, on_scale_output);
    gtk_widget_class_bind_template_callback(widget_class, on_maximum_input);
}

static void vfd_gauge_panel_init(VfdGaugePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_gauge_panel_new(VfdEditor *editor)
{
    VfdGaugePanel *self = g_object_new(VFD_TYPE_GAUGE_PANEL, NULL);
    self->editor = editor;
    vfd_menu_button_set_lazy_popover(self->field_button, make_chooser, self);
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", show_note, self);
    refresh(self);
    return GTK_WIDGET(self);
}
