#pragma once

/* The test patterns, as constant data. Each is a sequence of steps, and most have only one. The
 * caller clears a step. Any thread may call. */

#include "display/display-state.h"

typedef struct {
    VfdFrame frame;
    const VfdReport *command; /* to send after the frame, or NULL */
    char *caption;            /* NULL for a pattern of one step */
} VfdPatternStep;

void vfd_pattern_step_clear(VfdPatternStep *step);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdPatternStep, vfd_pattern_step_clear)

typedef struct {
    const char *name;     /* on the command line */
    const char *label;    /* untranslated, as is the next */
    const char *question; /* for the guided check; a working module makes the answer yes */
    int milliseconds;     /* the length of a step */
    int (*count_steps)(const VfdModel *model);     /* 0 if the model cannot show it */
    void (*fill)(VfdPatternStep *step, int index); /* starts from a blank frame */
} VfdPattern;

enum {
    VFD_PATTERN_COUNT = 21
};

/* In the order of the guided check. */
extern const VfdPattern vfd_patterns[VFD_PATTERN_COUNT];

/* Finds a pattern by its name, or returns NULL. */
const VfdPattern *vfd_pattern_find(const char *name);

VfdPatternStep vfd_pattern_step(const VfdPattern *self, const VfdModel *model, int index);
