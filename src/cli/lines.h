#pragma once

/* Lines from standard input, as they come, in the main loop. */

#include <glib.h>

/* The line is valid UTF-8 without its ending, cut if it is very long. NULL marks the end. */
typedef void (*LineFunc)(gpointer data, const char *line);

typedef struct Lines Lines;

Lines *lines_follow(LineFunc on_line, gpointer data);
void lines_free(Lines *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lines, lines_free)
