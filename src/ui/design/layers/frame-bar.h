#pragma once

/* The frames of the current layer, which must be animated while the bar shows. It borrows the
 * editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_FRAME_BAR (vfd_frame_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdFrameBar, vfd_frame_bar, VFD, FRAME_BAR, GtkBox)

GtkWidget *vfd_frame_bar_new(VfdEditor *editor);
