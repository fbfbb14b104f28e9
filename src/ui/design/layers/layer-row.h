#pragma once

/* A row of the list of layers: a thumbnail, the title, and toggles to hide and lock. It borrows the
 * editor, which must outlive it. */

#include <gtk/gtk.h>

#include "edit/editor.h"
#include "edit/layer-item.h"

#define VFD_TYPE_LAYER_ROW (vfd_layer_row_get_type())
G_DECLARE_FINAL_TYPE(VfdLayerRow, vfd_layer_row, VFD, LAYER_ROW, GtkListBoxRow)

GtkWidget *vfd_layer_row_new(VfdLayerItem *item, VfdEditor *editor);

/* The index of its layer on the screen, which runs the other way from the rows. */
int vfd_layer_row_get_layer_index(VfdLayerRow *self);
