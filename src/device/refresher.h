#pragma once

/* Keeps a module showing a frame over time: paints it on every new connection, repaints after
 * stand-by and suspend, and keeps the module's clock right. It blocks and has no thread or timer
 * of its own. Only the worker thread calls it. */

#include "device/connector.h"

/* Called after each report that has gone out. */
typedef void (*VfdSentFunc)(const VfdReport *report, const VfdConnection *connection,
                            gpointer data);

/* How a frame is to be shown. */
typedef struct {
    gboolean upside_down;
    gboolean is_partial; /* whether only `parts` are sent, and the rest is left as it is */
    VfdFrameParts parts;
} VfdShowOptions;

typedef struct VfdRefresher VfdRefresher;

/* The connector must outlive the refresher. `on_sent` may be NULL. */
VfdRefresher *vfd_refresher_new(VfdConnector *connector, VfdSentFunc on_sent, gpointer data);
void vfd_refresher_free(VfdRefresher *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdRefresher, vfd_refresher_free)

/* Copies the frame, to be sent by the next update. A frame for another model than the
 * connection's is left unsent. */
void vfd_refresher_set_frame(VfdRefresher *self, const VfdFrame *frame, VfdShowOptions options);

/* Sends raw reports, and suspends refreshing until the next frame is set. Only a new connection
 * is painted meanwhile, with what the reports had made of the module. */
void vfd_refresher_send(VfdRefresher *self, const GArray *reports, VfdInstant now);

/* Sends what has changed or is due. Returns the monotonic time by which to call again. */
gint64 vfd_refresher_update(VfdRefresher *self, VfdInstant now);
