#include "ui/design/inspector/condition-popover.h"

#include <glib/gi18n.h>

#include "edit/commands/playing.h"
#include "ui/design/inspector/condition-editor.h"
#include "ui/design/inspector/condition-words.h"
#include "ui/widgets/widgets.h"

enum {
    PRESET_ROWS = 6
};

struct _VfdConditionPopover {
    GtkPopover parent_instance;
    VfdEditor *editor;
    gboolean is_for_layers;
    gboolean refreshing;
    GPtrArray *choices; /* a button for each preset, and then `custom` */
    GtkCheckButton *custom;

    GtkLabel *heading, *status;
    GtkGrid *presets;
    VfdConditionEditor *rule;
    GtkCheckButton *priority;
};

G_DEFINE_FINAL_TYPE(VfdConditionPopover, vfd_condition_popover, GTK_TYPE_POPOVER)

static const VfdCondition *get_condition(const VfdConditionPopover *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (self->is_for_layers)
        return layer != NULL ? layer->condition : NULL;
    return vfd_editor_get_screen(self->editor)->condition;
}

static void show_status(VfdConditionPopover *self)
{
    g_autofree char *status =
        vfd_condition_explain(get_condition(self), vfd_editor_get_screen(self->editor),
                              vfd_editor_get_context(self->editor));
    gtk_label_set_text(self->status, status);
}

static void refresh(VfdConditionPopover *self)
{
    const VfdCondition *condition = get_condition(self);
    vfd_condition_editor_set(self->rule, condition);
    self->refreshing = TRUE;
    gtk_widget_set_sensitive(GTK_WIDGET(self->priority), condition != NULL);
    gtk_check_button_set_active(self->priority, vfd_editor_get_screen(self->editor)->has_priority);
    self->refreshing = FALSE;
    show_status(self);
}

static void show_preset(VfdConditionPopover *self)
{
    const VfdConditionPreset *preset = vfd_condition_find_preset(get_condition(self));
    self->refreshing = TRUE;
    gtk_check_button_set_active(
        preset != NULL ? self->choices->pdata[preset - vfd_condition_presets] : self->custom, TRUE);
    self->refreshing = FALSE;
}

static void on_map(VfdConditionPopover *self)
{
    vfd_editor_stop_merging(self->editor);
    show_preset(self);
    refresh(self);
}

static void set_condition(VfdConditionPopover *self, const VfdCondition *condition,
                          gboolean has_priority)
{
    if (self->is_for_layers)
        vfd_command_set_layer_condition(self->editor, condition);
    else
        vfd_command_set_screen_condition(self->editor, condition, has_priority);
    refresh(self);
}

static void on_rule_changed(VfdConditionPopover *self)
{
    set_condition(self, vfd_condition_editor_get(self->rule),
                  gtk_check_button_get_active(self->priority));
    show_preset(self);
}

static void on_priority_toggled(VfdConditionPopover *self)
{
    if (!self->refreshing)
        set_condition(self, get_condition(self), gtk_check_button_get_active(self->priority));
}

static void on_choice_toggled(VfdConditionPopover *self, GtkCheckButton *choice)
{
    static const VfdConditionPreset first_rule = {.text = "memory > 80"};
    guint index = 0;
    g_ptr_array_find(self->choices, choice, &index);
    if (self->refreshing || !gtk_check_button_get_active(choice) ||
        (choice == self->custom && get_condition(self) != NULL))
        return;
    const VfdConditionPreset *preset =
        choice == self->custom ? &first_rule : &vfd_condition_presets[index];
    g_autoptr(VfdCondition) condition = vfd_condition_from_preset(preset);
    set_condition(self, condition, preset->has_priority);
}

static GtkCheckButton *add_choice(VfdConditionPopover *self, const char *label)
{
    const int index = (int)self->choices->len;
    GtkCheckButton *choice = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "group",
                                          index > 0 ? self->choices->pdata[0] : NULL, NULL);
    vfd_connect_swapped(choice, "toggled", on_choice_toggled, self);
    gtk_grid_attach(self->presets, GTK_WIDGET(choice), index / PRESET_ROWS, index % PRESET_ROWS, 1,
                    1);
    g_ptr_array_add(self->choices, choice);
    return choice;
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(VFD_CONDITION_POPOVER(object)->choices);
    G_OBJECT_CLASS(vfd_condition_popover_parent_class)->finalize(object);
}

static void vfd_condition_popover_class_init(VfdConditionPopoverClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_type_ensure(VFD_TYPE_CONDITION_EDITOR);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                VFD_RESOURCES "/condition-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, heading);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, status);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, presets);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, rule);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, priority);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_rule_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_priority_toggled);
}

static void vfd_condition_popover_init(VfdConditionPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->choices = g_ptr_array_new();
    for (const VfdConditionPreset *preset = vfd_condition_presets; preset->label != NULL; preset++)
        add_choice(self, _(preset->label));
    self->custom = add_choice(self, _("By a rule of my own"));
}

static GtkWidget *new_popover(VfdEditor *editor, gboolean is_for_layers)
{
    VfdConditionPopover *self = g_object_new(VFD_TYPE_CONDITION_POPOVER, NULL);
    self->editor = editor;
    self->is_for_layers = is_for_layers;
    vfd_condition_editor_bind(self->rule, editor);
    gtk_label_set_text(self->heading, is_for_layers ? _("Show the Layer") : _("Play the Screen"));
    gtk_widget_set_visible(GTK_WIDGET(self->priority), !is_for_layers);
    vfd_connect_swapped(editor, "refreshed", show_status, self);
    return GTK_WIDGET(self);
}

GtkWidget *vfd_condition_popover_new_for_screens(VfdEditor *editor)
{
    return new_popover(editor, FALSE);
}

GtkWidget *vfd_condition_popover_new_for_layers(VfdEditor *editor)
{
    return new_popover(editor, TRUE);
}
