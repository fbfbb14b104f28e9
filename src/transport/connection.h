#pragma once

/* A device that is open and locked, with the display state that follows every byte sent to it.
 * The caller frees the connection. Calls block, so only the worker thread makes them. */

#include "display/display-state.h"
#include "transport/hid.h"
#include "transport/serial.h"

/* A module that is open and claimed, and the virtual module that follows every byte sent to it.
 * Calls block. */
typedef struct {
    VfdDeviceInfo *device; /* NULL for the virtual module */
    gboolean flow_control;
    int lock;
    VfdHid *hid;
    VfdSerial *serial;
    VfdDisplayState display_state;
} VfdConnection;

/* Takes a reference to the device. The error's code tells a missing permission from a device in
 * use. */
VfdConnection *vfd_connection_open(VfdDeviceInfo *device, const VfdModel *model,
                                   gboolean flow_control, GError **error);
VfdConnection *vfd_connection_new_virtual(const VfdModel *model);

/* Nothing may be sent before a connection is ready. Until then, call
 * vfd_connection_continue_start() at this interval; it never waits for the device. */
#define VFD_START_INTERVAL (10 * G_TIME_SPAN_MILLISECOND)
gboolean vfd_connection_is_ready(const VfdConnection *self);
gboolean vfd_connection_continue_start(VfdConnection *self, GError **error);

void vfd_connection_free(VfdConnection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdConnection, vfd_connection_free)

/* Writes the report, and decodes it into the display state if the write has succeeded. */
gboolean vfd_connection_send(VfdConnection *self, const VfdReport *report, VfdInstant now,
                             GError **error);
