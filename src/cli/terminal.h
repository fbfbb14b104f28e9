#pragma once

#include "display/frame.h"

/* Draws the module on standard output. */
void terminal_draw(const VfdFrame *frame);

/* Prints to standard error after our name, without control codes. NULL prints nothing. */
void terminal_complain(const char *message);
