#pragma once

/* Which device the user wants to drive, as --device and --model say it. Any thread may call. */

#include "transport/device-info.h"

typedef enum {
    VFD_SELECTOR_AUTO,
    VFD_SELECTOR_VIRTUAL,
    VFD_SELECTOR_USB_ID,
    VFD_SELECTOR_PATH,
    VFD_SELECTOR_SERIAL,
} VfdSelectorKind;

/* A plain value, which may be copied freely. */
typedef struct {
    VfdSelectorKind kind;
    VfdUsbId usb;
    const char *path;      /* interned */
    const VfdModel *model; /* NULL for whichever model the device is */
    gboolean flow_control; /* RTS/CTS, on a serial port */
} VfdDeviceSelector;

/* Returns the device's path as --device takes it, as a new string. */
char *vfd_device_name_for_option(const char *path, gboolean is_serial);

/* Whether that model can be on that kind of device. */
gboolean vfd_model_fits_transport(const VfdModel *model, gboolean is_serial);

/* Reads the values of --device and --model. Either may be NULL. If just the model of a
 * serial port is missing, it fails but sets the kind and the path. */
gboolean vfd_device_selector_parse(VfdDeviceSelector *selector, const char *device,
                                   const char *model, GError **error);

VfdDeviceSelector vfd_device_selector_for_device(const VfdDeviceInfo *device,
                                                 const VfdModel *model);

gboolean vfd_device_selector_equal(const VfdDeviceSelector *a, const VfdDeviceSelector *b);

/* Whether the selector means this device, and its model is known rather than guessed. */
gboolean vfd_device_selector_accepts(const VfdDeviceSelector *selector,
                                     const VfdDeviceInfo *device);

/* Returns the first of `devices` that the selector accepts, without a new reference, or NULL
 * with an error. */
VfdDeviceInfo *vfd_device_selector_find(const VfdDeviceSelector *selector, const GPtrArray *devices,
                                        GError **error);

/* The model as which to drive `device`; a NULL device stands for the virtual module. */
const VfdModel *vfd_device_selector_model(const VfdDeviceSelector *selector,
                                          const VfdDeviceInfo *device);
