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
} VfdSent;

typedef struct {
    gint64 reports;
    gint64 frames; /* updates that took at least one report */
    gint64 busy;   /* microseconds spent on them */
} VfdTotals;

typedef struct {
    VfdLinkStatus status;
    VfdModule module;
    GPtrArray *devices; /* of VfdDevice */
    VfdTotals totals;
    GArray *sent;  /* of VfdSent, since the last reading */
    gboolean idle; /* every letter has been dealt with */
} VfdNews;

void vfd_news_clear(VfdNews *news);

/* `on_news` runs in the caller's thread-default main context. */
VfdWorker *vfd_worker_new(const VfdTarget *target, VfdTimeSource now, GSourceOnceFunc on_news,
                          gpointer data);

/* Waits for the last letters, but not for a stuck module; then gives the last news, as
 * vfd_worker_read_news() does, and frees the worker. */
void vfd_worker_stop(VfdWorker *self, VfdNews *news);

void vfd_worker_list_ports(VfdWorker *self);

/* From now on, a letter that goes out as it should is no news. */
void vfd_worker_keep_quiet(VfdWorker *self);

void vfd_worker_post_target(VfdWorker *self, const VfdTarget *target);
void vfd_worker_post_frame(VfdWorker *self, const VfdFrame *frame, VfdManner manner);
void vfd_worker_post_reports(VfdWorker *self, GArray *reports);

/* Overwrites `news`, which must hold nothing. */
void vfd_worker_read_news(VfdWorker *self, VfdNews *news);
