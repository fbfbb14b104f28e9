#pragma once

/* The fields of whichever MPRIS player is playing, or played last. Emits "changed". For the main
 * thread only. */

#include <gio/gio.h>

#include "base/instant.h"
#include "fields/values.h"

#define VFD_TYPE_MUSIC (vfd_music_get_type())
G_DECLARE_FINAL_TYPE(VfdMusic, vfd_music, VFD, MUSIC, GObject)

/* Keeps a reference to the bus. It only listens, and never starts a player. */
VfdMusic *vfd_music_new(GDBusConnection *bus, VfdTimeSource now);

/* Asks the players that are playing where they are. Call it about once a second while the position
 * is on show. */
void vfd_music_check_positions(VfdMusic *self);
gboolean vfd_music_is_playing(const VfdMusic *self);

/* Whether it has heard from the players that were there at the start. */
gboolean vfd_music_is_ready(const VfdMusic *self);

/* Sets the music fields in `values`. Returns the microseconds until the position reads
 * differently, or G_MAXINT64. */
gint64 vfd_music_publish(const VfdMusic *self, VfdValues *values, gint64 now);
