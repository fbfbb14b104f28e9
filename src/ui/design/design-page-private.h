#pragma once

/* What the files of the Design page share. */

#include "ui/design/canvas/canvas.h"
#include "ui/design/canvas/tool-bar.h"
#include "ui/design/design-page.h"
#include "ui/design/inspector/layer-panel.h"
#include "ui/design/inspector/module-card.h"
#include "ui/design/inspector/symbol-board.h"
#include "ui/design/layers/layer-list.h"
#include "ui/design/screens/screen-bar.h"

struct _VfdDesignPage {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdPreview *preview;
    GActionMap *actions;
    const VfdModel *model; /* that the page is arranged for */
    gboolean is_active;
    VfdLayer *new_text; /* that the text tool has added, until it is placed or changed */

    VfdCanvas *canvas;
    VfdLayerList *layers;
    VfdScreenBar *screen_bar;
    VfdLayerPanel *layer_panel;
    VfdSymbolBoard *symbols;
    VfdModuleCard *module_card;
    AdwBin *glyph_slot; /* empty until a model has glyphs */
    GtkWidget *card_row, *cards, *symbols_tab, *glyphs_tab;
    VfdToolBar *tool_bar;
    GtkWidget *screen_parts;        /* the strip and the cards */
    AdwBin *frame_slot, *font_slot; /* each is empty until it is first needed */
};

/* design-tools.c: the actions that choose tools and set the view. */
void vfd_design_page_add_tool_actions(VfdDesignPage *self);
void vfd_design_page_update_tool(VfdDesignPage *self);

/* design-fonts.c: the actions that open, edit and export fonts. */
void vfd_design_page_add_font_actions(VfdDesignPage *self);

/* design-actions.c: the actions that edit and play the layout. */
void vfd_design_page_add_actions(VfdDesignPage *self);

/* Enables the actions that apply now, and gives them the states of the current screen and layer. */
void vfd_design_page_update_actions(VfdDesignPage *self);
