#pragma once

#include "transport/device-info.h"

/* Appends to the error's message what to do about a module that cannot be found or opened.
 * `device` may be NULL. */
void advice_append(GError *error, const VfdDeviceInfo *device);
