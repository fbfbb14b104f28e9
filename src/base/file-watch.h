#pragma once

/* Calls back when a file has been saved, in whichever way, and has come to rest. */

#include <glib.h>

typedef struct VfdWatch VfdWatch;

VfdWatch *vfd_watch_new(const char *path, GSourceOnceFunc on_saved, gpointer data);
void vfd_watch_free(VfdWatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdWatch, vfd_watch_free)
