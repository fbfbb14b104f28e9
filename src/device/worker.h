#pragma once

/* The one thread that owns hidapi; a process has one at a time. Letters reach the module in
 * order, but a frame replaces a frame that is still waiting, so a slow module drops frames. */

#include "device/refresher.h"

typedef struct VfdWorker VfdWorker;

/* A report that has gone out. */
typedef struct {
    VfdReport report;
    gint64 time; /* monotonic */
    const VfdModel *model;
    gboolean is_virtual;
    VfdFraming framing;
} VfdSentReport;

typedef struct {
    gint64 reports;
    gint64 frames; /* updates that took at least one report */
    gint64 busy;   /* microseconds spent on them */
} VfdLinkTotals;

typedef struct {
    VfdLinkStatus status;
    VfdDisplayState display_state;
    GPtrArray *devices; /* of VfdDeviceInfo */
    VfdLinkTotals totals;
    GArray *sent;  /* of VfdSentReport, since the last reading */
    gboolean idle; /* every letter has been dealt with */
} VfdLinkSnapshot;

void vfd_link_snapshot_clear(VfdLinkSnapshot *snapshot);

/* `on_snapshot` runs in the caller's thread-default main context. */
VfdWorker *vfd_worker_new(const VfdDeviceSelector *selector, VfdTimeSource now,
                          GSourceOnceFunc on_snapshot, gpointer data);

/* Waits for the last letters, but not for a stuck module; then gives the last news, as
 * vfd_worker_read_snapshot() does, and frees the worker. */
void vfd_worker_stop(VfdWorker *self, VfdLinkSnapshot *snapshot);

void vfd_worker_list_ports(VfdWorker *self);

/* From now on, a letter that goes out as it should is no news. */
void vfd_worker_disable_progress(VfdWorker *self);

void vfd_worker_post_selector(VfdWorker *self, const VfdDeviceSelector *selector);
void vfd_worker_post_frame(VfdWorker *self, const VfdFrame *frame, VfdShowOptions options);
void vfd_worker_post_reports(VfdWorker *self, GArray *reports);

/* Overwrites `news`, which must hold nothing. */
void vfd_worker_read_snapshot(VfdWorker *self, VfdLinkSnapshot *snapshot);
