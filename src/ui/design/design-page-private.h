#pragma once

/* What the files of the Design page share. */

#include "ui/design/canvas.h"
#include "ui/design/design-page.h"
#include "ui/design/layer-list.h"
#include "ui/design/layer-panel.h"
#include "ui/design/module-card.h"
#include "ui/design/screen-bar.h"
#include "ui/design/symbol-board.h"

struct _VfdDesignPage {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdPreview *preview;
    GActionMap *actions;
    const VfdModel *model; /* that the page is arranged for */
    gboolean is_active;

    VfdCanvas *canvas;
    VfdLayerList *layers;
    VfdScreenBar *screen_bar;
    VfdLayerPanel *layer_panel;
    VfdSymbolBoard *symbols;
    VfdModuleCard *module_card;
    AdwBin *glyph_slot; /* empty until a model has glyphs */
    GtkWidget *cards, *symbols_tab, *glyphs_tab;
    GtkWidget *tools, *filled_button, *picture_edits;
    GtkLabel *coordinates;
    GtkMenuButton *edit_menu_button;
    GMenuModel *edit_menu;
};

void vfd_design_page_add_actions(VfdDesignPage *self);

/* Enables the actions that apply now, and gives them the states of the current screen and layer. */
void vfd_design_page_update_actions(VfdDesignPage *self);
