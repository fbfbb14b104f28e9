#include "ui/text-panel.h"

#include <glib/gi18n.h>

#include "render/fit.h"
#include "render/font-built-in.h"

struct _VfdTextPanel {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkStack *stack;
    GtkWidget *composer, *empty, *view, *system_font;
    GtkTextBuffer *buffer;
    GtkToggleButton *align_left, *align_center, *align_right;
    GtkDropDown *font;
    GtkStringList *fonts; /* the built-in ones, then "System Font" */
    GtkLabel *warning;
};

G_DEFINE_FINAL_TYPE(VfdTextPanel, vfd_text_panel, ADW_TYPE_BIN)

static const VfdLayer *get_text_layer(const VfdTextPanel *self)
{
    const VfdLayer *layer = self->editor != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    return layer != NULL && layer->kind == VFD_LAYER_TEXT ? layer : NULL;
}

static char *get_typed(const VfdTextPanel *self)
{
    char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

static void show_font(VfdTextPanel *self, const char *name)
{
    const VfdBuiltInFont *built_in = vfd_built_in_font_find(name);
    const guint last = g_list_model_get_n_items(G_LIST_MODEL(self->fonts)) - 1;
    gtk_drop_down_set_selected(self->font,
                               built_in != NULL ? (guint)(built_in - vfd_built_in_fonts) : last);
    gtk_widget_set_visible(self->system_font, built_in == NULL);
    if (vfd_font_kind(name) == VFD_FONT_SYSTEM)
        gtk_font_chooser_set_font(GTK_FONT_CHOOSER(self->system_font), name);
}

static void refresh(VfdTextPanel *self)
{
    const VfdLayer *layer = get_text_layer(self);
    gtk_stack_set_visible_child(self->stack, layer != NULL ? self->composer : self->empty);
    if (layer == NULL)
        return;

    self->refreshing = TRUE;
    g_autofree char *typed = get_typed(self);
    if (!g_str_equal(typed, layer->text.content))
        gtk_text_buffer_set_text(self->buffer, layer->text.content, -1);
    GtkToggleButton *const aligns[] = {self->align_left, self->align_center, self->align_right};
    gtk_toggle_button_set_active(aligns[layer->text.align], TRUE);
    show_font(self, layer->text.font);
    g_autofree char *note = vfd_text_layer_note(layer, vfd_editor_get_model(self->editor));
    gtk_label_set_label(self->warning, note != NULL ? note : "");
    gtk_widget_set_visible(GTK_WIDGET(self->warning), note != NULL);
    self->refreshing = FALSE;
}

/* FALSE unless it is the user who has changed a control. */
static gboolean begin_edit(const VfdTextPanel *self, VfdText *text)
{
    const VfdLayer *layer = get_text_layer(self);
    if (self->refreshing || layer == NULL)
        return FALSE;
    *text = layer->text;
    return TRUE;
}

static void on_typed(VfdTextPanel *self)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    g_autofree char *typed = get_typed(self);
    if (g_utf8_strlen(typed, -1) > VFD_MAX_TEXT) {
        refresh(self);
        g_autofree char *note =
            g_strdup_printf(_("A text holds at most %d characters."), VFD_MAX_TEXT);
        g_object_set(self->warning, "label", note, "visible", TRUE, NULL);
        return;
    }
    text.content = typed;
    vfd_editor_set_text(self->editor, &text);
}

static void on_focus_left(VfdTextPanel *self)
{
    vfd_editor_end_run(self->editor);
}

static void on_align_clicked(VfdTextPanel *self, const GtkToggleButton *button)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    text.align = button == self->align_right ? VFD_ALIGN_RIGHT : VFD_ALIGN_LEFT;
    if (button == self->align_center)
        text.align = VFD_ALIGN_CENTER;
    vfd_editor_set_text(self->editor, &text);
}

static void on_system_font_set(VfdTextPanel *self)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    g_autoptr(PangoFontDescription) font =
        gtk_font_chooser_get_font_desc(GTK_FONT_CHOOSER(self->system_font));
    const int size = PANGO_PIXELS(pango_font_description_get_size(font));
    pango_font_description_set_size(font, CLAMP(size, VFD_MIN_FONT_SIZE, VFD_MAX_FONT_SIZE) *
                                              PANGO_SCALE);
    g_autofree char *name = pango_font_description_to_string(font);
    text.font = name;
    vfd_editor_set_text(self->editor, &text);
}

static void on_font_chosen(VfdTextPanel *self)
{
    VfdText text;
    if (!begin_edit(self, &text))
        return;
    text.font = vfd_built_in_fonts[gtk_drop_down_get_selected(self->font)].name;
    if (text.font != NULL)
        vfd_editor_set_text(self->editor, &text);
    else
        on_system_font_set(self);
}

static void vfd_text_panel_class_init(VfdTextPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/text-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, composer);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, empty);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, view);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, system_font);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, buffer);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_left);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_center);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, align_right);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, font);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, fonts);
    gtk_widget_class_bind_template_child(widget_class, VfdTextPanel, warning);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_focus_left);
    gtk_widget_class_bind_template_callback(widget_class, on_align_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_system_font_set);
    gtk_widget_class_bind_template_callback(widget_class, on_font_chosen);
}

static void vfd_text_panel_init(VfdTextPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const VfdBuiltInFont *font = vfd_built_in_fonts; font->name != NULL; font++)
        gtk_string_list_append(self->fonts, _(font->label));
    gtk_string_list_append(self->fonts, _("System Font"));
}

void vfd_text_panel_bind(VfdTextPanel *self, VfdEditor *editor)
{
    self->editor = editor;
    g_signal_connect_object(editor, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
}

void vfd_text_panel_start_typing(VfdTextPanel *self)
{
    gtk_widget_grab_focus(self->view);
    g_signal_emit_by_name(self->view, "select-all", TRUE);
}
