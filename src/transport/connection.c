#include "transport/connection.h"

#include "base/lock.h"
#include "transport/device-node.h"

VfdConnection *vfd_connection_new_virtual(const VfdModel *model)
{
    const VfdConnection connection = {.lock = VFD_NO_LOCK,
                                      .display_state = vfd_display_state_new(model)};
    return g_memdup2(&connection, sizeof connection);
}

VfdConnection *vfd_connection_open(VfdDeviceInfo *device, const VfdModel *model,
                                   gboolean flow_control, GError **error)
{
    g_autoptr(VfdConnection) self = vfd_connection_new_virtual(model);
    self->device = vfd_device_info_ref(device);
    self->flow_control = flow_control;
    if (device->is_serial) {
        self->serial = vfd_serial_open(device, model, flow_control, error);
    } else {
        self->lock = vfd_device_node_lock(device->path, error);
        self->hid = self->lock != VFD_NO_LOCK ? vfd_hid_open(device, error) : NULL;
    }
    return self->hid != NULL || self->serial != NULL ? g_steal_pointer(&self) : NULL;
}

gboolean vfd_connection_is_ready(const VfdConnection *self)
{
    return self->serial == NULL || vfd_serial_is_ready(self->serial);
}

gboolean vfd_connection_continue_start(VfdConnection *self, GError **error)
{
    return vfd_serial_continue_start(self->serial, error);
}

void vfd_connection_free(VfdConnection *self)
{
    g_clear_pointer(&self->serial, vfd_serial_close);
    g_clear_pointer(&self->hid, vfd_hid_close);
    vfd_lock_release(&self->lock);
    g_clear_pointer(&self->device, vfd_device_info_unref);
    g_free(self);
}

gboolean vfd_connection_send(VfdConnection *self, const VfdReport *report, VfdInstant now,
                             GError **error)
{
    if ((self->hid != NULL && !vfd_hid_write(self->hid, report, error)) ||
        (self->serial != NULL && !vfd_serial_write(self->serial, report, error)))
        return FALSE;
    vfd_display_state_decode(&self->display_state, report, now);
    return TRUE;
}

VfdFraming vfd_connection_get_framing(const VfdConnection *self)
{
    return self->serial != NULL || !self->display_state.frame.model->speaks_hid ? VFD_FRAMING_SERIAL
                                                                                : VFD_FRAMING_HID;
}
