#pragma once

/* Undo and redo, as snapshots. Edits change `now` freely; a commit makes them one step. */

#include "layout/layout.h"

enum {
    VFD_MAX_UNDO = 10000
};

typedef struct {
    VfdLayout *layout;
    int screen;
    int layer; /* -1 on a screen without layers */
} VfdHistoryEntry;

typedef struct {
    VfdHistoryEntry now;
    VfdHistoryEntry committed;
    GQueue undo;
    GQueue redo;
    const char *merge_key; /* the last commit's */
} VfdHistory;

void vfd_history_init(VfdHistory *self, VfdLayout *layout);
void vfd_history_clear(VfdHistory *self);

/* Adds a step if the layout has changed. Commits in a row with the same `run`, a static string,
 * make one step together: typing, or dragging a slider. */
void vfd_history_commit(VfdHistory *self, const char *merge_key);
void vfd_history_stop_merging(VfdHistory *self);

/* Discards what is not committed. */
void vfd_history_roll_back(VfdHistory *self);

/* Call with everything committed. Nothing happens at the end of the history. */
void vfd_history_undo(VfdHistory *self);
void vfd_history_redo(VfdHistory *self);
