#pragma once

#include "ui/canvas.h"

struct _VfdCanvas {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdBrush brush;
    gboolean grid;
    int zoom; /* pixels a dot; 0 fits the window */
    struct {
        double x, y;
    } pointer;
    VfdPoint cursor;
    gboolean cursor_is_keyboards;
    gboolean space_is_down;
};

VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y);
void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard);
void vfd_canvas_add_controllers(VfdCanvas *self);
