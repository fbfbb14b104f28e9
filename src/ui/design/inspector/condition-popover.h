#pragma once

/* Sets the condition of the selected screens or layers. It borrows the editor, which must outlive
 * it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_CONDITION_POPOVER (vfd_condition_popover_get_type())
G_DECLARE_FINAL_TYPE(VfdConditionPopover, vfd_condition_popover, VFD, CONDITION_POPOVER, GtkPopover)

GtkWidget *vfd_condition_popover_new_for_screens(VfdEditor *editor);
GtkWidget *vfd_condition_popover_new_for_layers(VfdEditor *editor);
