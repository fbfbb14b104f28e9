/* The analysis of sound, without a server. */

#include <math.h>

#include "sources/analyser.h"

static const VfdAnalysis *hear_tone(VfdAnalyser *analyser, double hertz, double amplitude)
{
    gint16 frames[VFD_SOUND_RATE / 10][VFD_SOUND_CHANNELS];
    for (gsize i = 0; i < G_N_ELEMENTS(frames); i++)
        frames[i][0] = frames[i][1] =
            (gint16)(amplitude * G_MAXINT16 * sin(2 * G_PI * hertz * (double)i / VFD_SOUND_RATE));
    vfd_analyser_feed(analyser, frames[0], G_N_ELEMENTS(frames));
    return vfd_analyser_step(analyser);
}

static int find_loudest(const VfdSpectrum *spectrum)
{
    int loudest = 0;
    for (int i = 0; i < VFD_SPECTRUM_STEPS; i++)
        loudest = spectrum->levels[i] > spectrum->levels[loudest] ? i : loudest;
    return loudest;
}

/* The scale runs from 50 Hz to 16 kHz, in equal ratios. */
static void test_tones_have_their_place(void)
{
    static const double tones[] = {100, 440, 1000, 5000, 15000};
    for (gsize i = 0; i < G_N_ELEMENTS(tones); i++) {
        g_autoptr(VfdAnalyser) analyser = vfd_analyser_new();
        const int step = find_loudest(&hear_tone(analyser, tones[i], 0.1)->spectrum);
        const double hertz = 50 * pow(320, (step + 0.5) / VFD_SPECTRUM_STEPS);
        g_assert_cmpfloat_with_epsilon(hertz, tones[i], 24 + tones[i] / 60);
    }
}

/* A tenth of full scale is 20 dB down, which is a third of the 60 dB that show. */
static void test_heights_are_decibels(void)
{
    g_autoptr(VfdAnalyser) analyser = vfd_analyser_new();
    const VfdAnalysis *analysis = hear_tone(analyser, 1000, 0.1);
    g_assert_cmpfloat_with_epsilon(analysis->levels[0], 66.7, 0.2);
    g_assert_cmpfloat_with_epsilon(
        (double)analysis->spectrum.levels[find_loudest(&analysis->spectrum)], 170, 6);
}

static void test_peaks_wait_and_then_fall(void)
{
    g_autoptr(VfdAnalyser) analyser = vfd_analyser_new();
    const VfdSpectrum *spectrum = &hear_tone(analyser, 1000, 1)->spectrum;
    const int step = find_loudest(spectrum);
    const int height = spectrum->levels[step];
    vfd_analyser_feed(analyser, NULL, VFD_SOUND_RATE);
    for (int i = 0; i < VFD_ANALYSES_PER_SECOND / 2; i++)
        vfd_analyser_step(analyser);
    g_assert_cmpint(spectrum->levels[step], ==, 0);
    g_assert_cmpint(spectrum->peaks[step], ==, height);
    vfd_analyser_step(analyser);
    g_assert_cmpint(spectrum->peaks[step], <, height);
    g_assert_false(vfd_analyser_is_at_rest(analyser));
    for (int i = 0; i < 2 * VFD_ANALYSES_PER_SECOND; i++)
        vfd_analyser_step(analyser);
    g_assert_true(vfd_analyser_is_at_rest(analyser));
}

/* The tone is 20 dB down in both channels, however their phases differ. */
static void test_channels_do_not_cancel(void)
{
    for (int quarters = 1; quarters <= 2; quarters++) {
        gint16 frames[VFD_SOUND_RATE / 10][VFD_SOUND_CHANNELS];
        for (gsize i = 0; i < G_N_ELEMENTS(frames); i++) {
            const double phase = 2 * G_PI * 1000 * (double)i / VFD_SOUND_RATE;
            frames[i][0] = (gint16)(0.1 * G_MAXINT16 * sin(phase));
            frames[i][1] = (gint16)(0.1 * G_MAXINT16 * sin(phase + quarters * G_PI_2));
        }
        g_autoptr(VfdAnalyser) analyser = vfd_analyser_new();
        vfd_analyser_feed(analyser, frames[0], G_N_ELEMENTS(frames));
        const VfdSpectrum *spectrum = &vfd_analyser_step(analyser)->spectrum;
        g_assert_cmpfloat_with_epsilon((double)spectrum->levels[find_loudest(spectrum)], 170, 6);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/analyser/tones-have-their-place", test_tones_have_their_place);
    g_test_add_func("/analyser/heights-are-decibels", test_heights_are_decibels);
    g_test_add_func("/analyser/peaks-wait-and-then-fall", test_peaks_wait_and_then_fall);
    g_test_add_func("/analyser/channels-do-not-cancel", test_channels_do_not_cancel);
    return g_test_run();
}
