#pragma once

/* Listens to the monitor of one PulseAudio output, and analyses it. For the main thread only. */

#include <pulse/pulseaudio.h>

#include "sources/analyser.h"

/* Gets each analysis, from the main loop; there are none during silence, after the first. If the
 * stream fails, it gets NULL and libpulse's error code, and may free the stream. */
typedef void (*VfdAnalysisFunc)(gpointer data, const VfdAnalysis *analysis, int failure);

typedef struct VfdMonitorStream VfdMonitorStream;

/* `monitor` is the name of the output's monitor source. The context must outlive the stream. */
VfdMonitorStream *vfd_monitor_stream_new(pa_context *context, const char *monitor,
                                         VfdAnalysisFunc on_analysis, gpointer data);
void vfd_monitor_stream_free(VfdMonitorStream *self);

/* Makes up for the output's present volume, so that the analysis is the same at any volume. */
void vfd_monitor_stream_follow_volume(VfdMonitorStream *self, const pa_sink_info *output);
