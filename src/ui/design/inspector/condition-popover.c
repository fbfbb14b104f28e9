#include "ui/design/inspector/condition-popover.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "compose/conditions.h"
#include "edit/commands/playing.h"
#include "ui/design/inspector/condition-words.h"
#include "ui/design/inspector/field-chooser.h"
#include "ui/widgets/widgets.h"

enum {
    PRESET_ROWS = 5
};

struct _VfdConditionPopover {
    GtkPopover parent_instance;
    VfdEditor *editor;
    gboolean is_for_layers;
    gboolean refreshing;
    GPtrArray *choices; /* a button for each preset, and then `custom` */
    GtkCheckButton *custom;

    GtkLabel *heading, *field_name, *status;
    GtkGrid *presets;
    GtkWidget *rule;
    GtkMenuButton *field_button;
    GtkDropDown *comparison; /* lists the kinds from VFD_CONDITION_ON on */
    GtkEditable *operand;
    GtkCheckButton *priority;
};

G_DEFINE_FINAL_TYPE(VfdConditionPopover, vfd_condition_popover, GTK_TYPE_POPOVER)

static VfdCondition get_condition(const VfdConditionPopover *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (self->is_for_layers)
        return layer != NULL ? layer->condition : (VfdCondition){0};
    return vfd_editor_get_screen(self->editor)->condition;
}

static void show_status(VfdConditionPopover *self)
{
    const VfdCondition condition = get_condition(self);
    if (!vfd_condition_is_set(&condition)) {
        gtk_label_set_text(self->status, "");
        return;
    }
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    const gboolean holds =
        vfd_condition_holds(&condition, vfd_editor_get_screen(self->editor), &context);
    const gboolean is_sample =
        context.samples != NULL && vfd_samples_get_chosen(context.samples, condition.field) != NULL;
    if (!is_sample)
        context.samples = NULL;
    g_autofree char *why = NULL;
    g_autofree char *value = vfd_compose_context_get_text(&context, condition.field, "", &why);
    const VfdField *field = vfd_field_find(condition.field);
    if (value != NULL && field != NULL && field->kind == VFD_FIELD_SWITCH) {
        why = g_strdup(is_sample ? _("That is by your sample.") : "");
    } else if (value != NULL) {
        g_autofree char *shown = vfd_excerpt(value);
        why =
            g_strdup_printf(is_sample ? _("Your sample is “%s”.") : _("The value is “%s”."), shown);
    }
    g_autofree char *status = g_strconcat(
        holds ? _("This is true now.") : _("This is not true now."), *why != '\0' ? " " : "", why,
        " ", holds || is_sample ? NULL : _("To try it, set a value of your own under Samples."),
        NULL);
    gtk_label_set_text(self->status, status);
}

/* Leaves the choice of preset alone, so that the controls of a rule stay while it is being built.
 */
static void show_rule(VfdConditionPopover *self)
{
    const VfdCondition condition = get_condition(self);
    const gboolean is_set = vfd_condition_is_set(&condition);
    self->refreshing = TRUE;
    gtk_widget_set_sensitive(self->rule, is_set);
    gtk_widget_set_sensitive(GTK_WIDGET(self->priority), is_set);
    gtk_widget_set_sensitive(GTK_WIDGET(self->operand), vfd_condition_has_operand(&condition));
    gtk_label_set_text(self->field_name, is_set ? vfd_field_title(condition.field) : _("Field"));
    gtk_drop_down_set_selected(self->comparison, is_set ? condition.kind - VFD_CONDITION_ON : 0);
    gtk_check_button_set_active(self->priority, vfd_editor_get_screen(self->editor)->has_priority);
    const char *operand = vfd_condition_has_operand(&condition) ? condition.operand : "";
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->operand)));
    if (!g_str_equal(typed, operand))
        gtk_editable_set_text(self->operand, operand);
    self->refreshing = FALSE;
    show_status(self);
}

