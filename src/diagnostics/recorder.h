#pragma once

/* The caller frees the recorder, and uses it from one thread. */

#include "display/display-state.h"

/* Writes a recording as the reports go out. Times are monotonic. */
typedef struct VfdRecorder VfdRecorder;

VfdRecorder *vfd_recorder_new(const char *path, const VfdModel *model, VfdFraming framing,
                              GError **error);
gboolean vfd_recorder_add(VfdRecorder *self, const VfdReport *report, gint64 time, GError **error);
void vfd_recorder_free(VfdRecorder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdRecorder, vfd_recorder_free)
