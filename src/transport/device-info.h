#pragma once

#include "display/model.h"

/* A HID device or serial port that is plugged in. Immutable and shared between threads. */
typedef struct {
    char *path;
    gboolean is_serial;
    VfdUsbId usb;
    guint64 stamp;      /* tells one plugging-in from the next */
    char *manufacturer; /* printable; may be empty */
    char *product;
    const VfdModel *model; /* known by its ID or assigned by the user, else NULL */
    gboolean suggested;    /* looks like a Futaba display */
} VfdDevice;

/* An empty device, to be filled in by whoever found it. */
VfdDevice *vfd_device_new(void);
VfdDevice *vfd_device_ref(VfdDevice *device);
void vfd_device_unref(VfdDevice *device);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDevice, vfd_device_unref)

gboolean vfd_device_equal(const VfdDevice *a, const VfdDevice *b);

/* Its maker and product, as far as it tells. */
char *vfd_device_name(const VfdDevice *device);

/* Its USB ID, if it has one, and its path. */
char *vfd_device_address(const VfdDevice *device);

/* Both are arrays of VfdDevice. */
gboolean vfd_device_lists_equal(const GPtrArray *a, const GPtrArray *b);

/* "19c2:6a11" */
char *vfd_usb_id_to_string(VfdUsbId usb);
gboolean vfd_usb_id_parse(const char *text, VfdUsbId *usb);

/* The model with this published ID, or the one that the user has assigned to it, or NULL. */
const VfdModel *vfd_device_recognise(VfdUsbId usb);
gboolean vfd_device_assign_model(VfdUsbId usb, const VfdModel *model, GError **error);

/* The shell commands that let the logged-in user open this device. */
char *vfd_device_permission_commands(const VfdDevice *device);

/* What to do with those commands, and what a machine without a desktop needs besides. */
const char *vfd_device_permission_advice(const VfdDevice *device);
