#pragma once

/* Keeps a layout on a link as time passes and values change, for the window and for vfdctl alike.
 * It wakes only when something is due.
 *
 * Signals: "ticked" after each frame, "finished" when the loops are over, and "warning" with a
 * sentence, once for each thing that cannot be shown as it is meant. */

#include "device/link.h"
#include "sources/sources.h"

#define VFD_TYPE_PLAYER (vfd_player_get_type())
G_DECLARE_FINAL_TYPE(VfdPlayer, vfd_player, VFD, PLAYER, GObject)

typedef enum {
    VFD_PLAYER_STOPPED, /* on one screen, without motion, night hours or drift */
    VFD_PLAYER_PLAYING,
    VFD_PLAYER_PAUSED, /* in mid-motion */
} VfdPlayerState;

/* Fields stay up to date in every state. It starts out resting. */
VfdPlayer *vfd_player_new(VfdLink *link, VfdSources *sources, const VfdLayout *layout);

/* Playing carries on from the same moment. */
void vfd_player_set_layout(VfdPlayer *self, const VfdLayout *layout);
const VfdLayout *vfd_player_get_layout(const VfdPlayer *self);

void vfd_player_stop_at(VfdPlayer *self, int screen);

/* From the start of that screen, to the end of that many rounds; 0 is for ever. */
void vfd_player_play(VfdPlayer *self, int screen, int loops);
void vfd_player_pause(VfdPlayer *self);
void vfd_player_resume(VfdPlayer *self);

/* Shows the present now, and returns the monotonic time at which it will next do so unasked. */
gint64 vfd_player_tick(VfdPlayer *self);

VfdPlayerState vfd_player_get_state(const VfdPlayer *self);
int vfd_player_get_screen(const VfdPlayer *self);
