#include "device/device-item.h"

struct _VfdDeviceItem {
    GObject parent_instance;
    VfdDeviceInfo *info;
};

G_DEFINE_FINAL_TYPE(VfdDeviceItem, vfd_device_item, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    vfd_device_info_unref(VFD_DEVICE_ITEM(object)->info);
    G_OBJECT_CLASS(vfd_device_item_parent_class)->finalize(object);
}

static void vfd_device_item_class_init(VfdDeviceItemClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void vfd_device_item_init(VfdDeviceItem *self)
{
}

VfdDeviceItem *vfd_device_item_new(VfdDeviceInfo *device)
{
    VfdDeviceItem *self = g_object_new(VFD_TYPE_DEVICE_ITEM, NULL);
    self->info = vfd_device_info_ref(device);
    return self;
}

VfdDeviceInfo *vfd_device_item_get_info(const VfdDeviceItem *self)
{
    return self->info;
}
