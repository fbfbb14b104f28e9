#pragma once

/* The dots as flat squares, to draw on. Emits "cursor-moved" with the dot's x and y. Its boolean
 * properties are "grid", "onion-skin", and "filled" for rectangles and ellipses. It borrows the
 * editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_CANVAS (vfd_canvas_get_type())
G_DECLARE_FINAL_TYPE(VfdCanvas, vfd_canvas, VFD, CANVAS, GtkWidget)

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor);
void vfd_canvas_set_tool(VfdCanvas *self, VfdTool tool);

/* Where a dot is in the widget. */
graphene_rect_t vfd_canvas_get_cell(VfdCanvas *self, VfdPoint dot);

/* 1 zooms in, -1 out, and 0 fits the window. */
void vfd_canvas_zoom(VfdCanvas *self, int direction);
