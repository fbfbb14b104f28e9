#pragma once

/* The log of a link's latest reports, each with its explanation. It keeps a reference to the
 * link, and owns its entries. For the main thread only. */

#include "device/link.h"

enum {
    VFD_TRAFFIC_LIMIT = 2000 /* reports */
};

typedef struct {
    gint64 number; /* counts up from 1, and never starts again */
    gint64 time;   /* microseconds since the log began */
    VfdReport report;
    VfdFraming framing;
    char *words;
} VfdTrafficEntry;

typedef struct VfdTraffic VfdTraffic;

VfdTraffic *vfd_traffic_new(VfdLink *link);
void vfd_traffic_free(VfdTraffic *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdTraffic, vfd_traffic_free)

/* Of VfdTrafficEntry, oldest first. A change of model, or between the virtual module and a real
 * one, empties it. */
const GQueue *vfd_traffic_get_entries(const VfdTraffic *self);
void vfd_traffic_clear(VfdTraffic *self);

/* Returns the log as the new text of a recording. If older reports have been dropped, it begins
 * by painting what they had left on the module. */
char *vfd_traffic_to_recording(const VfdTraffic *self);
