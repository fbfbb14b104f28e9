#pragma once

/* Text in a box that it may be too long for. */

#include "layout/layer.h"

/* The box's dots after `elapsed` microseconds. `wait` is lowered to when they next move. */
VfdBitmap *vfd_scroll_render(const VfdBitmap *text, const VfdTextBox *box, VfdAlign align,
                             gint64 elapsed, gint64 *wait);

/* Microseconds until the motion repeats; 0 if there is none. */
gint64 vfd_scroll_period(int text_width, const VfdTextBox *box);
