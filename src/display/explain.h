#pragma once

/* Bytes in words, for the console and the traffic log. */

#include "display/display-state.h"

/* One command, or as much of it as there is. */
typedef struct {
    int offset, size; /* within the bytes that were explained */
    char *words;
    char *fault; /* why a module might not take it, or NULL */
} VfdExplanation;

/* A GArray of VfdExplanation. The first bytes end whatever command the module is waiting in. */
GArray *vfd_explain(const VfdDisplayState *state, const guint8 *bytes, int size,
                    VfdLanguage language);

/* The first explanation with a fault, or NULL. */
const VfdExplanation *vfd_explanations_find_fault(const GArray *explanations);

/* On one line, faults included. */
char *vfd_explain_report(const VfdDisplayState *state, const VfdReport *report,
                         VfdLanguage language);

/* Reports for the bytes. Only a command that is longer than a report is split. */
GArray *vfd_pack_commands(const guint8 *bytes, const GArray *explanations);
