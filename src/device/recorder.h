#pragma once

#include "display/module.h"

/* Writes reports to a recording: one a line in hex, after the milliseconds since the last. */
typedef struct VfdRecorder VfdRecorder;

VfdRecorder *vfd_recorder_new(const char *path, const VfdModel *model, GError **error);
gboolean vfd_recorder_add(VfdRecorder *self, const VfdReport *report, VfdInstant now,
                          GError **error);
void vfd_recorder_free(VfdRecorder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdRecorder, vfd_recorder_free)
