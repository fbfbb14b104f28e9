#include "ui/design/inspector/field-chooser.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

struct _VfdFieldChooser {
    GtkPopover parent_instance;
    VfdEditor *editor;
    VfdFieldUse use;
    GtkListBox *fields;
    GtkEditable *script_name;
    GtkWidget *hint;
    GtkLabel *problem;
};

G_DEFINE_FINAL_TYPE(VfdFieldChooser, vfd_field_chooser, GTK_TYPE_POPOVER)

static void add_row(VfdFieldChooser *self, const char *label, const char *field)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, NULL);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "hexpand", TRUE,
                                    "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *value = g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 18, "css-classes",
                                    (const char *const[]){"dim-label", "numeric", NULL}, NULL);
    GtkWidget *why = vfd_paragraph_new(NULL, "why");
    gtk_label_set_max_width_chars(GTK_LABEL(why), 10);
    gtk_widget_set_visible(why, FALSE);
    gtk_grid_attach(grid, title, 0, 0, 1, 1);
    gtk_grid_attach(grid, value, 1, 0, 1, 1);
    gtk_grid_attach(grid, why, 0, 1, 2, 1);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", grid, NULL);
    g_object_set_data_full(G_OBJECT(row), "field", g_strdup(field), g_free);
    gtk_list_box_append(self->fields, row);
}

static void add_zones(VfdFieldChooser *self)
{
    add_row(self, _("Time in New York"), "time-in:New_York");
    add_row(self, _("Time in Tokyo"), "time-in:Tokyo");
    add_row(self, _("Universal time"), "time-in:UTC");
}

static void add_field(VfdFieldChooser *self, const VfdField *field)
{
    static const char *const other_formats[] = {"time:%T", "time:%-I:%M %p", "date:%a %-d %b",
                                                "date:%A", "date:%x"};
    const gboolean is_for_text = self->use == VFD_FIELD_FOR_TEXT;
    if (g_str_equal(field->name, "time-in")) {
        if (is_for_text)
            add_zones(self);
    } else if (is_for_text || self->use == VFD_FIELD_FOR_CONDITION ||
               field->kind == VFD_FIELD_NUMBER || field->kind == VFD_FIELD_SWITCH) {
        add_row(self, _(field->label), field->name);
    }
    for (gsize i = 0; is_for_text && i < G_N_ELEMENTS(other_formats); i++) {
        if (g_str_has_prefix(other_formats[i], field->name))
            add_row(self, _(field->label), other_formats[i]);
    }
}

static void show_values(VfdFieldChooser *self)
{
    VfdComposeContext context =
        vfd_compose_context_without_samples(vfd_editor_get_context(self->editor));
    g_autofree char *last_why = NULL;
    GtkListBoxRow *row = NULL;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->fields, i)) != NULL; i++) {
        g_auto(GStrv) parts = g_strsplit(g_object_get_data(G_OBJECT(row), "field"), ":", 2);
        if (parts[0] == NULL)
            continue;
        char *why = NULL;
        g_autofree char *text = vfd_compose_context_get_text(
            &context, parts[0], parts[1] != NULL ? parts[1] : "", &why);
        g_autofree char *shown = vfd_excerpt(text != NULL ? text : "–");
        GtkGrid *grid = GTK_GRID(gtk_list_box_row_get_child(row));
        gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, 1, 0)), shown);
        /* The reason is given once for neighbouring fields that are missing for the same one. */
        vfd_label_set_or_hide(GTK_LABEL(gtk_grid_get_child_at(grid, 0, 1)),
                              g_strcmp0(why, last_why) != 0 ? why : NULL);
        g_free(last_why);
        last_why = why;
    }
}

static void on_map(VfdFieldChooser *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.read-all-fields", "b", TRUE);
}

static void on_unmap(VfdFieldChooser *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.read-all-fields", "b", FALSE);
    while (gtk_list_box_get_row_at_index(self->fields, 0) != NULL)
        gtk_list_box_remove(self->fields,
                            GTK_WIDGET(gtk_list_box_get_row_at_index(self->fields, 0)));
}

static void list_fields(VfdFieldChooser *self)
{
    if (self->use == VFD_FIELD_FOR_SYMBOL)
        add_row(self, _("None; set by hand"), "");
    g_autoptr(GPtrArray) fed =
        vfd_values_list_script_names(vfd_editor_get_context(self->editor).values, FALSE);
    for (guint i = 0; i < fed->len; i++)
        add_row(self, fed->pdata[i], fed->pdata[i]);
    for (const VfdField *field = vfd_fields; field->name != NULL; field++)
        add_field(self, field);
    show_values(self);
}

static void show(GtkWidget *widget)
{
    list_fields(VFD_FIELD_CHOOSER(widget));
    GTK_WIDGET_CLASS(vfd_field_chooser_parent_class)->show(widget);
}

static void choose(VfdFieldChooser *self, const char *field)
{
    g_autofree char *chosen = g_strdup(field); /* the row goes when the popover does */
    gtk_popover_popdown(GTK_POPOVER(self));
    g_signal_emit_by_name(self, "chosen", chosen);
}

static void on_row_activated(VfdFieldChooser *self, GObject *row)
{
    choose(self, g_object_get_data(row, "field"));
}

static void on_name_typed(VfdFieldChooser *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = vfd_field_name_parse(gtk_editable_get_text(self->script_name), &error);
    vfd_label_set_or_hide(self->problem, error != NULL ? error->message : NULL);
    if (name == NULL)
        return;
    gtk_editable_set_text(self->script_name, "");
    choose(self, name);
}

static void vfd_field_chooser_class_init(VfdFieldChooserClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->show = show;
    g_signal_new("chosen", VFD_TYPE_FIELD_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_STRING);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/field-chooser.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdFieldChooser, fields);
    gtk_widget_class_bind_template_child(widget_class, VfdFieldChooser, script_name);
    gtk_widget_class_bind_template_child(widget_class, VfdFieldChooser, hint);
    gtk_widget_class_bind_template_child(widget_class, VfdFieldChooser, problem);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_name_typed);
}

static void vfd_field_chooser_init(VfdFieldChooser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_make_one_tab_stop(self->fields);
}

GtkWidget *vfd_field_chooser_new(VfdEditor *editor, VfdFieldUse use)
{
    VfdFieldChooser *self = g_object_new(VFD_TYPE_FIELD_CHOOSER, NULL);
    self->editor = editor;
    self->use = use;
    gtk_widget_set_visible(self->hint, use == VFD_FIELD_FOR_TEXT);
    vfd_connect_swapped(editor, "refreshed", show_values, self);
    return GTK_WIDGET(self);
}
