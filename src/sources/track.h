#pragma once

/* What one MPRIS player has told us. Players bend the specification, so nothing is taken on
 * trust. The caller clears the track. For the main thread only. */

#include <math.h>

#include "fields/values.h"

/* In rising order of priority, for choosing among several players. */
typedef enum {
    VFD_TRACK_STOPPED,
    VFD_TRACK_PAUSED,
    VFD_TRACK_PLAYING,
} VfdTrackStatus;

/* What the player has not told is NULL or NAN. */
typedef struct {
    VfdTrackStatus status;
    char *title, *artist, *album;
    double length, position; /* microseconds */
    gint64 position_time;    /* monotonic: when the player was at `position` */
    double rate, volume;
    double reported_position; /* the player's last answer */
    gboolean is_stalled;      /* the player says that it plays, but its position stands still */
} VfdTrack;

#define VFD_TRACK_INIT                                                                             \
    {                                                                                              \
        .length = NAN, .position = NAN, .volume = NAN                                              \
    }

void vfd_track_clear(VfdTrack *self);

/* Updates the track from all the properties of org.mpris.MediaPlayer2.Player. */
void vfd_track_update(VfdTrack *self, GVariant *properties, gint64 now);

/* Corrects the position from the player's answer to a regular question; NULL if none came in
 * time. Players announce seeking, but not that they have fallen behind. */
void vfd_track_check_position(VfdTrack *self, GVariant *position, gint64 now);

/* Sets the music fields in `values`. Returns the microseconds until the position reads
 * differently, or G_MAXINT64. */
gint64 vfd_track_publish(const VfdTrack *self, VfdValues *values, gint64 now);
