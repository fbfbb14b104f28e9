/* Offers what the present model can do, and hides the rest. */

#include "ui/window/window-private.h"

#include "ui/design/example-gallery.h"
#include "ui/design/glyph-board.h"

gboolean vfd_window_can_draw(const VfdWindow *self)
{
    return vfd_editor_get_model(self->editor)->kind != VFD_DISPLAY_SEGMENTS;
}

static void offer_glyphs(VfdWindow *self, gboolean offered)
{
    gtk_widget_set_visible(GTK_WIDGET(self->glyph_slot), offered);
    if (!offered || adw_bin_get_child(self->glyph_slot) != NULL)
        return;
    GtkWidget *board = vfd_glyph_board_new(self->editor);
    vfd_connect_swapped(board, "insert", vfd_layer_panel_insert_field, self->layer_panel);
    adw_bin_set_child(self->glyph_slot, board);
}

static void offer_cards(VfdWindow *self, const VfdModel *model)
{
    const gboolean has_symbols = model->symbol_count > 0;
    const gboolean has_glyphs = model->kind == VFD_DISPLAY_CHARACTERS;
    gtk_widget_set_visible(GTK_WIDGET(self->symbols), has_symbols);
    gtk_widget_set_visible(self->symbols_tab, has_symbols);
    offer_glyphs(self, has_glyphs);
    gtk_widget_set_visible(self->glyphs_tab, has_glyphs);
    g_object_set(self->cards, "chosen", has_symbols ? "symbols" : "glyphs", NULL);
}

void vfd_window_fit_to_face(VfdWindow *self)
{
    const gboolean can_draw = vfd_window_can_draw(self);
    offer_cards(self, vfd_editor_get_model(self->editor));
    gtk_widget_set_visible(self->tools, can_draw);
    gtk_widget_set_visible(self->filled_button, can_draw);
    gtk_widget_set_visible(self->picture_edits, can_draw);
    if (!can_draw)
        g_action_group_change_action_state(G_ACTION_GROUP(self), "tool",
                                           g_variant_new_string("move"));
    vfd_menu_button_set_lazy_popover(self->new_button, (VfdPopoverFunc)vfd_example_gallery_new,
                                     self->editor);
    gtk_widget_queue_resize(GTK_WIDGET(self->canvas));
}
