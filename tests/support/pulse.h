#pragma once

/* A real PulseAudio in the test's home folder. Its default output, "speakers", and a second one,
 * "headphones", are null sinks. Its default input, "microphone", hums at 200 Hz. */

#include <gio/gio.h>

GSubprocess *pulse_start(void);

/* PipeWire in its place, with just the speakers and a silent microphone. It needs a session bus.
 */
GSubprocess *pulse_start_pipewire(void);

/* Ends a server or a player, and releases it. */
void pulse_stop(GSubprocess *process);

/* Runs pactl, and returns what it printed. */
char *pulse_ask(const char *arguments);
void pulse_tell(const char *arguments);

/* Asks for that default output, and returns whether the server has it by now. */
gboolean pulse_choose_output(const char *output);

/* How many streams are recording. */
int pulse_count_listeners(void);

/* Play for a minute on that output, at half of full scale. The tone is in the left channel only. */
GSubprocess *pulse_play_tone(const char *output, int hertz);
GSubprocess *pulse_play_noise(const char *output);
