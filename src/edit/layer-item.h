#pragma once

/* A row of the editor's list model of layers. An edit replaces the layer, so an item stands for a
 * place in the list and shows whichever layer is there. For the main thread only.
 *
 * Read-only properties: "title", "hidden" and "locked". */

#include <glib-object.h>

#include "layers/layer.h"

#define VFD_TYPE_LAYER_ITEM (vfd_layer_item_get_type())
G_DECLARE_FINAL_TYPE(VfdLayerItem, vfd_layer_item, VFD, LAYER_ITEM, GObject)

/* The item keeps a reference to the layer. */
void vfd_layer_item_set_layer(VfdLayerItem *self, VfdLayer *layer);
const VfdLayer *vfd_layer_item_get_layer(const VfdLayerItem *self);
