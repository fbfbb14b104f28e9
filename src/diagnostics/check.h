#pragma once

/* What the user has seen during the guided check, and the report of it. */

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

/* As in "2 dead dots, 1 dead symbol"; empty if nothing is marked. */
char *vfd_check_count_marks(const VfdCheck *self, VfdLanguage language);

/* One sentence. */
char *vfd_check_summarize(const VfdCheck *self, VfdLanguage language);

/* Plain text. `device` is NULL for the virtual module. */
char *vfd_check_report(const VfdCheck *self, const VfdDeviceInfo *device, const char *notes,
                       GDateTime *date);
