#pragma once

#include "device/hid.h"
#include "device/serial.h"
#include "display/module.h"

/* A module that is open and claimed, and the virtual module that follows every byte sent to it.
 * Calls block. */
typedef struct {
    VfdDevice *device; /* NULL: the virtual module alone */
    gboolean flow_control;
    int claim;
    VfdHid *hid;
    VfdSerial *serial;
    VfdModule module;
} VfdConnection;

VfdConnection *vfd_connection_open(VfdDevice *device, const VfdModel *model, gboolean flow_control,
                                   GError **error);
VfdConnection *vfd_connection_new_virtual(const VfdModel *model);
void vfd_connection_free(VfdConnection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdConnection, vfd_connection_free)

gboolean vfd_connection_send(VfdConnection *self, const VfdReport *report, VfdInstant now,
                             GError **error);
VfdFraming vfd_connection_get_framing(const VfdConnection *self);
