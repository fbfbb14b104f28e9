#pragma once

/* The layers of the current screen, topmost first, to select and to drag into another order. It
 * borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_LAYER_LIST (vfd_layer_list_get_type())
G_DECLARE_FINAL_TYPE(VfdLayerList, vfd_layer_list, VFD, LAYER_LIST, AdwBin)

void vfd_layer_list_bind(VfdLayerList *self, VfdEditor *editor);

/* Opens the menu with the current layer's name, ready to be typed over. */
void vfd_layer_list_start_renaming(VfdLayerList *self);

/* Opens the popover for the condition of the selected layers. */
void vfd_layer_list_edit_condition(VfdLayerList *self);

void vfd_layer_list_choose_icon(VfdLayerList *self);
