#include "ui/design/screens/samples-popover.h"

#include "base/text.h"
#include "layers/text.h"
#include "layout/field-usage.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

enum {
    MAX_ROWS = 64,
    ROWS_IN_VIEW = 3,
    ROW_HEIGHT = 38, /* pixels */
};

struct _VfdSamplesPopover {
    GtkPopover parent_instance;
    VfdEditor *editor;
    VfdPreview *preview;
    gboolean refreshing;
    GtkGrid *fields; /* a label and a control in each row; the control is named after its field */
    GtkScrolledWindow *scroller;
    GtkWidget *reset;
};

G_DEFINE_FINAL_TYPE(VfdSamplesPopover, vfd_samples_popover, GTK_TYPE_POPOVER)

static void add_name(gpointer data, const char *name)
{
    GPtrArray *names = data;
    if (names->len < MAX_ROWS && !g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
        g_ptr_array_add(names, g_strdup(name));
}

static void add_shown_field(gpointer names, const char *name)
{
    if (!vfd_field_is_from(name, VFD_SOURCE_CLOCK))
        add_name(names, name);
}

/* The clock always has a value, so it needs a sample only for trying a condition. */
static void add_tested_field(gpointer names, const char *name)
{
    (g_str_equal(name, "time") || g_str_equal(name, "date") ? add_name : add_shown_field)(names,
                                                                                          name);
}

GPtrArray *vfd_samples_popover_list_fields(const VfdEditor *editor)
{
    const VfdLayout *layout = vfd_editor_get_layout(editor);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_condition_foreach_field(vfd_layout_screen(layout, i)->condition, add_tested_field,
                                    names);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++)
        vfd_condition_foreach_field(vfd_screen_layer(screen, i)->condition, add_tested_field,
                                    names);
    vfd_screen_foreach_field(screen, add_shown_field, names);
    return names;
}

/* A switch shows what a condition sees, and an empty entry what the canvas shows. */
static void show_value(GtkWidget *control, VfdComposeContext context)
{
    const char *name = gtk_widget_get_name(control);
    const gboolean is_chosen = vfd_samples_get_chosen(context.samples, name) != NULL;
    if (GTK_IS_SWITCH(control)) {
        context.samples = is_chosen ? context.samples : NULL;
        gtk_switch_set_active(GTK_SWITCH(control), vfd_compose_context_is_on(&context, name));
    } else if (!is_chosen) {
        g_autofree char *text = vfd_compose_context_get_text(&context, name, "", NULL);
        g_autofree char *shown = vfd_excerpt(text != NULL ? text : "");
        gtk_entry_set_placeholder_text(GTK_ENTRY(control), shown);
    }
}

static void show_values(VfdSamplesPopover *self)
{
    const VfdComposeContext context = vfd_editor_get_context(self->editor);
    GtkWidget *control = NULL;
    self->refreshing = TRUE;
    for (int row = 0; (control = gtk_grid_get_child_at(self->fields, 1, row)) != NULL; row++)
        show_value(control, context);
    self->refreshing = FALSE;
    gtk_widget_set_sensitive(self->reset, vfd_samples_has_chosen(context.samples));
}

static void on_typed(VfdSamplesPopover *self, GtkEditable *entry)
{
    vfd_preview_choose_sample(self->preview, gtk_widget_get_name(GTK_WIDGET(entry)),
                              gtk_editable_get_text(entry));
}

static void on_switched(VfdSamplesPopover *self, GParamSpec *spec, GtkSwitch *control)
{
    if (!self->refreshing)
        vfd_preview_choose_sample(self->preview, gtk_widget_get_name(GTK_WIDGET(control)),
                                  gtk_switch_get_active(control) ? "1" : "0");
}

static GtkWidget *make_control(VfdSamplesPopover *self, const char *name)
{
    const VfdField *field = vfd_field_find(name);
    if (field != NULL && field->kind == VFD_FIELD_SWITCH) {
        GtkWidget *control =
            g_object_new(GTK_TYPE_SWITCH, "name", name, "halign", GTK_ALIGN_START, NULL);
        vfd_connect_swapped(control, "notify::active", on_switched, self);
        return control;
    }
    const VfdValue *chosen =
        vfd_samples_get_chosen(vfd_editor_get_context(self->editor).samples, name);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "name", name, "hexpand", TRUE, "max-length",
                                    VFD_MAX_TEXT, "text", chosen != NULL ? chosen->text : "", NULL);
    vfd_connect_swapped(entry, "changed", on_typed, self);
    return entry;
}

static void fill(VfdSamplesPopover *self)
{
    while (gtk_grid_get_child_at(self->fields, 0, 0) != NULL)
        gtk_grid_remove_row(self->fields, 0);
    g_autoptr(GPtrArray) names = vfd_samples_popover_list_fields(self->editor);
    for (int row = 0; row < (int)names->len; row++) {
        const char *title = vfd_field_title(names->pdata[row]);
        GtkWidget *control = make_control(self, names->pdata[row]);
        vfd_set_accessible_name(control, title);
        gtk_grid_attach(self->fields,
                        g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL), 0, row,
                        1, 1);
        gtk_grid_attach(self->fields, control, 1, row, 1, 1);
    }
    gtk_scrolled_window_set_min_content_height(self->scroller,
                                               (int)MIN(names->len, ROWS_IN_VIEW) * ROW_HEIGHT);
    show_values(self);
}

static void show(GtkWidget *widget)
{
    fill(VFD_SAMPLES_POPOVER(widget));
    GTK_WIDGET_CLASS(vfd_samples_popover_parent_class)->show(widget);
}

static void on_reset(VfdSamplesPopover *self)
{
    gtk_popover_popdown(GTK_POPOVER(self));
    vfd_preview_reset_samples(self->preview);
}

static void vfd_samples_popover_class_init(VfdSamplesPopoverClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->show = show;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/samples-popover.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdSamplesPopover, fields);
    gtk_widget_class_bind_template_child(widget_class, VfdSamplesPopover, scroller);
    gtk_widget_class_bind_template_child(widget_class, VfdSamplesPopover, reset);
    gtk_widget_class_bind_template_callback(widget_class, on_reset);
}

static void vfd_samples_popover_init(VfdSamplesPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_samples_popover_new(VfdEditor *editor, VfdPreview *preview)
{
    VfdSamplesPopover *self = g_object_new(VFD_TYPE_SAMPLES_POPOVER, NULL);
    self->editor = editor;
    self->preview = preview;
    vfd_connect_swapped(editor, "refreshed", show_values, self);
    return GTK_WIDGET(self);
}
