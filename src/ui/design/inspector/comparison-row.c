#include "ui/design/inspector/comparison-row.h"

#include "ui/design/inspector/field-chooser.h"
#include "ui/widgets/widgets.h"

struct _VfdComparisonRow {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdComparison comparison;
    gboolean refreshing;

    GtkMenuButton *field_button;
    GtkLabel *field_name;
    GtkDropDown *kind; /* in the order of VfdComparisonKind */
    GtkEditable *operand;
};

G_DEFINE_FINAL_TYPE(VfdComparisonRow, vfd_comparison_row, GTK_TYPE_BOX)

static char *get_typed_operand(const VfdComparisonRow *self)
{
    return g_strstrip(g_strdup(gtk_editable_get_text(self->operand)));
}

void vfd_comparison_row_set(VfdComparisonRow *self, const VfdComparison *comparison)
{
    self->comparison = *comparison;
    self->refreshing = TRUE;
    gtk_label_set_text(self->field_name, vfd_field_title(comparison->field));
    gtk_drop_down_set_selected(self->kind, comparison->kind);
    gtk_widget_set_sensitive(GTK_WIDGET(self->operand), vfd_comparison_has_operand(comparison));
    g_autofree char *typed = get_typed_operand(self);
    if (!g_str_equal(typed, comparison->operand))
        gtk_editable_set_text(self->operand, comparison->operand);
    self->refreshing = FALSE;
}

const VfdComparison *vfd_comparison_row_get(const VfdComparisonRow *self)
{
    return &self->comparison;
}

static void change(VfdComparisonRow *self, VfdComparisonKind kind, const char *field)
{
    g_autofree char *typed = get_typed_operand(self);
    g_autoptr(GError) error = NULL;
    if (vfd_comparison_init(&self->comparison, kind, field, typed, &error))
        g_signal_emit_by_name(self, "changed");
    else
        vfd_widget_show_notice(self, error->message);
}

static void on_changed(VfdComparisonRow *self)
{
    if (!self->refreshing && self->editor != NULL)
        change(self, gtk_drop_down_get_selected(self->kind), self->comparison.field);
}

/* A switch is on or off, and the clock is never either. */
static void on_field_chosen(VfdComparisonRow *self, const char *name)
{
    const VfdField *field = vfd_field_find(name);
    const gboolean has_operand = vfd_comparison_has_operand(&self->comparison);
    VfdComparisonKind kind = self->comparison.kind;
    if (field != NULL && field->kind == VFD_FIELD_SWITCH && has_operand)
        kind = VFD_COMPARISON_ON;
    else if (vfd_field_is_from(name, VFD_SOURCE_CLOCK) && kind < VFD_COMPARISON_CHANGED)
        kind = VFD_COMPARISON_GREATER_OR_EQUAL;
    change(self, kind, name);
}

static void on_remove(VfdComparisonRow *self)
{
    g_signal_emit_by_name(self, "remove");
}

static GtkWidget *make_chooser(gpointer data)
{
    VfdComparisonRow *self = data;
    GtkWidget *chooser = vfd_field_chooser_new(self->editor, VFD_FIELD_FOR_CONDITION);
    vfd_connect_swapped(chooser, "chosen", on_field_chosen, self);
    vfd_nest_popover(chooser, self->field_button);
    return chooser;
}

static void vfd_comparison_row_class_init(VfdComparisonRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/comparison-row.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdComparisonRow, field_button);
    gtk_widget_class_bind_template_child(widget_class, VfdComparisonRow, field_name);
    gtk_widget_class_bind_template_child(widget_class, VfdComparisonRow, kind);
    gtk_widget_class_bind_template_child(widget_class, VfdComparisonRow, operand);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_remove);
    g_signal_new("changed", VFD_TYPE_COMPARISON_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("remove", VFD_TYPE_COMPARISON_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_comparison_row_init(VfdComparisonRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_menu_button_set_lazy_popover(self->field_button, make_chooser, self);
    vfd_nest_popover(gtk_widget_get_last_child(GTK_WIDGET(self->kind)), self->kind);
}

VfdComparisonRow *vfd_comparison_row_new(VfdEditor *editor)
{
    VfdComparisonRow *self = g_object_new(VFD_TYPE_COMPARISON_ROW, NULL);
    self->editor = editor;
    return self;
}
