#pragma once

/* Decides which screen of a playing layout shows. That depends on what has happened, so the state
 * is kept in a VfdPlaylist, which is a plain value. Positions count microseconds of playing. For
 * the main thread only. */

#include "base/index-set.h"
#include "layers/compose-context.h"
#include "layout/layout.h"

/* A turn that an interrupting screen has cut short. */
typedef struct {
    int screen;            /* -1 for none */
    gint64 played, motion; /* how long the turn and the screen's motion had run */
} VfdCutTurn;

typedef struct {
    gint64 position;
    int screen;          /* -1 while no screen's condition holds */
    gint64 turn_start;   /* the position at which its present turn began */
    gint64 screen_start; /* the same, or earlier if it has had several turns in a row */
    gint64 motion_start; /* likewise, but scrolling carries on across very short screens */
    gint64 turn_end;     /* the position at which its present turn will end */
    gboolean is_alone;   /* no other screen may play */

    int previous;            /* the screen that the transition starts from, or -1 */
    gint64 previous_elapsed; /* how long the previous screen's motion had run */

    VfdIndexSet interrupting; /* the screens with priority whose condition holds */
    gint64 last_advance;      /* monotonic; a change after it interrupts afresh */
    int last_ordinary;        /* the last screen without priority that showed */
    VfdCutTurn cut_ordinary,
        cut_interrupting; /* of a screen without priority, and of one with it */

    int rounds_left; /* 0 is for ever */
    gboolean has_finished;
    gboolean is_held; /* the caller has paused, so that not even a condition changes the screen */
} VfdPlaylist;

/* Starts at that screen, to play that many rounds; 0 is for ever. Its position is where the screen
 * would begin if all before it had played. */
VfdPlaylist vfd_playlist_start(const VfdLayout *layout, int screen, int rounds);

/* Moves on to that position, with the conditions as the context has them, and lowers the context's
 * waits to the next change of screen. After the last round it stays at that round's last moment.
 * The layout may be another than last time. */
void vfd_playlist_advance(VfdPlaylist *self, const VfdLayout *layout, gint64 position,
                          VfdComposeContext *context);
