#pragma once

#include "transport/device-info.h"

typedef enum {
    VFD_SELECTOR_AUTO,
    VFD_SELECTOR_VIRTUAL,
    VFD_SELECTOR_USB_ID,
    VFD_SELECTOR_PATH,
    VFD_SELECTOR_SERIAL,
} VfdSelectorKind;

/* Which module the user wants to drive: --device and --model. A plain value. */
typedef struct {
    VfdSelectorKind kind;
    VfdUsbId usb;
    const char *path;      /* interned */
    const VfdModel *model; /* NULL: whatever the device is */
    gboolean flow_control; /* RTS/CTS, on a serial port */
} VfdDeviceSelector;

#define VFD_SERIAL_PREFIX "serial:"

/* Whether that model can be on that kind of device. */
gboolean vfd_model_fits_transport(const VfdModel *model, gboolean is_serial);

/* Either argument may be NULL. */
gboolean vfd_device_selector_parse(VfdDeviceSelector *selector, const char *device,
                                   const char *model, GError **error);

VfdDeviceSelector vfd_device_selector_for_device(const VfdDeviceInfo *device,
                                                 const VfdModel *model);

/* Whether the target means this device, and its model is no guess. */
gboolean vfd_device_selector_accepts(const VfdDeviceSelector *selector,
                                     const VfdDeviceInfo *device);

/* The first of `devices` that the target means. Never one whose model would be a guess. */
VfdDeviceInfo *vfd_device_selector_find(const VfdDeviceSelector *selector, const GPtrArray *devices,
                                        GError **error);

/* The model to drive `device` as; NULL stands for the virtual module. */
const VfdModel *vfd_device_selector_model(const VfdDeviceSelector *selector,
                                          const VfdDeviceInfo *device);
