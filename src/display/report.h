#pragma once

#include <glib.h>

enum {
    VFD_REPORT_PAYLOAD = 63
};

/* The commands of one USB transfer. The number of reports is the cost of an update. */
typedef struct {
    guint8 length;
    guint8 bytes[VFD_REPORT_PAYLOAD];
} VfdReport;

/* An empty GArray of VfdReport. */
GArray *vfd_reports_new(void);

/* Adds a command to the last report, or to a new one if it would be split. */
void vfd_reports_append(GArray *reports, const guint8 *command, gsize size);

/* "03 1b 40 02": the length, then the bytes. */
char *vfd_report_to_hex(const VfdReport *report);
