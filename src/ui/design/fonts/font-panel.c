#include "ui/design/fonts/font-panel.h"

#include <glib/gi18n.h>

#include "edit/glyph-editor.h"
#include "ui/design/fonts/glyph-grid.h"
#include "ui/widgets/widgets.h"

struct _VfdFontPanel {
    GtkBox parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkEditable *font_name, *characters;
    GtkMenuButton *font_menu_button;
    GMenuModel *font_menu;
    GtkWidget *metrics;
    GtkSpinButton *advance, *ascent, *descent;
    GtkLabel *note;
    VfdGlyphGrid *grid;
};

G_DEFINE_FINAL_TYPE(VfdFontPanel, vfd_font_panel, GTK_TYPE_BOX)

static char *make_note(const VfdLayoutFont *font, gunichar character)
{
    if (font == NULL)
        return g_strdup_printf(_("Draw within the frame. In a text, {glyph:%d} shows it."),
                               (int)character + 1);
    if (font->ascent + font->descent > VFD_MAX_HEIGHT)
        return g_strdup_printf(
            _("The font is taller than the display, so only %d rows can be drawn."),
            VFD_MAX_HEIGHT);
    return g_strdup_printf(
        _("U+%04X. The red line is the baseline. Page Down goes on to the next letter."),
        character);
}

static void refresh(VfdFontPanel *self)
{
    if (!vfd_glyph_editor_is_open(self->editor))
        return;
    const VfdLayoutFont *font = vfd_glyph_editor_get_font(self->editor);
    const gunichar character = vfd_glyph_editor_get_character(self->editor);
    const VfdGlyphMetrics metrics = vfd_glyph_editor_get_metrics(self->editor);
    GtkWidget *const for_fonts[] = {GTK_WIDGET(self->font_name), GTK_WIDGET(self->font_menu_button),
                                    self->metrics, GTK_WIDGET(self->characters)};
    self->refreshing = TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(for_fonts); i++)
        gtk_widget_set_visible(for_fonts[i], font != NULL);
    if (font != NULL && !g_str_equal(gtk_editable_get_text(self->font_name), font->name))
        gtk_editable_set_text(self->font_name, font->name);
    gtk_spin_button_set_value(self->advance, metrics.advance);
    gtk_spin_button_set_value(self->ascent, metrics.ascent);
    gtk_spin_button_set_value(self->descent, metrics.descent);
    g_autofree char *note = make_note(font, character);
    gtk_label_set_text(self->note, note);
    vfd_glyph_grid_show(self->grid, font, &vfd_editor_get_layout(self->editor)->glyphs, character);
    self->refreshing = FALSE;
}

/* Whether it is the user who has changed a control of a font. */
static gboolean is_edit(const VfdFontPanel *self)
{
    return !self->refreshing && self->editor != NULL && gtk_widget_get_mapped(GTK_WIDGET(self)) &&
           vfd_glyph_editor_get_font(self->editor) != NULL;
}

static void on_renamed(VfdFontPanel *self)
{
    if (!is_edit(self))
        return;
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->font_name)));
    vfd_glyph_editor_rename_font(self->editor, name);
    refresh(self);
}

static void on_advance_changed(VfdFontPanel *self)
{
    if (is_edit(self))
        vfd_glyph_editor_set_advance(self->editor, gtk_spin_button_get_value_as_int(self->advance));
}

static void on_rows_changed(VfdFontPanel *self)
{
    if (is_edit(self))
        vfd_glyph_editor_set_font_rows(self->editor, gtk_spin_button_get_value_as_int(self->ascent),
                                       gtk_spin_button_get_value_as_int(self->descent));
}

static void on_characters_typed(VfdFontPanel *self)
{
    if (is_edit(self))
        vfd_glyph_editor_add_glyphs(self->editor, gtk_editable_get_text(self->characters));
    gtk_editable_set_text(self->characters, "");
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_chosen(VfdFontPanel *self, guint character)
{
    vfd_glyph_editor_select(self->editor, character);
}

static void on_activated(VfdFontPanel *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void vfd_font_panel_class_init(VfdFontPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(VFD_TYPE_GLYPH_GRID);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/font-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, font_name);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, characters);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, font_menu_button);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, font_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, metrics);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, advance);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, ascent);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, descent);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, note);
    gtk_widget_class_bind_template_child(widget_class, VfdFontPanel, grid);
    gtk_widget_class_bind_template_callback(widget_class, on_renamed);
    gtk_widget_class_bind_template_callback(widget_class, on_advance_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_rows_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_characters_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_activated);
}

static void vfd_font_panel_init(VfdFontPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_menu_button_set_lazy_menu(self->font_menu_button, self->font_menu);
}

GtkWidget *vfd_font_panel_new(VfdEditor *editor)
{
    VfdFontPanel *self = g_object_new(VFD_TYPE_FONT_PANEL, NULL);
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
    return GTK_WIDGET(self);
}
