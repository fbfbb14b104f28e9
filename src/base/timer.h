#pragma once

/* A main-loop source for a deadline that keeps moving. */

#include <glib.h>

/* Returns a new source in the thread-default main context. It calls back there once for each
 * g_source_set_ready_time(), which any thread may call. */
GSource *vfd_timer_new(GSourceOnceFunc callback, gpointer data);

/* Destroys the source and drops the caller's reference. */
void vfd_timer_free(GSource *timer);
