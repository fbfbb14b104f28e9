#pragma once

/* The dots, flat and large, to draw on and to arrange layers on. It borrows the editor, which must
 * outlive it.
 *
 * Properties: "tool" (a const VfdTool *) and "brush-size"; and the booleans "grid", "onion-skin",
 * "true-shape", "filled", "mirror-horizontally" and "mirror-vertically". With "true-shape", dots
 * have the proportions that they have on the glass. Signals: "cursor-moved" with the dot's x and y.
 */

#include <gtk/gtk.h>

#include "edit/tools/tool.h"

#define VFD_TYPE_CANVAS (vfd_canvas_get_type())
G_DECLARE_FINAL_TYPE(VfdCanvas, vfd_canvas, VFD, CANVAS, GtkWidget)

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor);
VfdBrush vfd_canvas_get_brush(const VfdCanvas *self);

/* Where a dot is in the widget. */
graphene_rect_t vfd_canvas_get_dot_area(VfdCanvas *self, VfdPoint dot);

/* The dot of the keyboard's cursor if that shows, and else of the last click. */
VfdPoint vfd_canvas_get_chosen_dot(const VfdCanvas *self);

/* 1 zooms in, -1 out, and 0 fits the window. */
void vfd_canvas_zoom(VfdCanvas *self, int direction);
