#pragma once

/* The debug log. Each folder has its own domain, such as "vfd-transport", and logs events with
 * g_debug(). G_MESSAGES_DEBUG prints them to standard error, and the latest are always kept for bug
 * reports. Any thread may log. */

#include <glib.h>

enum {
    VFD_LOG_KEPT_LINES = 200
};

/* Installs the log writer. Call it before any thread starts; further calls do nothing. */
void vfd_log_init(void);

/* A new string of the latest lines, oldest first, without control codes. */
char *vfd_log_get_recent(void);

/* Events that repeat, such as each write, are logged only if G_MESSAGES_DEBUG asks for the domain.
 * They would otherwise push the rare events out of the kept lines. */
#define VFD_TRACE_IS_ON (!g_log_writer_default_would_drop(G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN))
#define VFD_TRACE(...) (VFD_TRACE_IS_ON ? g_debug(__VA_ARGS__) : (void)0)
