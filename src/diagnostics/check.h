#pragma once

/* What the user has seen during the guided check, and the report of it. A check is a plain
 * value, and the caller frees the returned strings. Any thread may call. */

#include "diagnostics/dropout.h"
#include "diagnostics/fault-map.h"
#include "diagnostics/pattern.h"

typedef enum {
    VFD_ANSWER_NONE,
    VFD_ANSWER_YES,
    VFD_ANSWER_NO,
} VfdAnswer;

typedef struct {
    VfdAnswer answers[VFD_PATTERN_COUNT];
    VfdFaultMap faults;
    VfdDropout dropout; /* why the check was stopped, if it was */
    int stopped_at;     /* the index of the pattern that showed then */
} VfdCheck;

/* The fault that someone who looks at this pattern is most likely to mark. */
VfdFault vfd_check_suggest_fault(const VfdPattern *pattern);

/* Sums the check up in a sentence or three. */
char *vfd_check_summarize(const VfdCheck *self, VfdLanguage language);

/* Writes the whole report as plain English text. `device` is NULL for the virtual module. */
char *vfd_check_report(const VfdCheck *self, const VfdDeviceInfo *device, const char *notes,
                       GDateTime *date);
