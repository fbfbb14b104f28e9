#pragma once

#include <glib.h>

/* A new copy of the line as a terminal would show it: without colours and other escape sequences,
 * and with its backspaces carried out. If it clears the screen, by a form feed or an escape
 * sequence, the copy begins with a form feed and holds only what came after. */
char *escapes_remove(const char *line);
