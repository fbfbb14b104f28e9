#pragma once

/* The glass, showing the virtual module the way up that it is mounted. Signals: "symbol-clicked"
 * with the symbol's address, and "marked". It borrows the link, which must outlive it. */

#include <adwaita.h>

#include "device/link.h"
#include "diagnostics/fault-map.h"

#define VFD_TYPE_GLASS_VIEW (vfd_glass_view_get_type())
G_DECLARE_FINAL_TYPE(VfdGlassView, vfd_glass_view, VFD, GLASS_VIEW, GtkWidget)

void vfd_glass_view_bind(VfdGlassView *self, VfdLink *link);
void vfd_glass_view_set_clickable(VfdGlassView *self, gboolean clickable);

/* Circles the faulty dots and symbols, and lets the user mark more with `fault`, or clear them. The
 * view borrows the map until it is given NULL, and leaves one for another model alone. */
void vfd_glass_view_set_marks(VfdGlassView *self, VfdFaultMap *marks, VfdFault fault);

/* Where a dot is in the widget, once it has been drawn. */
graphene_rect_t vfd_glass_view_get_cell(VfdGlassView *self, int x, int y);
