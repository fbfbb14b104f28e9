#include "device/connection.h"

#include "base/lock.h"
#include "device/node.h"

VfdConnection *vfd_connection_open(VfdDevice *device, const VfdModel *model, GError **error)
{
    g_autoptr(VfdConnection) self = g_new0(VfdConnection, 1);
    self->claim = VFD_NO_LOCK;
    self->module = vfd_module_new(model);
    if (device != NULL) {
        self->device = vfd_device_ref(device);
        self->claim = vfd_node_claim(device->path, error);
        self->hid = self->claim != VFD_NO_LOCK ? vfd_hid_open(device, error) : NULL;
        if (self->hid == NULL)
            return NULL;
    }
    return g_steal_pointer(&self);
}

void vfd_connection_free(VfdConnection *self)
{
    g_clear_pointer(&self->hid, vfd_hid_close);
    vfd_lock_release(&self->claim);
    g_clear_pointer(&self->device, vfd_device_unref);
    g_free(self);
}

gboolean vfd_connection_send(VfdConnection *self, const VfdReport *report, VfdInstant now,
                             GError **error)
{
    if (self->hid != NULL && !vfd_hid_write(self->hid, report, error))
        return FALSE;
    vfd_module_decode(&self->module, report, now);
    return TRUE;
}
