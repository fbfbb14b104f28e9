#pragma once

/* What the files of the canvas share. */

#include "ui/design/canvas.h"

enum {
    VFD_CANVAS_GROUP = 8 /* dots between the heavier lines */
};

typedef struct {
    guint64 dots;         /* row by row, from the lowest bit */
    guint64 earlier_dots; /* the onion skin's */
    int size;             /* pixels a dot */
    VfdDisplayKind kind;
    GdkRGBA ink;
    gboolean grid, under_clock;
} VfdCanvasGroupLook;

typedef struct {
    VfdCanvasGroupLook look;
    GskRenderNode *node;
} VfdCanvasGroup;

struct _VfdCanvas {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdBrush brush;
    gboolean grid, onion;
    int zoom; /* pixels a dot; 0 fits the window */
    struct {
        double x, y;
    } pointer;
    VfdPoint cursor;
    gboolean cursor_is_keyboards;
    gboolean space_is_down;
    VfdCanvasGroup groups[VFD_MAX_HEIGHT / VFD_CANVAS_GROUP][VFD_MAX_WIDTH / VFD_CELL_WIDTH];
};

VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y);
void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard);
void vfd_canvas_add_controllers(VfdCanvas *self);
