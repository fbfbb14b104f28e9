#pragma once

/* Recordings, which are .hex files: one report a line, after the milliseconds since the line
 * before. The caller frees a recording, which owns its lines. Any thread may call. */

#include "display/display-state.h"

enum {
    VFD_RECORDING_MAX_MEGABYTES = 16
};

typedef struct {
    gint64 time; /* microseconds since the start */
    VfdReport report;
} VfdRecordedReport;

typedef struct {
    const VfdModel *model; /* NULL if the file does not say */
    VfdFraming framing;
    GArray *lines; /* of VfdRecordedReport; at least one */
} VfdRecording;

gboolean vfd_recording_has_extension(const char *path);

/* `assumed`, which may be NULL, is the model of a file that names none. */
VfdRecording *vfd_recording_parse(GBytes *bytes, const VfdModel *assumed, GError **error);

/* Reads and parses a file. The error names the file. */
VfdRecording *vfd_recording_load(const char *path, const VfdModel *assumed, GError **error);
void vfd_recording_free(VfdRecording *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdRecording, vfd_recording_free)

/* Fails if the recording says that it was made on another model. */
gboolean vfd_recording_check_model(const VfdRecording *self, const VfdModel *model, GError **error);

int vfd_recording_length(const VfdRecording *self);
const VfdRecordedReport *vfd_recording_line(const VfdRecording *self, int index);

/* What the first `count` reports make of a blank module, if the last of them went out `now`. */
VfdDisplayState vfd_recording_replay(const VfdRecording *self, const VfdModel *model, int count,
                                     VfdInstant now);

void vfd_recording_append_header(GString *text, const VfdModel *model, VfdFraming framing);

/* Times are in microseconds, on any clock. `comment` may be NULL. */
void vfd_recording_append_line(GString *text, const VfdReport *report, VfdFraming framing,
                               gint64 previous_time, gint64 time, const char *comment);
