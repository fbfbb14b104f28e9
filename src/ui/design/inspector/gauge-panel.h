#pragma once

/* The settings of the selected bar or graph. It borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_GAUGE_PANEL (vfd_gauge_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdGaugePanel, vfd_gauge_panel, VFD, GAUGE_PANEL, GtkBox)

GtkWidget *vfd_gauge_panel_new(VfdEditor *editor);
