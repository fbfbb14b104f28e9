#pragma once

/* The button in the header bar that shows the state of the link, and chooses the device and its
 * model. It borrows the link, which must outlive it. */

#include <adwaita.h>

#include "device/link.h"

#define VFD_TYPE_DEVICE_BUTTON (vfd_device_button_get_type())
G_DECLARE_FINAL_TYPE(VfdDeviceButton, vfd_device_button, VFD, DEVICE_BUTTON, AdwBin)

void vfd_device_button_bind(VfdDeviceButton *self, VfdLink *link);
