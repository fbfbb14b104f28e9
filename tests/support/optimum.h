#pragma once

#include "display/frame.h"

/* What display RAM holds for the frame. */
int byte_of(const VfdFrame *frame, int address);

/* The fewest reports from one frame to the next, by trying every left-to-right plan. */
int optimum(const VfdFrame *old, const VfdFrame *new);
