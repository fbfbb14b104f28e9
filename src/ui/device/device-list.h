#pragma once

/* The devices that are plugged in, and how a module is to be treated. It borrows the link, which
 * must outlive it. */

#include <adwaita.h>

#include "device/link.h"

#define VFD_TYPE_DEVICE_LIST (vfd_device_list_get_type())
G_DECLARE_FINAL_TYPE(VfdDeviceList, vfd_device_list, VFD, DEVICE_LIST, GtkBox)

void vfd_device_list_bind(VfdDeviceList *self, VfdLink *link);
