#include "display/report.h"

#include "display/hex.h"

GArray *vfd_reports_new(void)
{
    return g_array_new(FALSE, TRUE, sizeof(VfdReport));
}

static VfdReport *last_report(GArray *reports)
{
    return &g_array_index(reports, VfdReport, reports->len - 1);
}

void vfd_reports_append(GArray *reports, const guint8 *command, gsize size)
{
    g_assert(size <= VFD_REPORT_PAYLOAD);
    if (reports->len == 0 || last_report(reports)->length + size > VFD_REPORT_PAYLOAD)
        g_array_set_size(reports, reports->len + 1);
    VfdReport *report = last_report(reports);
    memcpy(report->bytes + report->length, command, size);
    report->length += size;
}

char *vfd_report_to_hex(const VfdReport *report, VfdFraming framing)
{
    g_autofree char *payload = vfd_hex_format(report->bytes, report->length);
    return framing == VFD_FRAMING_HID ? g_strdup_printf("%02x %s", report->length, payload)
                                      : g_steal_pointer(&payload);
}
