#pragma once

/* Calls back in the main loop once a file has been saved and writing has ended, whether it was
 * overwritten or replaced. The caller frees the watch. For the main thread only. */

#include <glib.h>

typedef struct VfdFileWatch VfdFileWatch;

VfdFileWatch *vfd_file_watch_new(const char *path, GSourceOnceFunc on_saved, gpointer data);
void vfd_file_watch_free(VfdFileWatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdFileWatch, vfd_file_watch_free)
