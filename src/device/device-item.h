#pragma once

/* An item of the link's list model of devices. It never changes. For the main thread only. */

#include <glib-object.h>

#include "transport/device-info.h"

#define VFD_TYPE_DEVICE_ITEM (vfd_device_item_get_type())
G_DECLARE_FINAL_TYPE(VfdDeviceItem, vfd_device_item, VFD, DEVICE_ITEM, GObject)

/* The item keeps a reference to the device. */
VfdDeviceItem *vfd_device_item_new(VfdDeviceInfo *device);
VfdDeviceInfo *vfd_device_item_get_info(const VfdDeviceItem *self);
