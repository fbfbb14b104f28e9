#include "ui/design/inspector/settings-panel.h"

#include <glib/gi18n.h>

#include "compose/layout-warnings.h"
#include "edit/commands/layer-settings.h"
#include "ui/widgets/widgets.h"

typedef struct {
    const VfdSetting *setting;
    GtkWidget *box;     /* the whole row */
    GtkLabel *label;    /* NULL for a check button */
    GtkWidget *control; /* a check button or a spin button */
} Row;

struct _VfdSettingsPanel {
    GtkBox parent_instance;
    VfdEditor *editor;
    const VfdLayerKind *kind;
    GArray *rows;
    GtkWidget *header;
    GtkLabel *heading, *warning;
};

G_DEFINE_FINAL_TYPE(VfdSettingsPanel, vfd_settings_panel, GTK_TYPE_BOX)

/* The current layer, or NULL if it is of another kind. */
static const VfdLayer *get_layer(const VfdSettingsPanel *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    return layer != NULL && layer->kind == self->kind ? layer : NULL;
}

/* How many of the setting's units make one on its control. */
static int get_unit(const VfdSettingsPanel *self, const VfdSetting *setting)
{
    return setting->label_in_cells != NULL
               ? vfd_model_column_width(vfd_editor_get_model(self->editor))
               : 1;
}

static int get_shown_value(const VfdSettingsPanel *self, const VfdSetting *setting)
{
    const int unit = get_unit(self, setting);
    return (vfd_setting_get(setting, get_layer(self)->settings) + unit / 2) / unit;
}

static void show_row(VfdSettingsPanel *self, const Row *row)
{
    const VfdSetting *setting = row->setting;
    gtk_widget_set_visible(row->box,
                           (setting->flags & VFD_SETTING_NEEDS_DOTS) == 0 ||
                               vfd_editor_get_model(self->editor)->kind != VFD_DISPLAY_SEGMENTS);
    gtk_widget_set_sensitive(row->box, !get_layer(self)->locked);
    if (row->label == NULL) {
        gtk_check_button_set_active(GTK_CHECK_BUTTON(row->control), get_shown_value(self, setting));
        return;
    }
    const int unit = get_unit(self, setting);
    const int lowest = setting->minimum / unit;
    const int highest = setting->maximum / unit;
    gtk_label_set_text(row->label, _(unit > 1 ? setting->label_in_cells : setting->label));
    gtk_adjustment_configure(gtk_spin_button_get_adjustment(GTK_SPIN_BUTTON(row->control)),
                             get_shown_value(self, setting), lowest, highest, 1, 8, 0);
}

static void show_warning(VfdSettingsPanel *self)
{
    const VfdLayer *layer = gtk_widget_get_visible(self->header) ? get_layer(self) : NULL;
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autofree char *warning =
        layer != NULL ? vfd_layer_warning(layer, context.model, &context) : NULL;
    vfd_label_set_or_hide(self->warning, warning);
}

static void refresh(VfdSettingsPanel *self)
{
    for (guint i = 0; get_layer(self) != NULL && i < self->rows->len; i++)
        show_row(self, &g_array_index(self->rows, Row, i));
    show_warning(self);
}

/* A control that has only been given the layer's value causes no edit. */
static void on_changed(VfdSettingsPanel *self, GtkWidget *control)
{
    const VfdSetting *setting =
        vfd_setting_table_find(self->kind->settings, gtk_widget_get_name(control));
    const int value = GTK_IS_SPIN_BUTTON(control)
                          ? gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(control))
                          : gtk_check_button_get_active(GTK_CHECK_BUTTON(control));
    if (get_layer(self) != NULL && value != get_shown_value(self, setting))
        vfd_command_set_layer_setting(self->editor, setting, value * get_unit(self, setting));
}

static Row make_switch_row(VfdSettingsPanel *self, const VfdSetting *setting)
{
    GtkWidget *button = gtk_check_button_new_with_label(_(setting->label));
    vfd_connect_swapped(button, "toggled", on_changed, self);
    return (Row){setting, button, NULL, button};
}

static Row make_number_row(VfdSettingsPanel *self, const VfdSetting *setting)
{
    const Row row = {setting, gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6),
                     g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 0.0F, NULL),
                     g_object_new(GTK_TYPE_SPIN_BUTTON, "numeric", TRUE, "width-chars", 3, NULL)};
    gtk_box_append(GTK_BOX(row.box), GTK_WIDGET(row.label));
    gtk_box_append(GTK_BOX(row.box), row.control);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row.control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(setting->label), -1);
    vfd_connect_swapped(row.control, "value-changed", on_changed, self);
    return row;
}

/* The first check button goes beside the heading, which saves a row. */
static void add_row(VfdSettingsPanel *self, const VfdSetting *setting)
{
    const Row row =
        (setting->type == VFD_SETTING_BOOLEAN ? make_switch_row : make_number_row)(self, setting);
    gtk_widget_set_name(row.control, setting->key);
    gtk_widget_set_tooltip_text(row.control, setting->tooltip != NULL ? _(setting->tooltip) : NULL);
    g_array_append_val(self->rows, row);
    if (row.label == NULL && gtk_widget_get_visible(self->header) &&
        gtk_widget_get_next_sibling(GTK_WIDGET(self->heading)) == NULL)
        gtk_box_append(GTK_BOX(self->header), row.box);
    else
        gtk_box_insert_child_after(GTK_BOX(self), row.box,
                                   gtk_widget_get_prev_sibling(GTK_WIDGET(self->warning)));
}

static void finalize(GObject *object)
{
    g_array_unref(VFD_SETTINGS_PANEL(object)->rows);
    G_OBJECT_CLASS(vfd_settings_panel_parent_class)->finalize(object);
}

static void vfd_settings_panel_class_init(VfdSettingsPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/settings-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdSettingsPanel, header);
    gtk_widget_class_bind_template_child(widget_class, VfdSettingsPanel, heading);
    gtk_widget_class_bind_template_child(widget_class, VfdSettingsPanel, warning);
}

static void vfd_settings_panel_init(VfdSettingsPanel *self)
{
    self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_settings_panel_new(VfdEditor *editor, const VfdLayerKind *kind, GtkWidget *own_panel)
{
    VfdSettingsPanel *self = g_object_new(VFD_TYPE_SETTINGS_PANEL, NULL);
    self->editor = editor;
    self->kind = kind;
    gtk_label_set_text(self->heading, _(kind->label));
    gtk_widget_set_visible(self->header, own_panel == NULL);
    if (own_panel != NULL) {
        gtk_widget_set_vexpand(own_panel, TRUE);
        gtk_box_prepend(GTK_BOX(self), own_panel);
        gtk_widget_set_vexpand(GTK_WIDGET(self), FALSE);
    }
    for (const VfdSetting *setting = kind->settings; setting->type != VFD_SETTING_END; setting++) {
        if (setting->label != NULL)
            add_row(self, setting);
    }
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", show_warning, self);
    refresh(self);
    return GTK_WIDGET(self);
}
