#pragma once

/* The traffic log, and how much is being sent. It borrows the link and the traffic log, which
 * must outlive it. */

#include <adwaita.h>

#include "diagnostics/traffic.h"

#define VFD_TYPE_TRAFFIC_PANEL (vfd_traffic_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdTrafficPanel, vfd_traffic_panel, VFD, TRAFFIC_PANEL, GtkBox)

void vfd_traffic_panel_bind(VfdTrafficPanel *self, VfdLink *link, VfdTraffic *traffic);
