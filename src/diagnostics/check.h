#pragma once

/* What the user has seen during the guided check, and the report of it. A check is a plain
 * value, and the caller frees the returned strings. Any thread may call. */

#include "diagnostics/pattern.h"
#include "transport/device-info.h"

typedef enum {
    VFD_ANSWER_NONE,
    VFD_ANSWER_YES,
    VFD_ANSWER_NO,
} VfdAnswer;

typedef struct {
    VfdAnswer answers[VFD_PATTERN_COUNT];
    VfdFrame dead; /* its lit dots and symbols are the faulty ones */
} VfdCheck;

/* Counts the marks, as in "2 dead dots, 1 dead symbol". The text is empty if nothing is marked. */
char *vfd_check_count_marks(const VfdCheck *self, VfdLanguage language);

/* Sums the check up in one sentence. */
char *vfd_check_summarize(const VfdCheck *self, VfdLanguage language);

/* Writes the whole report as plain English text. `device` is NULL for the virtual module. */
char *vfd_check_report(const VfdCheck *self, const VfdDeviceInfo *device, const char *notes,
                       GDateTime *date);
