#include "ui/design/inspector/text-panel.h"

#include <glib/gi18n.h>

#include "compose/layout-warnings.h"
#include "edit/commands/layer-settings.h"
#include "fields/template.h"
#include "font/built-in.h"
#include "ui/design/fonts/font-chooser.h"
#include "ui/design/inspector/field-chooser.h"
#include "ui/design/inspector/scroll-popover.h"
#include "ui/widgets/widgets.h"

struct _VfdTextPanel {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkWidget *composer, *view;
    GtkTextBuffer *buffer;
    GtkToggleButton *align_left, *align_center, *align_right;
    GtkMenuButton *font_button, *field_button, *scroll_button;
    GtkWidget *spacing_button;
    GtkCheckButton *attach_marks;
    GtkLabel *font_name;
    GtkSpinButton *letter_spacing, *line_spacing;
    GtkToggleButton *inverse;
    GtkLabel *warning;
};

G_DEFINE_FINAL_TYPE(VfdTextPanel, vfd_text_panel, ADW_TYPE_BIN)

static const VfdLayer *get_text_layer(const VfdTextPanel *self)
{
    const VfdLayer *layer = self->editor != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    return vfd_layer_get_text(layer) != NULL ? layer : NULL;
}

static char *get_typed(const VfdTextPanel *self)
{
    char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

static void show_style(VfdTextPanel *self, const VfdText *text)
{
    const VfdBuiltInFont *built_in = vfd_built_in_font_find(text->font);
    g_autofree char *name =
        text->layout_font != NULL
            ? g_strdup(text->font)
            : g_path_get_basename(built_in != NULL ? _(built_in->label) : text->font);
    g_autofree char *tooltip = g_strdup_printf(_("Font: %s"), built_in != NULL ? name : text->font);
    gtk_label_set_label(self->font_name, name);
    /* Setting a tooltip asks the display server where the pointer is, and this runs on every edit.
     */
    if (g_strcmp0(gtk_widget_get_tooltip_text(GTK_WIDGET(self->font_button)), tooltip) != 0)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->font_button), tooltip);
    gtk_spin_button_set_value(self->letter_spacing, text->letter_spacing);
    gtk_spin_button_set_value(self->line_spacing, text->line_spacing);
    gtk_toggle_button_set_active(self->inverse, text->inverse);
}

/* Character modules have one font, and those of segments always attach their marks. */
static void arrange_for_model(VfdTextPanel *self)
{
    const VfdDisplayKind kind = vfd_editor_get_model(self->editor)->kind;
    gtk_widget_set_visible(GTK_WIDGET(self->font_button), kind == VFD_DISPLAY_DOTS);
    gtk_widget_set_visible(GTK_WIDGET(self->inverse), kind == VFD_DISPLAY_DOTS);
    gtk_widget_set_visible(self->spacing_button, kind == VFD_DISPLAY_DOTS);
    gtk_widget_set_visible(GTK_WIDGET(self->attach_marks), kind == VFD_DISPLAY_CHARACTERS);
}

static void show_note(VfdTextPanel *self)
{
    const VfdLayer *layer = get_text_layer(self);
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autofree char *note =
        layer != NULL ? vfd_layer_warning(layer, vfd_editor_get_model(self->editor), &context)
                      : NULL;
    vfd_label_set_or_hide(self->warning, note);
}

static void refresh(VfdTextPanel *self)
{
    const VfdLayer *layer = get_text_layer(self);
    if (layer == NULL)
        return;

    self->refreshing = TRUE;
    g_autofree char *typed = get_typed(self);
    if (!g_str_equal(typed, vfd_layer_get_text(layer)->content))
        gtk_text_buffer_set_text(self->buffer, vfd_layer_get_text(layer)->content, -1);
    GtkToggleButton *const aligns[] = {self->align_left, self->align_center, self->align_right};
    gtk_toggle_button_set_active(aligns[vfd_layer_get_text(layer)->align], TRUE);
    arrange_for_model(self);
    show_style(self, vfd_layer_get_text(layer));
    gtk_check_button_set_active(self->attach_marks, vfd_layer_get_box(layer)->attaches_marks);
    gtk_widget_set_sensitive(self->composer, !layer->locked);
    show_note(self);
    self->refreshing = FALSE;
}

/* Returns FALSE unless it is the user who has changed a control. */
static gboolean begin_edit(const VfdTextPanel *self, VfdText *text)
{
    const VfdLayer *layer = get_text_layer(self);
    if (self->refreshing || layer == NULL)
        return FALSE;
    *text = *vfd_layer_get_text(layer);
    return TRUE;
}

static void on_typed(VfdTextPanel *self)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    g_autofree char *typed = get_typed(self);
    if (vfd_template_length(typed) > VFD_MAX_TEXT) {
        refresh(self);
        g_autofree char *note =
            g_strdup_printf(_("A text holds at most %d characters."), VFD_MAX_TEXT);
        g_object_set(self->warning, "label", note, "visible", TRUE, NULL);
        return;
    }
    text.content = typed;
    vfd_command_set_text(self->editor, &text);
}

