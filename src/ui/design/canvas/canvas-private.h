#pragma once

/* What the files of the canvas share. */

#include "ui/design/canvas/canvas.h"

enum {
    VFD_CANVAS_GROUP = 8,        /* dots between the heavier lines */
    VFD_CANVAS_HANDLE_REACH = 5, /* pixels; the canvas has this margin, for handles at its edge */
};

/* All that decides the look of a group of dots, besides the dots themselves. */
typedef struct {
    int pitch_x, pitch_y; /* pixels from one dot to the next */
    const VfdModel *model;
    GdkRGBA ink;
    gboolean grid, true_shape;
} VfdCanvasStyle;

typedef struct {
    guint64 dots;            /* row by row, from the lowest bit */
    guint64 earlier_dots;    /* the onion skin's */
    guint64 sample_dots;     /* those of `dots` that only a sample lights */
    gboolean is_under_clock; /* the module's own clock hides these dots, so they are drawn faint */
    GskRenderNode *node;
} VfdCanvasGroup;

struct _VfdCanvas {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdBrush brush;
    gboolean grid, onion;
    const VfdModel *sized_for;
    int zoom; /* the width of a dot in pixels; 0 fits the window */

    graphene_point_t pointer;
    gboolean has_pointer;
    VfdEdges dragged_handle;
    VfdPoint clicked_dot; /* of the last press, to tell a double click from two neighbouring dots */
    VfdPoint cursor;
    gboolean shows_cursor; /* because the keyboard moved it last */
    gboolean space_is_down;
    int hovered_layer; /* or -1 */

    VfdCanvasStyle style; /* of the groups */
    /* The narrowest groups are those of a character module, where each is a cell. */
    VfdCanvasGroup groups[VFD_MAX_HEIGHT / VFD_CANVAS_GROUP][VFD_MAX_WIDTH / VFD_CELL_WIDTH];
};

/* canvas.c */

/* The pixels of a rectangle of dots, within the widget. */
graphene_rect_t vfd_canvas_to_pixels(VfdCanvas *self, VfdRect dots);
VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y);
void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard);

/* canvas-dots.c */
void vfd_canvas_snapshot_dots(VfdCanvas *self, GtkSnapshot *snapshot);
void vfd_canvas_clear_groups(VfdCanvas *self);

/* canvas-overlay.c */
void vfd_canvas_snapshot_overlay(VfdCanvas *self, GtkSnapshot *snapshot);

/* The handle at that pixel, or 0. */
VfdEdges vfd_canvas_handle_at(VfdCanvas *self, double x, double y);

/* canvas-input.c */
void vfd_canvas_add_controllers(VfdCanvas *self);

/* Shows what a click would take, by an outline and by the pointer's shape. */
void vfd_canvas_update_hover(VfdCanvas *self);
