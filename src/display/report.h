#pragma once

/* The report, which is what one USB transfer or serial write carries. Reports are plain values,
 * and the caller frees the returned arrays and strings. Any thread may call. */

#include <glib.h>

enum {
    VFD_REPORT_PAYLOAD = 63
};

/* Each report is a blocking transfer, so their number is the cost of an update. */
typedef struct {
    guint8 length;
    guint8 bytes[VFD_REPORT_PAYLOAD];
} VfdReport;

/* An empty GArray of VfdReport. */
GArray *vfd_reports_new(void);

/* Adds a command to the last report, or to a new one if it would be split. */
void vfd_reports_append(GArray *reports, const guint8 *command, gsize size);

typedef enum {
    VFD_FRAMING_HID,    /* the length, then the bytes */
    VFD_FRAMING_SERIAL, /* just the bytes */
} VfdFraming;

/* Formats the report as in "03 1b 40 02", where only HID has the leading length. */
char *vfd_report_to_hex(const VfdReport *report, VfdFraming framing);
