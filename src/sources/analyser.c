#include "sources/analyser.h"

#include <kiss_fftr.h>
#include <math.h>

enum {
    WINDOW = 2048, /* stereo samples, a little more than come between two steps */
    BINS = WINDOW / 2 + 1,
    PEAK_HOLD = VFD_ANALYSES_PER_SECOND / 2, /* steps */
};

#define LOWEST_HERTZ 50.0
#define HIGHEST_HERTZ 16000.0
#define RANGE_DECIBELS 60.0

/* Fractions of the whole range that are lost in a second. */
#define LEVEL_FALL 3.0
#define PEAK_FALL 0.7

struct VfdAnalyser {
    kiss_fftr_cfg fft;
    float taper[WINDOW];
    int edges[VFD_SPECTRUM_STEPS + 1]; /* the bin at which each step begins */

    gint16 frames[WINDOW][VFD_SOUND_CHANNELS]; /* a ring */
    gsize next, silent_frames;
    guint8 peak_ages[VFD_SPECTRUM_STEPS];
    VfdAnalysis analysis;
};

VfdAnalyser *vfd_analyser_new(void)
{
    VfdAnalyser *self = g_new0(VfdAnalyser, 1);
    self->fft = kiss_fftr_alloc(WINDOW, FALSE, NULL, NULL);
    self->silent_frames = WINDOW;
    /* A Hann window, scaled so that a sine of full scale has the magnitude 1. */
    for (int i = 0; i < WINDOW; i++)
        self->taper[i] = (float)(2 * (1 - cos(2 * G_PI * i / WINDOW)) / WINDOW / G_MAXINT16);
    for (int i = 0; i <= VFD_SPECTRUM_STEPS; i++) {
        const double hertz =
            LOWEST_HERTZ * pow(HIGHEST_HERTZ / LOWEST_HERTZ, (double)i / VFD_SPECTRUM_STEPS);
        self->edges[i] = (int)lround(hertz * WINDOW / VFD_SOUND_RATE);
    }
    return self;
}

void vfd_analyser_free(VfdAnalyser *self)
{
    kiss_fftr_free(self->fft);
    g_free(self);
}

void vfd_analyser_feed(VfdAnalyser *self, const gint16 *frames, gsize count)
{
    for (gsize i = count > WINDOW ? count - WINDOW : 0; i < count; i++) {
        gint16 *frame = self->frames[self->next];
        for (int channel = 0; channel < VFD_SOUND_CHANNELS; channel++)
            frame[channel] =
                (gint16)(frames != NULL ? frames[i * VFD_SOUND_CHANNELS + channel] : 0);
        self->silent_frames =
            frame[0] == 0 && frame[1] == 0 ? MIN(self->silent_frames + 1, WINDOW) : 0;
        self->next = (self->next + 1) % WINDOW;
    }
}

/* From 0 at the bottom of the range to 1 at full scale. */
static double to_loudness(double power)
{
    const double loudness = 1 + 10 * log10(power + DBL_MIN) / RANGE_DECIBELS;
    return CLAMP(loudness, 0, 1);
}

static void measure_levels(VfdAnalyser *self)
{
    for (int channel = 0; channel < VFD_SOUND_CHANNELS; channel++) {
        int peak = 0;
        for (int i = 0; i < WINDOW; i++)
            peak = MAX(peak, ABS(self->frames[i][channel]));
        double *level = &self->analysis.levels[channel];
        *level = fmax(100 * to_loudness(pow((double)peak / G_MAXINT16, 2)),
                      *level - 100 * LEVEL_FALL / VFD_ANALYSES_PER_SECOND);
    }
}

static guint8 fall(guint8 from, double fraction_per_second, guint8 floor)
{
    return (guint8)MAX(from - (int)(G_MAXUINT8 * fraction_per_second / VFD_ANALYSES_PER_SECOND),
                       floor);
}

static void follow(VfdAnalyser *self, int step, guint8 loudness)
{
    VfdSpectrum *spectrum = &self->analysis.spectrum;
    spectrum->levels[step] = fall(spectrum->levels[step], LEVEL_FALL, loudness);
    if (loudness >= spectrum->peaks[step]) {
        spectrum->peaks[step] = loudness;
        self->peak_ages[step] = 0;
    } else if (self->peak_ages[step] < PEAK_HOLD) {
        self->peak_ages[step]++;
    } else {
        spectrum->peaks[step] = fall(spectrum->peaks[step], PEAK_FALL, spectrum->levels[step]);
    }
}

/* Adds one channel to the power in each bin. Each channel is transformed by itself, since
 * in their sum whatever is out of phase would cancel. */
static void add_powers(const VfdAnalyser *self, int channel, float powers[static BINS])
{
    float samples[WINDOW];
    for (gsize i = 0; i < WINDOW; i++)
        samples[i] = (float)self->frames[(self->next + i) % WINDOW][channel] * self->taper[i];
    kiss_fft_cpx bins[BINS];
    kiss_fftr(self->fft, samples, bins);
    for (int i = 0; i < BINS; i++)
        powers[i] += (bins[i].r * bins[i].r + bins[i].i * bins[i].i) / VFD_SOUND_CHANNELS;
}

static void measure_spectrum(VfdAnalyser *self)
{
    float powers[BINS] = {0};
    for (int channel = 0; channel < VFD_SOUND_CHANNELS; channel++)
        add_powers(self, channel, powers);

    for (int step = 0; step < VFD_SPECTRUM_STEPS; step++) {
        double power = 0;
        for (int i = self->edges[step]; i < MAX(self->edges[step + 1], self->edges[step] + 1); i++)
            power = fmax(power, powers[i]);
        /* Music loses about 3 dB an octave. The spectrum is tilted to make up for that, and 1 kHz
         * keeps its level. */
        const double kilohertz = self->edges[step] * (VFD_SOUND_RATE / 1000.0) / WINDOW;
        follow(self, step, (guint8)(G_MAXUINT8 * to_loudness(power * kilohertz)));
    }
}

const VfdAnalysis *vfd_analyser_step(VfdAnalyser *self)
{
    measure_levels(self);
    measure_spectrum(self);
    return &self->analysis;
}

gboolean vfd_analyser_is_at_rest(const VfdAnalyser *self)
{
    const VfdAnalysis *last = &self->analysis;
    return self->silent_frames == WINDOW && last->levels[0] == 0 && last->levels[1] == 0 &&
           vfd_spectrum_is_silent(&last->spectrum);
}
