#pragma once

/* Reads --device and --model, so that whatever `list` or `status` prints for a device names it. */

#include "transport/device-selector.h"

/* As vfd_device_selector_parse(), but a USB ID may also be a serial adapter's, and a port needs no
 * model while a window or a player drives it. */
gboolean device_option_parse(VfdDeviceSelector *selector, const char *device, const char *model,
                             GError **error);