static void show_preset(VfdConditionPopover *self)
{
    const VfdCondition condition = get_condition(self);
    const VfdConditionPreset *preset = vfd_condition_find_preset(&condition);
    self->refreshing = TRUE;
    gtk_check_button_set_active(
        preset != NULL ? self->choices->pdata[preset - vfd_condition_presets] : self->custom, TRUE);
    self->refreshing = FALSE;
}

static void on_map(VfdConditionPopover *self)
{
    vfd_editor_stop_merging(self->editor);
    show_preset(self);
    show_rule(self);
}

static void set_condition(VfdConditionPopover *self, const VfdCondition *condition,
                          gboolean has_priority)
{
    if (self->is_for_layers)
        vfd_command_set_layer_condition(self->editor, condition);
    else
        vfd_command_set_screen_condition(self->editor, condition, has_priority);
    show_rule(self);
}

static void on_rule_changed(VfdConditionPopover *self)
{
    if (self->refreshing || self->editor == NULL)
        return;
    VfdCondition condition = get_condition(self);
    condition.kind = VFD_CONDITION_ON + gtk_drop_down_get_selected(self->comparison);
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->operand)));
    g_autoptr(GError) error = NULL;
    if (!vfd_condition_set_operand(&condition, typed, &error)) {
        gtk_label_set_text(self->status, error->message);
        return;
    }
    set_condition(self, &condition, gtk_check_button_get_active(self->priority));
    show_preset(self);
}

static void on_field_chosen(VfdConditionPopover *self, const char *field)
{
    VfdCondition condition = get_condition(self);
    g_strlcpy(condition.field, field, sizeof condition.field);
    const VfdField *ours = vfd_field_find(field);
    if (ours != NULL && ours->kind == VFD_FIELD_SWITCH && vfd_condition_has_operand(&condition))
        condition.kind = VFD_CONDITION_ON;
    set_condition(self, &condition, gtk_check_button_get_active(self->priority));
    show_preset(self);
}

static void on_choice_toggled(VfdConditionPopover *self, GtkCheckButton *choice)
{
    static const VfdConditionPreset first_rule = {
        .condition = {VFD_CONDITION_GREATER, "memory", "80"}};
    const VfdCondition old = get_condition(self);
    guint index = 0;
    g_ptr_array_find(self->choices, choice, &index);
    if (self->refreshing || !gtk_check_button_get_active(choice) ||
        (choice == self->custom && vfd_condition_is_set(&old)))
        return;
    const VfdConditionPreset *preset =
        choice == self->custom ? &first_rule : &vfd_condition_presets[index];
    set_condition(self, &preset->condition, preset->has_priority);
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

static GtkWidget *make_chooser(gpointer data)
{
    VfdConditionPopover *self = data;
    GtkWidget *chooser = vfd_field_chooser_new(self->editor, VFD_FIELD_FOR_CONDITION);
    vfd_connect_swapped(chooser, "chosen", on_field_chosen, self);
    vfd_nest_popover(chooser, self->field_button);
    return chooser;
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
    gtk_widget_class_set_template_from_resource(widget_class,
                                                VFD_RESOURCES "/condition-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, heading);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, field_name);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, status);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, presets);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, rule);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, field_button);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, comparison);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, operand);
    gtk_widget_class_bind_template_child(widget_class, VfdConditionPopover, priority);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_rule_changed);
}

static void vfd_condition_popover_init(VfdConditionPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->choices = g_ptr_array_new();
    for (const VfdConditionPreset *preset = vfd_condition_presets; preset->label != NULL; preset++)
        add_choice(self, _(preset->label));
    self->custom = add_choice(self, _("By a rule of my own"));
    vfd_menu_button_set_lazy_popover(self->field_button, make_chooser, self);
    vfd_nest_popover(gtk_widget_get_last_child(GTK_WIDGET(self->comparison)), self->comparison);
}

static GtkWidget *new_popover(VfdEditor *editor, gboolean is_for_layers)
{
    VfdConditionPopover *self = g_object_new(VFD_TYPE_CONDITION_POPOVER, NULL);
    self->editor = editor;
    self->is_for_layers = is_for_layers;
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
