#pragma once

/* What the files of the glass view share. */

#include "glass/glass.h"
#include "ui/widgets/glass-view.h"
#include "ui/widgets/tiles.h"

/* What lies at a place on the glass: a dot, a symbol, or nothing. */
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
    VfdFaultMap *marks;
    VfdFault fault;      /* with which the user marks */
    VfdFault drag_fault; /* that, or none if the present drag clears marks */
    VfdPoint dragged_to;
    VfdGlassItem cursor; /* the keyboard's */
};

gboolean vfd_glass_view_is_marking(const VfdGlassView *self);
void vfd_glass_view_add_controllers(VfdGlassView *self);
