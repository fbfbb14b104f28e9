#pragma once

/* Undo and redo. Each step holds a reference to a whole layout, which has most of its parts in
 * common with its neighbours. For the main thread only. */

#include "edit/surface.h"

enum {
    VFD_MAX_UNDO = 10000
};

typedef struct {
    VfdLayout *layout;
    VfdSurface *surface;
    VfdSelectionState selection;
} VfdHistoryStep;

/* The history owns its steps and their references. */
typedef struct {
    VfdHistoryStep present;
    GQueue undo;
    GQueue redo;
    const char *merge_key; /* of the last commit */
} VfdHistory;

/* Starts with a copy of that step, and nothing to undo. */
void vfd_history_init(VfdHistory *self, const VfdHistoryStep *first);
void vfd_history_clear(VfdHistory *self);

/* Makes a copy of `step` the present. That can be undone if its layout differs. Successive commits
 * with the same `merge_key`, a static string, are undone together, as typing or dragging a slider
 * should be. NULL never merges. */
void vfd_history_commit(VfdHistory *self, const VfdHistoryStep *step, const char *merge_key);
void vfd_history_stop_merging(VfdHistory *self);

/* At either end of the history, nothing happens. */
void vfd_history_undo(VfdHistory *self);
void vfd_history_redo(VfdHistory *self);

/* Undoes the last step as if it had never been made, so that it cannot be redone. */
void vfd_history_forget_last_step(VfdHistory *self);
