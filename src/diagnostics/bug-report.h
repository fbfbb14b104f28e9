#pragma once

#include "device/link.h"

/* A new text in English to paste into a bug report: versions, the link's state, the devices and the
 * latest lines of the debug log. `toolkit` is a line about the caller's own libraries. For the main
 * thread only. */
char *vfd_bug_report_new(const VfdLink *link, const char *toolkit);
