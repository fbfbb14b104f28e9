#pragma once

/* The place and size of the selected layers, to read and to type: in dots, or in cells for
 * characters. It borrows the editor, which must outlive it. */

#include <gtk/gtk.h>

#include "edit/editor.h"

#define VFD_TYPE_BOUNDS_BAR (vfd_bounds_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdBoundsBar, vfd_bounds_bar, VFD, BOUNDS_BAR, GtkBox)

GtkWidget *vfd_bounds_bar_new(VfdEditor *editor);
