#include "ui/design/fonts/glyph-board.h"

#include <glib/gi18n.h>

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "edit/commands/fonts.h"
#include "edit/glyph-editor.h"
#include "layers/text.h"
#include "ui/design/fonts/glyph-grid.h"
#include "ui/widgets/widgets.h"

struct _VfdGlyphBoard {
    AdwBin parent_instance;
    VfdEditor *editor;
    int chosen;
    VfdGlyphGrid *grid;
    GtkWidget *insert_glyph, *take_glyph;
    GtkLabel *note;
};

G_DEFINE_FINAL_TYPE(VfdGlyphBoard, vfd_glyph_board, ADW_TYPE_BIN)

static void show_note(VfdGlyphBoard *self)
{
    const VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autofree char *warning = vfd_glyph_warning(&context);
    g_autofree char *hint = g_strdup_printf(_("In a text, {glyph:%d} shows it."), self->chosen + 1);
    gtk_label_set_label(self->note, warning != NULL ? warning : hint);
    vfd_widget_set_css_class(self->note, "warning", warning != NULL);
    vfd_widget_set_css_class(self->note, "dim-label", warning == NULL);
}

static void refresh(VfdGlyphBoard *self)
{
    if (vfd_glyph_editor_is_open(self->editor) && vfd_glyph_editor_get_font(self->editor) == NULL)
        self->chosen = (int)vfd_glyph_editor_get_character(self->editor);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    vfd_glyph_grid_show(self->grid, NULL, &vfd_editor_get_layout(self->editor)->glyphs,
                        (gunichar)self->chosen);
    gtk_widget_set_sensitive(self->insert_glyph,
                             vfd_layer_get_text(layer) != NULL && !layer->locked);
    gtk_widget_set_sensitive(self->take_glyph,
                             !vfd_rect_is_empty(vfd_editor_get_marquee(self->editor)));
    show_note(self);
}

static void on_chosen(VfdGlyphBoard *self, guint index)
{
    self->chosen = (int)index;
    show_note(self);
}

static void on_edit(VfdGlyphBoard *self)
{
    vfd_glyph_editor_open_user_glyph(self->editor, self->chosen);
}

static void on_take(VfdGlyphBoard *self)
{
    VfdComposeContext context =
        vfd_compose_context_without_samples(vfd_editor_get_context(self->editor));
    g_autoptr(VfdBitmap) dots = vfd_compose_area(vfd_editor_get_screen(self->editor),
                                                 vfd_editor_get_marquee(self->editor), &context);
    vfd_command_set_user_glyph(self->editor, self->chosen, vfd_bitmap_to_glyph(dots));
}

static void on_insert(VfdGlyphBoard *self)
{
    g_autofree char *field = g_strdup_printf("glyph:%d", self->chosen + 1);
    g_signal_emit_by_name(self, "insert", field);
}

static void vfd_glyph_board_class_init(VfdGlyphBoardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_signal_new("insert", VFD_TYPE_GLYPH_BOARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_STRING);
    g_type_ensure(VFD_TYPE_GLYPH_GRID);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/glyph-board.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdGlyphBoard, grid);
    gtk_widget_class_bind_template_child(widget_class, VfdGlyphBoard, insert_glyph);
    gtk_widget_class_bind_template_child(widget_class, VfdGlyphBoard, take_glyph);
    gtk_widget_class_bind_template_child(widget_class, VfdGlyphBoard, note);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_edit);
    gtk_widget_class_bind_template_callback(widget_class, on_insert);
    gtk_widget_class_bind_template_callback(widget_class, on_take);
}

static void vfd_glyph_board_init(VfdGlyphBoard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_glyph_board_new(VfdEditor *editor)
{
    VfdGlyphBoard *self = g_object_new(VFD_TYPE_GLYPH_BOARD, NULL);
    self->editor = editor;
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", show_note, self);
    return GTK_WIDGET(self);
}
