#pragma once

#include "device/hid.h"
#include "device/recorder.h"

/* An open module, and the virtual module that follows every byte sent to it. Calls block. */
typedef struct {
    VfdDevice *device; /* NULL: the virtual module alone */
    VfdHid *hid;
    VfdRecorder *recorder; /* optional, owned */
    VfdModule module;
} VfdConnection;

VfdConnection *vfd_connection_open(VfdDevice *device, const VfdModel *model, GError **error);
void vfd_connection_free(VfdConnection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdConnection, vfd_connection_free)

gboolean vfd_connection_send(VfdConnection *self, const GArray *reports, VfdInstant now,
                             GError **error);

/* Plans and sends; NULL `parts` means the whole frame. */
gboolean vfd_connection_show(VfdConnection *self, const VfdFrame *frame, const VfdFrameParts *parts,
                             VfdInstant now, GError **error);
