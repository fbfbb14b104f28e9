#pragma once

#include "glass/glass.h"
#include "ui/widgets/glass-view.h"
#include "ui/widgets/tiles.h"

/* A dot, or else a symbol, or else nothing. */
typedef struct {
    VfdPoint dot; /* x is -1 if it is none */
    int symbol;   /* or -1 */
} VfdGlassItem;

struct _VfdGlassView {
    GtkWidget parent_instance;
    VfdLink *link;
    VfdGlass *glass;
    const VfdModel *model; /* what the glass was made for, with the pitch */
    int pitch;
    VfdTiles tiles;
    cairo_matrix_t matrix; /* from the glass's pixels to the widget */
    guint tick;

    gboolean clickable;
    VfdFrame *marks;
    gboolean drag_marks; /* rather than unmarks */
    VfdPoint dragged_to;
    VfdGlassItem cursor; /* the keyboard's */
};

void vfd_glass_view_add_controllers(VfdGlassView *self);
