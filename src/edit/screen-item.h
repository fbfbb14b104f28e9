#pragma once

/* An item of the editor's list model of screens. An edit replaces the screen, so an item stands for
 * a place in the playlist and shows whichever screen is there. For the main thread only. */

#include <glib-object.h>

#include "layout/layout.h"

#define VFD_TYPE_SCREEN_ITEM (vfd_screen_item_get_type())
G_DECLARE_FINAL_TYPE(VfdScreenItem, vfd_screen_item, VFD, SCREEN_ITEM, GObject)

/* The item keeps a reference to the screen. */
void vfd_screen_item_set_screen(VfdScreenItem *self, VfdScreen *screen);
const VfdScreen *vfd_screen_item_get_screen(const VfdScreenItem *self);
