#pragma once

/* Calls back when a file has been saved, in whichever way, and has come to rest. */

#include <glib.h>

typedef struct VfdFileWatch VfdFileWatch;

VfdFileWatch *vfd_file_watch_new(const char *path, GSourceOnceFunc on_saved, gpointer data);
void vfd_file_watch_free(VfdFileWatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdFileWatch, vfd_file_watch_free)
