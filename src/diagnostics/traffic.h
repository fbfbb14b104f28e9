#pragma once

/* The log of a link's latest reports, each with its explanation, and of each time that the module
 * dropped out or came back. It keeps a reference to the link, and owns its entries. For the main
 * thread only. */

#include "device/link.h"
#include "diagnostics/dropout.h"

enum {
    VFD_TRAFFIC_LIMIT = 2000 /* entries */
};

typedef struct {
    gint64 number;      /* counts up from 1, and never starts again */
    gint64 time;        /* microseconds since the log began */
    VfdReport report;   /* empty in an entry that tells of the connection */
    VfdDropout dropout; /* what such an entry tells */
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

/* Whether a recording of the log would hold a report, without which it could not be opened. */
gboolean vfd_traffic_has_reports(const VfdTraffic *self);

/* Returns the log as the new text of a recording. If older reports have been dropped, it begins
 * by painting what they had left on the module. Dropouts are comments. */
char *vfd_traffic_to_recording(const VfdTraffic *self);
