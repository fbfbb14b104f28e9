#pragma once

/* Fourteen slanted segments with period and comma. The outlines are our own drawing, since the
 * datasheet's chart is lost. Any thread may call. */

#include "display/frame.h"

enum {
    VFD_SEGMENTS = 16
};

/* The shape of one segment, at the first character's place. */
VfdSymbol vfd_segment_shape(int segment);

/* Which segments the cell lights; the first is the highest bit. */
guint16 vfd_cell_segments(VfdCell cell);
