#pragma once

/* The volume of the computer's default output, and the levels and the spectrum of what it plays.
 * sound-pulse.c has them from PulseAudio or PipeWire, sound-windows.c has the volume alone, and
 * sound-none.c only says that a build lacks them. For the main thread only. */

#include "base/instant.h"
#include "fields/values.h"

typedef struct VfdSound VfdSound;

/* Keeps the values up to date until it is freed, and calls back after changing them. They must
 * outlive it. It waits for a sound server, and never starts one. */
VfdSound *vfd_sound_new(VfdValues *values, VfdTimeSource now, GSourceOnceFunc on_changed,
                        gpointer data);
void vfd_sound_free(VfdSound *self);

/* The stream from the output, the levels and the spectrum exist only while listening is on. */
void vfd_sound_set_listening(VfdSound *self, gboolean listens);

/* Whether the source has its first values, or the reason why there are none. */
gboolean vfd_sound_is_ready(const VfdSound *self);