static void on_focus_left(VfdTextPanel *self)
{
    vfd_editor_stop_merging(self->editor);
}

static void on_align_clicked(VfdTextPanel *self, const GtkToggleButton *button)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    text.align = button == self->align_right ? VFD_ALIGN_RIGHT : VFD_ALIGN_LEFT;
    if (button == self->align_center)
        text.align = VFD_ALIGN_CENTER;
    vfd_command_set_text(self->editor, &text);
}

static void on_style_changed(VfdTextPanel *self)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    text.letter_spacing = gtk_spin_button_get_value_as_int(self->letter_spacing);
    text.line_spacing = gtk_spin_button_get_value_as_int(self->line_spacing);
    text.inverse = gtk_toggle_button_get_active(self->inverse);
    vfd_command_set_text(self->editor, &text);
}

static void on_attach_toggled(VfdTextPanel *self)
{
    const VfdLayer *layer = get_text_layer(self);
    if (self->refreshing || layer == NULL)
        return;
    VfdTextBox box = *vfd_layer_get_box(layer);
    box.attaches_marks = gtk_check_button_get_active(self->attach_marks);
    vfd_command_set_box(self->editor, box);
}

static void vfd_text_panel_class_init(VfdTextPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/text-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, font_name);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, letter_spacing);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, line_spacing);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, inverse);
    gtk_widget_class_bind_template_callback(widget_class, on_style_changed);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, field_button);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, composer);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, scroll_button);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, view);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, buffer);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_left);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_center);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_right);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, font_button);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, warning);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, spacing_button);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, attach_marks);
    gtk_widget_class_bind_template_callback(widget_class, on_attach_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_focus_left);
    gtk_widget_class_bind_template_callback(widget_class, on_align_clicked);
}

static void vfd_text_panel_init(VfdTextPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* A menu button centres its child, which would leave the font's name no room to grow. */
    gtk_widget_set_halign(gtk_widget_get_parent(GTK_WIDGET(self->font_name)), GTK_ALIGN_FILL);
    /* A text view asks for the size of a new text only while it is being laid out. That is too late
     * for GTK, which warns and leaves the card undrawn. */
    vfd_connect_swapped(self->buffer, "changed", gtk_widget_queue_resize, self->view);
}

void vfd_text_panel_insert_field(VfdTextPanel *self, const char *field)
{
    g_autofree char *text = g_strconcat("{", field, "}", NULL);
    gtk_text_buffer_begin_user_action(self->buffer);
    gtk_text_buffer_delete_selection(self->buffer, TRUE, TRUE);
    gtk_text_buffer_insert_at_cursor(self->buffer, text, -1);
    gtk_text_buffer_end_user_action(self->buffer);
    gtk_widget_grab_focus(self->view);
}

static GtkWidget *make_field_chooser(gpointer data)
{
    VfdTextPanel *self = data;
    GtkWidget *chooser = vfd_field_chooser_new(self->editor, VFD_FIELD_FOR_TEXT);
    vfd_connect_swapped(chooser, "chosen", vfd_text_panel_insert_field, self);
    return chooser;
}

void vfd_text_panel_bind(VfdTextPanel *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_menu_button_set_lazy_popover(self->font_button, (VfdPopoverFunc)vfd_font_chooser_new,
                                     editor);
    vfd_menu_button_set_lazy_popover(self->scroll_button, (VfdPopoverFunc)vfd_scroll_popover_new,
                                     editor);
    vfd_menu_button_set_lazy_popover(self->field_button, make_field_chooser, self);
    vfd_connect_swapped(editor, "refreshed", show_note, self);
    vfd_connect_swapped(editor, "changed", refresh, self);
}

void vfd_text_panel_start_typing(VfdTextPanel *self)
{
    gtk_widget_grab_focus(self->view);
    g_signal_emit_by_name(self->view, "select-all", TRUE);
}

gunichar vfd_text_panel_get_letter(VfdTextPanel *self)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(self->view));
    if (focus == NULL || (focus != self->view && !gtk_widget_is_ancestor(focus, self->view)))
        return 0;
    GtkTextIter start;
    gtk_text_buffer_get_selection_bounds(self->buffer, &start, NULL);
    if (gtk_text_iter_ends_line(&start))
        gtk_text_iter_backward_char(&start);
    g_autofree char *typed = get_typed(self);
    const char *letter = g_utf8_offset_to_pointer(typed, gtk_text_iter_get_offset(&start));
    VfdTemplatePart part = {0};
    for (const char *at = typed; at <= letter && vfd_template_next(&at, &part);)
        continue;
    return part.literal != NULL ? g_utf8_get_char(letter) : 0;
}
