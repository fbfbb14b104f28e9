#include "transport/connection.h"

#include "base/lock.h"
#include "base/log.h"
#include "display/hex.h"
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
    if (self->hid == NULL && self->serial == NULL)
        return NULL;
    if (device->is_serial)
        VFD_TRACE("opened %s at %d baud, flow control %s", device->path, model->baud,
                  flow_control ? "on" : "off");
    else
        VFD_TRACE("opened %s", device->path);
    return g_steal_pointer(&self);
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
    if (self->hid != NULL || self->serial != NULL)
        VFD_TRACE("closing %s", self->device->path);
    g_clear_pointer(&self->serial, vfd_serial_close);
    g_clear_pointer(&self->hid, vfd_hid_close);
    vfd_lock_release(&self->lock);
    g_clear_pointer(&self->device, vfd_device_info_unref);
    g_free(self);
}

gboolean vfd_connection_send(VfdConnection *self, const VfdReport *report, VfdInstant now,
                             GError **error)
{
    if (self->device != NULL && VFD_TRACE_IS_ON) {
        g_autofree char *hex = vfd_hex_format(report->bytes, report->length);
        g_debug("writing to %s: %s", self->device->path, hex);
    }
    if ((self->hid != NULL && !vfd_hid_write(self->hid, report, error)) ||
        (self->serial != NULL && !vfd_serial_write(self->serial, report, error)))
        return FALSE;
    vfd_display_state_decode(&self->display_state, report, now);
    return TRUE;
}
