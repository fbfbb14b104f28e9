#pragma once

/* Each target is one function, which libFuzzer drives, or replay.c with the inputs that we keep. */

#include <glib.h>
#include <stdint.h>

#include "display/report.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Of as many of the bytes as fit. */
static inline VfdReport report_from(const uint8_t *data, size_t size)
{
    VfdReport report = {MIN(size, VFD_REPORT_PAYLOAD)};
    memcpy(report.bytes, data, report.length);
    return report;
}
