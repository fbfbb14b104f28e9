#pragma once

/* Play and pause, the strip of screens, and the timing of the selected one. It borrows the editor
 * and the preview, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"
#include "ui/design/preview.h"

#define VFD_TYPE_SCREEN_BAR (vfd_screen_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdScreenBar, vfd_screen_bar, VFD, SCREEN_BAR, GtkBox)

void vfd_screen_bar_bind(VfdScreenBar *self, VfdEditor *editor, VfdPreview *preview);

/* Opens the popover for the condition of the selected screens. */
void vfd_screen_bar_edit_condition(VfdScreenBar *self);
