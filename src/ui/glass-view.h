#pragma once

/* The glass, showing the virtual module. A click on a symbol toggles it. */

#include <adwaita.h>

#include "device/link.h"
#include "edit/editor.h"

#define VFD_TYPE_GLASS_VIEW (vfd_glass_view_get_type())
G_DECLARE_FINAL_TYPE(VfdGlassView, vfd_glass_view, VFD, GLASS_VIEW, GtkWidget)

void vfd_glass_view_bind(VfdGlassView *self, VfdEditor *editor, VfdLink *link);
