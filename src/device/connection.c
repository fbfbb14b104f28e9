#include "device/connection.h"

VfdConnection *vfd_connection_open(VfdDevice *device, const VfdModel *model, GError **error)
{
    g_autoptr(VfdConnection) self = g_new0(VfdConnection, 1);
    self->module = vfd_module_new(model);
    if (device != NULL) {
        self->device = vfd_device_ref(device);
        self->hid = vfd_hid_open(device, error);
        if (self->hid == NULL)
            return NULL;
    }
    return g_steal_pointer(&self);
}

void vfd_connection_free(VfdConnection *self)
{
    g_clear_pointer(&self->hid, vfd_hid_close);
    g_clear_pointer(&self->device, vfd_device_unref);
    g_clear_pointer(&self->recorder, vfd_recorder_free);
    g_free(self);
}

gboolean vfd_connection_send(VfdConnection *self, const GArray *reports, VfdInstant now,
                             GError **error)
{
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        if (self->hid != NULL && !vfd_hid_write(self->hid, report, error))
            return FALSE;
        vfd_module_decode(&self->module, report, now);
        if (self->recorder != NULL && !vfd_recorder_add(self->recorder, report, now, error))
            return FALSE;
    }
    return TRUE;
}

gboolean vfd_connection_show(VfdConnection *self, const VfdFrame *frame, const VfdFrameParts *parts,
                             VfdInstant now, GError **error)
{
    g_autoptr(GArray) reports = vfd_module_plan(&self->module, frame, parts, now);
    return vfd_connection_send(self, reports, now, error);
}
