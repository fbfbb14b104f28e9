#pragma once

/* Keeps a module showing a frame over time: paints it on every new connection, repaints after
 * stand-by and suspend, and keeps the module's clock right. It blocks and has no thread or timer
 * of its own. */

#include "device/connector.h"

/* Called after each report that has gone out. */
typedef void (*VfdSentFunc)(const VfdReport *report, const VfdConnection *connection,
                            gpointer data);

/* How a frame is to be shown. */
typedef struct {
    gboolean upside_down;
    gboolean dots_only; /* leaves symbols and brightness alone */
} VfdManner;

typedef struct VfdDriver VfdDriver;

/* The dialer stays the caller's. `on_sent` may be NULL. */
VfdDriver *vfd_driver_new(VfdDialer *dialer, VfdSentFunc on_sent, gpointer data);
void vfd_driver_free(VfdDriver *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDriver, vfd_driver_free)

/* A frame for another model than the connection's is left unsent. */
void vfd_driver_set_frame(VfdDriver *self, const VfdFrame *frame, VfdManner manner);

/* Sends the reports as they are. Nothing more is sent until the next frame, except that a new
 * connection is given what they made of the module. */
void vfd_driver_send(VfdDriver *self, const GArray *reports, VfdInstant now);

/* Sends what has changed or is due. Returns the monotonic time by which to call again. */
gint64 vfd_driver_update(VfdDriver *self, VfdInstant now);
