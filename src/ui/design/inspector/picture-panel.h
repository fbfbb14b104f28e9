#pragma once

/* The settings of the current layer if it is a picture. It borrows the editor, which must outlive
 * it. */

#include <gtk/gtk.h>

#include "edit/editor.h"

#define VFD_TYPE_PICTURE_PANEL (vfd_picture_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdPicturePanel, vfd_picture_panel, VFD, PICTURE_PANEL, GtkBox)

GtkWidget *vfd_picture_panel_new(VfdEditor *editor);
