#pragma once

/* Reads lines from standard input as they come, in the main loop. A line lasts only for its
 * callback, and freeing the reader stops it. */

#include <glib.h>

typedef struct {
    const char
        *text;       /* UTF-8, without its ending or escape sequences, and cut if it is very long */
    gboolean clears; /* the screen was cleared before it */

} Line;

/* Receives each line, and NULL at the end of the input. */
typedef void (*LineFunc)(gpointer data, const Line *line);

typedef struct Lines Lines;

Lines *lines_follow(LineFunc on_line, gpointer data);
void lines_free(Lines *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lines, lines_free)
