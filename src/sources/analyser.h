#pragma once

/* Turns stereo sound into levels and a spectrum that rise at once and fall slowly. The caller frees
 * the analyser, and uses it from one thread. */

#include "fields/values.h"

enum {
    VFD_SOUND_RATE = 48000, /* frames a second */
    VFD_SOUND_CHANNELS = 2,
    VFD_ANALYSES_PER_SECOND = 30,
};

typedef struct {
    double levels[VFD_SOUND_CHANNELS]; /* from 0 to 100 */
    VfdSpectrum spectrum;
} VfdAnalysis;

typedef struct VfdAnalyser VfdAnalyser;

VfdAnalyser *vfd_analyser_new(void);
void vfd_analyser_free(VfdAnalyser *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdAnalyser, vfd_analyser_free)

/* Takes frames of a left and a right sample each. NULL stands for silence. */
void vfd_analyser_feed(VfdAnalyser *self, const gint16 *frames, gsize count);

/* Analyses the latest sound. Call it VFD_ANALYSES_PER_SECOND times a second, since that sets the
 * speed of falling. The analyser owns the result. */
const VfdAnalysis *vfd_analyser_step(VfdAnalyser *self);

/* Whether the sound is silent and all has fallen, so that another step would change nothing. */
gboolean vfd_analyser_is_at_rest(const VfdAnalyser *self);
