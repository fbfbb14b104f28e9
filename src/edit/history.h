#pragma once

/* Undo and redo. Each entry holds a reference to a whole layout, which shares all that it can
 * with its neighbours. Edits change `now` freely, and a commit makes them one step. For the main
 * thread only. */

#include "base/index-set.h"
#include "layout/layout.h"

enum {
    VFD_MAX_UNDO = 10000
};

/* The glyph that is being drawn instead of a screen. All zeroes is none. */
typedef struct {
    gboolean is_set;
    int font;           /* its index, or -1 for the user glyphs of a character module */
    gunichar character; /* or the user glyph's index */
    VfdRect area;       /* what the canvas shows, counted from the pen */
    int layer_before;   /* the screen's current layer, to go back to */
} VfdEditedGlyph;

typedef struct {
    VfdLayout *layout;
    int screen;
    int layer; /* the current one; -1 on a screen without layers */
    VfdIndexSet selected_layers;
    VfdEditedGlyph glyph;
} VfdHistoryEntry;

typedef struct {
    VfdHistoryEntry now;
    VfdHistoryEntry committed;
    GQueue undo;
    GQueue redo;
    const char *merge_key; /* of the last commit */
} VfdHistory;

/* Takes a new reference to the layout. */
void vfd_history_init(VfdHistory *self, VfdLayout *layout);
void vfd_history_clear(VfdHistory *self);

/* Adds a step if the layout has changed. Successive commits with the same `merge_key`, a static
 * string, make one step together, as typing or dragging a slider should. NULL never merges. */
void vfd_history_commit(VfdHistory *self, const char *merge_key);
void vfd_history_stop_merging(VfdHistory *self);

/* Discards what is not committed. */
void vfd_history_roll_back(VfdHistory *self);

/* Undoes the last step as if it had never been made, so that it cannot be redone. */
void vfd_history_forget_last_step(VfdHistory *self);

/* Both need everything to be committed. At the end of the history, nothing happens. */
void vfd_history_undo(VfdHistory *self);
void vfd_history_redo(VfdHistory *self);
