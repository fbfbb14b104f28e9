#pragma once

#include <glib.h>

/* A source in the thread-default main context that calls back once for each
 * g_source_set_ready_time(), which any thread may call. */
GSource *vfd_alarm_new(GSourceOnceFunc callback, gpointer data);

/* Destroys and releases it. */
void vfd_alarm_free(GSource *alarm);
