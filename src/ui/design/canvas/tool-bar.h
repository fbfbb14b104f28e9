#pragma once

/* The row above the canvas: the tools, the options of the present tool or the selection's place and
 * size, and the view's buttons. It borrows the editor and the canvas, which must outlive it. */

#include <adwaita.h>

#include "ui/design/canvas/canvas.h"

#define VFD_TYPE_TOOL_BAR (vfd_tool_bar_get_type())
G_DECLARE_FINAL_TYPE(VfdToolBar, vfd_tool_bar, VFD, TOOL_BAR, GtkBox)

void vfd_tool_bar_bind(VfdToolBar *self, VfdEditor *editor, VfdCanvas *canvas);
