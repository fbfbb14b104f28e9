#pragma once

/* Finds one of our icons, and adds it as a picture layer. It borrows the editor, which must outlive
 * it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_ICON_PICKER (vfd_icon_picker_get_type())
G_DECLARE_FINAL_TYPE(VfdIconPicker, vfd_icon_picker, VFD, ICON_PICKER, GtkPopover)

GtkWidget *vfd_icon_picker_new(VfdEditor *editor);
