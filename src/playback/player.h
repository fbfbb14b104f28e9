#pragma once

/* Keeps a link's frame up to date as time passes and values change, for the window and for vfdctl
 * alike. The player asks its providers for each frame, and wakes only when one is due. The layout
 * and its protection are the player's own providers. For the main thread only.
 *
 * Read-only properties:
 *   "playing-screen"  the screen on show while the layout plays, and else -1
 *   "darkness"        a VfdDarkness
 *
 * Signals:
 *   "ticked"    after each frame
 *   "finished"  when the loops are over
 *   "warning"   passes a sentence, once for each thing that cannot be shown as it is meant */

#include "device/link.h"
#include "playback/provider.h"

#define VFD_TYPE_PLAYER (vfd_player_get_type())
G_DECLARE_FINAL_TYPE(VfdPlayer, vfd_player, VFD, PLAYER, GObject)

typedef enum {
    VFD_PLAYER_STOPPED,   /* on one screen, without motion, night hours or drift */
    VFD_PLAYER_ANIMATING, /* the same, but that screen scrolls and blinks */
    VFD_PLAYER_PLAYING,
    VFD_PLAYER_PAUSED,   /* in mid-motion, and without the night hours */
    VFD_PLAYER_FINISHED, /* on the last frame of the last loop */
} VfdPlayerState;

/* Why a playing layout shows nothing. */
typedef enum {
    VFD_DARKNESS_NONE,
    VFD_DARKNESS_NIGHT,
    VFD_DARKNESS_NO_SCREEN, /* no screen's condition holds */
} VfdDarkness;

/* Keeps a reference to both arguments. The player starts out stopped, and shows nothing until it
 * has a layout or another provider. Fields stay up to date in every state. */
VfdPlayer *vfd_player_new(VfdLink *link, VfdSources *sources);

/* The player owns both. */
VfdLink *vfd_player_get_link(const VfdPlayer *self);
VfdSources *vfd_player_get_sources(const VfdPlayer *self);

/* Replaces the provider of that rank. Its owner must remove it before freeing what it points to. */
void vfd_player_set_provider(VfdPlayer *self, VfdRank rank, VfdProvider provider);

/* Takes a reference to the layout, which shows as darkness if it has no screens. Playing carries on
 * from the same position. */
void vfd_player_set_layout(VfdPlayer *self, const VfdLayout *layout);
const VfdLayout *vfd_player_get_layout(const VfdPlayer *self);

/* Borrows the samples, or NULL for none. From the next tick on, they show while the player is
 * stopped, animating or rehearsing. */
void vfd_player_set_samples(VfdPlayer *self, const VfdSamples *samples);

/* Whether playing uses the samples, from the next tick until the player stops. Each call ends all
 * holds, so that a sample starts none that outlasts it. */
void vfd_player_set_rehearsing(VfdPlayer *self, gboolean is_rehearsing);
gboolean vfd_player_is_rehearsing(const VfdPlayer *self);

/* Lends the context the samples and the holds with which the player now composes its layout. */
void vfd_player_prepare_context(const VfdPlayer *self, VfdComposeContext *context);

void vfd_player_stop_at(VfdPlayer *self, int screen);
void vfd_player_animate(VfdPlayer *self, int screen);

/* Plays from the start of that screen to the end of that many rounds; 0 is for ever. */
void vfd_player_play(VfdPlayer *self, int screen, int loops);
void vfd_player_pause(VfdPlayer *self);
void vfd_player_resume(VfdPlayer *self);

/* Composes and shows the present frame. Returns the monotonic time at which the player will next
 * do so by itself. */
gint64 vfd_player_tick(VfdPlayer *self);

/* Asks for a frame because something has changed. One change shows at once, even just after
 * another, but a flood of them makes no more frames than motion does. */
void vfd_player_queue_tick(VfdPlayer *self);

VfdPlayerState vfd_player_get_state(const VfdPlayer *self);
VfdDarkness vfd_player_get_darkness(const VfdPlayer *self);

/* The screen on show, or -1 if none may play. */
int vfd_player_get_screen(const VfdPlayer *self);
