#pragma once

#include "transport/device-info.h"

typedef enum {
    VFD_TARGET_AUTO,
    VFD_TARGET_VIRTUAL,
    VFD_TARGET_USB_ID,
    VFD_TARGET_PATH,
    VFD_TARGET_SERIAL,
} VfdTargetKind;

/* Which module the user wants to drive: --device and --model. A plain value. */
typedef struct {
    VfdTargetKind kind;
    VfdUsbId usb;
    const char *path;      /* interned */
    const VfdModel *model; /* NULL: whatever the device is */
    gboolean flow_control; /* RTS/CTS, on a serial port */
} VfdTarget;

#define VFD_SERIAL_PREFIX "serial:"

/* Whether that model can be on that kind of device. */
gboolean vfd_model_fits_transport(const VfdModel *model, gboolean is_serial);

/* Either argument may be NULL. */
gboolean vfd_target_parse(VfdTarget *target, const char *device, const char *model, GError **error);

VfdTarget vfd_target_for_device(const VfdDevice *device, const VfdModel *model);

/* Whether the target means this device, and its model is no guess. */
gboolean vfd_target_accepts(const VfdTarget *target, const VfdDevice *device);

/* The first of `devices` that the target means. Never one whose model would be a guess. */
VfdDevice *vfd_target_find(const VfdTarget *target, const GPtrArray *devices, GError **error);

/* The model to drive `device` as; NULL stands for the virtual module. */
const VfdModel *vfd_target_model(const VfdTarget *target, const VfdDevice *device);
