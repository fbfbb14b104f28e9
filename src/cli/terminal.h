#pragma once

#include "display/frame.h"

/* Draws the module on standard output, and returns how many lines that took. */
int terminal_draw(const VfdFrame *frame);

/* Takes back that many lines, if standard output is a terminal. */
void terminal_erase(int lines);

/* Prints to standard error after our name, without control codes. NULL prints nothing. */
void terminal_complain(const char *message);
