#include "ui/design/inspector/condition-editor.h"

#include <math.h>

#include "ui/design/inspector/comparison-row.h"
#include "ui/widgets/duration-spin.h"
#include "ui/widgets/widgets.h"

struct _VfdConditionEditor {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdCondition *condition;
    gboolean refreshing;
    /* Each is made when it is first needed, and hidden while the condition is shorter. */
    VfdComparisonRow *rows[VFD_MAX_COMPARISONS];

    GtkBox *row_box;
    GtkWidget *add_button, *join_box, *hold_box;
    GtkToggleButton *all_button, *any_button;
    GtkSpinButton *hold;
};

G_DEFINE_FINAL_TYPE(VfdConditionEditor, vfd_condition_editor, GTK_TYPE_BOX)

static int get_count(const VfdConditionEditor *self)
{
    return self->condition != NULL ? self->condition->count : 0;
}

static VfdJoin get_join(const VfdConditionEditor *self)
{
    return gtk_toggle_button_get_active(self->any_button) ? VFD_JOIN_OR : VFD_JOIN_AND;
}

/* Copies the comparisons of all rows but one, which may be NULL. Returns their count. */
static int read_rows(const VfdConditionEditor *self, const VfdComparisonRow *except,
                     VfdComparison *comparisons)
{
    int count = 0;
    for (int i = 0; i < get_count(self); i++) {
        if (self->rows[i] != except)
            comparisons[count++] = *vfd_comparison_row_get(self->rows[i]);
    }
    return count;
}

static void change(VfdConditionEditor *self, const VfdComparison *comparisons, int count,
                   VfdJoin join)
{
    const int hold = (int)lround(gtk_spin_button_get_value(self->hold) * 1000);
    g_autoptr(VfdCondition) condition = vfd_condition_new(comparisons, count, join, hold);
    vfd_condition_editor_set(self, condition);
    g_signal_emit_by_name(self, "changed");
}

/* Two times that span midnight need "or", which nobody should have to know. */
static void on_row_changed(VfdConditionEditor *self)
{
    VfdComparison comparisons[VFD_MAX_COMPARISONS];
    const int count = read_rows(self, NULL, comparisons);
    change(self, comparisons, count,
           count == 2 ? vfd_time_span_find_join(comparisons, get_join(self)) : get_join(self));
}

static void on_row_removed(VfdConditionEditor *self, const VfdComparisonRow *row)
{
    VfdComparison comparisons[VFD_MAX_COMPARISONS];
    const int count = read_rows(self, row, comparisons);
    gtk_widget_set_sensitive(self->add_button, TRUE);
    gtk_widget_grab_focus(self->add_button);
    change(self, comparisons, count, get_join(self));
}

static void on_add(VfdConditionEditor *self)
{
    VfdComparison comparisons[VFD_MAX_COMPARISONS];
    const int count = read_rows(self, NULL, comparisons);
    g_return_if_fail(count < VFD_MAX_COMPARISONS);
    vfd_comparison_init(&comparisons[count], VFD_COMPARISON_ON, "playing", "", NULL);
    change(self, comparisons, count + 1, get_join(self));
}

static void on_setting_changed(VfdConditionEditor *self)
{
    if (!self->refreshing && self->condition != NULL)
        change(self, self->condition->comparisons, self->condition->count, get_join(self));
}

static void show_row(VfdConditionEditor *self, int index)
{
    const gboolean shows = index < get_count(self);
    if (shows && self->rows[index] == NULL) {
        self->rows[index] = vfd_comparison_row_new(self->editor);
        vfd_connect_swapped(self->rows[index], "changed", on_row_changed, self);
        vfd_connect_swapped(self->rows[index], "remove", on_row_removed, self);
        gtk_box_append(self->row_box, GTK_WIDGET(self->rows[index]));
    }
    if (shows)
        vfd_comparison_row_set(self->rows[index], &self->condition->comparisons[index]);
    if (self->rows[index] != NULL)
        gtk_widget_set_visible(GTK_WIDGET(self->rows[index]), shows);
}

void vfd_condition_editor_set(VfdConditionEditor *self, const VfdCondition *condition)
{
    vfd_condition_replace(&self->condition, condition);
    self->refreshing = TRUE;
    for (int i = 0; i < VFD_MAX_COMPARISONS; i++)
        show_row(self, i);
    gtk_widget_set_sensitive(self->add_button, get_count(self) < VFD_MAX_COMPARISONS);
    gtk_widget_set_visible(self->join_box, get_count(self) > 1);
    gtk_widget_set_visible(self->hold_box, condition != NULL);
    const gboolean is_any = condition != NULL && condition->join == VFD_JOIN_OR;
    gtk_toggle_button_set_active(is_any ? self->any_button : self->all_button, TRUE);
    const int hold = condition != NULL ? condition->hold : 0;
    if (hold != lround(gtk_spin_button_get_value(self->hold) * 1000))
        gtk_spin_button_set_value(self->hold, hold / 1000.0);
    self->refreshing = FALSE;
}

const VfdCondition *vfd_condition_editor_get(const VfdConditionEditor *self)
{
    return self->condition;
}

void vfd_condition_editor_bind(VfdConditionEditor *self, VfdEditor *editor)
{
    self->editor = editor;
}

static void finalize(GObject *object)
{
    vfd_condition_unref(VFD_CONDITION_EDITOR(object)->condition);
    G_OBJECT_CLASS(vfd_condition_editor_parent_class)->finalize(object);
}

static void vfd_condition_editor_class_init(VfdConditionEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/condition-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, row_box);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, add_button);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, join_box);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, hold_box);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, all_button);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, any_button);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionEditor, hold);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_setting_changed);
    g_signal_new("changed", VFD_TYPE_CONDITION_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_condition_editor_init(VfdConditionEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_spin_button_use_seconds(self->hold);
}
