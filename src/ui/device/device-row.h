#pragma once

/* A device that is plugged in: what it is, how it stands, and which model it is. It borrows the
 * link, which must outlive it. */

#include <adwaita.h>

#include "device/link.h"

#define VFD_TYPE_DEVICE_ROW (vfd_device_row_get_type())
G_DECLARE_FINAL_TYPE(VfdDeviceRow, vfd_device_row, VFD, DEVICE_ROW, GtkBox)

GtkWidget *vfd_device_row_new(VfdLink *link, VfdDeviceInfo *device);
void vfd_device_row_update(VfdDeviceRow *self);
