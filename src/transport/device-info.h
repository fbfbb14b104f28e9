#pragma once

#include "display/model.h"
#include "display/report.h"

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
} VfdDeviceInfo;

/* An empty device, to be filled in by whoever found it. */
VfdDeviceInfo *vfd_device_info_new(void);
VfdDeviceInfo *vfd_device_info_ref(VfdDeviceInfo *device);
void vfd_device_info_unref(VfdDeviceInfo *device);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDeviceInfo, vfd_device_info_unref)

gboolean vfd_device_info_equal(const VfdDeviceInfo *a, const VfdDeviceInfo *b);

/* Its maker and product, as far as it tells. */
char *vfd_device_info_format_name(const VfdDeviceInfo *device, VfdLanguage language);

/* Its USB ID, if it has one, and its path. */
char *vfd_device_info_format_address(const VfdDeviceInfo *device);

/* A new line in English with all that is known of it, for logs and bug reports. */
char *vfd_device_info_describe(const VfdDeviceInfo *device);

/* How reports go to that model on that device; NULL stands for the virtual module. */
VfdFraming vfd_framing_for(const VfdModel *model, const VfdDeviceInfo *device);

/* Both are arrays of VfdDeviceInfo. */
gboolean vfd_device_info_lists_equal(const GPtrArray *a, const GPtrArray *b);

/* "19c2:6a11" */
char *vfd_usb_id_to_string(VfdUsbId usb);
gboolean vfd_usb_id_parse(const char *text, VfdUsbId *usb);

/* The model with this published ID, or the one that the user has assigned to it, or NULL. */
const VfdModel *vfd_usb_id_find_model(VfdUsbId usb);
gboolean vfd_usb_id_assign_model(VfdUsbId usb, const VfdModel *model, GError **error);

/* The shell commands that let the logged-in user open this device. */
char *vfd_device_info_permission_commands(const VfdDeviceInfo *device);

/* What to do with those commands, and what a machine without a desktop needs besides. */
const char *vfd_device_info_permission_advice(const VfdDeviceInfo *device);
