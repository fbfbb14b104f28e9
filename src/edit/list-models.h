#pragma once

/* Keeps the editor's list models in step with its layout. Items are kept and refilled, so that a
 * view keeps its rows and its focus through an edit. For the main thread only. */

#include <gio/gio.h>

#include "layout/layout.h"

/* The store holds VfdLayerItem, with the topmost layer first. */
void vfd_update_layer_items(GListStore *store, const VfdScreen *screen);

/* The store holds VfdScreenItem. */
void vfd_update_screen_items(GListStore *store, const VfdLayout *layout);
