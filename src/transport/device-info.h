#pragma once

/* What the system tells about a device that is plugged in. The caller frees the returned
 * strings, unless they are const. Any thread may call. */

#include "display/model.h"
#include "display/report.h"

/* A HID device or a serial port. It is reference-counted and never changes, so threads share it. */
typedef struct {
    char *path;
    gboolean is_serial;
    VfdUsbId usb;
    guint64 stamp;      /* differs each time that the device is plugged in */
    char *manufacturer; /* printable; may be empty */
    char *product;
    const VfdModel *model; /* known by its ID or assigned by the user, else NULL */
    gboolean suggested;    /* looks like a Futaba display */
} VfdDeviceInfo;

/* An empty device, to be filled in by whoever found it. */
VfdDeviceInfo *vfd_device_info_new(void);
VfdDeviceInfo *vfd_device_info_ref(VfdDeviceInfo *device);
void vfd_device_info_unref(VfdDeviceInfo *device);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDeviceInfo, vfd_device_info_unref)

gboolean vfd_device_info_equal(const VfdDeviceInfo *a, const VfdDeviceInfo *b);

/* Returns the manufacturer and the product, as far as the device tells them. */
char *vfd_device_info_format_name(const VfdDeviceInfo *device, VfdLanguage language);

/* Returns the USB ID, if there is one, and the path. */
char *vfd_device_info_format_address(const VfdDeviceInfo *device);

/* A new line in English with all that is known of it, for logs and bug reports. */
char *vfd_device_info_describe(const VfdDeviceInfo *device);

/* How reports go to that model on that device; NULL stands for the virtual module. */
VfdFraming vfd_framing_for(const VfdModel *model, const VfdDeviceInfo *device);

/* Compares two arrays of VfdDeviceInfo, their models included. */
gboolean vfd_device_info_lists_equal(const GPtrArray *a, const GPtrArray *b);

/* Convert a USB ID to and from text such as "19c2:6a11". */
char *vfd_usb_id_to_string(VfdUsbId usb);
gboolean vfd_usb_id_parse(const char *text, VfdUsbId *usb);

/* The model with this published ID, or the one that the user has assigned to it, or NULL. */
const VfdModel *vfd_usb_id_find_model(VfdUsbId usb);

/* Saves in the settings which model has this ID. A NULL model removes the assignment. */
gboolean vfd_usb_id_assign_model(VfdUsbId usb, const VfdModel *model, GError **error);

/* The shell commands that let the logged-in user open this device. */
char *vfd_device_info_permission_commands(const VfdDeviceInfo *device);

/* What to do with those commands, and what a machine without a desktop needs besides. */
const char *vfd_device_info_permission_advice(const VfdDeviceInfo *device);
