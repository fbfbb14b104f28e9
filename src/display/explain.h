#pragma once

/* Puts command bytes into words, for the console and the traffic log. The caller frees the
 * returned arrays and strings. Any thread may call. */

#include "display/display-state.h"

/* One command, or as much of it as there is. */
typedef struct {
    int offset, size; /* within the bytes that were explained */
    char *words;
    char *fault; /* why a module might not take it, or NULL */
} VfdExplanation;

/* Returns a GArray of VfdExplanation. If the module is waiting for the rest of a command, the
 * first bytes are taken as that rest. */
GArray *vfd_explain(const VfdDisplayState *state, const guint8 *bytes, int size,
                    VfdLanguage language);

/* The first explanation with a fault, or NULL. */
const VfdExplanation *vfd_explanations_find_fault(const GArray *explanations);

/* Explains a whole report on one line, faults included. */
char *vfd_explain_report(const VfdDisplayState *state, const VfdReport *report,
                         VfdLanguage language);

/* Packs the explained bytes into a GArray of VfdReport. Only a command that is longer than a
 * report is split. */
GArray *vfd_pack_commands(const guint8 *bytes, const GArray *explanations);
