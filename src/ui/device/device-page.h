#pragma once

/* Testing a module by hand. The layout returns to the module when the page is left. It borrows
 * the link, the control and the traffic log, which must outlive it. */

#include <adwaita.h>

#include "control/control.h"
#include "diagnostics/traffic.h"
#include "ui/widgets/glass-view.h"

#define VFD_TYPE_DEVICE_PAGE (vfd_device_page_get_type())
G_DECLARE_FINAL_TYPE(VfdDevicePage, vfd_device_page, VFD, DEVICE_PAGE, GtkBox)

GtkWidget *vfd_device_page_new(VfdLink *link, VfdControl *control, VfdTraffic *traffic,
                               VfdGlassView *glass);
void vfd_device_page_open_recording(VfdDevicePage *self, const char *path);
