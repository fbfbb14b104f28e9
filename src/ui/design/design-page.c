#include "ui/design/design-page-private.h"

#include "edit/glyph-editor.h"
#include "ui/design/fonts/font-panel.h"
#include "ui/design/fonts/glyph-board.h"
#include "ui/design/layers/frame-bar.h"
#include "ui/widgets/card-stack.h"
#include "ui/widgets/widgets.h"

G_DEFINE_FINAL_TYPE(VfdDesignPage, vfd_design_page, GTK_TYPE_BOX)

static void offer_glyphs(VfdDesignPage *self, gboolean offered)
{
    gtk_widget_set_visible(GTK_WIDGET(self->glyph_slot), offered);
    gtk_widget_set_visible(self->glyphs_tab, offered);
    if (!offered || adw_bin_get_child(self->glyph_slot) != NULL)
        return;
    GtkWidget *board = vfd_glyph_board_new(self->editor);
    vfd_connect_swapped(board, "insert", vfd_layer_panel_insert_field, self->layer_panel);
    adw_bin_set_child(self->glyph_slot, board);
}

static void arrange_for_model(VfdDesignPage *self)
{
    const gboolean has_symbols = self->model->symbol_count > 0;
    gtk_widget_set_visible(GTK_WIDGET(self->symbols), has_symbols);
    gtk_widget_set_visible(self->symbols_tab, has_symbols);
    offer_glyphs(self, self->model->kind == VFD_DISPLAY_CHARACTERS);
    g_object_set(self->cards, "chosen", has_symbols ? "symbols" : "glyphs", NULL);

    if (!vfd_model_can_draw(self->model))
        g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "tool",
                                           g_variant_new_string("move"));
    gtk_widget_queue_resize(GTK_WIDGET(self->canvas));
}

static void show_slot(VfdDesignPage *self, AdwBin *slot, gboolean shows,
                      GtkWidget *(*make)(VfdEditor *editor))
{
    if (shows && adw_bin_get_child(slot) == NULL)
        adw_bin_set_child(slot, make(self->editor));
    gtk_widget_set_visible(GTK_WIDGET(slot), shows);
}

static void arrange_for_glyph(VfdDesignPage *self)
{
    const gboolean has_glyph = vfd_glyph_editor_is_open(self->editor);
    if (has_glyph == gtk_widget_get_visible(GTK_WIDGET(self->font_slot)))
        return;
    gtk_widget_grab_focus(
        GTK_WIDGET(self->canvas)); /* first, since the focused widget may be hidden */
    gtk_widget_set_visible(self->screen_parts, !has_glyph);
    show_slot(self, self->font_slot, has_glyph, vfd_font_panel_new);
    vfd_canvas_zoom(self->canvas, 0);
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "tool",
                                       g_variant_new_string(has_glyph ? "pencil" : "move"));
}

static void on_edited(VfdDesignPage *self)
{
    if (self->model != vfd_editor_get_model(self->editor)) {
        self->model = vfd_editor_get_model(self->editor);
        arrange_for_model(self);
    }
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    show_slot(self, self->frame_slot, layer != NULL && layer->animation != NULL, vfd_frame_bar_new);
    arrange_for_glyph(self);
    vfd_design_page_update_tool(self);
    vfd_design_page_update_actions(self);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&VFD_DESIGN_PAGE(object)->new_text, vfd_layer_unref);
    G_OBJECT_CLASS(vfd_design_page_parent_class)->finalize(object);
}

static void vfd_design_page_class_init(VfdDesignPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_type_ensure(VFD_TYPE_CANVAS);
    g_type_ensure(VFD_TYPE_CARD_STACK);
    g_type_ensure(VFD_TYPE_LAYER_LIST);
    g_type_ensure(VFD_TYPE_LAYER_PANEL);
    g_type_ensure(VFD_TYPE_MODULE_CARD);
    g_type_ensure(VFD_TYPE_SCREEN_BAR);
    g_type_ensure(VFD_TYPE_SYMBOL_BOARD);
    g_type_ensure(VFD_TYPE_TOOL_BAR);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/design-page.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, canvas);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, layers);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, screen_bar);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, layer_panel);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, symbols);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, module_card);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, glyph_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, cards);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, symbols_tab);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, glyphs_tab);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, card_row);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, tool_bar);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, screen_parts);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, frame_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdDesignPage, font_slot);
}

static void vfd_design_page_init(VfdDesignPage *self)
{
    self->is_active = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_design_page_bind(VfdDesignPage *self, VfdEditor *editor, VfdPreview *preview,
                          GActionMap *actions)
{
    self->editor = editor;
    self->preview = preview;
    self->actions = actions;
    vfd_design_page_add_actions(self);
    vfd_design_page_add_tool_actions(self);
    vfd_design_page_add_font_actions(self);
    vfd_connect_swapped(editor, "changed", on_edited, self);

    vfd_canvas_bind(self->canvas, editor);
    vfd_tool_bar_bind(self->tool_bar, editor, self->canvas);
    vfd_layer_list_bind(self->layers, editor);
    vfd_layer_panel_bind(self->layer_panel, editor);
    vfd_screen_bar_bind(self->screen_bar, editor, preview);
    vfd_module_card_bind(self->module_card, editor);
    vfd_symbol_board_bind(self->symbols, editor);
    on_edited(self);
}

void vfd_design_page_set_active(VfdDesignPage *self, gboolean active)
{
    self->is_active = active;
    vfd_editor_release(self->editor);
    vfd_design_page_update_actions(self);
    if (active)
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), GTK_WIDGET(self->canvas));
}
