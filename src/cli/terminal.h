#pragma once

/* All that vfdctl prints, on standard output and standard error. */

#include "display/frame.h"

/* Prints to standard output, and remembers a failure for terminal_check_output(). */
void terminal_print(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Fails if something that was printed could not be written. */
gboolean terminal_check_output(GError **error);

/* Draws the module on standard output, and returns how many lines that took. */
int terminal_draw(const VfdFrame *frame);

/* Erases the last lines, if standard output is a terminal. */
void terminal_erase(int lines);

/* Prints to standard error after our name, without control codes. NULL prints nothing. */
void terminal_warn(const char *message);

/* The same, with the name of a file in front. */
void terminal_warn_about(const char *path, const char *message);
